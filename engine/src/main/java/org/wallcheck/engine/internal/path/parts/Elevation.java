package org.wallcheck.engine.internal.path.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.model.WallShape.Trapezoid;

/** One storey of a wall's elevation as narrow upright columns, each measured at its middle. Levels are world z. */
public final class Elevation {
    /** A void lower than this, in m, does not hide a larger one in the same column. */
    private static final double SMALL_VOID = 0.3;

    private final int count;
    private final double[] edges;
    private final double[] foot;
    private final double[] head;
    private final double[] sill;
    private final double[] soffit;
    private final double[] area;
    private final double[] areaBelow;
    private final List<Extent> penetrations;
    private final double bottom;
    private final double top;

    private record Column(double to, List<Trapezoid> pieces) {}

    /** Takes the part of a wall between two levels, and a test of whether a floor lies at a level beside it. */
    public Elevation(WallShape shape, double lowest, double highest, DoublePredicate floorAt) {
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
        penetrations = closeSmallVoids(floorAt);
    }

    public int count() {
        return count;
    }

    public double bottom() {
        return bottom;
    }

    public double top() {
        return top;
    }

    /** Returns the station at which a column starts; that of the one after the last is the wall's end. */
    public double edge(int column) {
        return edges[column];
    }

    /** Returns the level of a column's lowest material; NaN where it has none. */
    public double foot(int column) {
        return foot[column];
    }

    public double head(int column) {
        return head[column];
    }

    /** Returns the bottom of the opening within a column; NaN where there is none. */
    public double sill(int column) {
        return sill[column];
    }

    public double soffit(int column) {
        return soffit[column];
    }

    /** Returns the m² of material in a column. */
    public double area(int column) {
        return area[column];
    }

    /** Returns the m² of a column that lie below its opening. */
    public double areaBelow(int column) {
        return areaBelow[column];
    }

    /** Returns the holes that are too small to need a lintel. */
    public List<Extent> penetrations() {
        return penetrations;
    }

    public boolean isSolid(int column) {
        return area[column] > 0;
    }

    public boolean hasVoid(int column) {
        return !Double.isNaN(soffit[column]);
    }

    public double width(int column) {
        return edges[column + 1] - edges[column];
    }

    public double middle(int column) {
        return (edges[column] + edges[column + 1]) / 2;
    }

    public double length() {
        return edges[count] - edges[0];
    }

    public double totalArea() {
        double total = 0;
        for (double column : area) {
            total += column;
        }
        return total;
    }

    public int columnAt(double station) {
        int found = Arrays.binarySearch(edges, station);
        return Math.max(0, Math.min(count - 1, found >= 0 ? found : -found - 2));
    }

    /** Returns the column with material that is nearest to a station. */
    public int solidNear(double station) {
        int column = columnAt(station);
        return isSolid(column) ? column : nearest(station, this::isSolid);
    }

    /** Returns the column nearest to a station that passes a test, or -1. */
    public int nearest(double station, IntPredicate test) {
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
            int parts = Rounding.parts(to - from, Tolerance.CELL);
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

    /** Closes holes too small for a lintel, which it returns, and the slot that a slab leaves where it is cut out.
     * A slot between two piers with no slab in it is a window. */
    private List<Extent> closeSmallVoids(DoublePredicate floorAt) {
        List<Extent> holes = new ArrayList<>();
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
            boolean hole = width <= Tolerance.PENETRATION + Tolerance.EPSILON
                    && high - low <= 2 * Tolerance.PENETRATION + Tolerance.EPSILON;
            boolean slot = width > 0.9 * length()
                    && high - low <= Tolerance.FLOOR_ZONE
                    && top - high < Tolerance.FLOOR_ZONE
                    && (first == 0 || last == count || floorAt.test((low + high) / 2));
            if (last > first && (hole || slot)) {
                Arrays.fill(sill, first, last, Double.NaN);
                Arrays.fill(soffit, first, last, Double.NaN);
                Arrays.fill(areaBelow, first, last, 0);
                if (hole) {
                    holes.add(new Extent(edges[first], edges[last], low, high));
                }
            }
            first = last + 1;
        }
        return List.copyOf(holes);
    }
}
