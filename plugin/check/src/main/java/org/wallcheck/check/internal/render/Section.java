package org.wallcheck.check.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The face that a plane lays open in a body, so that a cut wall looks solid. */
final class Section {
    // The sweep is quadratic in the worst case, and a section this intricate is a detail in the picture.
    private static final int MOST_EDGES = 4000;

    private Section() {}

    /** An edge of the section in the plane's own axes, from low v to high v; the sign says which way it ran. */
    private static final class Edge {
        final double lowU;
        final double lowV;
        final double highV;
        final double slope;
        final int sign;

        /** Where it crosses the strip in hand. */
        double middle;

        /** The edge that closes the trapezoid which this one begins, and the levels between which it does. */
        @Nullable
        Edge partner;

        double from;
        double to;

        Edge(double lowU, double lowV, double highU, double highV, int sign) {
            this.lowU = lowU;
            this.lowV = lowV;
            this.highV = highV;
            this.sign = sign;
            slope = (highU - lowU) / (highV - lowV);
        }

        double at(double v) {
            return lowU + slope * (v - lowV);
        }

        /** Ends its trapezoid, if it has one. */
        void emit(List<double[]> pieces) {
            Edge exit = partner;
            if (exit != null) {
                pieces.add(new double[] {at(from), from, exit.at(from), from, exit.at(to), to, at(to), to});
            }
        }
    }

    /** Returns the section as trapezoids of four world points each, anticlockwise seen from the removed side. */
    static List<double[]> of(Body body, Cut cut) {
        Vector3D u = cut.away().orthogonal();
        Vector3D v = cut.away().cross(u);
        List<Edge> edges = new ArrayList<>();
        for (Body.Run run : body.runs()) {
            if (cut.leastDepth(run.bounds()) <= 0 && cut.greatestDepth(run.bounds()) > 0) {
                addEdges(body, run, cut, new Cut(cut.point(), u), new Cut(cut.point(), v), edges);
            }
        }
        List<double[]> pieces = new ArrayList<>();
        if (edges.size() > MOST_EDGES) {
            return pieces;
        }
        double[] levels = new double[2 * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            levels[2 * i] = edges.get(i).lowV;
            levels[2 * i + 1] = edges.get(i).highV;
        }
        Arrays.sort(levels);
        edges.sort((one, other) -> Double.compare(one.lowV, other.lowV));
        Edge[] crossing = new Edge[edges.size()];
        int count = 0;
        int next = 0;
        double last = Double.NaN;
        for (int i = 0; i + 1 < levels.length; i++) {
            if (levels[i + 1] - levels[i] >= 1e-6) {
                double middle = (levels[i] + levels[i + 1]) / 2;
                while (next < edges.size() && edges.get(next).lowV < middle) {
                    crossing[count++] = edges.get(next++);
                }
                count = order(crossing, count, middle);
                pair(crossing, count, last, levels[i], levels[i + 1], pieces);
                last = levels[i + 1];
            }
        }
        for (Edge edge : edges) {
            edge.emit(pieces);
        }
        pieces.replaceAll(piece -> inWorld(piece, cut.point(), u, v));
        return pieces;
    }

    /** Keeps the edges that cross a level, from left to right, and returns their number. They are nearly in order already. */
    private static int order(Edge[] edges, int count, double v) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            Edge edge = edges[i];
            if (edge.highV > v) {
                edge.middle = edge.at(v);
                int place = kept++;
                for (; place > 0 && edges[place - 1].middle > edge.middle; place--) {
                    edges[place] = edges[place - 1];
                }
                edges[place] = edge;
            }
        }
        return kept;
    }

    /** Fills a strip. A trapezoid that had the same two edges in the last strip grows. */
    @SuppressWarnings("ReferenceEquality")
    private static void pair(Edge[] crossing, int count, double last, double low, double high, List<double[]> pieces) {
        int winding = 0;
        int first = 0;
        for (int i = 0; i < count; i++) {
            winding += crossing[i].sign;
            boolean joint = i + 1 < count && crossing[i + 1].middle - crossing[i].middle < 1e-6;
            if (winding == 0 && !joint) {
                Edge entry = crossing[first];
                if (entry.partner != crossing[i] || entry.to != last) {
                    entry.emit(pieces);
                    entry.partner = crossing[i];
                    entry.from = low;
                }
                entry.to = high;
                first = i + 1;
            }
        }
    }

    private static void addEdges(Body body, Body.Run run, Cut cut, Cut u, Cut v, List<Edge> edges) {
        double[] p = body.points();
        int[] triangles = body.triangles();
        double[] ends = new double[4];
        double[] depths = new double[3];
        for (int i = run.from(); i < run.to(); i += 3) {
            for (int corner = 0; corner < 3; corner++) {
                int at = 3 * triangles[i + corner];
                depths[corner] = cut.depth(p[at], p[at + 1], p[at + 2]);
            }
            if ((depths[0] > 0) == (depths[1] > 0) && (depths[0] > 0) == (depths[2] > 0)) {
                continue;
            }
            for (int corner = 0; corner < 3; corner++) {
                int a = 3 * triangles[i + corner];
                int b = 3 * triangles[i + (corner + 1) % 3];
                double from = depths[corner];
                double to = depths[(corner + 1) % 3];
                if ((from > 0) != (to > 0)) {
                    double share = from / (from - to);
                    double x = p[a] + share * (p[b] - p[a]);
                    double y = p[a + 1] + share * (p[b + 1] - p[a + 1]);
                    double z = p[a + 2] + share * (p[b + 2] - p[a + 2]);
                    int end = from > 0 ? 0 : 2;
                    ends[end] = u.depth(x, y, z);
                    ends[end + 1] = v.depth(x, y, z);
                }
            }
            if (ends[1] != ends[3]) {
                edges.add(
                        ends[1] < ends[3]
                                ? new Edge(ends[0], ends[1], ends[2], ends[3], 1)
                                : new Edge(ends[2], ends[3], ends[0], ends[1], -1));
            }
        }
    }

    private static double[] inWorld(double[] corners, Vector3D origin, Vector3D u, Vector3D v) {
        double[] points = new double[12];
        for (int i = 0; i < 4; i++) {
            double along = corners[2 * i];
            double up = corners[2 * i + 1];
            points[3 * i] = origin.getX() + along * u.getX() + up * v.getX();
            points[3 * i + 1] = origin.getY() + along * u.getY() + up * v.getY();
            points[3 * i + 2] = origin.getZ() + along * u.getZ() + up * v.getZ();
        }
        return points;
    }
}
