package org.wallcheck.ifc.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.Unreadable;
import org.wallcheck.work.Cancellation;

/**
 * Splits a polygon with holes into convex faces with a sweep. Holes may touch each other and the outline, and rings may
 * run back along themselves, as exporters' keyholes do: ear clipping, as in JTS, is defined for valid polygons only.
 */
final class Trapezoids {
    private static final double LEVEL = 1e-9;

    private final int along;
    private final int across;
    private final boolean mirrored;
    private final boolean strips;
    private final List<Face> faces = new ArrayList<>();

    private static final class Edge {
        final double[] ring;
        final double[] space;
        final int low;
        final int high;
        final int winding;
        double order;

        /** The edge that bounds the growing trapezoid on the other side, and the level where that began. */
        @Nullable
        Edge partner;

        double since;

        Edge(double[] ring, double[] space, int low, int high, int winding) {
            this.ring = ring;
            this.space = space;
            this.low = low;
            this.high = high;
            this.winding = winding;
        }
    }

    private Trapezoids(double[] normal, boolean strips) {
        this.strips = strips;
        double x = Math.abs(normal[0]);
        double y = Math.abs(normal[1]);
        int drop = Math.abs(normal[2]) >= Math.max(x, y) ? 2 : x >= y ? 0 : 1;
        across = (drop + 1) % 3;
        along = (drop + 2) % 3;
        mirrored = normal[drop] < 0;
    }

    /** Returns the faces, or null if the rings cross or overlap. The outline comes first; holes run the other way. */
    static @Nullable List<Face> of(List<double[]> rings) {
        double[] normal = Rings.area(rings.get(0));
        if (rings.size() == 1 && isConvex(rings.get(0), normal)) {
            List<Face> one = new ArrayList<>(1);
            Face.add(rings.get(0), one);
            return one;
        }
        Trapezoids sweep = new Trapezoids(normal, false);
        return sweep.run(rings, rings) ? sweep.faces : null;
    }

    /** Sweeps rings in the plane z = 0 along y, breaking at every point, and lays the strips on their twins in space. */
    static @Nullable List<Face> strips(List<double[]> rings, List<double[]> space, double signedArea) {
        Trapezoids sweep = new Trapezoids(new double[] {0, 0, signedArea}, true);
        return sweep.run(rings, space) ? sweep.faces : null;
    }

    // Each corner turns left, and each point lies further round from the first, which a ring that loops twice fails.
    private static boolean isConvex(double[] ring, double[] normal) {
        int length = ring.length;
        double slack = -1e-12 * Math.sqrt(Rings.dot(normal, normal));
        for (int i = 0; length > 9 && i < length; i += 3) {
            int next = (i + 3) % length;
            if (turn(ring, i, next, (i + 6) % length, normal) < slack || turn(ring, 0, i, next, normal) < slack) {
                return false;
            }
        }
        return length <= 9 || slack < 0;
    }

    private static double turn(double[] ring, int a, int b, int c, double[] normal) {
        double turn = 0;
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            turn += normal[axis]
                    * ((ring[b + u] - ring[a + u]) * (ring[c + v] - ring[a + v])
                            - (ring[b + v] - ring[a + v]) * (ring[c + u] - ring[a + u]));
        }
        return turn;
    }

    private boolean run(List<double[]> rings, List<double[]> space) {
        List<Edge> edges = new ArrayList<>();
        for (int r = 0; r < rings.size(); r++) {
            double[] ring = rings.get(r);
            for (int i = 0; i < ring.length; i += 3) {
                int next = (i + 3) % ring.length;
                double rise = ring[next + along] - ring[i + along];
                if (rise != 0) {
                    int winding = (rise < 0) == mirrored ? -1 : 1;
                    edges.add(new Edge(ring, space.get(r), rise > 0 ? i : next, rise > 0 ? next : i, winding));
                }
            }
        }
        edges.sort(Comparator.comparingDouble(edge -> edge.ring[edge.low + along]));
        double[] levels = new double[2 * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            levels[2 * i] = edges.get(i).ring[edges.get(i).low + along];
            levels[2 * i + 1] = edges.get(i).ring[edges.get(i).high + along];
        }
        Arrays.sort(levels);
        List<Edge> active = new ArrayList<>();
        int entered = 0;
        long work = 0;
        double top = 0;
        for (int i = 1; i < levels.length; i++) {
            if (levels[i] - levels[i - 1] > LEVEL) {
                double middle = (levels[i - 1] + levels[i]) / 2;
                while (entered < edges.size() && edges.get(entered).ring[edges.get(entered).low + along] < middle) {
                    active.add(edges.get(entered++));
                }
                active = advanced(active, levels[i - 1], middle);
                work = Cancellation.counted(work, active.size());
                if (work > Limits.STEPS) {
                    throw Unreadable.broken("one of its faces is too intricate to read");
                }
                if (!pair(active, levels[i - 1], levels[i])) {
                    return false;
                }
                top = levels[i];
            }
        }
        for (Edge edge : active) {
            finish(edge, top);
        }
        return true;
    }

    private List<Edge> advanced(List<Edge> active, double bottom, double middle) {
        List<Edge> going = new ArrayList<>(active.size());
        for (Edge edge : active) {
            if (edge.ring[edge.high + along] < middle) {
                finish(edge, bottom);
            } else {
                edge.order = at(edge, middle, across);
                going.add(edge);
            }
        }
        going.sort(Comparator.comparingDouble(edge -> edge.order));
        return going;
    }

    private boolean pair(List<Edge> active, double bottom, double top) {
        int winding = 0;
        for (int i = 0; i < active.size(); i++) {
            Edge left = active.get(i);
            winding += left.winding;
            Edge right = i + 1 < active.size() ? active.get(i + 1) : null;
            if (right != null && right.order - left.order <= LEVEL) {
                right = null;
            }
            if (right != null && !isSliver(left, right, bottom, top)) {
                if (winding < 0 || winding > 1 || crosses(left, right, bottom, top)) {
                    return false;
                }
            } else if (i + 1 < active.size() && crosses(left, active.get(i + 1), bottom, top)) {
                return false;
            }
            Edge partner = winding == 1 ? right : null;
            if (strips || !Objects.equals(left.partner, partner)) {
                finish(left, bottom);
                left.partner = partner;
                left.since = bottom;
            }
        }
        return true;
    }

    private static boolean isSliver(Edge left, Edge right, double bottom, double top) {
        return Math.min(right.order - left.order, top - bottom) <= Tolerances.FLAT;
    }

    private boolean crosses(Edge left, Edge right, double bottom, double top) {
        return top - bottom > Tolerances.FLAT
                && (at(left, bottom, across) > at(right, bottom, across) + Tolerances.FLAT
                        || at(left, top, across) > at(right, top, across) + Tolerances.FLAT);
    }

    private void finish(Edge left, double level) {
        Edge right = left.partner;
        if (right != null) {
            double[] ring = new double[12];
            for (int axis = 0; axis < 3; axis++) {
                ring[axis] = at(left, left.since, axis, left.space);
                ring[3 + axis] = at(right, left.since, axis, right.space);
                ring[6 + axis] = at(right, level, axis, right.space);
                ring[9 + axis] = at(left, level, axis, left.space);
            }
            Face.add(Rings.distinct(mirrored ? Rings.reversed(ring) : ring), faces);
            left.partner = null;
        }
    }

    private double at(Edge edge, double level, int axis) {
        return at(edge, level, axis, edge.ring);
    }

    private double at(Edge edge, double level, int axis, double[] points) {
        double[] ring = edge.ring;
        double share = (level - ring[edge.low + along]) / (ring[edge.high + along] - ring[edge.low + along]);
        double from = points[edge.low + axis];
        return share >= 1 ? points[edge.high + axis] : from + Math.max(share, 0) * (points[edge.high + axis] - from);
    }
}
