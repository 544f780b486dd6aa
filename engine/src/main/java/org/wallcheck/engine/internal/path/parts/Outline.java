package org.wallcheck.engine.internal.path.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.internal.path.geometry.Convex;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.model.Point;

/** A deck seen from above, ready to be asked what it covers. */
public final class Outline {
    private static final int MOST_SAMPLES = 600;
    private static final double GOLDEN_RATIO = 1.618033988749895;

    private final double area;
    private final List<Point> ring;
    private final Point lie;
    private final List<Cells.Cell> samples;
    private final Convex hull;
    /** Null where the plan is its own hull. */
    private final @Nullable PointOnGeometryLocator locator;

    Outline(Polygon plan) {
        area = plan.getArea();
        Coordinate[] corners = plan.getExteriorRing().getCoordinates();
        ring = Arrays.stream(corners)
                .map(corner -> new Point(corner.x, corner.y))
                .toList();
        hull = new Convex(corners);
        locator = hull.area - area < 1e-6
                ? null
                : plan.getNumPoints() > 24 ? new IndexedPointInAreaLocator(plan) : new SimplePointInAreaLocator(plan);
        Point longest = new Point(0, 0);
        for (int i = 1; i < ring.size(); i++) {
            Point edge = ring.get(i).minus(ring.get(i - 1));
            longest = edge.length() > longest.length() + Tolerance.EPSILON ? edge : longest;
        }
        lie = longest.unit();
        List<Cells.Cell> cells = new ArrayList<>();
        Cells.rows(plan, lie, Rounding.clamp(Math.sqrt(area) / 4, 0.65, 2), List.of())
                .forEach(cells::addAll);
        samples = List.copyOf(cells);
    }

    public double area() {
        return area;
    }

    /** Returns whether it has neither holes nor inward corners. */
    public boolean isConvex() {
        return locator == null;
    }

    /** Returns the outer ring, with its first point again at the end. */
    public List<Point> ring() {
        return ring;
    }

    /** Returns the direction of its longest edge. */
    public Point lie() {
        return lie;
    }

    public double width(Point direction) {
        return Plan.width(ring, direction);
    }

    /** Returns coarse cells, for what needs no precision. */
    public List<Cells.Cell> samples() {
        return samples;
    }

    /** Returns its samples or, of a vast deck, some hundreds of them, taken at uneven steps lest they all fall in a line. */
    public List<Cells.Cell> someSamples() {
        if (samples.size() <= MOST_SAMPLES) {
            return samples;
        }
        List<Cells.Cell> some = new ArrayList<>(MOST_SAMPLES);
        for (int i = 0; i < MOST_SAMPLES; i++) {
            some.add(samples.get((int) (samples.size() * (i * GOLDEN_RATIO % 1))));
        }
        return some;
    }

    /** Returns the share of its area whose points pass a test. */
    public double share(Predicate<Point> test) {
        double passed = 0;
        for (Cells.Cell cell : samples) {
            passed += test.test(cell.centre()) ? cell.area() : 0;
        }
        // A count of even cells often lands just on a threshold, where rounding noise must not decide.
        return Math.round(1e4 * passed / area) / 1e4;
    }

    public boolean covers(Point point) {
        return covers(point.x(), point.y());
    }

    private boolean covers(double x, double y) {
        return !hull.excludes(x, y, 1e-6)
                && (locator == null || locator.locate(new Coordinate(x, y)) != Location.EXTERIOR);
    }

    /** Returns whether it covers a point, or one this far to either side of it. */
    public boolean reaches(Point point, Point across, double distance) {
        double x = across.x() * distance;
        double y = across.y() * distance;
        return isWithin(point, distance)
                && (covers(point) || covers(point.x() + x, point.y() + y) || covers(point.x() - x, point.y() - y));
    }

    /** Returns false if a point is surely further than a distance from it. */
    public boolean isWithin(Point point, double distance) {
        return !hull.excludes(point.x(), point.y(), distance + Tolerance.EPSILON);
    }

    /** Returns the distances along a line between which it may come within a margin; the greater is first if it never does. */
    public double[] stretchNear(Point from, Point direction, double margin) {
        return hull.clip(from, direction, margin + Tolerance.EPSILON);
    }
}
