package org.wallcheck.engine.internal.path.restrain;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.connect.Link;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Point;

/** Follows a wall up and down through the panels that stand on one another. */
final class Stack {
    private final Connections connections;

    /** A column of a panel. */
    record Column(Panel panel, int number) {

        static Column at(Panel panel, Point point) {
            return new Column(panel, panel.elevation().solidNear(panel.axis().stationOf(point)));
        }

        double head() {
            return panel.elevation().head(number);
        }

        double foot() {
            return panel.elevation().foot(number);
        }
    }

    Stack(Connections connections) {
        this.connections = connections;
    }

    /** Returns the column that stands on another, of a solid wall before a light one. */
    @Nullable
    Column over(Panel panel, int column) {
        Point point = panel.pointAt(column);
        Panel found = null;
        for (Panel upper : connections.of(panel).above()) {
            if (upper.distanceTo(point) <= upper.half() + panel.half()
                    && !upper.isCoating()
                    && (found == null || (upper.isSolid() && !found.isSolid()))) {
                found = upper;
            }
        }
        return found == null ? null : Column.at(found, point);
    }

    /** Returns the column of the wall in line that another stands on. */
    @Nullable
    Column under(Panel panel, int column) {
        Link link = connections.of(panel).under().get(column);
        return link.rule() == Rule.ON_WALL && link.on() instanceof Panel lower
                ? Column.at(lower, panel.pointAt(column))
                : null;
    }

    /** Returns whether a column, with those above and below it, reaches from one level to another. */
    boolean reaches(Column start, double bottom, double top) {
        Column upper = start;
        while (upper != null
                && upper.head() + upper.panel().crown()
                        < top - connections.parts().gap()) {
            upper = over(upper.panel(), upper.number());
        }
        Column lower = start;
        while (lower != null && lower.foot() > bottom + Tolerance.SCREED + Tolerance.EPSILON) {
            lower = under(lower.panel(), lower.number());
        }
        return upper != null && lower != null;
    }
}
