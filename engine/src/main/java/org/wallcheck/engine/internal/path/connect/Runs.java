package org.wallcheck.engine.internal.path.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Point;
import org.wallcheck.work.Cores;

/** Divides a panel into piers and openings, and finds what each lintel rests on. */
final class Runs {
    /** A head that jumps by more than this, in m, ends a pier. */
    private static final double STEP = 0.6;

    private final Graph graph;
    private final Panel panel;
    private final Elevation elevation;

    private Runs(Graph graph, Panel panel) {
        this.graph = graph;
        this.panel = panel;
        elevation = panel.elevation();
    }

    static void find(Graph graph) {
        List<Panel> panels = graph.parts.panels();
        Cores.each(panels, panel -> graph.of(panel).runs = new Runs(graph, panel).divided());
        List<List<Run>> rested = Cores.map(panels, panel -> new Runs(graph, panel).rested());
        panels.forEach(panel -> graph.of(panel).runs = rested.get(panel.number()));
    }

    /** A mullion between two openings, or between one and an abutting wall, is no pier: the lintel spans over it. */
    private List<Run> divided() {
        boolean[] open = new boolean[elevation.count()];
        for (int column = 0; column < open.length; column++) {
            open[column] = elevation.hasVoid(column)
                    || (elevation.foot(column) > panel.bottom() + Tolerance.SCREED
                            && !graph.of(panel).under[column].exists());
        }
        List<Run> runs = runs(open);
        for (int i = 0; i < runs.size() && runs.size() > 1; i++) {
            Run run = runs.get(i);
            if (run.pier()
                    && run.length() < Tolerance.NIB - Tolerance.EPSILON
                    && (i == 0 ? abuts(0) : !runs.get(i - 1).pier())
                    && (i == runs.size() - 1
                            ? abuts(panel.length())
                            : !runs.get(i + 1).pier())) {
                Arrays.fill(open, run.first(), run.last(), true);
            }
        }
        return runs(open);
    }

    private List<Run> runs(boolean[] open) {
        List<Run> runs = new ArrayList<>();
        int first = 0;
        for (int column = 1; column <= elevation.count(); column++) {
            boolean ends = column == elevation.count()
                    || open[column] != open[first]
                    || elevation.isSolid(column) != elevation.isSolid(first)
                    || (!open[first] && Math.abs(elevation.head(column) - elevation.head(column - 1)) > STEP);
            if (ends && elevation.isSolid(first)) {
                runs.add(new Run(
                        !open[first], first, column, elevation.edge(first), elevation.edge(column), null, null));
            }
            first = ends ? column : first;
        }
        return runs;
    }

    private boolean abuts(double station) {
        Point end = panel.axis().pointAt(station);
        double level = panel.bottom() + panel.height() / 2;
        return graph.parts.panelIndex().near(end, graph.gap + panel.half(), level, level).stream()
                .anyMatch(other -> canTakeLintel(other, end));
    }

    private boolean canTakeLintel(Panel other, Point end) {
        return other != panel
                && (graph.bears(other) || !graph.bears(panel))
                && other.distanceTo(end) <= Math.max(other.half(), panel.half()) + graph.gap;
    }

    private List<Run> rested() {
        List<Run> runs = graph.of(panel).runs;
        List<Run> rested = new ArrayList<>(runs);
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            if (!run.pier()) {
                double soffit = run.soffit(elevation);
                rested.set(
                        i,
                        run.restingOn(
                                rest(i > 0 ? runs.get(i - 1) : null, run.first() - 1, run.from(), soffit),
                                rest(i + 1 < runs.size() ? runs.get(i + 1) : null, run.last(), run.to(), soffit)));
            }
        }
        return rested;
    }

    /** A lintel rests on the pier beside it; at the wall's end, on a column or on another wall's pier. */
    private Run.@Nullable Rest rest(@Nullable Run beside, int column, double station, double soffit) {
        double gap = graph.gap;
        if (beside != null && beside.pier() && column >= beside.first() && column < beside.last()) {
            return elevation.head(column) >= soffit - gap ? new Run.Rest(panel, true, beside.length()) : null;
        }
        Point end = panel.axis().pointAt(station);
        for (Bar bar : graph.parts.barIndex().near(end, gap + panel.half(), soffit - gap, soffit)) {
            if (bar.stands()
                    && bar.bottom() < soffit - Tolerance.FLOOR_ZONE
                    && bar.clearance(end) <= panel.half() + gap) {
                return new Run.Rest(bar, false, bar.width());
            }
        }
        for (Panel other : graph.parts.panelIndex().near(end, gap + panel.half(), soffit - gap, soffit)) {
            if (canTakeLintel(other, end) && other.bottom() <= soffit - Tolerance.FLOOR_ZONE) {
                double at = other.axis().stationOf(end);
                Run pier = graph.of(other).runs.get(Run.indexAt(graph.of(other).runs, at));
                if (pier.pier()) {
                    boolean inLine = Plan.parallel(
                            panel.axis().directionAt(station), other.axis().directionAt(at));
                    return new Run.Rest(other, false, inLine ? pier.length() : other.core());
                }
            }
        }
        return null;
    }
}
