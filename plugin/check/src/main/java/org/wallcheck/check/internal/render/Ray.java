package org.wallcheck.check.internal.render;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.ifc.Mesh;

/** A line of sight of limited length, from a point on the subject towards the camera. */
final class Ray {
    private final double[] from;
    private final double[] along;
    private final double length;

    Ray(Vector3D from, Vector3D unit, double length) {
        this.from = from.toArray();
        this.along = unit.toArray();
        this.length = length;
    }

    /** Returns how far the ray gets before it meets an element: 0 if it starts inside, its length if it misses. */
    double reach(Scene scene, int key) {
        if (!crosses(scene.bounds(key))) {
            return length;
        }
        Mesh mesh = scene.mesh(key);
        double[] p = mesh.points();
        int[] triangles = mesh.triangles();
        double nearest = Double.POSITIVE_INFINITY;
        boolean leaving = false;
        for (int i = 0; i < triangles.length; i += 3) {
            double hit = hit(p, 3 * triangles[i], 3 * triangles[i + 1], 3 * triangles[i + 2]);
            if (Math.abs(hit) < nearest) {
                nearest = Math.abs(hit);
                leaving = hit < 0;
            }
        }
        return leaving ? 0 : Math.min(nearest, length);
    }

    private boolean crosses(double[] box) {
        double enter = 0;
        double leave = length;
        for (int axis = 0; axis < 3; axis++) {
            double low = (box[axis] - from[axis]) / along[axis];
            double high = (box[axis + 3] - from[axis]) / along[axis];
            enter = Math.max(enter, Math.min(low, high));
            leave = Math.min(leave, Math.max(low, high));
        }
        return enter <= leave;
    }

    // Möller and Trumbore's test. The distance is negative for a face seen from inside, and infinite for a miss.
    private double hit(double[] p, int a, int b, int c) {
        double[] first = {p[b] - p[a], p[b + 1] - p[a + 1], p[b + 2] - p[a + 2]};
        double[] second = {p[c] - p[a], p[c + 1] - p[a + 1], p[c + 2] - p[a + 2]};
        double[] start = {from[0] - p[a], from[1] - p[a + 1], from[2] - p[a + 2]};
        double facing = triple(first, along, second);
        double u = triple(start, along, second) / facing;
        double v = triple(along, start, first) / facing;
        double distance = triple(second, start, first) / facing;
        boolean inside = u >= 0 && v >= 0 && u + v <= 1 && distance > 0;
        return inside ? Math.copySign(distance, facing) : Double.POSITIVE_INFINITY;
    }

    private static double triple(double[] a, double[] b, double[] c) {
        return a[0] * (b[1] * c[2] - b[2] * c[1])
                + a[1] * (b[2] * c[0] - b[0] * c[2])
                + a[2] * (b[0] * c[1] - b[1] * c[0]);
    }
}
