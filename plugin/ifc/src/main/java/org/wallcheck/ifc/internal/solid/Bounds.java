package org.wallcheck.ifc.internal.solid;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A box along the axes. */
public record Bounds(double x0, double y0, double z0, double x1, double y1, double z1) {
    /** Returns the bounds of points given as x, y and z in turn. */
    public static Bounds of(double[] points) {
        double x0 = Double.POSITIVE_INFINITY;
        double y0 = x0;
        double z0 = x0;
        double x1 = -x0;
        double y1 = x1;
        double z1 = x1;
        for (int i = 0; i < points.length; i += 3) {
            x0 = points[i] < x0 ? points[i] : x0;
            x1 = points[i] > x1 ? points[i] : x1;
            y0 = points[i + 1] < y0 ? points[i + 1] : y0;
            y1 = points[i + 1] > y1 ? points[i + 1] : y1;
            z0 = points[i + 2] < z0 ? points[i + 2] : z0;
            z1 = points[i + 2] > z1 ? points[i + 2] : z1;
        }
        return new Bounds(x0, y0, z0, x1, y1, z1);
    }

    public static Bounds around(List<? extends Bounded> things) {
        double[] corners = new double[6 * things.size()];
        for (int i = 0; i < things.size(); i++) {
            Bounds box = things.get(i).bounds();
            corners[6 * i] = box.x0;
            corners[6 * i + 1] = box.y0;
            corners[6 * i + 2] = box.z0;
            corners[6 * i + 3] = box.x1;
            corners[6 * i + 4] = box.y1;
            corners[6 * i + 5] = box.z1;
        }
        return of(corners);
    }

    public double[] toArray() {
        return new double[] {x0, y0, z0, x1, y1, z1};
    }

    public Vector3D centre() {
        return Vector3D.of(middle(0), middle(1), middle(2));
    }

    public double diagonal() {
        return Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0) + (z1 - z0) * (z1 - z0));
    }

    double middle(int axis) {
        return (axis == 0 ? x0 + x1 : axis == 1 ? y0 + y1 : z0 + z1) / 2;
    }

    int longestAxis() {
        return x1 - x0 >= Math.max(y1 - y0, z1 - z0) ? 0 : y1 - y0 >= z1 - z0 ? 1 : 2;
    }

    /** Tells whether the boxes come within the margin of each other. */
    boolean meets(Bounds other, double margin) {
        return x0 <= other.x1 + margin
                && other.x0 <= x1 + margin
                && y0 <= other.y1 + margin
                && other.y0 <= y1 + margin
                && z0 <= other.z1 + margin
                && other.z0 <= z1 + margin;
    }

    boolean holds(double x, double y, double z, double margin) {
        return x >= x0 - margin
                && x <= x1 + margin
                && y >= y0 - margin
                && y <= y1 + margin
                && z >= z0 - margin
                && z <= z1 + margin;
    }

    /** Something with bounds. */
    public interface Bounded {
        Bounds bounds();
    }
}
