package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.FamilyNotes;
import org.wallcheck.engine.internal.system.Part;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;

/** The rules for a whole building of IZOBLOK walls (1.1, 3.2, 3.6 and 4.1), and the defaults that the checks relied on. */
final class IzoblokReview {
    private static final int MOST_STOREYS = 6;
    private static final double LONGEST_SPAN = 6 + Block.ROUNDING;

    /** A wall drawn this much thinner or thicker than its block, in m, is not just the block with its plaster. */
    private static final double PLASTER = 0.06;

    private IzoblokReview() {}

    static Review of(String system, LoadPath path) {
        FamilyNotes notes = new FamilyNotes(path, Block.PREFIX);
        if (!notes.ledBy(system)) {
            return Review.NONE;
        }
        Map<String, Double> levels = new HashMap<>();
        double top = path.building().groundLevel();
        for (WallDemand wall : path.walls()) {
            for (Pier pier : wall.piers()) {
                levels.merge(pier.storey(), pier.extent().bottom(), Math::min);
                top = Math.max(top, pier.extent().top());
            }
        }
        double ground = path.building().groundLevel();
        boolean low = count(levels, ground - 1.5) <= MOST_STOREYS;
        Map<Integer, List<Check>> checks = new TreeMap<>();
        Set<Integer> beyond = new HashSet<>();
        for (Part part : Part.all(path)) {
            boolean wideBays = wideBays(part);
            boolean simple = low;
            for (Part.Run run : part.runs()) {
                if (!low || !run.piers().stream().allMatch(pier -> simple(pier, wideBays))) {
                    simple = false;
                    beyond.add(run.demand().wall().id().key());
                }
            }
            int fromTop = count(levels, Objects.requireNonNull(levels.get(part.storey())));
            Bracing.Setting setting = new Bracing.Setting(fromTop, top - ground, simple);
            Map<Integer, Bracing> directions = new HashMap<>();
            for (Part.Run run : part.runs()) {
                Wall wall = run.demand().wall();
                if (FamilyNotes.belongs(run.demand(), Block.PREFIX)
                        && !wall.options().flag(Make.BRACED, false)) {
                    Bracing bracing = directions.computeIfAbsent(
                            run.heading(), heading -> new Bracing(part, run.direction(), setting));
                    checks.computeIfAbsent(wall.id().key(), key -> new ArrayList<>())
                            .add(bracing.check(run));
                }
            }
        }
        findings(notes, beyond);
        assumptions(notes);
        return notes.review(checks);
    }

    private static int count(Map<String, Double> levels, double from) {
        return (int) levels.values().stream().filter(level -> level >= from).count();
    }

    /** A two-way floor's span is its shorter one, so it is too long only if it is so in every direction. */
    private static boolean wideBays(Part part) {
        Map<Integer, Double> spans = new HashMap<>();
        for (Part.Run run : part.runs()) {
            run.piers().stream()
                    .flatMap(IzoblokReview::floors)
                    .filter(floor -> floor.twoWay() && !floor.cantilever())
                    .forEach(floor -> spans.merge(run.heading(), floor.span(), Math::max));
        }
        return spans.values().stream().allMatch(span -> span > LONGEST_SPAN);
    }

    private static boolean simple(Pier pier, boolean wideBays) {
        return pier.height() <= 3.5 + Block.ROUNDING
                && floors(pier)
                        .allMatch(floor -> floor.area().imposed() <= 5 + 1e-6
                                && (floor.span() <= LONGEST_SPAN || (floor.twoWay() && !wideBays)));
    }

    private static Stream<Floor> floors(Pier pier) {
        return Stream.concat(Stream.ofNullable(pier.left()), Stream.ofNullable(pier.right()));
    }

    private static void findings(FamilyNotes notes, Set<Integer> beyond) {
        notes.find(
                "izoblok-range",
                Finding.Severity.WARNING,
                "These walls are outside the range of the simplified method: six storeys, 3.5 m clear height, 6 m spans and"
                        + " 5 kN/m² imposed. Their moments and resistance are calculated in full, but the bracing formula"
                        + " is not used (" + Block.GUIDE + "1.1).",
                wall -> beyond.contains(wall.wall().id().key()));
        notes.find(
                "izoblok-floor-bearing",
                Finding.Severity.WARNING,
                "Floors are drawn over only part of these walls' cores, and are checked so. They must bear on the whole"
                        + " core unless their maker allows less; then set floor_bearing (" + Block.GUIDE + "3.6).",
                IzoblokReview::shortBearing);
        notes.find(
                "izoblok-thickness",
                Finding.Severity.WARNING,
                "These walls are checked as whole IZOBLOK blocks, but are drawn with another thickness.",
                wall -> Math.abs(wall.wall().shape().thickness() - width(wall)) > PLASTER
                        && Math.abs(wall.wall().core().thickness()
                                        - Make.of(wall.wall()).core())
                                > Block.ROUNDING);
        notes.find(
                "izoblok-module",
                Finding.Severity.INFO,
                "These IZOBLOK walls are off the module of 500 mm for outer walls' lengths, or of 250 mm for storey heights"
                        + " and openings, so blocks must be cut (" + Block.GUIDE + "4.1).",
                wall -> !modular(wall));
    }

    /** Floors that meet on an inner wall share its core. */
    private static boolean shortBearing(WallDemand demand) {
        Wall wall = demand.wall();
        double core = Make.of(wall).core();
        return !wall.options().has(Make.FLOOR_BEARING)
                && demand.piers().stream()
                        .anyMatch(pier -> (pier.left() == null) != (pier.right() == null)
                                && Node.drawnBearing(wall, pier.left() == null ? pier.right() : pier.left(), core)
                                        < core - Block.ROUNDING);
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
        String least = "the least in the " + Block.GUIDE;
        notes.assume(
                "Concrete in IZOBLOK walls",
                "C12/15",
                "the lowest class of EN 1992-1-1, whose rules stand in for the withdrawn ČSN 73 1201",
                Make.CONCRETE,
                "C20/25",
                all);
        notes.assume(
                "Core of IZOBLOK walls",
                "width - insulation - 80 mm; 130 mm in block 20/0",
                "fitted to the examples and table 1 of the IZOBLOK guideline",
                Make.CORE,
                0.15,
                all);
        notes.assume(
                "Weight of IZOBLOK blocks",
                "wood-cement of 600 kg/m³, which makes block 30/7 0.16 kN",
                "an estimate: the guide refers to the maker's list",
                Make.BLOCK_WEIGHT,
                0.16,
                all);
        notes.assume(
                "Concrete volume in IZOBLOK walls",
                "0.87 times the core's thickness",
                "the columns and least links of the " + Block.GUIDE + "3.1.1",
                Make.CONCRETE_VOLUME,
                0.13,
                all);
        notes.assume("Plaster on IZOBLOK walls", "0.5 kN/m²", "15 mm on each face", Make.PLASTER, 0.7, all);
        notes.assume("Upright bars in IZOBLOK walls", "none", least + "3", Make.BARS, "10@250", all);
        notes.assume("Ring beams on IZOBLOK walls", "4 bars of 10 mm", least + "3.5", Make.RING_BEAM, "4x12", all);
        notes.assume(
                "Joints of floors and IZOBLOK walls",
                "resting on the core, or clamped by the wall above if that is worse; no gain in height",
                Block.GUIDE + "3.6 and 4.4.1",
                Make.JOINT,
                "clamped",
                all);
        notes.assume(
                "Floors on IZOBLOK walls",
                "concrete ones spread load sideways, others do not",
                Block.GUIDE + "3.2.1",
                Make.DIAPHRAGM,
                false,
                all);
        notes.assume(
                "Factor on IZOBLOK piers",
                "0.7",
                "a cautious value in place of figure 24 of the IZOBLOK guideline",
                Make.PIER_FACTOR,
                0.85,
                FamilyNotes.anyPier(IzoblokPier::narrow));
        notes.assume(
                "Bars in IZOBLOK lintels",
                "2 of 10 mm at top and bottom",
                least + "3.7",
                Make.LINTEL_BARS,
                "2x12",
                opened);
        notes.assume(
                "Shear in IZOBLOK lintels",
                "ribs cut out and 6 mm stirrups at 125 mm, over the length given with each lintel that needs them",
                Block.GUIDE + "3.7",
                Make.LINTEL,
                "plain",
                opened);
        notes.assume(
                "Chases in IZOBLOK walls",
                "cut after casting",
                "the stricter case of the " + Block.GUIDE + "3.4",
                Make.CHASES,
                "formed",
                wall -> !wall.wall().shape().recesses().isEmpty());
    }
}
