package org.wallcheck.check.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A perspective camera in world coordinates, in m.
 *
 * @param direction a unit vector, at right angles to {@code up}
 */
public record Camera(Vector3D eye, Vector3D direction, Vector3D up) {
    /** Vertical, in degrees: the narrowest that BCF 2.1 allows. */
    public static final double FIELD_OF_VIEW = 45;

    /** Width over height. */
    public static final double ASPECT = 1.5;

    static final double HALF_HEIGHT = Math.tan(Math.toRadians(FIELD_OF_VIEW / 2));

    /** Returns the nearest upright camera that looks along a direction at a centre and sees all the points. */
    static Camera framing(Vector3D centre, Vector3D direction, List<Vector3D> points) {
        Vector3D right = direction.cross(Vector3D.Unit.PLUS_Z).normalize();
        Vector3D up = right.cross(direction);
        double distance = 1;
        for (Vector3D point : points) {
            Vector3D offset = point.subtract(centre);
            double spread = Math.max(Math.abs(offset.dot(right)) / ASPECT, Math.abs(offset.dot(up)));
            distance = Math.max(distance, spread / HALF_HEIGHT - offset.dot(direction));
        }
        return new Camera(centre.add(-distance, direction), direction, up);
    }

    Vector3D right() {
        return direction.cross(up);
    }

    /** Returns the four planes that bound what it sees. */
    List<Cut> frustum() {
        List<Cut> sides = new ArrayList<>();
        for (int sign = -1; sign <= 1; sign += 2) {
            sides.add(
                    new Cut(eye, up.multiply(sign).add(-HALF_HEIGHT, direction).normalize()));
            sides.add(new Cut(
                    eye,
                    right().multiply(sign).add(-HALF_HEIGHT * ASPECT, direction).normalize()));
        }
        return sides;
    }
}
