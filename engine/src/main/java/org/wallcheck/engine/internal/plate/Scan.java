package org.wallcheck.engine.internal.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/**
 * Cuts an outline with holes into rectangles that each lie in one cell. A slanted edge becomes a fine stair that keeps
 * the area exactly.
 */
final class Scan {
    /** The highest step of that stair, in cells. */
    private static final double STEP = 0.25;
    /** Rounding, in cells. */
    private static final double NOISE = 1e-7;

    private Scan() {}

    /** Takes the rectangles. */
    interface Receiver {
        void take(int column, int row, Patch patch);
    }

    /** An edge that runs upwards on the grid. */
    private record Edge(double lowU, double lowV, double highU, double highV) {
        double at(double v) {
            return lowU + (highU - lowU) * (v - lowV) / (highV - lowV);
        }

        boolean isSlanted() {
            return Math.abs(highU - lowU) > STEP / 10;
        }
    }

    static void of(Polygon plan, Grid grid, Receiver receiver) {
        List<Edge> edges = edges(plan, grid);
        double lowest = grid.rows();
        double highest = 0;
        for (Edge edge : edges) {
            lowest = Math.min(lowest, edge.lowV);
            highest = Math.max(highest, edge.highV);
        }
        for (int row = (int) lowest; row < highest; row++) {
            List<Edge> crossing = new ArrayList<>();
            for (Edge edge : edges) {
                if (edge.lowV < row + 1 && edge.highV > row) {
                    crossing.add(edge);
                }
            }
            scanRow(row, crossing, receiver);
        }
    }

    private static List<Edge> edges(Polygon plan, Grid grid) {
        List<Edge> edges = new ArrayList<>();
        for (int ring = 0; ring <= plan.getNumInteriorRing(); ring++) {
            Coordinate[] corners =
                    (ring == 0 ? plan.getExteriorRing() : plan.getInteriorRingN(ring - 1)).getCoordinates();
            for (int i = 1; i < corners.length; i++) {
                double fromU = grid.u(corners[i - 1].x, corners[i - 1].y);
                double fromV = grid.v(corners[i - 1].x, corners[i - 1].y);
                double toU = grid.u(corners[i].x, corners[i].y);
                double toV = grid.v(corners[i].x, corners[i].y);
                edges.add(fromV < toV ? new Edge(fromU, fromV, toU, toV) : new Edge(toU, toV, fromU, fromV));
            }
        }
        return edges;
    }

    /** Divides a row into bands at the corners in it, and gives the cells that every band fills as whole ones. */
    private static void scanRow(int row, List<Edge> edges, Receiver receiver) {
        double[] levels = levels(row, edges);
        double[][] crossings = new double[levels.length - 1][];
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (int band = 0; band < crossings.length; band++) {
            crossings[band] = crossings(edges, row + (levels[band] + levels[band + 1]) / 2);
            for (double u : crossings[band]) {
                least = Math.min(least, u);
                greatest = Math.max(greatest, u);
            }
        }
        int[] next = new int[crossings.length];
        for (int column = (int) least; column < greatest; column++) {
            boolean whole = true;
            for (int band = 0; band < crossings.length; band++) {
                double[] us = crossings[band];
                while (next[band] + 1 < us.length && us[next[band] + 1] <= column) {
                    next[band] += 2;
                }
                whole &= next[band] + 1 < us.length && us[next[band]] <= column && us[next[band] + 1] >= column + 1;
            }
            if (whole) {
                receiver.take(column, row, Patch.WHOLE);
                continue;
            }
            for (int band = 0; band < crossings.length; band++) {
                double[] us = crossings[band];
                for (int i = next[band]; i + 1 < us.length && us[i] < column + 1; i += 2) {
                    double left = Math.max(0, us[i] - column);
                    double right = Math.min(1, us[i + 1] - column);
                    if (right - left > NOISE) {
                        receiver.take(column, row, new Patch(left, right, levels[band], levels[band + 1]));
                    }
                }
            }
        }
    }

    /** Returns the bands' limits, from 0 to 1. */
    private static double[] levels(int row, List<Edge> edges) {
        double[] levels = new double[2 * edges.size() + (int) (1 / STEP)];
        int count = 0;
        boolean slanted = false;
        for (Edge edge : edges) {
            levels[count++] = Math.max(0, edge.lowV - row);
            levels[count++] = Math.min(1, edge.highV - row);
            slanted |= edge.isSlanted() && edge.highV - edge.lowV > STEP;
        }
        for (int step = 1; slanted && step * STEP < 1; step++) {
            levels[count++] = step * STEP;
        }
        Arrays.sort(levels);
        double[] distinct = new double[levels.length + 1];
        int kept = 1;
        for (double level : levels) {
            if (level > distinct[kept - 1] + NOISE && level < 1 - NOISE) {
                distinct[kept++] = level;
            }
        }
        distinct[kept++] = 1;
        return Arrays.copyOf(distinct, kept);
    }

    private static double[] crossings(List<Edge> edges, double v) {
        double[] us = new double[edges.size()];
        int count = 0;
        for (Edge edge : edges) {
            if (edge.lowV <= v && edge.highV > v) {
                us[count++] = edge.at(v);
            }
        }
        Arrays.sort(us, 0, count);
        return Arrays.copyOf(us, count);
    }
}
