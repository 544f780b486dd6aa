package org.wallcheck.engine.internal.path;

import java.util.List;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Point;

/** Finds bearing walls that lie within another. Left in, the two would share a load that one real wall carries alone. */
final class Duplicates {
    private static final int PROBES = 5;

    private Duplicates() {}

    static void exclude(Structure structure) {
        List<WallState> doubled = Cores.filter(
                structure.walls,
                wall -> wall.bearing && wall.panels.stream().allMatch(panel -> isWithinOthers(structure, panel)));
        for (WallState wall : doubled) {
            wall.decide(false, "it lies within another bearing wall, which is checked for the load of both");
            wall.doubled = true;
        }
    }

    private static boolean isWithinOthers(Structure structure, Panel panel) {
        List<Panel> larger = structure.panelIndex.near(panel.space.plan(), 0, panel.elevation.bottom, panel.top());
        larger.removeIf(other -> !other.state.bearing
                || !outranks(other.state, panel.state)
                || Math.min(panel.top(), other.top()) - Math.max(panel.elevation.bottom, other.elevation.bottom)
                        <= 0.75 * panel.height());

        int within = 0;
        for (int probe = 0; probe < PROBES && within == probe; probe++) {
            double station = panel.axis.length() * (probe + 0.5) / PROBES;
            within += larger.stream().anyMatch(other -> holds(other, panel, station)) ? 1 : 0;
        }
        return within == PROBES;
    }

    private static boolean outranks(WallState wall, WallState other) {
        long lead = Math.round(
                1000 * (wall.wall.shape().volume() - other.wall.shape().volume()));
        return lead > 0 || (lead == 0 && wall.wall.id().key() < other.wall.id().key());
    }

    private static boolean holds(Panel other, Panel panel, double station) {
        Point point = panel.coreAt(station);
        double at = other.axis.stationOf(point);

        return other.coreAt(at).distance(point) < other.state.wall.core().thickness() / 2 - 0.01
                && Slack.parallel(panel.axis.directionAt(station), other.axis.directionAt(at));
    }
}
