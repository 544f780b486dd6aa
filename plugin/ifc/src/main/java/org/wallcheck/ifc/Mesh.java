package org.wallcheck.ifc;

import java.util.Arrays;

/**
 * Triangles in world coordinates, in m, wound anticlockwise seen from outside. They enclose the body, though edges need
 * not match end to end, and the parts of one element may touch or overlap.
 *
 * @param points x, y and z of each vertex in turn
 * @param triangles three vertex numbers for each
 */
public record Mesh(double[] points, int[] triangles) {
    /** Returns the enclosed volume in m³. */
    public double volume() {
        double sum = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            int a = 3 * triangles[i];
            int b = 3 * triangles[i + 1];
            int c = 3 * triangles[i + 2];
            sum += local(a, 0) * (local(b, 1) * local(c, 2) - local(b, 2) * local(c, 1))
                    - local(a, 1) * (local(b, 0) * local(c, 2) - local(b, 2) * local(c, 0))
                    + local(a, 2) * (local(b, 0) * local(c, 1) - local(b, 1) * local(c, 0));
        }
        return sum / 6;
    }

    /** Returns the least x, y and z, then the greatest. */
    public double[] bounds() {
        boolean[] seen = new boolean[points.length / 3];
        double[] bounds = new double[6];
        Arrays.fill(bounds, 0, 3, Double.POSITIVE_INFINITY);
        Arrays.fill(bounds, 3, 6, Double.NEGATIVE_INFINITY);
        for (int vertex : triangles) {
            for (int axis = 0; axis < 3 && !seen[vertex]; axis++) {
                double value = points[3 * vertex + axis];
                bounds[axis] = value < bounds[axis] ? value : bounds[axis];
                bounds[axis + 3] = value > bounds[axis + 3] ? value : bounds[axis + 3];
            }
            seen[vertex] = true;
        }
        return bounds;
    }

    // Measured from the first vertex, so that a site far from the origin loses no digits.
    private double local(int offset, int axis) {
        return points[offset + axis] - points[axis];
    }
}
