package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/**
 * A pier's penetrations, 3.3.
 *
 * @param lost the length of core in m that its resistance must do without
 */
record Penetrations(List<Check> checks, double lost) {
    private static final double FREE_AREA = 0.0625;
    private static final double FREE_ASPECT = 1.5;

    private static final double SEAT = 0.05;
    private static final double EXACT = 1e-6;

    static Penetrations of(WallDemand wall, Pier pier, double effectiveLength) {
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
        return new Penetrations(checks, lost);
    }

    /** What lies only at the head or the foot is the seat of a floor. */
    private static boolean within(Extent hole, Pier pier) {
        Extent extent = pier.extent();
        return Math.min(hole.to(), extent.to()) - Math.max(hole.from(), extent.from()) > EXACT
                && hole.top() > extent.bottom() + SEAT
                && hole.bottom() < extent.bottom() + pier.height() - SEAT;
    }

    private static boolean free(Extent hole) {
        return Limits.atMost(hole.length() * hole.height(), FREE_AREA)
                && Limits.atMost(
                        Math.max(hole.length(), hole.height()), FREE_ASPECT * Math.min(hole.length(), hole.height()));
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
        Check check =
                Checks.limit("penetration", "Core lost to penetrations", Block.GUIDE + "3.3", share, 15, "%", lines);
        return Checks.excused(check, IzoblokCause.NEEDS_OWN_CALCULATION.cause());
    }
}
