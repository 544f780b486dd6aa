package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.model.WallShape.Trapezoid;

/** One storey of a wall's elevation as narrow upright columns, each measured at its middle. */
final class Elevation {
    /** A void lower than this, in m, does not hide a larger one in the same column. */
    private static final double SMALL_VOID = 0.3;

    final int count;
    /** The stations between columns, from the first's start to the last's end. */
    final double[] edges;
    /** World z of each column's lowest and highest material; NaN where it has none. */
    final double[] foot;

    final double[] head;
    /** World z of the bottom and top of the opening within each column; NaN where there is none. */
    final double[] sill;

    final double[] soffit;
    /** m² of material in each column, and the part of that below its opening. */
    final double[] area;

    final double[] areaBelow;
    final List<Extent> penetrations = new ArrayList<>();
    final double bottom;
    final double top;

    private record Column(double to, List<Trapezoid> pieces) {}

    Elevation(WallShape shape, double lowest, double highest) {
        List<Column> columns = columns(shape.solid());
        count = columns.size();
        edges = new double[count + 1];
        edges[0] = shape.solid().get(0).from();
        foot = blank();
        head = blank();
        sill = blank();
        soffit = blank();
        area = new double[count];
        areaBelow = new double[count];
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            edges[i + 1] = columns.get(i).to();
            fill(i, columns.get(i).pieces(), lowest, highest);
            if (isSolid(i)) {
                least = Math.min(least, foot[i]);
                greatest = Math.max(greatest, head[i]);
            }
        }
        bottom = least;
        top = greatest;
        closeSmallVoids();
    }

    boolean isSolid(int column) {
        return area[column] > 0;
    }

    boolean hasVoid(int column) {
        return !Double.isNaN(soffit[column]);
    }

    double width(int column) {
        return edges[column + 1] - edges[column];
    }

    double middle(int column) {
        return (edges[column] + edges[column + 1]) / 2;
    }

    double length() {
        return edges[count] - edges[0];
    }

    double totalArea() {
        double total = 0;
        for (double column : area) {
            total += column;
        }
        return total;
    }

    int columnAt(double station) {
        int found = Arrays.binarySearch(edges, station);
        return Math.max(0, Math.min(count - 1, found >= 0 ? found : -found - 2));
    }

    /** Returns the column nearest to a station that passes a test, or -1. */
    int nearest(double station, java.util.function.IntPredicate test) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            double distance = Math.max(edges[i] - station, station - edges[i + 1]);
            if (distance < least && test.test(i)) {
                least = distance;
                best = i;
            }
        }
        return best;
    }

    private double[] blank() {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private static List<Column> columns(List<Trapezoid> solid) {
        List<Column> columns = new ArrayList<>();
        int first = 0;
        while (first < solid.size()) {
            double from = solid.get(first).from();
            double to = solid.get(first).to();
            int last = first;
            while (last < solid.size() && solid.get(last).from() == from) {
                last++;
            }
            if (!columns.isEmpty() && from > columns.get(columns.size() - 1).to()) {
                columns.add(new Column(from, List.of()));
            }
            int parts = Slack.parts(to - from, Slack.CELL);
            for (int part = 1; part <= parts; part++) {
                columns.add(
                        new Column(part == parts ? to : from + (to - from) * part / parts, solid.subList(first, last)));
            }
            first = last;
        }
        return columns;
    }

    private void fill(int column, List<Trapezoid> pieces, double lowest, double highest) {
        for (Trapezoid piece : pieces) {
            double from = Math.max(lowest, piece.bottomAt(middle(column)));
            double to = Math.min(highest, piece.topAt(middle(column)));
            if (to - from < 0.005) {
                continue;
            }
            if (!isSolid(column)) {
                foot[column] = from;
            } else if (!hasVoid(column) || from - head[column] > SMALL_VOID) {
                sill[column] = head[column];
                soffit[column] = from;
                areaBelow[column] = area[column];
            }
            head[column] = to;
            area[column] += (to - from) * width(column);
        }
    }

    /** Closes holes too small for a lintel, and the slot that a slab leaves where it is cut out of the wall. */
    private void closeSmallVoids() {
        int first = 0;
        while (first < count) {
            int last = first;
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            while (last < count && hasVoid(last)) {
                low = Math.min(low, sill[last]);
                high = Math.max(high, soffit[last]);
                last++;
            }
            double width = edges[last] - edges[first];
            boolean hole =
                    width <= Slack.PENETRATION + Slack.EPSILON && high - low <= 2 * Slack.PENETRATION + Slack.EPSILON;
            boolean slot = width > 0.9 * length() && high - low <= Slack.FLOOR_ZONE && top - high < Slack.FLOOR_ZONE;
            if (last > first && (hole || slot)) {
                Arrays.fill(sill, first, last, Double.NaN);
                Arrays.fill(soffit, first, last, Double.NaN);
                Arrays.fill(areaBelow, first, last, 0);
                if (hole) {
                    penetrations.add(new Extent(edges[first], edges[last], low, high));
                }
            }
            first = last + 1;
        }
    }
}
