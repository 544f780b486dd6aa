package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.WallShape.Trapezoid;

/** A wall seen square on, unrolled along its axis: only what goes right through it shows as an opening. */
final class Silhouette {
    /** Stations closer than this, in m, are one. */
    private static final double SAME = 0.001;
    /** Pieces closer than this, in m, are one: a joint between parts is no opening. */
    private static final double JOINT = 0.025;

    private Silhouette() {}

    static List<Trapezoid> of(Faces faces, Axis axis) {
        List<double[]> triangles = project(faces, axis);
        triangles.sort(Comparator.comparingDouble(triangle -> triangle[0]));
        double[] stations = new double[3 * triangles.size()];
        for (int i = 0; i < stations.length; i++) {
            stations[i] = Math.max(0, Math.min(axis.length(), triangles.get(i / 3)[i % 3]));
        }
        Arrays.sort(stations);
        List<Trapezoid> solid = new ArrayList<>();
        List<Trapezoid> open = List.of();
        List<double[]> active = new ArrayList<>();
        int next = 0;
        double from = stations.length == 0 ? 0 : stations[0];
        for (double to : stations) {
            if (to - from < SAME) {
                continue;
            }
            double middle = (from + to) / 2;
            while (next < triangles.size() && triangles.get(next)[0] <= middle) {
                active.add(triangles.get(next++));
            }
            active.removeIf(triangle -> triangle[2] <= middle);
            List<Trapezoid> strip = cut(active, from, to);
            List<Trapezoid> joined = join(open, strip);
            if (joined.isEmpty()) {
                solid.addAll(open);
            }
            open = joined.isEmpty() ? strip : joined;
            from = to;
        }
        solid.addAll(open);
        return List.copyOf(solid);
    }

    /** Returns the triangles that face left, each as three rising stations and then their three heights. */
    private static List<double[]> project(Faces faces, Axis axis) {
        List<double[]> triangles = new ArrayList<>();
        boolean straight = axis.points().size() == 2;
        Point along = axis.directionAt(0);
        double start = axis.pointAt(0).dot(along);
        for (int face = 0; face < faces.count; face++) {
            Point direction = straight ? along : axis.directionAt(axis.stationOf(faces.centre(face)));
            // Around a bend a face's corners slide along the axis, so there both sides are taken to leave no gap.
            double facing = direction.cross(faces.facing(face));
            if (straight ? facing < 0.02 : Math.abs(facing) < 0.5) {
                continue;
            }
            double[] triangle = new double[6];
            for (int corner = 0; corner < 3; corner++) {
                Point point = faces.plan(face, corner);
                triangle[corner] = straight ? point.dot(along) - start : axis.stationOf(point);
                triangle[corner + 3] = faces.z(face, corner);
            }
            order(triangle, 0, 1);
            order(triangle, 1, 2);
            order(triangle, 0, 1);
            triangles.add(triangle);
        }
        return triangles;
    }

    private static void order(double[] triangle, int first, int second) {
        if (triangle[first] > triangle[second]) {
            for (int shift = 0; shift <= 3; shift += 3) {
                double kept = triangle[first + shift];
                triangle[first + shift] = triangle[second + shift];
                triangle[second + shift] = kept;
            }
        }
    }

    private static List<Trapezoid> cut(List<double[]> triangles, double from, double to) {
        List<Trapezoid> pieces = new ArrayList<>();
        double middle = (from + to) / 2;
        for (double[] triangle : triangles) {
            int first = middle < triangle[1] ? 0 : 1;
            double longFrom = height(triangle, 0, 2, from);
            double longTo = height(triangle, 0, 2, to);
            double shortFrom = height(triangle, first, first + 1, from);
            double shortTo = height(triangle, first, first + 1, to);
            pieces.add(
                    longFrom + longTo < shortFrom + shortTo
                            ? new Trapezoid(from, to, longFrom, longTo, shortFrom, shortTo)
                            : new Trapezoid(from, to, shortFrom, shortTo, longFrom, longTo));
        }
        pieces.sort((one, other) ->
                Double.compare(one.bottomFrom() + one.bottomTo(), other.bottomFrom() + other.bottomTo()));
        List<Trapezoid> merged = new ArrayList<>();
        for (Trapezoid piece : pieces) {
            Trapezoid below = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (below == null || piece.bottomAt(middle) > below.topAt(middle) + JOINT) {
                merged.add(piece);
            } else if (piece.topAt(middle) > below.topAt(middle)) {
                merged.set(
                        merged.size() - 1,
                        new Trapezoid(from, to, below.bottomFrom(), below.bottomTo(), piece.topFrom(), piece.topTo()));
            }
        }
        merged.removeIf(piece -> piece.topAt(middle) - piece.bottomAt(middle) < SAME);
        return merged;
    }

    private static double height(double[] triangle, int a, int b, double station) {
        double share = Math.max(0, Math.min(1, (station - triangle[a]) / (triangle[b] - triangle[a])));
        return triangle[a + 3] + share * (triangle[b + 3] - triangle[a + 3]);
    }

    /** Returns two strips as one if every edge runs straight on, so that triangulation leaves no trace; else nothing. */
    private static List<Trapezoid> join(List<Trapezoid> first, List<Trapezoid> second) {
        if (first.size() != second.size()) {
            return List.of();
        }
        List<Trapezoid> joined = new ArrayList<>();
        for (int i = 0; i < first.size(); i++) {
            Trapezoid a = first.get(i);
            Trapezoid b = second.get(i);
            Trapezoid both = new Trapezoid(a.from(), b.to(), a.bottomFrom(), b.bottomTo(), a.topFrom(), b.topTo());
            double bottom = both.bottomAt(a.to());
            double top = both.topAt(a.to());
            double kink = Math.max(
                    Math.max(Math.abs(bottom - a.bottomTo()), Math.abs(bottom - b.bottomFrom())),
                    Math.max(Math.abs(top - a.topTo()), Math.abs(top - b.topFrom())));
            if (kink > 2 * SAME) {
                return List.of();
            }
            joined.add(both);
        }
        return joined;
    }
}
