package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.FamilyNotes;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.Part;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.internal.system.section.Seats;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Status;

/** The rules for a whole building of IZOBLOK walls (1.1, 3.2 and 4.1), and the defaults that the checks relied on. */
final class IzoblokReview {
    private IzoblokReview() {}

    static Review of(String system, LoadPath path) {
        FamilyNotes notes = new FamilyNotes(path, Block.PREFIX);
        if (!notes.ledBy(system)) {
            return Review.NONE;
        }
        Map<String, Double> levels = new HashMap<>();
        double top = path.building().groundLevel();
        for (WallDemand wall : path.walls()) {
            for (Pier pier : wall.bearing() ? wall.piers() : List.<Pier>of()) {
                levels.merge(pier.storey(), pier.extent().bottom(), Math::min);
                top = Math.max(top, pier.extent().top());
            }
        }
        double ground = path.building().groundLevel();
        int storeys = count(levels, ground - 1.5);
        Map<Integer, List<Check>> checks = new TreeMap<>();
        Map<Integer, Check> ranges = new TreeMap<>();
        CalculatedBracing calculated = new CalculatedBracing(path);
        for (Part part : Part.all(path)) {
            Range range = new Range(part, storeys, path.basis());
            boolean simple = part.runs().stream().allMatch(range::covers);
            for (Part.Run run : part.runs()) {
                Wall wall = run.demand().wall();
                if (FamilyNotes.belongs(run.demand(), Block.PREFIX)
                        && !wall.options().flag(Make.DETAILED, false)) {
                    ranges.merge(
                            wall.id().key(),
                            range.check(run),
                            (one, other) -> one.status() == Status.PASS ? other : one);
                }
            }
            int fromTop = count(levels, Objects.requireNonNull(levels.get(part.storey())));
            Bracing.Setting setting = new Bracing.Setting(fromTop, top - ground, simple);
            Map<Integer, Bracing> directions = new HashMap<>();
            Check shown = calculated.check(part);
            for (Part.Run run : part.runs()) {
                Wall wall = run.demand().wall();
                if (FamilyNotes.belongs(run.demand(), Block.PREFIX)
                        && !wall.options().flag(Make.BRACED, false)) {
                    Bracing bracing = directions.computeIfAbsent(
                            run.heading(), heading -> new Bracing(part, run.direction(), setting));
                    Check byGuide = bracing.check(run);
                    checks.computeIfAbsent(wall.id().key(), key -> new ArrayList<>())
                            .add(byGuide.status() == Status.PASS || shown == null ? byGuide : shown);
                }
            }
        }
        ranges.forEach((key, check) ->
                checks.computeIfAbsent(key, unused -> new ArrayList<>()).add(check));
        findings(notes);
        assumptions(notes);
        return notes.review(checks);
    }

    private static int count(Map<String, Double> levels, double from) {
        return (int) levels.values().stream().filter(level -> level >= from).count();
    }

    private static void findings(FamilyNotes notes) {
        notes.find(
                "izoblok-thickness",
                Finding.Severity.WARNING,
                IzoblokCause.OTHER_THICKNESS.cause(),
                wall -> Math.abs(wall.wall().shape().thickness() - width(wall)) > Block.PLASTER
                        && Math.abs(wall.wall().core().thickness()
                                        - Make.of(wall.wall()).core())
                                > Block.ROUNDING);
        notes.find("izoblok-module", Finding.Severity.INFO, IzoblokCause.OFF_MODULE.cause(), wall -> !modular(wall));
    }

    private static double width(WallDemand wall) {
        return Make.of(wall.wall()).block().width() / 100.0;
    }

    private static boolean modular(WallDemand wall) {
        double length = wall.wall().shape().axis().length();
        boolean plan = wall.outside() == null
                || IntStream.rangeClosed(0, 2)
                        .anyMatch(corners -> FamilyNotes.modular(length - corners * width(wall), 2 * Block.MODULE));
        return plan
                && wall.piers().stream().allMatch(IzoblokReview::modular)
                && wall.lintels().stream()
                        .allMatch(lintel -> FamilyNotes.modular(lintel.span(), Block.MODULE)
                                && FamilyNotes.modular(lintel.openingHeight(), Block.MODULE));
    }

    private static boolean modular(Pier pier) {
        Floor floor = pier.left() == null ? pier.right() : pier.left();
        return floor == null
                || FamilyNotes.modular(pier.height() + floor.thickness(), Block.MODULE)
                || FamilyNotes.modular(pier.height(), Block.MODULE);
    }

    private static void assumptions(FamilyNotes notes) {
        Predicate<WallDemand> all = wall -> true;
        Predicate<WallDemand> opened = wall -> !wall.lintels().isEmpty();
        Predicate<WallDemand> bears = WallDemand::bearing;
        notes.assume(Make.CONCRETE, "C12/15", IzoblokCause.CONCRETE.cause(), all);
        notes.assumeEach(Make.CORE, wall -> Make.of(wall.wall()).core(), IzoblokCause.CORE.cause());
        notes.assume(
                "",
                null,
                IzoblokCause.FACING_UNKNOWN.cause(),
                wall -> Make.of(wall.wall())
                                .section(wall.wall(), wall.outside())
                                .play()
                        > 0);
        notes.assumeEach(
                Make.BLOCK_WEIGHT, wall -> Make.of(wall.wall()).blockWeight(), IzoblokCause.BLOCK_WEIGHT.cause());
        notes.assumeEach(
                Make.CONCRETE_VOLUME,
                wall -> Make.of(wall.wall()).concreteVolume(),
                IzoblokCause.CONCRETE_VOLUME.cause());
        notes.assume(Make.PLASTER, 0.5, IzoblokCause.PLASTER.cause(), all);
        notes.assume(Make.BARS, "none", IzoblokCause.BARS.cause(), all);
        notes.assume(Make.RING_BEAM, "4x10", IzoblokCause.RING_BEAM.cause(), bears);
        notes.assume(Make.JOINT, null, IzoblokCause.JOINT.cause(), bears);
        notes.assume(Make.FLOOR_BEARING, null, IzoblokCause.FLOOR_BEARING.cause(), wall -> Seats.anyFloor(wall, false));
        notes.assume(Make.DIAPHRAGM, null, IzoblokCause.DIAPHRAGM.cause(), bears);
        notes.assume(Make.PIER_FACTOR, 0.7, IzoblokCause.PIER_FACTOR.cause(), FamilyNotes.anyPier(IzoblokPier::narrow));
        notes.assume(Make.LINTEL_BARS, Make.BEAM_BARS.get(0), IzoblokCause.LINTEL_BARS.cause(), opened);
        notes.assume(Make.LINTEL, Make.STIRRUPS, IzoblokCause.LINTEL_SHEAR.cause(), opened);
        notes.assume(
                Make.CHASES,
                Make.CUT,
                IzoblokCause.CHASES.cause(),
                wall -> !wall.wall().shape().recesses().isEmpty());
        notes.assume(
                Heads.HELD,
                false,
                IzoblokCause.FREE_HEAD.cause(),
                FamilyNotes.anyPier(pier -> pier.head() == Pier.Head.FREE));
    }
}
