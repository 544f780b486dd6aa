package org.wallcheck.check.internal.render;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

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
        if (!crosses(scene.bounds(key), length)) {
            return length;
        }
        Body body = scene.body(key);
        int[] triangles = body.triangles();
        double nearest = Double.POSITIVE_INFINITY;
        boolean leaving = false;
        for (Body.Run run : body.runs()) {
            if (crosses(run.bounds(), nearest)) {
                for (int i = run.from(); i < run.to(); i += 3) {
                    double hit = hit(body.points(), 3 * triangles[i], 3 * triangles[i + 1], 3 * triangles[i + 2]);
                    if (Math.abs(hit) < nearest) {
                        nearest = Math.abs(hit);
                        leaving = hit < 0;
                    }
                }
            }
        }
        return leaving ? 0 : Math.min(nearest, length);
    }

    private boolean crosses(double[] box, double within) {
        double enter = 0;
        double leave = within;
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
        double ux = p[b] - p[a];
        double uy = p[b + 1] - p[a + 1];
        double uz = p[b + 2] - p[a + 2];
        double vx = p[c] - p[a];
        double vy = p[c + 1] - p[a + 1];
        double vz = p[c + 2] - p[a + 2];
        double sx = from[0] - p[a];
        double sy = from[1] - p[a + 1];
        double sz = from[2] - p[a + 2];
        double px = along[1] * vz - along[2] * vy;
        double py = along[2] * vx - along[0] * vz;
        double pz = along[0] * vy - along[1] * vx;
        double facing = ux * px + uy * py + uz * pz;
        double u = (sx * px + sy * py + sz * pz) / facing;
        if (!(u >= 0 && u <= 1)) {
            return Double.POSITIVE_INFINITY;
        }
        double qx = sy * uz - sz * uy;
        double qy = sz * ux - sx * uz;
        double qz = sx * uy - sy * ux;
        double v = (along[0] * qx + along[1] * qy + along[2] * qz) / facing;
        double distance = (vx * qx + vy * qy + vz * qz) / facing;
        return v >= 0 && u + v <= 1 && distance > 0 ? Math.copySign(distance, facing) : Double.POSITIVE_INFINITY;
    }
}
