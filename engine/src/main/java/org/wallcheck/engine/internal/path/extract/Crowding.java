package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.path.carry.PierLoads;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.restrain.Neighbour;
import org.wallcheck.engine.model.Extent;

/** The factors on a pier's heaviest load for the small holes in it and for the walls that are bonded to its ends. */
final class Crowding {
    /** A pier shorter than this, in m, shares its load with this much of a wall that it is bonded to. */
    private static final double BONDED = 0.8;

    private Crowding() {}

    /** Holes at one level take their widths out of a length of pier equal to the height, but never more than nine tenths. */
    static double byHoles(Panel panel, Run run) {
        List<Extent> holes = new ArrayList<>(panel.elevation().penetrations());
        holes.removeIf(hole -> hole.middle() <= run.from() || hole.middle() >= run.to());
        double length = Math.min(run.length(), panel.height());
        double lost = 0;
        for (Extent hole : holes) {
            lost = Math.max(
                    lost,
                    Math.max(
                            widthOf(holes, hole, hole.from(), length),
                            widthOf(holes, hole, hole.to() - length, length)));
        }
        return length / Math.max(length - lost, length / 10);
    }

    /** Returns how much of a length of wall from a station the holes take that are level with one of them. */
    private static double widthOf(List<Extent> holes, Extent level, double from, double length) {
        return holes.stream()
                .filter(hole -> hole.bottom() < level.top() && hole.top() > level.bottom())
                .mapToDouble(hole -> Math.max(0, Math.min(hole.to(), from + length) - Math.max(hole.from(), from)))
                .sum();
    }

    /** Returns the factor on a pier's wind: once holes take over a quarter of it, what is left bends under it all. */
    static double underWind(double byHoles) {
        return byHoles > 4.0 / 3 ? byHoles : 1;
    }

    /** A short pier and the wall that it is bonded to even out their stress: the one is relieved, and the other takes it. */
    static double byNeighbours(Analysis analysis, Panel panel, int place) {
        double length = analysis.connections().of(panel).runs().get(place).length();
        double own = intensity(analysis.carried().of(panel).pier(place));
        double relieved = 1;
        double burdened = 1;
        for (Neighbour neighbour :
                own > 0 ? analysis.restraint().of(panel).pier(place).neighbours() : List.<Neighbour>of()) {
            double theirLength = analysis.connections()
                    .of(neighbour.panel())
                    .runs()
                    .get(neighbour.run())
                    .length();
            double ours = Math.min(length, BONDED);
            double theirs = Math.min(theirLength, BONDED);
            double shared = own * ours
                    + intensity(analysis.carried().of(neighbour.panel()).pier(neighbour.run())) * theirs;
            double even = shared / (ours + theirs * neighbour.panel().core() / panel.core()) / own;
            if (even < 1 && length < BONDED - Tolerance.EPSILON) {
                relieved = Math.min(relieved, even);
            } else if (even > 1 && theirLength < BONDED - Tolerance.EPSILON) {
                burdened = Math.max(burdened, even);
            }
        }
        return burdened > 1 ? burdened : relieved;
    }

    private static double intensity(PierLoads loads) {
        return loads.stretches().stream()
                .mapToDouble(stretch -> stretch.heaviest().sum().severity())
                .max()
                .orElse(0);
    }
}
