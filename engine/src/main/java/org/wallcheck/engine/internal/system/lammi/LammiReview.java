package org.wallcheck.engine.internal.system.lammi;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.FamilyNotes;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.internal.system.section.Seats;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;

/** The rules for a whole building of Lammi blocks (sections 3, 12 and 13), and the defaults that the checks relied on. */
final class LammiReview {
    private LammiReview() {}

    static Review of(String system, LoadPath path) {
        Map<Integer, List<Check>> checks = new TreeMap<>();
        for (WallDemand wall : path.walls()) {
            if (!wall.checked()
                    && system.equals(wall.wall().system())
                    && !wall.wall().fireRating().isEmpty()) {
                checks.put(wall.wall().id().key(), FireRating.check(wall));
            }
        }
        FamilyNotes notes = new FamilyNotes(path, LammiSystem.PREFIX);
        if (notes.ledBy(system)) {
            MovementJoints joints = new MovementJoints(path);
            checks.putAll(joints.checks);
            advice(notes, joints);
            bars(notes);
            details(notes, path);
        }
        return notes.review(checks);
    }

    private static void advice(FamilyNotes notes, MovementJoints joints) {
        notes.find(
                "lammi-movement-joints",
                Finding.Severity.INFO,
                LammiCause.NO_MOVEMENT_JOINTS.cause(),
                wall -> joints.tooLong.contains(wall.wall().id().key()));
        notes.find(
                "lammi-stabilising-walls",
                Finding.Severity.WARNING,
                LammiCause.FEW_STABILISING_WALLS.cause(),
                wall -> joints.unstable.contains(wall.wall().id().key()));
        notes.find("lammi-module", Finding.Severity.INFO, LammiCause.OFF_MODULE.cause(), wall -> !modular(wall));
        notes.find(
                "lammi-thickness",
                Finding.Severity.WARNING,
                LammiCause.OTHER_THICKNESS.cause(),
                wall -> Math.abs(wall.wall().shape().thickness() - width(wall)) > LammiSystem.FINISHES
                        && Math.abs(wall.wall().core().thickness() - width(wall)) > LammiSystem.FINISHES);
        notes.find(
                "lammi-leaf-offset",
                Finding.Severity.WARNING,
                LammiCause.LEAF_OFFSET.cause(),
                FamilyNotes.anyPier(Strut::offset));
    }

    private static double width(WallDemand wall) {
        return LammiSystem.ALL.stream()
                .filter(system -> system.id().equals(wall.wall().system()))
                .findFirst()
                .orElseThrow()
                .width();
    }

    /** Modules run from inner corners, and a wall may be drawn through none, one or both of its corners. */
    private static boolean modular(WallDemand wall) {
        for (Lintel lintel : wall.lintels()) {
            if (!FamilyNotes.modular(lintel.span(), Core.COURSE)
                    || !FamilyNotes.modular(lintel.openingHeight(), Core.COURSE)) {
                return false;
            }
        }
        for (Pier pier : wall.piers()) {
            int corners = (pier.startsAtOpening() ? 0 : 1) + (pier.endsAtOpening() ? 0 : 1);
            if (IntStream.rangeClosed(0, corners)
                    .noneMatch(drawn -> FamilyNotes.modular(pier.length() - drawn * width(wall), Core.COURSE))) {
                return false;
            }
        }
        return true;
    }

    /** One value of bars restates the default only in a wall whose piers all have the same. */
    private static void bars(FamilyNotes notes) {
        Predicate<WallDemand> plain = wall -> wall.piers().stream()
                .noneMatch(pier -> Settings.retains(pier) || Strut.columnBars(Options.NONE, pier) > 0);
        Predicate<WallDemand> buried =
                wall -> !wall.piers().isEmpty() && wall.piers().stream().allMatch(Settings::retains);
        notes.assume(Settings.CONCRETE, Settings.LEAST_CONCRETE, LammiCause.CONCRETE.cause(), wall -> true);
        notes.assume(Settings.HORIZONTAL_BARS, "8@400", LammiCause.HORIZONTAL_BARS.cause(), wall -> true);
        notes.assume(Settings.BARS, Bars.NONE.label, LammiCause.NO_BARS.cause(), plain);
        notes.assume(
                Settings.BARS,
                null,
                LammiCause.BARS_BY_PIER.cause(),
                plain.or(buried).negate());
        notes.assume(Settings.BARS, Bars.D8_400.label, LammiCause.BASEMENT_BARS.cause(), buried);
        notes.assume(Settings.FOOT, "starter-bars", LammiCause.FOOT.cause(), FamilyNotes.anyPier(Settings::retains));
    }

    private static void details(FamilyNotes notes, LoadPath path) {
        Predicate<WallDemand> opened = wall -> !wall.lintels().isEmpty();
        notes.assume(Settings.LINTEL, LintelType.PLAIN.label, LammiCause.LINTELS.cause(), opened);
        notes.assume(
                Settings.CANTILEVER_LINTEL,
                LintelType.PLAIN.label,
                LammiCause.CANTILEVERS.cause(),
                wall -> LintelType.of(wall.wall().options()) == LintelType.COMPOSITE
                        && wall.lintels().stream().anyMatch(Lintel::cantilever));
        notes.assume(Settings.LINTEL_SUPPORT, "ordinary", LammiCause.LINTEL_SUPPORTS.cause(), opened);
        Cause bearing = LammiCause.FLOOR_BEARING.cause();
        notes.assume(
                Settings.FLOOR_BEARING,
                Strut.USUAL_BEARING,
                bearing,
                wall -> Seats.anyFloor(wall, false) && !Seats.anyFloor(wall, true));
        notes.assume(
                Settings.FLOOR_BEARING,
                null,
                bearing,
                wall -> Seats.anyFloor(wall, false) && Seats.anyFloor(wall, true));
        boolean small = Settings.smallHouse(Options.NONE, path);
        notes.assume(
                Settings.SMALL_HOUSE,
                small,
                (small ? LammiCause.SMALL_HOUSE_PIER : LammiCause.LEAST_PIER).cause(),
                FamilyNotes.anyPier(Strut::narrow));
        notes.assume(
                Heads.HELD,
                false,
                LammiCause.FREE_HEAD.cause(),
                FamilyNotes.anyPier(pier -> pier.head() == Pier.Head.FREE));
        notes.assume(
                "",
                null,
                LammiCause.LL500.cause(),
                wall -> "lammi-ll500".equals(wall.wall().system()));
    }
}
