package org.wallcheck.engine.internal.path.share;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.internal.plate.ContinuousBeam;
import org.wallcheck.engine.model.Point;

/** Cuts a floor that spans one way into strips, and each strip into the beams that run on over its supports. */
final class Strips {
    /** The widest strip, in m. */
    private static final double WIDEST = 0.45;

    /** Supports closer than this along a strip, in m, act as one: rigid ones would clamp it between them. */
    private static final double LEAST_SPAN = 0.8;

    /** A span with less than this share of slab in it is a void, across which no moment passes. */
    private static final double VOID = 0.25;

    /** A strip that passes a support's end is spread up to this far along the support, in m. */
    private static final double END_SPREAD = 1.2;

    final List<Strip> all = new ArrayList<>();

    private final List<Deck> decks;
    private final List<SupportLine> lines;
    private final Supports supports;
    private final Point origin;
    private final Point direction;

    /**
     * A strip between two distances to the left of the origin.
     *
     * @param loose the parts of it that no beam carries
     */
    record Strip(double right, double left, List<Beam> beams, List<Length> loose) {
        double width() {
            return left - right;
        }
    }

    /** A length of one piece in a strip, between two distances along the span. */
    record Length(int piece, double from, double to) {}

    /** A strip over two or more places of support, each with one seat or several. */
    record Beam(ContinuousBeam statics, List<Place> places, List<Length> slab) {
        boolean covers(double along) {
            return along >= slab.get(0).from() - Tolerance.CELL
                    && along <= slab.get(slab.size() - 1).to() + Tolerance.CELL;
        }
    }

    record Place(double along, List<Seat> seats) {}

    /** Where a strip rests, and the share of what stands over those bins that holds this strip down. */
    record Seat(SupportLine.Range bins, double holding) {}

    Strips(List<Deck> decks, List<SupportLine> lines, Point direction) {
        this.decks = decks;
        this.lines = lines;
        this.direction = direction;
        supports = new Supports(lines.stream().map(SupportLine::support).toList());
        origin = decks.get(0).outline().ring().get(0);
        double[] edges = edges();
        for (int i = 1; i < edges.length; i++) {
            int parts = Rounding.parts(edges[i] - edges[i - 1], WIDEST);
            double width = (edges[i] - edges[i - 1]) / parts;
            for (int part = 0; part < parts && width > 1e-7; part++) {
                all.add(strip(edges[i - 1] + part * width, edges[i - 1] + (part + 1) * width));
            }
        }
    }

    /** Returns whether any strip runs over more than one span. */
    boolean areContinuous() {
        return all.stream()
                .flatMap(strip -> strip.beams().stream())
                .anyMatch(beam -> beam.places().size() > 2);
    }

    double along(Point point) {
        return point.minus(origin).dot(direction);
    }

    double aside(Point point) {
        return direction.cross(point.minus(origin));
    }

    Point pointAt(Strip strip, double along) {
        return origin.plus(direction.left(), (strip.right() + strip.left()) / 2).plus(direction, along);
    }

    double distanceToSupport(Point point) {
        return supports.distance(point);
    }

    /** Returns the place of the first strip that ends to the left of a distance from the origin. */
    int firstBeyond(double aside) {
        int low = 0;
        for (int high = all.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (all.get(middle).left() > aside) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** No strip straddles a corner, so that its middle line gives its area exactly; nor the end of a support. */
    private double[] edges() {
        DoubleStream.Builder edges = DoubleStream.builder();
        for (Deck deck : decks) {
            for (Coordinate corner : deck.plate().plan().getCoordinates()) {
                edges.add(aside(new Point(corner.x, corner.y)));
            }
        }
        for (Support support : supports.all()) {
            edges.add(Math.round(10 * aside(support.start()) + 0.137) / 10.0);
            edges.add(Math.round(10 * aside(support.end()) + 0.137) / 10.0);
        }
        return edges.build().sorted().toArray();
    }

    private Strip strip(double right, double left) {
        Strip strip = new Strip(right, left, new ArrayList<>(), new ArrayList<>());
        List<Length> slab = new ArrayList<>();
        for (int piece = 0; piece < decks.size(); piece++) {
            double[] crossings = crossings(decks.get(piece).plate().plan(), (right + left) / 2);
            for (int i = 1; i < crossings.length; i += 2) {
                slab.add(new Length(piece, crossings[i - 1], crossings[i]));
            }
        }
        if (slab.isEmpty()) {
            return strip;
        }
        slab.sort(Comparator.comparingDouble(Length::from));
        List<Place> places = places(strip, slab);
        double from = Double.NEGATIVE_INFINITY;
        int first = 0;
        for (int next = 1; next < places.size(); next++) {
            double start = places.get(next - 1).along();
            double end = places.get(next).along();
            if (between(slab, start, end).stream()
                            .mapToDouble(length -> length.to() - length.from())
                            .sum()
                    < VOID * (end - start)) {
                addBeam(strip, places.subList(first, next), between(slab, from, (start + end) / 2));
                from = (start + end) / 2;
                first = next;
            }
        }
        addBeam(strip, places.subList(first, places.size()), between(slab, from, Double.POSITIVE_INFINITY));
        return strip;
    }

    private double[] crossings(Polygon plan, double aside) {
        DoubleStream.Builder crossings = DoubleStream.builder();
        for (int ring = 0; ring <= plan.getNumInteriorRing(); ring++) {
            Coordinate[] corners =
                    (ring == 0 ? plan.getExteriorRing() : plan.getInteriorRingN(ring - 1)).getCoordinates();
            for (int i = 1; i < corners.length; i++) {
                Point a = new Point(corners[i - 1].x, corners[i - 1].y);
                Point b = new Point(corners[i].x, corners[i].y);
                if (aside(a) <= aside != aside(b) <= aside) {
                    crossings.add(along(a) + (along(b) - along(a)) * (aside - aside(a)) / (aside(b) - aside(a)));
                }
            }
        }
        return crossings.build().sorted().toArray();
    }

    private List<Place> places(Strip strip, List<Length> slab) {
        Point start = pointAt(strip, 0);
        double end = slab.stream().mapToDouble(Length::to).max().orElseThrow();
        List<Place> places = new ArrayList<>();
        for (Supports.Hit hit :
                supports.along(start, direction, slab.get(0).from() - Supports.FARTHEST, end + Supports.FARTHEST)) {
            SupportLine line = lines.get(hit.support());
            double missed = Math.abs(direction.cross(hit.at().minus(start)));
            double width = line.support().isPoint()
                    ? strip.width()
                    : strip.width() / Math.abs(direction.cross(line.support().direction()));
            List<Seat> seats = new ArrayList<>(List.of(new Seat(
                    line.around(hit.at(), width + 2 * Math.min(missed, END_SPREAD)),
                    holding(strip, line.support(), missed))));
            double along = hit.distance();
            if (!places.isEmpty() && along - places.get(places.size() - 1).along() < LEAST_SPAN) {
                Place close = places.remove(places.size() - 1);
                seats.addAll(close.seats());
                along = close.along() + (along - close.along()) / seats.size();
            }
            places.add(new Place(along, List.copyOf(seats)));
        }
        return places;
    }

    /** A column holds down the strips that it gathers, each by its width; a wall none that pass its end. */
    private static double holding(Strip strip, Support support, double missed) {
        if (!support.isPoint()) {
            return missed < Tolerance.EPSILON ? 1 : 0;
        }
        double reach = support.half() + Supports.COLUMN_STRIP;
        return (Math.min(reach, missed + strip.width() / 2) - (missed - strip.width() / 2)) / (2 * reach);
    }

    private void addBeam(Strip strip, List<Place> places, List<Length> slab) {
        if (places.size() < 2 || slab.isEmpty()) {
            strip.loose().addAll(slab);
            return;
        }
        double from = carriedTo(strip, places.get(0), slab.get(0).from(), -1);
        double to = carriedTo(
                strip, places.get(places.size() - 1), slab.get(slab.size() - 1).to(), 1);
        strip.loose().addAll(between(slab, Double.NEGATIVE_INFINITY, from));
        strip.loose().addAll(between(slab, to, Double.POSITIVE_INFINITY));
        List<Length> carried = between(slab, from, to);
        if (!carried.isEmpty()) {
            ContinuousBeam statics = ContinuousBeam.over(
                    places.stream().mapToDouble(Place::along).toArray());
            strip.beams().add(new Beam(statics, List.copyOf(places), carried));
        }
    }

    /** Returns how far a beam carries past its last support: not at all, if a long overhang has another much nearer. */
    private double carriedTo(Strip strip, Place last, double tip, int sign) {
        double overhang = sign * (tip - last.along());
        boolean leans = overhang > Tolerance.OVERHANG && overhang > 2 * supports.distance(pointAt(strip, tip));
        return leans ? last.along() : sign * Double.POSITIVE_INFINITY;
    }

    private static List<Length> between(List<Length> slab, double from, double to) {
        List<Length> parts = new ArrayList<>();
        for (Length length : slab) {
            if (length.to() > from && length.from() < to) {
                parts.add(new Length(length.piece(), Math.max(from, length.from()), Math.min(to, length.to())));
            }
        }
        return parts;
    }
}
