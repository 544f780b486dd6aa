package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Point;

/** Finds the axis of a curved or bent wall: the longest run of its footprint that has a face opposite, moved inwards. */
final class BentAxis {
    private static final int MOST_PARTS = 50;

    private final List<Point[]> edges = new ArrayList<>();
    private final int outer;

    private BentAxis(Polygon footprint) {
        addRing(footprint.getExteriorRing(), true);
        outer = edges.size();
        for (int hole = 0; hole < footprint.getNumInteriorRing(); hole++) {
            addRing(footprint.getInteriorRingN(hole), false);
        }
    }

    /** Returns nothing unless an axis and one thickness account for the footprint. */
    static Optional<WallShapes.Strip> of(Faces faces) {
        List<Integer> upward = new ArrayList<>();
        for (int face = 0; face < faces.count; face++) {
            if (faces.up(face) > 1e-3) {
                upward.add(face);
            }
        }
        List<Polygon> parts = new ArrayList<>(Outline.of(faces, upward));
        if (parts.isEmpty() || parts.size() > MOST_PARTS) {
            return Optional.empty();
        }
        parts.sort(Comparator.comparingDouble(part -> -part.getArea()));
        Optional<WallShapes.Strip> chief = of(parts.remove(0));
        return parts.isEmpty() ? chief : chief.flatMap(strip -> joined(strip, parts));
    }

    /** Leads the axis on through the other parts of a wall that openings of its full height divide, the nearest first. */
    private static Optional<WallShapes.Strip> joined(WallShapes.Strip chief, List<Polygon> parts) {
        List<Point> points = new ArrayList<>(chief.axis().points());
        double length = chief.axis().length();
        double area = length * chief.thickness();
        while (!parts.isEmpty()) {
            if (gap(points.get(0), parts) < gap(points.get(points.size() - 1), parts)) {
                Collections.reverse(points);
            }
            Point end = points.get(points.size() - 1);
            Polygon next = Collections.min(parts, Comparator.comparingDouble(part -> gap(end, List.of(part))));
            parts.remove(next);
            List<Point> run = through(next, end, chief.thickness());
            points.addAll(run);
            length += new Axis(run).length();
            area += next.getArea();
        }
        return Math.abs(length * chief.thickness() / area - 1) < 0.15
                ? Optional.of(new WallShapes.Strip(new Axis(points), chief.thickness()))
                : Optional.empty();
    }

    /** Returns a part's axis, from the end that is nearer to a point. A stout pier lies in line with that point. */
    private static List<Point> through(Polygon part, Point from, double thickness) {
        Optional<WallShapes.Strip> own = of(part).filter(strip -> Math.abs(strip.thickness() / thickness - 1) < 0.2
                && strip.axis().length() > 1.5 * thickness);
        if (own.isEmpty()) {
            Point middle =
                    new Point(part.getCentroid().getX(), part.getCentroid().getY());
            Point half = middle.minus(from).unit().times(part.getArea() / thickness / 2);
            return List.of(middle.minus(half), middle.plus(half));
        }
        List<Point> run = new ArrayList<>(own.get().axis().points());
        if (run.get(0).distance(from) > run.get(run.size() - 1).distance(from)) {
            Collections.reverse(run);
        }
        return run;
    }

    private static double gap(Point from, List<Polygon> parts) {
        Geometry point = Outline.FACTORY.createPoint(new Coordinate(from.x(), from.y()));
        return parts.stream().mapToDouble(point::distance).min().orElseThrow();
    }

    private static Optional<WallShapes.Strip> of(Polygon part) {
        if (!(TopologyPreservingSimplifier.simplify(part, 0.002) instanceof Polygon footprint)) {
            return Optional.empty();
        }
        return new BentAxis(footprint)
                .strip()
                // Every edge of a stout block has a face opposite, but no axis runs around it.
                .filter(strip ->
                        strip.axis().points().size() == 2 || strip.axis().length() > 2 * strip.thickness())
                .filter(strip -> Math.abs(strip.axis().length() * strip.thickness() / footprint.getArea() - 1) < 0.15);
    }

    private Optional<WallShapes.Strip> strip() {
        double[] widths = new double[outer];
        Tally tally = new Tally(0.015);
        for (int i = 0; i < outer; i++) {
            widths[i] = width(i);
            if (Double.isFinite(widths[i])) {
                tally.add(widths[i], length(i));
            }
        }
        if (tally.isEmpty()) {
            return Optional.empty();
        }
        double thickness = tally.heaviest();
        boolean[] side = new boolean[outer];
        for (int i = 0; i < outer; i++) {
            side[i] = Math.abs(widths[i] - thickness) < 0.2 * thickness;
        }
        List<Point> run = longestRun(side);
        return run.size() < 2
                ? Optional.empty()
                : Optional.of(new WallShapes.Strip(new Axis(inward(run, thickness / 2)), thickness));
    }

    private List<Point> longestRun(boolean[] side) {
        int start = 0;
        while (start < outer && side[start]) {
            start++;
        }
        List<Point> best = List.of();
        double bestLength = 0;
        List<Point> run = new ArrayList<>();
        double length = 0;
        for (int step = 0; step < outer; step++) {
            int i = (start + step) % outer;
            if (!side[i]) {
                run = new ArrayList<>();
                length = 0;
                continue;
            }
            if (run.isEmpty()) {
                run.add(edges.get(i)[0]);
            }
            run.add(edges.get(i)[1]);
            length += length(i);
            if (length > bestLength) {
                best = run;
                bestLength = length;
            }
        }
        return best;
    }

    private static List<Point> inward(List<Point> run, double distance) {
        List<Point> moved = new ArrayList<>();
        int last = run.size() - 1;
        for (int i = 0; i <= last; i++) {
            Point before = run.get(Math.max(i, 1))
                    .minus(run.get(Math.max(i, 1) - 1))
                    .unit()
                    .left();
            Point after = run.get(Math.min(i + 1, last))
                    .minus(run.get(Math.min(i + 1, last) - 1))
                    .unit()
                    .left();
            moved.add(run.get(i).plus(before.plus(after).times(distance / Math.max(0.3, 1 + before.dot(after)))));
        }
        return moved;
    }

    /** Returns the distance from an edge's middle to a face that runs the other way, or infinity. */
    private double width(int edge) {
        Point[] own = edges.get(edge);
        Point along = own[1].minus(own[0]).unit();
        Point middle = own[0].plus(own[1]).times(0.5);
        double nearest = Double.POSITIVE_INFINITY;
        boolean opposite = false;
        for (Point[] other : edges) {
            double from = other[0].minus(middle).dot(along);
            double to = other[1].minus(middle).dot(along);
            if (from >= 0 && to <= 0 && from > to) {
                double distance = other[0].plus(other[1].minus(other[0]).times(from / (from - to)))
                        .minus(middle)
                        .dot(along.left());
                if (distance > 1e-4 && distance < nearest) {
                    nearest = distance;
                    opposite = other[1].minus(other[0]).unit().dot(along) < -0.9;
                }
            }
        }
        return opposite ? nearest : Double.POSITIVE_INFINITY;
    }

    private double length(int edge) {
        return edges.get(edge)[0].distance(edges.get(edge)[1]);
    }

    /** Adds a ring's edges with the material on their left. */
    private void addRing(LinearRing ring, boolean anticlockwise) {
        Coordinate[] points =
                (Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse()).getCoordinates();
        for (int i = 0; i + 1 < points.length; i++) {
            edges.add(new Point[] {new Point(points[i].x, points[i].y), new Point(points[i + 1].x, points[i + 1].y)});
        }
    }
}
