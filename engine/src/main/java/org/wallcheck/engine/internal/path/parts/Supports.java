package org.wallcheck.engine.internal.path.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.internal.path.geometry.Convex;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Space;
import org.wallcheck.engine.internal.path.geometry.SpaceIndex;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.model.Point;

/** A deck's supports, numbered, with the questions of geometry that sharing out asks of them. */
public final class Supports {
    /** No span is looked for beyond this, in m. */
    public static final double FARTHEST = 25;
    /** A strip crosses a support that lies at more than about 25 degrees to it. */
    private static final double CROSSING = 0.42;
    /** A slab carries itself across a gap this wide, in m, between supports in line. */
    private static final double BRIDGED = 2.5;
    /** A column gathers the strips that pass this close to its face, in m. */
    public static final double COLUMN_STRIP = 0.5;

    /** Most spans end within this, in m, so a large floor is searched this far first. */
    private static final double NEAR = 7;

    private static final int FEW = 24;

    private final List<Support> all;
    private final Support[] array;
    private final int[] numbers;
    private final @Nullable SpaceIndex<Support> index;
    private final Convex hull;

    /** How far each gathers strips before its start and after its end; NaN until asked for, by any thread. */
    private final double[] bridges;

    /** Where a line meets a support, at a signed distance along the line. */
    public record Hit(int support, double distance, Point at) {}

    public Supports(List<Support> supports) {
        all = List.copyOf(supports);
        array = all.toArray(new Support[0]);
        numbers = new int[array.length];
        Coordinate[] ends = new Coordinate[2 * all.size()];
        for (int i = 0; i < all.size(); i++) {
            numbers[i] = i;
            ends[2 * i] =
                    new Coordinate(all.get(i).start().x(), all.get(i).start().y());
            ends[2 * i + 1] =
                    new Coordinate(all.get(i).end().x(), all.get(i).end().y());
        }
        index = all.size() <= FEW ? null : new SpaceIndex<>(all, support -> new Space(support.envelope(), 0, 0));
        hull = new Convex(ends);
        bridges = new double[2 * array.length];
        Arrays.fill(bridges, Double.NaN);
    }

    public List<Support> all() {
        return all;
    }

    public Support get(int number) {
        return array[number];
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** Returns whether they all lie in one line. */
    public boolean areInLine() {
        return hull.isFlat();
    }

    /** Returns the numbers of at least those supports that come within a distance of a point. */
    public int[] around(Point point, double distance) {
        return index == null
                ? numbers
                : index.numbersNear(new Envelope(point.x(), point.x(), point.y(), point.y()), distance);
    }

    /** Returns the number of the nearest support, or -1 if there is none. */
    public int nearest(Point point) {
        for (double radius = 3; !all.isEmpty(); radius *= 3) {
            int best = -1;
            double least = index == null ? Double.POSITIVE_INFINITY : radius;
            for (int i : around(point, radius)) {
                double distance = array[i].distanceTo(point);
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

    public double distance(Point point) {
        int nearest = nearest(point);
        return nearest < 0 ? Double.POSITIVE_INFINITY : all.get(nearest).distanceTo(point);
    }

    /** Returns whether a point lies more than a margin outside the hull of the supports, and so on a cantilever. */
    public boolean beyond(Point point, double margin) {
        return hull.isFlat() ? distance(point) > margin : hull.excludes(point.x(), point.y(), margin);
    }

    /** Returns the supports that a line crosses between two distances from a point on it, in order. */
    public List<Hit> along(Point from, Point direction, double least, double greatest) {
        List<Hit> hits = new ArrayList<>();
        for (int i : nearLine(from, direction, least, greatest)) {
            Hit hit = hit(i, from, direction, least, greatest);
            if (hit != null) {
                hits.add(hit);
            }
        }
        hits.sort(Comparator.comparingDouble(Hit::distance));
        return hits;
    }

    /** Returns the first support that a ray crosses beyond a distance. */
    public @Nullable Hit first(Point from, Point direction, double least) {
        Hit near = index == null ? null : first(from, direction, least, NEAR);
        return near != null ? near : first(from, direction, least, FARTHEST);
    }

    private @Nullable Hit first(Point from, Point direction, double least, double greatest) {
        Hit first = null;
        for (int i : nearLine(from, direction, least, greatest)) {
            Hit hit = hit(i, from, direction, least, first == null ? greatest : first.distance());
            if (hit != null && (first == null || hit.distance() < first.distance())) {
                first = hit;
            }
        }
        return first;
    }

    private int[] nearLine(Point from, Point direction, double least, double greatest) {
        if (index == null) {
            return numbers;
        }
        Point a = from.plus(direction, least);
        Point b = from.plus(direction, greatest);
        return index.numbersNear(new Envelope(a.x(), b.x(), a.y(), b.y()), BRIDGED / 2);
    }

    private @Nullable Hit hit(int number, Point from, Point direction, double least, double greatest) {
        Support support = array[number];
        double x = support.start().x() - from.x();
        double y = support.start().y() - from.y();
        double aside = x * direction.y() - y * direction.x();
        if (support.isPoint()) {
            double ahead = x * direction.x() + y * direction.y();
            return Math.abs(aside) <= support.half() + COLUMN_STRIP && ahead >= least && ahead <= greatest
                    ? new Hit(number, ahead, support.start())
                    : null;
        }
        Point run = support.direction();
        double sine = direction.cross(run);
        if (Math.abs(sine) < CROSSING) {
            return null;
        }
        double distance = (x * run.y() - y * run.x()) / sine;
        double station = aside / sine;
        if (distance < least
                || distance > greatest
                || ((station < 0 || station > support.length()) && !gathers(number, station))) {
            return null;
        }
        return new Hit(number, distance, support.start().plus(run, Rounding.clamp(station, 0, support.length())));
    }

    private boolean gathers(int number, double station) {
        Support support = array[number];
        if (station < -BRIDGED || station > support.length() + BRIDGED) {
            return false;
        }
        int end = 2 * number + (station < 0 ? 0 : 1);
        double bridge = bridges[end];
        if (Double.isNaN(bridge)) {
            bridge = station < 0
                    ? bridge(support, support.start(), support.direction().times(-1))
                    : bridge(support, support.end(), support.direction());
            bridges[end] = bridge;
        }
        return station >= -bridge - 1e-6 && station <= support.length() + bridge + 1e-6;
    }

    /** Returns how far beyond an end a support gathers strips: half way to the next in line, or over a corner. */
    private double bridge(Support support, Point end, Point onward) {
        double gap = Double.POSITIVE_INFINITY;
        double corner = 0;
        for (int i : around(end, BRIDGED)) {
            Support other = all.get(i);
            Point offset = other.nearest(end.plus(onward.times(0.001))).minus(end);
            if (!other.isPoint() && !Plan.parallel(onward, other.direction())) {
                corner = offset.length() < other.half() + Tolerance.CELL
                        ? Math.max(corner, offset.dot(onward) + other.half())
                        : corner;
            } else if (offset.dot(onward) > 1e-5 && Math.abs(offset.cross(onward)) < support.half() + other.half()) {
                gap = Math.min(gap, offset.dot(onward));
            }
        }
        return gap <= BRIDGED + Tolerance.EPSILON ? gap / 2 : corner;
    }
}
