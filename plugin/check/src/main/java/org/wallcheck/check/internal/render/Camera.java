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

    /** Returns a camera that looks along a direction and has the points fill the picture, evenly on both sides. */
    static Camera filling(Vector3D direction, List<Vector3D> points) {
        Camera camera = framing(points.get(0), direction, points);
        double[] across = camera.reach(camera.right(), HALF_HEIGHT * ASPECT, points);
        double[] upright = camera.reach(camera.up, HALF_HEIGHT, points);
        double back = Math.max((across[0] + across[1]) / ASPECT, upright[0] + upright[1]) / (2 * HALF_HEIGHT);
        Vector3D eye = camera.eye
                .add((across[0] - across[1]) / 2, camera.right())
                .add((upright[0] - upright[1]) / 2, camera.up);
        return new Camera(eye.add(-back, direction), direction, camera.up);
    }

    /** Returns how far the points stick out of the picture, in m, along an axis and against it. */
    private double[] reach(Vector3D axis, double slope, List<Vector3D> points) {
        double[] reach = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (Vector3D point : points) {
            Vector3D offset = point.subtract(eye);
            reach[0] = Math.max(reach[0], offset.dot(axis) - slope * offset.dot(direction));
            reach[1] = Math.max(reach[1], -offset.dot(axis) - slope * offset.dot(direction));
        }
        return reach;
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
