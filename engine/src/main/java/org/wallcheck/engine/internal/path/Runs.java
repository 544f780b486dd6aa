package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Point;

/** Divides each panel into piers and openings, and finds what each lintel rests on. */
final class Runs {
    /** A head that jumps by more than this, in m, ends a pier. */
    private static final double STEP = 0.6;

    private Runs() {}

    static void find(Structure structure) {
        Cores.each(structure.panels, panel -> divide(structure, panel));
        Cores.each(structure.panels, panel -> rest(structure, panel));
    }

    private static void divide(Structure structure, Panel panel) {
        Elevation elevation = panel.elevation;
        boolean[] open = new boolean[elevation.count];
        for (int column = 0; column < open.length; column++) {
            open[column] = elevation.hasVoid(column)
                    || (elevation.foot[column] > elevation.bottom + Slack.SCREED && panel.under[column] == null);
        }
        List<Run> runs = runs(elevation, open);
        boolean changed = false;
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            if (run.pier && run.length() < Slack.NIB - Slack.EPSILON && runs.size() > 1) {
                boolean before = i == 0
                        ? abutment(structure, panel, 0, elevation.bottom + panel.height() / 2)
                        : !runs.get(i - 1).pier;
                boolean after = i == runs.size() - 1
                        ? abutment(structure, panel, panel.axis.length(), elevation.bottom + panel.height() / 2)
                        : !runs.get(i + 1).pier;
                if (before && after) {
                    Arrays.fill(open, run.first, run.last, true);
                    changed = true;
                }
            }
        }
        panel.runs.addAll(changed ? runs(elevation, open) : runs);
    }

    private static List<Run> runs(Elevation elevation, boolean[] open) {
        List<Run> runs = new ArrayList<>();
        int first = 0;
        for (int column = 1; column <= elevation.count; column++) {
            boolean ends = column == elevation.count
                    || open[column] != open[first]
                    || elevation.isSolid(column) != elevation.isSolid(first)
                    || (!open[first] && Math.abs(elevation.head[column] - elevation.head[column - 1]) > STEP);
            if (ends && elevation.isSolid(first)) {
                runs.add(new Run(!open[first], first, column, elevation));
            }
            first = ends ? column : first;
        }
        return runs;
    }

    private static boolean abutment(Structure structure, Panel panel, double station, double level) {
        Point end = panel.axis.pointAt(station);
        return structure.panelIndex.near(end, structure.gap + panel.half, level, level).stream()
                .anyMatch(other -> other != panel
                        && (other.state.bearing || !panel.state.bearing)
                        && meets(structure, panel, other, end));
    }

    private static boolean meets(Structure structure, Panel panel, Panel other, Point end) {
        return other.distanceTo(end) <= Math.max(other.half, panel.half) + structure.gap;
    }

    private static void rest(Structure structure, Panel panel) {
        for (int i = 0; i < panel.runs.size(); i++) {
            Run run = panel.runs.get(i);
            if (!run.pier) {
                double soffit = LintelLoads.soffit(panel, run);
                run.rests[0] =
                        rest(structure, panel, i > 0 ? panel.runs.get(i - 1) : null, run.first - 1, run.from, soffit);
                run.rests[1] = rest(
                        structure,
                        panel,
                        i + 1 < panel.runs.size() ? panel.runs.get(i + 1) : null,
                        run.last,
                        run.to,
                        soffit);
            }
        }
    }

    private static Run.@Nullable Rest rest(
            Structure structure, Panel panel, @Nullable Run beside, int column, double station, double soffit) {
        if (beside != null && beside.pier && column >= beside.first && column < beside.last) {
            return panel.elevation.head[column] >= soffit - structure.gap
                    ? new Run.Rest(panel, beside, beside.length())
                    : null;
        }
        Point end = panel.axis.pointAt(station);
        for (Bar bar : structure.barIndex.near(end, structure.gap + panel.half, soffit - structure.gap, soffit)) {
            if (bar instanceof Post
                    && bar.space.bottom() < soffit - Slack.FLOOR_ZONE
                    && bar.clearance(end) <= panel.half + structure.gap) {
                return new Run.Rest(bar, null, bar.shape.width());
            }
        }
        for (Panel other : structure.panelIndex.near(end, structure.gap + panel.half, soffit - structure.gap, soffit)) {
            if (other == panel
                    || (panel.state.bearing && !other.state.bearing)
                    || other.elevation.bottom > soffit - Slack.FLOOR_ZONE
                    || !meets(structure, panel, other, end)) {
                continue;
            }
            double at = other.axis.stationOf(end);
            Run pier = other.runAt(at);
            if (pier != null && pier.pier) {
                boolean inLine = Slack.parallel(panel.axis.directionAt(station), other.axis.directionAt(at));
                return new Run.Rest(
                        other,
                        null,
                        inLine ? pier.length() : other.state.wall.core().thickness());
            }
        }
        return null;
    }
}
