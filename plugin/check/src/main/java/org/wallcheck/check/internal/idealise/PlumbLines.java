package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wallcheck.engine.model.Point;
import org.wallcheck.ifc.Mesh;

/** Measures how much of one body lies in others, along upright lines through it. */
public final class PlumbLines {
    private static final int LINES = 100;
    private static final double PLASTIC_NUMBER = 1.324717957244746;
    private static final double GOLDEN_RATIO = 1.618033988749895;

    private PlumbLines() {}

    /**
     * Returns the share of a body's volume that is within a margin, in m, of the others.
     *
     * @param whole whether the others count from their foot to their head, as if they had no openings
     */
    public static double shareWithin(Mesh body, List<Mesh> others, double margin, boolean whole) {
        List<double[]> bounds = others.stream().map(Mesh::bounds).toList();
        double total = 0;
        double within = 0;
        for (Point point : points(new Faces(body))) {
            List<double[]> covered = new ArrayList<>();
            for (int i = 0; i < others.size(); i++) {
                List<double[]> runs = runsNear(others.get(i), point, margin);
                covered.addAll(
                        whole && !runs.isEmpty() ? List.of(new double[] {bounds.get(i)[2], bounds.get(i)[5]}) : runs);
            }
            covered.sort(Comparator.comparingDouble(run -> run[0]));
            for (double[] run : runs(body, point)) {
                total += run[1] - run[0];
                double reached = run[0];
                for (double[] other : covered) {
                    double to = Math.min(run[1], other[1] + margin);
                    within += Math.max(0, to - Math.max(reached, other[0] - margin));
                    reached = Math.max(reached, to);
                }
            }
        }
        return total > 0 ? within / total : 0;
    }

    /** Returns points that are spread evenly over the upward faces. */
    private static List<Point> points(Faces faces) {
        List<Integer> upward = IntStream.range(0, faces.count)
                .filter(face -> faces.up(face) > 1e-3)
                .boxed()
                .toList();
        double step = faces.planArea(upward) / LINES;
        List<Point> points = new ArrayList<>();
        double area = step / 2;
        for (int face : upward) {
            area += faces.area(face) * faces.up(face);
            while (step > 0 && area >= step) {
                area -= step;
                double u = (0.5 + points.size() / GOLDEN_RATIO) % 1;
                double v = (0.3 + points.size() / PLASTIC_NUMBER) % 1;
                Point first = faces.plan(face, 0);
                points.add(faces.origin
                        .plus(first)
                        .plus(faces.plan(face, 1).minus(first), u + v > 1 ? 1 - u : u)
                        .plus(faces.plan(face, 2).minus(first), u + v > 1 ? 1 - v : v));
            }
        }
        return points;
    }

    private static List<double[]> runsNear(Mesh mesh, Point point, double margin) {
        List<double[]> runs = runs(mesh, point);
        for (int turn = 0; turn < 8 && runs.isEmpty() && margin > 0; turn++) {
            runs = runs(
                    mesh, point.plus(new Point(Math.cos(turn * Math.PI / 4), Math.sin(turn * Math.PI / 4)), margin));
        }
        return runs;
    }

    /** Returns the levels between which an upright line is inside a body. Solids that overlap count once. */
    private static List<double[]> runs(Mesh mesh, Point point) {
        double[] at = mesh.points();
        int[] triangles = mesh.triangles();
        List<double[]> crossings = new ArrayList<>();
        for (int i = 0; i < triangles.length; i += 3) {
            int a = 3 * triangles[i];
            int b = 3 * triangles[i + 1];
            int c = 3 * triangles[i + 2];
            double wa = side(at, b, c, point);
            double wb = side(at, c, a, point);
            double wc = side(at, a, b, point);
            if (wa * wb > 0 && wa * wc > 0) {
                crossings.add(new double[] {
                    (wa * at[a + 2] + wb * at[b + 2] + wc * at[c + 2]) / (wa + wb + wc), -Math.signum(wa)
                });
            }
        }
        crossings.sort(Comparator.comparingDouble(crossing -> crossing[0]));
        List<double[]> runs = new ArrayList<>();
        double depth = 0;
        for (int i = 0; i + 1 < crossings.size(); i++) {
            depth += crossings.get(i)[1];
            if (depth > 0) {
                runs.add(new double[] {crossings.get(i)[0], crossings.get(i + 1)[0]});
            }
        }
        return runs;
    }

    private static double side(double[] at, int from, int to, Point point) {
        return (at[from] - point.x()) * (at[to + 1] - point.y()) - (at[from + 1] - point.y()) * (at[to] - point.x());
    }
}
