package org.wallcheck.engine.internal.path.restrain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.connect.Role;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.model.Point;

/** The parts of a wall that stand free though the wall itself is held. Each is a cantilever of its own. */
final class Upstands {
    /** Wall that is continuous with its piers spans √(12/8) times as far as on simple supports. */
    private static final double CONTINUOUS = 1.22;

    /** The height of a facing that nothing backs is found to this many m. */
    private static final double STEP = 0.1;

    private final Connections connections;
    private final Heads heads;
    private final Spans spans;
    private final Stack stack;

    Upstands(Connections connections, Heads heads, Spans spans) {
        this.connections = connections;
        this.heads = heads;
        this.spans = spans;
        stack = new Stack(connections);
    }

    /** Returns those of the pier at a place among the runs. An opening belongs to the pier before it, if there is one. */
    List<Stretch> of(Panel panel, int place) {
        List<Run> runs = connections.of(panel).runs();
        List<Stretch> found = new ArrayList<>();
        if (connections.role(panel).kind() == Role.Kind.FACING) {
            tallest(runs.get(place), column -> aboveBacking(panel, column)).ifPresent(found::add);
            return found;
        }
        tallest(runs.get(place), column -> aboveHold(panel, column)).ifPresent(found::add);
        for (int beside : place == 1 ? new int[] {0, 2} : new int[] {place + 1}) {
            if (beside < runs.size() && isTooWide(panel, runs.get(beside))) {
                tallest(runs.get(beside), column -> underOpening(panel, column)).ifPresent(found::add);
            }
        }
        return List.copyOf(found);
    }

    /** Returns the columns of a run that have a free span, with the tallest of those. */
    private static Optional<Stretch> tallest(Run run, IntFunction<@Nullable Span> free) {
        Span tallest = null;
        int first = run.last();
        int last = run.first();
        for (int column = run.first(); column < run.last(); column++) {
            Span span = free.apply(column);
            if (span != null) {
                first = Math.min(first, column);
                last = column + 1;
                tallest = tallest == null || span.height() > tallest.height() ? span : tallest;
            }
        }
        return tallest == null ? Optional.empty() : Optional.of(new Stretch(first, last, tallest));
    }

    private @Nullable Span aboveHold(Panel panel, int column) {
        Hold hold = heads.of(panel, column);
        double head = panel.elevation().head(column);
        return hold != null
                        && head - hold.top() > Tolerance.NIB + Tolerance.EPSILON
                        && stack.over(panel, column) == null
                ? new Span(hold.top(), head, null, 0)
                : null;
    }

    private boolean isTooWide(Panel panel, Run run) {
        return !run.pier() && run.length() > CONTINUOUS * heads.sideways(panel).span();
    }

    /** The wall under a window takes half the window's wind at its head. */
    private @Nullable Span underOpening(Panel panel, int column) {
        Elevation elevation = panel.elevation();
        double bottom = Math.max(elevation.foot(column), spans.of(panel, column).bottom());
        return elevation.sill(column) - bottom > Tolerance.FLOOR_ZONE
                ? new Span(bottom, elevation.sill(column), null, elevation.soffit(column) - elevation.sill(column))
                : null;
    }

    /** A facing may pass the edge of a floor or a roof untied. Any higher above the last wall or floor behind it, it stands free. */
    private @Nullable Span aboveBacking(Panel panel, int column) {
        double head = panel.elevation().head(column);
        double level = head - Tolerance.FLOOR_ZONE;
        if (level < panel.elevation().foot(column) || isBacked(panel, column, level, head + Tolerance.FLOOR_ZONE)) {
            return null;
        }
        while (level - STEP > panel.elevation().foot(column) && !isBacked(panel, column, level - STEP, level)) {
            level -= STEP;
        }
        return new Span(level - STEP, head, null, 0);
    }

    private boolean isBacked(Panel leaf, int column, double bottom, double top) {
        Point point = leaf.pointAt(column);
        double reach = leaf.half() + 2 * Tolerance.CAVITY;
        Parts parts = connections.parts();
        return parts.panelIndex().near(point, reach, bottom, top).stream()
                        .anyMatch(other -> connections.role(other).kind() != Role.Kind.FACING
                                && !other.isCoating()
                                && other.distanceTo(point) <= reach + other.half()
                                && Stack.Column.at(other, point).head() >= bottom)
                || parts.deckIndex().near(point, reach, bottom, top).stream()
                        .anyMatch(deck -> heads.canHold(deck)
                                && deck.topAt(point) >= bottom
                                && deck.outline()
                                        .reaches(point, leaf.directionAt(column).left(), reach));
    }
}
