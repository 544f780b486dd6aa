package org.wallcheck.engine.internal.path.brace;

import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.model.Point;

/** A stretch along a direction in plan, in m. */
record Interval(double from, double to) {
    static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Returns the stretch that a wall, a column or a deck covers. */
    static Interval of(Part part, Point direction) {
        if (part instanceof Bar bar) {
            return around(bar.middle().dot(direction), bar.width() / 2);
        }
        Interval all = EMPTY;
        if (part instanceof Panel panel) {
            double half = panel.half() * Math.abs(panel.axis().directionAt(0).cross(direction));
            for (Point point : panel.axis().points()) {
                all = all.with(around(point.dot(direction), half));
            }
        } else {
            for (Point point : ((Deck) part).outline().ring()) {
                all = all.with(around(point.dot(direction), 0));
            }
        }
        return all;
    }

    static Interval around(double middle, double half) {
        return new Interval(middle - half, middle + half);
    }

    Interval with(Interval other) {
        return new Interval(Math.min(from, other.from), Math.max(to, other.to));
    }

    double length() {
        return Math.max(0, to - from);
    }
}
