package org.wallcheck.engine.internal.path.geometry;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.wallcheck.engine.model.Point;

/** Divides a plan into cells on a grid turned to a direction. Their areas add up to the plan's exactly. */
public final class Cells {
    /** Grid lines closer than this, in m, are one. */
    private static final double CLOSEST = 0.04;

    private Cells() {}

    /** The part of a grid cell that lies in the plan, with its sizes along and across the direction. */
    public record Cell(Point centre, double along, double across, double area) {
        /** Returns the middles of its equal parts of at most a size, given the direction of its grid. */
        public List<Point> spots(Point direction, double size) {
            int columns = Rounding.parts(along, size);
            int rows = Rounding.parts(across, size);
            List<Point> spots = new ArrayList<>(columns * rows);
            for (int row = 0; row < rows; row++) {
                Point middle = centre.plus(direction.left(), across * ((row + 0.5) / rows - 0.5));
                for (int column = 0; column < columns; column++) {
                    spots.add(middle.plus(direction, along * ((column + 0.5) / columns - 0.5)));
                }
            }
            return spots;
        }
    }

    /** Returns the cells row by row, where a row runs along the direction. Grid lines pass through the marks. */
    public static List<List<Cell>> rows(Polygon plan, Point direction, double size, List<Point> marks) {
        Point left = direction.left();
        Coordinate first = plan.getCoordinate();
        Point origin = new Point(first.x, first.y);
        List<double[]> edges = new ArrayList<>();
        List<Point> corners = new ArrayList<>();
        for (int ring = 0; ring <= plan.getNumInteriorRing(); ring++) {
            Coordinate[] points =
                    (ring == 0 ? plan.getExteriorRing() : plan.getInteriorRingN(ring - 1)).getCoordinates();
            for (int i = 0; i + 1 < points.length; i++) {
                Point a = new Point(points[i].x, points[i].y).minus(origin);
                Point b = new Point(points[i + 1].x, points[i + 1].y).minus(origin);
                corners.add(a);
                edges.add(new double[] {a.dot(direction), a.dot(left), b.dot(direction), b.dot(left)});
            }
        }
        double[] us = lines(corners, marks, origin, direction, size);
        double[] vs = lines(corners, marks, origin, left, size);
        List<List<double[]>> spans = new ArrayList<>();
        double area = 0;
        for (int row = 0; row + 1 < vs.length; row++) {
            spans.add(spans(edges, (vs[row] + vs[row + 1]) / 2));
            for (double[] span : spans.get(row)) {
                area += (span[1] - span[0]) * (vs[row + 1] - vs[row]);
            }
        }
        if (area <= 0) {
            return List.of(List.of(new Cell(origin, 0.01, 0.01, plan.getArea())));
        }
        double scale = plan.getArea() / area;
        // Rows are made as they are asked for: one huge slab has too many cells to hold at once.
        return new AbstractList<>() {
            @Override
            public int size() {
                return spans.size();
            }

            @Override
            public List<Cell> get(int row) {
                return row(
                        spans.get(row),
                        us,
                        origin.plus(left.times((vs[row] + vs[row + 1]) / 2)),
                        direction,
                        vs[row + 1] - vs[row],
                        scale);
            }
        };
    }

    private static List<Cell> row(
            List<double[]> spans, double[] us, Point start, Point direction, double height, double scale) {
        List<Cell> cells = new ArrayList<>();
        int line = 0;
        for (double[] span : spans) {
            double from = span[0];
            while (from < span[1]) {
                while (line < us.length && us[line] <= from + 1e-6) {
                    line++;
                }
                double to = line < us.length && us[line] < span[1] - 1e-6 ? us[line] : span[1];
                cells.add(new Cell(
                        start.plus(direction, (from + to) / 2), to - from, height, (to - from) * height * scale));
                from = to;
            }
        }
        return cells;
    }

    private static double[] lines(List<Point> corners, List<Point> marks, Point origin, Point direction, double size) {
        double[] values = new double[corners.size() + marks.size()];
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < corners.size(); i++) {
            values[i] = corners.get(i).dot(direction);
            least = Math.min(least, values[i]);
            greatest = Math.max(greatest, values[i]);
        }
        for (int i = 0; i < marks.size(); i++) {
            values[corners.size() + i] =
                    Rounding.clamp(marks.get(i).minus(origin).dot(direction), least, greatest);
        }
        Arrays.sort(values);
        double closest = Math.max(CLOSEST, size > 2 * Tolerance.CELL ? size / 2 : 0) + Tolerance.EPSILON;
        DoubleStream.Builder lines = DoubleStream.builder().add(least);
        double last = least;
        for (int i = 0; i < values.length; i++) {
            if (i == values.length - 1 || (values[i] - last > closest && greatest - values[i] > closest)) {
                int parts = Rounding.parts(values[i] - last, size);
                for (int part = 1; part <= parts; part++) {
                    lines.add(last + (values[i] - last) * part / parts);
                }
                last = values[i];
            }
        }
        return lines.build().toArray();
    }

    private static List<double[]> spans(List<double[]> edges, double v) {
        List<Double> crossings = new ArrayList<>();
        for (double[] edge : edges) {
            if ((edge[1] <= v) != (edge[3] <= v)) {
                crossings.add(edge[0] + (edge[2] - edge[0]) * (v - edge[1]) / (edge[3] - edge[1]));
            }
        }
        Collections.sort(crossings);
        List<double[]> spans = new ArrayList<>();
        for (int i = 0; i + 1 < crossings.size(); i += 2) {
            spans.add(new double[] {crossings.get(i), crossings.get(i + 1)});
        }
        return spans;
    }
}
