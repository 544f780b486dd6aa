package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where the edges of faces that overlap in plan cross, and which of them bound the whole. */
final class Overlaps {
    private static final int EDGES_FOR_A_BAND = 32;

    /** The x and y of each edge's start and end in turn. */
    private final double[] ends;

    /** For each band along x, the places in {@code ends} of the edges that reach into it. */
    private final int[][] bands;

    private final List<Edge> edges;
    private final double lowest;
    private final double bandsPerStep;

    /** An edge that so many faces have on their left. */
    record Edge(Corner from, Corner to, int copies) {}

    private Overlaps(List<Edge> edges, boolean turned) {
        this.edges = edges;
        ends = new double[4 * edges.size()];
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 2 * edges.size(); i++) {
            Corner corner =
                    i % 2 == 0 ? edges.get(i / 2).from() : edges.get(i / 2).to();
            double y = turned ? corner.x() : corner.y();
            ends[2 * i] = turned ? -corner.y() : corner.x();
            ends[2 * i + 1] = y;
            least = y < least ? y : least;
            greatest = y > greatest ? y : greatest;
        }
        bands = new int[1 + edges.size() / EDGES_FOR_A_BAND][];
        lowest = least;
        bandsPerStep = bands.length / (greatest - least + 1);
        int[] counts = new int[bands.length];
        for (int edge = 0; edge < ends.length; edge += 4) {
            for (int band = firstBand(edge), last = lastBand(edge); band <= last; band++) {
                counts[band]++;
            }
        }
        Arrays.setAll(bands, band -> new int[counts[band]]);
        for (int edge = 0; edge < ends.length; edge += 4) {
            for (int band = firstBand(edge), last = lastBand(edge); band <= last; band++) {
                bands[band][--counts[band]] = edge;
            }
        }
    }

    /** Returns the points where one edge passes right through another, and stops once they are too many. */
    static List<Corner> crossings(List<Edge> edges, int most) {
        Overlaps overlaps = new Overlaps(edges, false);
        List<Corner> crossings = new ArrayList<>();
        for (int[] band : overlaps.bands) {
            for (int i = 0; i < band.length && crossings.size() <= most; i++) {
                overlaps.addCrossings(band, i, crossings);
            }
        }
        return crossings;
    }

    private void addCrossings(int[] band, int place, List<Corner> crossings) {
        double[] ends = this.ends;
        int edge = band[place];
        double x = ends[edge];
        double y = ends[edge + 1];
        double runX = ends[edge + 2] - x;
        double runY = ends[edge + 3] - y;
        for (int i = 0; i < place; i++) {
            int other = band[i];
            double from = runX * (ends[other + 1] - y) - runY * (ends[other] - x);
            double to = runX * (ends[other + 3] - y) - runY * (ends[other + 2] - x);
            if (from * to < 0) {
                double share = from / (from - to);
                double atX = ends[other] + share * (ends[other + 2] - ends[other]);
                double atY = ends[other + 1] + share * (ends[other + 3] - ends[other + 1]);
                double along = (runX * (atX - x) + runY * (atY - y)) / (runX * runX + runY * runY);
                if (along > 1e-12 && along < 1 - 1e-12) {
                    crossings.add(Corner.nearest(atX, atY));
                }
            }
        }
    }

    /** Returns the edges with no face on their right. No two may cross. */
    static List<Edge> uncovered(List<Edge> edges) {
        Overlaps plain = new Overlaps(edges, false);
        Overlaps turned = new Overlaps(edges, true);
        List<Edge> open = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            boolean steep = Math.abs(edge.to().x() - edge.from().x())
                    < Math.abs(edge.to().y() - edge.from().y());
            if ((steep ? plain : turned).windingOnRight(4 * i) == 0) {
                open.add(edges.get(i));
            }
        }
        return open;
    }

    /** Counts the faces over the right side of a steep edge's middle, by what a ray along x crosses. */
    private int windingOnRight(int edge) {
        double[] ends = this.ends;
        double x = (ends[edge] + ends[edge + 2]) / 2;
        double y = (ends[edge + 1] + ends[edge + 3]) / 2;
        boolean rising = ends[edge + 3] > ends[edge + 1];
        int winding = 0;
        for (int at : bands[band(y)]) {
            boolean up = ends[at + 3] > y;
            if (up != (ends[at + 1] > y)) {
                // Exactly zero for the edge itself, since corners are whole numbers.
                double side = (ends[at] - x) * (ends[at + 3] - y) - (ends[at + 1] - y) * (ends[at + 2] - x);
                winding += (up == rising ? side > 0 : side < 0)
                        ? (up ? 1 : -1) * edges.get(at / 4).copies()
                        : 0;
            }
        }
        return winding;
    }

    private int firstBand(int edge) {
        return Math.min(band(ends[edge + 1]), band(ends[edge + 3]));
    }

    private int lastBand(int edge) {
        return Math.max(band(ends[edge + 1]), band(ends[edge + 3]));
    }

    private int band(double y) {
        return (int) ((y - lowest) * bandsPerStep);
    }
}
