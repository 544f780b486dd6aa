package org.wallcheck.engine.internal.path.extract;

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

    /** A hole takes its width out of a length of pier equal to the height, but never more than nine tenths. */
    static double byHoles(Panel panel, Run run) {
        double widest = 0;
        for (Extent hole : panel.elevation().penetrations()) {
            widest = hole.middle() > run.from() && hole.middle() < run.to() ? Math.max(widest, hole.length()) : widest;
        }
        double length = Math.min(run.length(), panel.height());
        return length / Math.max(length - widest, length / 10);
    }

    /** A short pier and the wall that it is bonded to even out their stress: the one is relieved, and the other takes it. */
    static double byNeighbours(Analysis analysis, Panel panel, int place) {
        double length = analysis.connections().of(panel).runs().get(place).length();
        double own = intensity(analysis.carried().of(panel).pier(place));
        double factor = 1;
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
                factor = Math.min(factor, even);
            } else if (even > 1 && theirLength < BONDED - Tolerance.EPSILON) {
                return even;
            }
        }
        return factor;
    }

    private static double intensity(PierLoads loads) {
        return loads.stretches().stream()
                .mapToDouble(stretch -> stretch.heaviest().sum().severity())
                .max()
                .orElse(0);
    }
}
