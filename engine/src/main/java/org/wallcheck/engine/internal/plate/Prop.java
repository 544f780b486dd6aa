package org.wallcheck.engine.internal.plate;

import java.util.List;
import org.wallcheck.engine.model.Point;

/**
 * A straight support that only pushes and restrains no rotation. It is a point where its two ends are the same.
 *
 * @param stiffness in kN/m, of each of as many equal lengths, from its start
 */
public record Prop(Point start, Point end, List<Double> stiffness) {
    public Prop {
        stiffness = List.copyOf(stiffness);
        boolean stiff = !stiffness.isEmpty();
        for (double part : stiffness) {
            stiff &= part > 0 && Double.isFinite(part);
        }
        if (!stiff) {
            throw new IllegalArgumentException("A prop needs a stiffness above zero, but has " + stiffness);
        }
    }

    /** Returns a wall, with its stiffness in kN/m for each m of its length. */
    public static Prop line(Point start, Point end, double stiffness) {
        return new Prop(start, end, List.of(stiffness * start.distance(end)));
    }

    /** Returns a column, with its stiffness in kN/m. */
    public static Prop point(Point at, double stiffness) {
        return new Prop(at, at, List.of(stiffness));
    }

    public double length() {
        return start.distance(end);
    }

    /** Returns the point a share of the way from its start. */
    Point at(double share) {
        return start.plus(end.minus(start), share);
    }
}
