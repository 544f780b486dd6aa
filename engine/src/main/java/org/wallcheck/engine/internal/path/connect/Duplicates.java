package org.wallcheck.engine.internal.path.connect;

import java.util.List;
import org.wallcheck.engine.internal.path.cause.RoleCause;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.work.Cores;

/** Finds bearing walls that lie within another. Left in, the two would share a load that one real wall carries alone. */
final class Duplicates {
    private static final int PROBES = 5;

    /** The two must share this much of the smaller one's height. */
    private static final double SHARED_HEIGHT = 0.75;

    private Duplicates() {}

    static void exclude(Graph graph) {
        List<List<Panel>> doubled = Cores.filter(
                graph.parts.walls(),
                wall -> !wall.isEmpty()
                        && graph.bears(wall.get(0))
                        && wall.stream().allMatch(panel -> isWithinOthers(graph, panel)));
        doubled.forEach(wall -> graph.decide(wall.get(0), new Role(Role.Kind.DOUBLED, RoleCause.DOUBLED)));
    }

    private static boolean isWithinOthers(Graph graph, Panel panel) {
        List<Panel> larger = graph.parts.panelIndex().near(panel.space().plan(), 0, panel.bottom(), panel.top());
        larger.removeIf(other -> !graph.bears(other)
                || !isLarger(other.wall(), panel.wall())
                || Math.min(panel.top(), other.top()) - Math.max(panel.bottom(), other.bottom())
                        <= SHARED_HEIGHT * panel.height());
        for (int probe = 0; probe < PROBES; probe++) {
            double station = panel.length() * (probe + 0.5) / PROBES;
            if (larger.stream().noneMatch(other -> contains(other, panel, station))) {
                return false;
            }
        }
        return true;
    }

    /** Of two that are the same to a litre, the first in the model stays. */
    private static boolean isLarger(Wall wall, Wall other) {
        long litres = Math.round(1000 * (wall.shape().volume() - other.shape().volume()));
        return litres > 0 || (litres == 0 && wall.id().key() < other.id().key());
    }

    private static boolean contains(Panel other, Panel panel, double station) {
        Point point = panel.coreAt(station);
        double at = other.axis().stationOf(point);
        return other.coreAt(at).distance(point) < other.core() / 2 - 0.01
                && Plan.parallel(panel.axis().directionAt(station), other.axis().directionAt(at));
    }
}
