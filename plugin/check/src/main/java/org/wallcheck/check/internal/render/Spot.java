package org.wallcheck.check.internal.render;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.WallShape;

/**
 * An element, or a member of a wall, to be shown.
 *
 * @param key the element's number in the scene
 * @param shape null unless it is a wall whose body was read
 * @param outside the wall's face to the weather
 * @param member null for the whole element
 */
public record Spot(
        int key,
        @Nullable WallShape shape,
        @Nullable Side outside,
        @Nullable Extent member) {
    // Takes in the soffit and the reveals, which lie exactly on a member's edges.
    private static final double REVEAL = 0.003;

    /** Returns the planes that cut the member out of its wall; none for the whole element, or a member bent double. */
    List<Cut> limits() {
        if (shape == null || member == null) {
            return List.of();
        }
        Axis axis = shape.axis();
        Point first = axis.directionAt(member.from() + REVEAL);
        Point last = axis.directionAt(member.to() - REVEAL);
        Point middle = axis.directionAt(member.middle());
        if (first.dot(last) < 0 || first.dot(middle) < 0) {
            return List.of();
        }
        return List.of(
                new Cut(lift(axis.pointAt(member.from() - REVEAL), member.bottom()), lift(first.times(-1), 0)),
                new Cut(lift(axis.pointAt(member.to() + REVEAL), member.bottom()), lift(last, 0)),
                new Cut(Vector3D.of(0, 0, member.bottom() - REVEAL), Vector3D.Unit.MINUS_Z),
                new Cut(Vector3D.of(0, 0, member.top() + REVEAL), Vector3D.Unit.PLUS_Z));
    }

    static Vector3D lift(Point point, double z) {
        return Vector3D.of(point.x(), point.y(), z);
    }
}
