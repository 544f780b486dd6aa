package org.wallcheck.check.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.ifc.Mesh;

/** A mesh in runs of triangles with their bounds, so that most of an intricate one can be passed over. */
record Body(double[] points, int[] triangles, List<Run> runs) {
    private static final int RUN = 3 * 48;

    /** The triangles between two places in the list of corners. */
    record Run(int from, int to, double[] bounds) {}

    static Body of(Mesh mesh) {
        double[] points = mesh.points();
        int[] triangles = mesh.triangles();
        List<Run> runs = new ArrayList<>();
        for (int from = 0; from < triangles.length; from += RUN) {
            int to = Math.min(from + RUN, triangles.length);
            runs.add(new Run(from, to, bounds(points, triangles, from, to)));
        }
        return new Body(points, triangles, List.copyOf(runs));
    }

    private static double[] bounds(double[] points, int[] triangles, int from, int to) {
        double[] box = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int corner = from; corner < to; corner++) {
                double value = points[3 * triangles[corner] + axis];
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
            }
            box[axis] = least;
            box[axis + 3] = greatest;
        }
        return box;
    }
}
