package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.wallcheck.engine.model.Point;

/** A deck's supports, numbered, with the questions of geometry that sharing out asks of them. */
final class Supports {
    /** No span is looked for beyond this, in m. */
    static final double FARTHEST = 25;
    /** A strip crosses a support that lies at more than about 25 degrees to it. */
    private static final double CROSSING = 0.42;
    /** A slab carries itself across a gap this wide, in m, between supports in line. */
    private static final double BRIDGED = 2.5;
    /** A column gathers the strips that pass this close to its face, in m. */
    private static final double COLUMN_STRIP = 0.5;

    private static final int FEW = 24;

    final List<Support> all;
    private final List<Integer> numbers = new ArrayList<>();
    private final @Nullable SpaceIndex<Integer> index;
    private final List<Point> hull = new ArrayList<>();
    private final double[] before;
    private final double[] after;

    /** Where a line meets a support, at a signed distance along the line. */
    record Hit(int support, double distance, Point at) {}

    Supports(List<Support> supports) {
        all = List.copyOf(supports);
        Coordinate[] ends = new Coordinate[2 * all.size()];
        for (int i = 0; i < all.size(); i++) {
            numbers.add(i);
            ends[2 * i] =
                    new Coordinate(all.get(i).start().x(), all.get(i).start().y());
            ends[2 * i + 1] =
                    new Coordinate(all.get(i).end().x(), all.get(i).end().y());
        }
        index = all.size() <= FEW
                ? null
                : new SpaceIndex<>(
                        numbers, i -> new SpaceIndex.Space(supports.get(i).envelope(), 0, 0));
        Coordinate[] ring =
                new ConvexHull(ends, new GeometryFactory()).getConvexHull().getCoordinates();
        for (Coordinate corner : ring) {
            hull.add(new Point(corner.x, corner.y));
        }
        if (ring.length > 3 && !Orientation.isCCW(ring)) {
            Collections.reverse(hull);
        }
        before = new double[all.size()];
        after = new double[all.size()];
        for (int i = 0; i < all.size(); i++) {
            before[i] = bridge(
                    all.get(i), all.get(i).start(), all.get(i).direction().times(-1));
            after[i] = bridge(all.get(i), all.get(i).end(), all.get(i).direction());
        }
    }

    /** Returns the numbers of at least those supports that come within a distance of a point. */
    List<Integer> around(Point point, double distance) {
        return index == null ? numbers : index.near(point, distance, 0, 0);
    }

    /** Returns the number of the nearest support, or -1 if there is none. */
    int nearest(Point point) {
        for (double radius = 3; !all.isEmpty(); radius *= 3) {
            int best = -1;
            double least = index == null ? Double.POSITIVE_INFINITY : radius;
            for (int i : around(point, radius)) {
                double distance = all.get(i).nearest(point).distance(point);
                if (distance < least - 1e-7) {
                    least = distance;
                    best = i;
                }
            }
            if (best >= 0 || !Double.isFinite(radius)) {
                return best;
            }
        }
        return -1;
    }

    double distance(Point point) {
        int nearest = nearest(point);
        return nearest < 0
                ? Double.POSITIVE_INFINITY
                : all.get(nearest).nearest(point).distance(point);
    }

    /** Returns whether a point lies more than a margin outside the hull of the supports, and so on a cantilever. */
    boolean beyond(Point point, double margin) {
        if (hull.size() < 4) {
            return hull.isEmpty() || distance(point) > margin;
        }
        for (int i = 0; i + 1 < hull.size(); i++) {
            Point edge = hull.get(i + 1).minus(hull.get(i));
            double inside = edge.cross(point.minus(hull.get(i)));
            if (inside < 0 && inside < -margin * edge.length()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the supports that a line crosses between two distances from a point on it, in order. */
    List<Hit> along(Point from, Point direction, double least, double greatest) {
        Point a = from.plus(direction.times(least));
        Point b = from.plus(direction.times(greatest));
        List<Hit> hits = new ArrayList<>();
        for (int i :
                index == null ? numbers : index.near(new Envelope(a.x(), b.x(), a.y(), b.y()), BRIDGED / 2, 0, 0)) {
            Hit hit = hit(i, from, direction);
            if (hit != null && hit.distance() >= least && hit.distance() <= greatest) {
                hits.add(hit);
            }
        }
        hits.sort(Comparator.comparingDouble(Hit::distance));
        return hits;
    }

    /** Returns the first support that a ray crosses beyond a distance. */
    @Nullable
    Hit first(Point from, Point direction, double least) {
        List<Hit> hits = index == null ? List.of() : along(from, direction, least, 7);
        hits = hits.isEmpty() ? along(from, direction, least, FARTHEST) : hits;
        return hits.isEmpty() ? null : hits.get(0);
    }

    private @Nullable Hit hit(int number, Point from, Point direction) {
        Support support = all.get(number);
        Point offset = support.start().minus(from);
        double length = support.length();
        if (length < 1e-6) {
            return Math.abs(direction.cross(offset)) <= support.half() + COLUMN_STRIP
                    ? new Hit(number, offset.dot(direction), support.start())
                    : null;
        }
        Point run = support.end().minus(support.start()).times(1 / length);
        double sine = direction.cross(run);
        if (Math.abs(sine) < CROSSING) {
            return null;
        }
        double station = offset.cross(direction) / sine;
        if (station < -before[number] - 1e-6 || station > length + after[number] + 1e-6) {
            return null;
        }
        return new Hit(
                number, offset.cross(run) / sine, support.start().plus(run.times(Slack.clamp(station, 0, length))));
    }

    /** Returns how far beyond an end a support gathers strips: half way to the next in line, or over a corner. */
    private double bridge(Support support, Point end, Point onward) {
        double gap = Double.POSITIVE_INFINITY;
        double corner = 0;
        for (int i : around(end, BRIDGED)) {
            Support other = all.get(i);
            Point offset = other.nearest(end.plus(onward.times(0.001))).minus(end);
            if (!other.isPoint() && !Slack.parallel(onward, other.direction())) {
                corner = offset.length() < other.half() + Slack.CELL
                        ? Math.max(corner, offset.dot(onward) + other.half())
                        : corner;
            } else if (offset.dot(onward) > 1e-5 && Math.abs(offset.cross(onward)) < support.half() + other.half()) {
                gap = Math.min(gap, offset.dot(onward));
            }
        }
        return gap <= BRIDGED + Slack.EPSILON ? gap / 2 : corner;
    }
}
