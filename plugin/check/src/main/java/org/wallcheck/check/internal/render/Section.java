package org.wallcheck.check.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.ifc.Mesh;

/** The face that a plane lays open in a body, so that a cut wall looks solid. */
final class Section {
    // The sweep is quadratic in the worst case, and a section this intricate is a detail in the picture.
    private static final int MOST_EDGES = 4000;

    private Section() {}

    /** An edge of the section in the plane's own axes, from low v to high v; the sign says which way it ran. */
    private record Edge(double lowU, double lowV, double highU, double highV, int sign) {
        double at(double v) {
            return lowU + (highU - lowU) * (v - lowV) / (highV - lowV);
        }
    }

    /** Returns the section as trapezoids of four world points each, anticlockwise seen from the removed side. */
    static List<double[]> of(Mesh mesh, Cut cut) {
        Vector3D u = cut.away().orthogonal();
        Vector3D v = cut.away().cross(u);
        List<Edge> edges = edges(mesh, cut, new Cut(cut.point(), u), new Cut(cut.point(), v));
        List<double[]> pieces = new ArrayList<>();
        if (edges.size() > MOST_EDGES) {
            return pieces;
        }
        double[] levels = new double[2 * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            levels[2 * i] = edges.get(i).lowV();
            levels[2 * i + 1] = edges.get(i).highV();
        }
        Arrays.sort(levels);
        for (int i = 0; i + 1 < levels.length; i++) {
            double low = levels[i];
            double high = levels[i + 1];
            if (high - low < 1e-6) {
                continue;
            }
            int winding = 0;
            Edge entry = null;
            for (Edge edge : crossing(edges, (low + high) / 2)) {
                entry = winding == 0 ? edge : entry;
                winding += edge.sign();
                if (winding == 0 && entry != null) {
                    double[] corners = {entry.at(low), low, edge.at(low), low, edge.at(high), high, entry.at(high), high
                    };
                    pieces.add(inWorld(corners, cut.point(), u, v));
                }
            }
        }
        return pieces;
    }

    private static List<Edge> crossing(List<Edge> edges, double v) {
        List<Edge> crossing = new ArrayList<>();
        for (Edge edge : edges) {
            if (edge.lowV() < v && v < edge.highV()) {
                crossing.add(edge);
            }
        }
        crossing.sort((one, other) -> Double.compare(one.at(v), other.at(v)));
        return crossing;
    }

    private static List<Edge> edges(Mesh mesh, Cut cut, Cut u, Cut v) {
        double[] p = mesh.points();
        int[] triangles = mesh.triangles();
        List<Edge> edges = new ArrayList<>();
        double[] ends = new double[4];
        for (int i = 0; i < triangles.length; i += 3) {
            int found = 0;
            for (int corner = 0; corner < 3; corner++) {
                int a = 3 * triangles[i + corner];
                int b = 3 * triangles[i + (corner + 1) % 3];
                double from = cut.depth(p[a], p[a + 1], p[a + 2]);
                double to = cut.depth(p[b], p[b + 1], p[b + 2]);
                if ((from > 0) != (to > 0)) {
                    double share = from / (from - to);
                    double x = p[a] + share * (p[b] - p[a]);
                    double y = p[a + 1] + share * (p[b + 1] - p[a + 1]);
                    double z = p[a + 2] + share * (p[b + 2] - p[a + 2]);
                    int end = from > 0 ? 0 : 2;
                    ends[end] = u.depth(x, y, z);
                    ends[end + 1] = v.depth(x, y, z);
                    found++;
                }
            }
            if (found == 2) {
                edges.add(
                        ends[1] < ends[3]
                                ? new Edge(ends[0], ends[1], ends[2], ends[3], 1)
                                : new Edge(ends[2], ends[3], ends[0], ends[1], -1));
            }
        }
        return edges;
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
