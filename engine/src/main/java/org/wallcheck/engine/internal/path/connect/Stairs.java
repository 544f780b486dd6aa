package org.wallcheck.engine.internal.path.connect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Space;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Flight;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.model.Point;

/** Finds the floors and landings that each flight joins. */
final class Stairs {
    /** Distances that differ by less than this, in m, are the same. */
    private static final double EQUALLY_NEAR = 0.013;

    private Stairs() {}

    static void connect(Graph graph) {
        graph.parts.flights().forEach(flight -> connect(graph, flight));
    }

    private static void connect(Graph graph, Flight flight) {
        Polygon plan = flight.slab().shape().plates().get(0).plan();
        Envelope envelope = Space.of(flight.slab().shape().bounds()).plan();
        List<Deck> decks = graph.parts
                .deckIndex()
                .near(
                        envelope,
                        Tolerance.FLOOR_ZONE,
                        flight.bottom() - Tolerance.FLOOR_ZONE,
                        flight.top() + Tolerance.FLOOR_ZONE);
        decks.removeIf(deck -> deck.isSloped()
                || !deck.plate().plan().isWithinDistance(plan, Tolerance.FLOOR_ZONE)
                || (graph.of(deck).sink == Sink.NOWHERE && graph.targets(deck).isEmpty()));
        decks.sort(Comparator.comparingLong(
                deck -> Rounding.rank(deck.plate().plan().distance(plan))));
        List<StairEnd> ends = graph.of(flight);
        ends.addAll(Walk.ends(graph, flight, decks));
        if (ends.isEmpty()) {
            joinEqually(graph, flight, decks);
        }
    }

    /** Where no treads show how it runs, a flight is shared equally among the levels that it meets. */
    private static void joinEqually(Graph graph, Flight flight, List<Deck> decks) {
        Polygon plan = flight.slab().shape().plates().get(0).plan();
        Envelope envelope = Space.of(flight.slab().shape().bounds()).plan();
        List<StairEnd> ends = graph.of(flight);
        List<Double> joined = new ArrayList<>();
        for (Deck deck : decks) {
            if (joined.stream().allMatch(level -> Math.abs(level - deck.top()) > Tolerance.FLOOR_ZONE)) {
                joined.add(deck.top());
                ends.add(new StairEnd(
                        deck.floor(), seats(plan.getCentroid(), deck.plate().plan()), 1));
            }
        }
        Point centre = new Point(envelope.centre().x, envelope.centre().y);
        if (graph.parts.isAtGround(centre, flight.bottom())
                && joined.stream().allMatch(level -> level > flight.bottom() + Tolerance.FLOOR_ZONE)) {
            ends.add(new StairEnd(Sink.GROUND, List.of(centre), 1));
        }
        if (ends.isEmpty()) {
            graph.parts
                    .panelIndex()
                    .near(envelope, graph.gap, flight.bottom(), flight.bottom())
                    .forEach(panel -> ends.add(new StairEnd(panel, List.of(centre), 1)));
        }
    }

    /** Returns the deck's points nearest to a flight's centre. In the middle of a well, both sides are as near. */
    private static List<Point> seats(Geometry centre, Polygon deck) {
        Coordinate from = centre.getCoordinate();
        double least = deck.distance(centre);
        if (least < EQUALLY_NEAR) {
            Coordinate nearest = DistanceOp.nearestPoints(deck, centre)[0];
            return List.of(new Point(nearest.x, nearest.y));
        }
        List<Point> seats = new ArrayList<>();
        Geometry rings = deck.getBoundary();
        for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
            Coordinate[] corners = rings.getGeometryN(ring).getCoordinates();
            for (int i = 1; i < corners.length; i++) {
                Coordinate nearest = new LineSegment(corners[i - 1], corners[i]).closestPoint(from);
                Point seat = new Point(nearest.x, nearest.y);
                if (nearest.distance(from) < least + EQUALLY_NEAR
                        && seats.stream().allMatch(other -> other.distance(seat) > Tolerance.CELL)) {
                    seats.add(seat);
                }
            }
        }
        return List.copyOf(seats);
    }
}
