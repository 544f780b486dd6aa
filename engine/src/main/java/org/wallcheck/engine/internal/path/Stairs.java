package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Point;

/** Finds the floors and landings that each flight joins. */
final class Stairs {
    /** Distances that differ by less than this, in m, are the same. */
    private static final double EQUALLY_NEAR = 0.013;

    private Stairs() {}

    static void connect(Structure structure) {
        structure.flights.forEach(flight -> connect(structure, flight));
    }

    private static void connect(Structure structure, Flight flight) {
        Box bounds = flight.slab.shape().bounds();
        Polygon plan = flight.slab.shape().plates().get(0).plan();
        Envelope envelope = SpaceIndex.Space.of(bounds).plan();
        List<Deck> decks = structure.deckIndex.near(
                envelope, Slack.FLOOR_ZONE, bounds.minZ() - Slack.FLOOR_ZONE, bounds.maxZ() + Slack.FLOOR_ZONE);
        decks.removeIf(deck -> deck.isSloped()
                || !deck.plate.plan().isWithinDistance(plan, Slack.FLOOR_ZONE)
                || (deck.sink == structure.nowhere && deck.targets().isEmpty()));
        decks.sort(Comparator.comparingLong(deck -> Slack.rank(deck.plate.plan().distance(plan))));
        List<Double> joined = new ArrayList<>();
        for (Deck deck : decks) {
            if (joined.stream().allMatch(level -> Math.abs(level - deck.top()) > Slack.FLOOR_ZONE)) {
                joined.add(deck.top());
                flight.ends.add(new Flight.End(deck.floor(), seats(plan.getCentroid(), deck.plate.plan())));
            }
        }
        List<Point> centre = List.of(new Point(envelope.centre().x, envelope.centre().y));
        if (structure.isAtGround(bounds.minZ())
                && joined.stream().allMatch(level -> level > bounds.minZ() + Slack.FLOOR_ZONE)) {
            flight.ends.add(new Flight.End(structure.ground, centre));
        }
        if (flight.ends.isEmpty()) {
            for (Panel panel : structure.panelIndex.near(envelope, structure.gap, bounds.minZ(), bounds.minZ())) {
                flight.ends.add(new Flight.End(panel.inlet, centre));
            }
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
                        && seats.stream().allMatch(other -> other.distance(seat) > Slack.CELL)) {
                    seats.add(seat);
                }
            }
        }
        return seats;
    }
}
