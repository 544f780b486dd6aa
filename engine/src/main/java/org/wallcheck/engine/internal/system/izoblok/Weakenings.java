package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/**
 * A pier's penetrations and chases, 3.3 and 3.4.
 *
 * @param lost the length of core in m that its resistance must do without
 */
record Weakenings(List<Check> checks, double lost) {
    private static final double FREE_AREA = 0.0625;
    private static final double FREE_ASPECT = 1.5;
    private static final double FORMED_WIDTH = 0.25;
    private static final double SEAT = 0.05;
    private static final double EXACT = 1e-6;

    static Weakenings of(WallDemand wall, Pier pier, Make make, double effectiveLength) {
        List<Check> checks = new ArrayList<>();
        double lost = 0;
        List<Extent> holes =
                wall.penetrations().stream().filter(hole -> within(hole, pier)).toList();
        for (Extent hole : holes) {
            lost += free(hole) ? 0 : hole.length();
        }
        if (!holes.isEmpty()) {
            checks.add(penetrations(holes, effectiveLength, lost));
        }
        for (WallShape.Recess recess : wall.wall().shape().recesses()) {
            double insulation = recess.side() == wall.outside() ? make.block().insulation() / 100.0 : 0;
            double depth = recess.depth() - Block.SHELL - insulation;
            if (depth > EXACT && within(recess.extent(), pier) && !junction(recess.extent(), pier)) {
                checks.add(chase(recess.extent(), depth, make, pier));
            }
        }
        return new Weakenings(checks, lost);
    }

    /** Returns b_max in m of a chase cut to a depth in m, 3.4 a: 3 % of the core in one metre of wall. */
    static double greatestCutWidth(double depth, double core) {
        return 0.03 * 4 * Columns.WIDTH * core / depth;
    }

    /** What lies only at the head or the foot is the seat of a floor. */
    private static boolean within(Extent hole, Pier pier) {
        Extent extent = pier.extent();
        return Math.min(hole.to(), extent.to()) - Math.max(hole.from(), extent.from()) > EXACT
                && hole.top() > extent.bottom() + SEAT
                && hole.bottom() < extent.bottom() + pier.height() - SEAT;
    }

    /** Some exporters cut a wall back where another runs into it. */
    private static boolean junction(Extent recess, Pier pier) {
        return recess.height() >= pier.height() - SEAT
                && pier.crossWalls().stream()
                        .anyMatch(cross -> cross.bearing()
                                && Math.abs(cross.station() - recess.middle()) + recess.length() / 2
                                        <= cross.wall().shape().thickness() / 2 + SEAT);
    }

    private static boolean free(Extent hole) {
        return hole.length() * hole.height() <= FREE_AREA + EXACT
                && Math.max(hole.length(), hole.height())
                        <= FREE_ASPECT * Math.min(hole.length(), hole.height()) + EXACT;
    }

    private static Check penetrations(List<Extent> holes, double effectiveLength, double lost) {
        double widest = 0;
        for (Extent hole : holes) {
            double level = 0;
            for (Extent other : holes) {
                level += other.bottom() <= hole.bottom() && other.top() > hole.bottom() ? other.length() : 0;
            }
            widest = Math.max(widest, level);
        }
        double share = effectiveLength > widest ? 100 * widest / effectiveLength : 100;
        List<Formula> lines = new ArrayList<>();
        lines.add(new Formula(
                "Holes at one level over L_bz = 100·{3}/{3} = {1} %",
                widest, Math.max(widest, effectiveLength), share));
        if (lost > 0) {
            lines.add(new Formula("Holes over 625 cm² or 1:1.5 take {3} m off L_bz in the resistance", lost));
        }
        return unlessAssessed(
                Checks.limit("penetration", "Core lost to penetrations", Block.GUIDE + "3.3", share, 15, "%", lines));
    }

    private static Check chase(Extent extent, double depth, Make make, Pier pier) {
        double core = make.core();
        String kind = make.options().text(Make.CHASES, "cut");
        if (extent.length() > extent.height() && extent.length() > FORMED_WIDTH + EXACT) {
            double length = Math.min(extent.length(), pier.length());
            double share = 100 * depth * length / (core * pier.length());
            Formula line =
                    new Formula("d·b/(t·L) = 100·{3}·{2}/({3}·{2}) = {1} %", depth, length, core, pier.length(), share);
            Check level = Checks.limit(
                    "chase", "Core lost to a horizontal chase", Block.GUIDE + "3.4 c", share, 3, "%", List.of(line));
            if (level.status() == Status.FAIL || !kind.equals("cut") || depth <= core / 10 + EXACT) {
                return level;
            }
        }
        if (kind.equals("cut")) {
            return depth > core / 10 + EXACT
                    ? size("Depth of a cut chase", "3.4 a", depth, core / 10, "d ≤ t/10 = {0} mm")
                    : unlessAssessed(size(
                            "Width of a cut chase",
                            "3.4 a",
                            extent.length(),
                            greatestCutWidth(depth, core),
                            "b ≤ 0.03·n·b_i·t/d = {0} mm"));
        }
        if (extent.length() > FORMED_WIDTH + EXACT) {
            return unlessAssessed(
                    size("Width of a formed chase", "3.4 b", extent.length(), FORMED_WIDTH, "b ≤ {0} mm"));
        }
        return unlessAssessed(
                kind.equals("formed")
                        ? size("Depth of a formed chase", "3.4 b", depth, core - 0.08, "d ≤ t − 80 = {0} mm")
                        : size("Depth of a formed chase", "3.4 b", depth, core - 0.05, "d ≤ t − 50 = {0} mm"));
    }

    private static Check size(String title, String clause, double size, double allowed, String template) {
        List<Formula> lines = List.of(new Formula(template, 1000 * allowed));
        return Checks.limit("chase", title, Block.GUIDE + clause, 1000 * size, 1000 * allowed + EXACT, "mm", lines);
    }

    private static Check unlessAssessed(Check check) {
        return check.status() == Status.FAIL
                ? Checks.as(
                        Status.NOT_CHECKED, "It is larger than the guide allows without its own calculation.", check)
                : check;
    }
}
