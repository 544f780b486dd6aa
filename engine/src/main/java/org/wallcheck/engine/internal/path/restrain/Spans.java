package org.wallcheck.engine.internal.path.restrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.classify.Faces;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.work.Cores;

/** The span of every column of every panel, from the hold below it to the hold above. */
final class Spans {
    private final Connections connections;
    private final Heads heads;
    private final Stack stack;
    private final double[][] bottoms;
    private final Span[][] spans;

    Spans(Connections connections, DirectHolds touching, Heads heads) {
        this.connections = connections;
        this.heads = heads;
        stack = new Stack(connections);
        List<Panel> panels = connections.parts().panels();
        bottoms = new double[panels.size()][];
        spans = new Span[panels.size()][];
        List<@Nullable Hold[]> floors = Cores.map(panels, touching::atFoot);
        List<Panel> rising = new ArrayList<>(panels);
        rising.sort(Comparator.comparingDouble(Panel::bottom));
        rising.forEach(panel -> bottoms[panel.number()] = findBottoms(panel, floors.get(panel.number())));
        for (int i = rising.size() - 1; i >= 0; i--) {
            spans[rising.get(i).number()] = findSpans(rising.get(i));
        }
    }

    Span of(Panel panel, int column) {
        return spans[panel.number()][column];
    }

    private double[] findBottoms(Panel panel, @Nullable Hold[] floors) {
        heads.sideways(panel).spread(floors, null, null, (column, hold) -> hold);
        Faces faces = connections.layout().faces(panel);
        double[] levels = new double[floors.length];
        for (int column = 0; column < levels.length; column++) {
            Hold floor = floors[column];
            double foot = panel.elevation().foot(column);
            double soil = faces.nearest(panel.elevation().middle(column)).lowerSoil();
            double level = floor != null ? Math.max(foot, floor.top()) : below(panel, column);
            levels[column] = soil < panel.elevation().head(column) - Tolerance.SCREED - Tolerance.EPSILON
                    ? Math.max(level, soil)
                    : level;
        }
        return levels;
    }

    /** Returns where a column's span starts: at its foot, unless it stands on a wall whose head is not held. */
    private double below(Panel panel, int column) {
        double foot = panel.elevation().foot(column);
        Stack.Column lower = stack.under(panel, column);
        if (lower == null || !lower.panel().isSolid() || lower.panel().bottom() >= panel.bottom()) {
            return foot;
        }
        Hold hold = heads.of(lower.panel(), lower.number());
        if (hold == null) {
            return Math.min(foot, bottoms[lower.panel().number()][lower.number()]);
        }
        return hold.top() >= lower.head() - Tolerance.EPSILON ? foot : Math.min(foot, hold.top());
    }

    private Span[] findSpans(Panel panel) {
        double[] from = bottoms[panel.number()];
        @Nullable Span[] held = new Span[from.length];
        Span[] found = new Span[from.length];
        for (int column = 0; column < from.length; column++) {
            found[column] = span(panel, column, from[column]);
            held[column] = found[column].hold() == null ? null : found[column];
        }
        // Where the wall above is a little shorter, the rest spans sideways to it.
        if (!connections.of(panel).above().isEmpty()) {
            heads.sideways(panel)
                    .spread(
                            held,
                            null,
                            null,
                            (column, span) -> span.top() > panel.top() ? span.from(from[column]) : found[column]);
            Arrays.setAll(found, column -> Objects.requireNonNullElse(held[column], found[column]));
        }
        return found;
    }

    private Span span(Panel panel, int column, double bottom) {
        double head = panel.elevation().head(column);
        Hold hold = heads.of(panel, column);
        if (hold != null) {
            return new Span(bottom, Math.min(head, hold.bottom()), hold, 0);
        }
        Stack.Column upper = stack.over(panel, column);
        if (upper == null || upper.panel().bottom() <= panel.bottom()) {
            return new Span(bottom, head, null, 0);
        }
        // A light wall is hinged on the head, and holds nothing there.
        return upper.panel().isSolid()
                ? of(upper.panel(), upper.number()).from(bottom)
                : new Span(bottom, head, null, upper.head() - upper.foot());
    }
}
