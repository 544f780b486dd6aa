package org.wallcheck.ifc.internal.solid;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Rings of points, held as x, y and z in turn, without the first point again at the end. */
public final class Rings {
    private Rings() {}

    /** Returns a ring without points that repeat the one before. */
    public static double[] of(List<Vector3D> points) {
        double[] ring = new double[3 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            ring[3 * i] = points.get(i).getX();
            ring[3 * i + 1] = points.get(i).getY();
            ring[3 * i + 2] = points.get(i).getZ();
        }
        return distinct(ring);
    }

    /** Returns a ring in the plane z = 0, from x and y in turn. */
    public static double[] flat(double... xy) {
        double[] ring = new double[xy.length / 2 * 3];
        for (int i = 0; i < xy.length / 2; i++) {
            ring[3 * i] = xy[2 * i];
            ring[3 * i + 1] = xy[2 * i + 1];
        }
        return distinct(ring);
    }

    public static Vector3D point(double[] ring, int offset) {
        return Vector3D.of(ring[offset], ring[offset + 1], ring[offset + 2]);
    }

    /** Drops points that repeat the one before, working in the given array. */
    public static double[] distinct(double[] ring) {
        int length = 0;
        for (int i = 0; i < ring.length; i += 3) {
            if (length == 0 || !same(ring, i, length - 3)) {
                ring[length++] = ring[i];
                ring[length++] = ring[i + 1];
                ring[length++] = ring[i + 2];
            }
        }
        while (length > 3 && same(ring, 0, length - 3)) {
            length -= 3;
        }
        return length == ring.length ? ring : Arrays.copyOf(ring, length);
    }

    private static boolean same(double[] ring, int a, int b) {
        return Math.abs(ring[a] - ring[b]) < Tolerances.POINT
                && Math.abs(ring[a + 1] - ring[b + 1]) < Tolerances.POINT
                && Math.abs(ring[a + 2] - ring[b + 2]) < Tolerances.POINT;
    }

    public static double[] reversed(double[] ring) {
        double[] reversed = new double[ring.length];
        for (int i = 0; i < ring.length; i += 3) {
            int from = ring.length - 3 - i;
            reversed[i] = ring[from];
            reversed[i + 1] = ring[from + 1];
            reversed[i + 2] = ring[from + 2];
        }
        return reversed;
    }

    public static double[] moved(double[] ring, AffineTransformMatrix3D transform) {
        return moved(ring, transform.toArray());
    }

    static double[] moved(double[] ring, double[] m) {
        double[] moved = new double[ring.length];
        for (int i = 0; i < ring.length; i += 3) {
            moved[i] = m[0] * ring[i] + m[1] * ring[i + 1] + m[2] * ring[i + 2] + m[3];
            moved[i + 1] = m[4] * ring[i] + m[5] * ring[i + 1] + m[6] * ring[i + 2] + m[7];
            moved[i + 2] = m[8] * ring[i] + m[9] * ring[i + 1] + m[10] * ring[i + 2] + m[11];
        }
        return moved;
    }

    /** Returns the vector area, which points to the side from which the ring runs anticlockwise. */
    public static double[] area(double[] ring) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 3; i + 3 < ring.length; i += 3) {
            double ax = ring[i] - ring[0];
            double ay = ring[i + 1] - ring[1];
            double az = ring[i + 2] - ring[2];
            double bx = ring[i + 3] - ring[0];
            double by = ring[i + 4] - ring[1];
            double bz = ring[i + 5] - ring[2];
            x += ay * bz - az * by;
            y += az * bx - ax * bz;
            z += ax * by - ay * bx;
        }
        return new double[] {x / 2, y / 2, z / 2};
    }

    static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
