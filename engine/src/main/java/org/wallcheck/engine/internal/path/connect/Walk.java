package org.wallcheck.engine.internal.path.connect;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Flight;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.SlabShape;

/** A stair's treads in the order in which they are climbed. It spans along that line from one bearing to the next. */
final class Walk {
    /** A tread this many times as large as most is a landing. */
    private static final double LANDING = 2;

    /** The most by which the last tread lies below its floor, or the first above its own, in m. */
    private static final double RISER = 0.35;

    private final Graph graph;
    private final List<SlabShape.Tread> treads;
    private final List<Point> centres = new ArrayList<>();

    /** By the place of the tread that rests on them. */
    private final NavigableMap<Integer, List<StairEnd>> bearings = new TreeMap<>();

    private Walk(Graph graph, Flight flight) {
        this.graph = graph;
        treads = flight.slab().shape().treads();
        for (SlabShape.Tread tread : treads) {
            Coordinate centre = tread.plan().getCentroid().getCoordinate();
            centres.add(new Point(centre.x, centre.y));
        }
    }

    /** Returns what a flight rests on among some level decks and the walls; nothing unless its treads show two places. */
    static List<StairEnd> ends(Graph graph, Flight flight, List<Deck> decks) {
        if (flight.slab().shape().treads().size() < 2) {
            return List.of();
        }
        Walk walk = new Walk(graph, flight);
        decks.forEach(walk::restOn);
        if (!walk.bearings.containsKey(0) && graph.parts.isAtGround(walk.centres.get(0), flight.bottom())) {
            walk.bearings.put(0, List.of(new StairEnd(Sink.GROUND, List.of(walk.centres.get(0)), 1)));
        }
        walk.restOnWalls();
        return walk.bearings.size() < 2 ? List.of() : walk.shared();
    }

    /** A deck takes the tread that is nearest to its level, if that reaches it. The nearest deck wins. */
    private void restOn(Deck deck) {
        int level = 0;
        for (int i = 1; i < treads.size(); i++) {
            level = Math.abs(treads.get(i).level() - deck.top())
                            < Math.abs(treads.get(level).level() - deck.top()) - 0.013
                    ? i
                    : level;
        }
        SlabShape.Tread tread = treads.get(level);
        if (Math.abs(tread.level() - deck.top()) > RISER
                || !deck.plate().plan().isWithinDistance(tread.plan(), Tolerance.FLOOR_ZONE)) {
            return;
        }
        Coordinate nearest =
                DistanceOp.nearestPoints(deck.plate().plan(), tread.plan().getCentroid())[0];
        Point seat = new Point(nearest.x, nearest.y);
        Point centre = centres.get(level);
        bearings.merge(
                level,
                List.of(new StairEnd(deck.floor(), List.of(seat), 1)),
                (known, other) ->
                        seat.distance(centre) < known.get(0).seats().get(0).distance(centre) - Tolerance.JOINT
                                ? other
                                : known);
    }

    /** A landing that meets no floor is built into the bearing walls beside it. */
    private void restOnWalls() {
        double usual = treads.stream()
                .mapToDouble(tread -> tread.plan().getArea())
                .sorted()
                .toArray()[(treads.size() - 1) / 2];
        for (int i = 1; i < treads.size(); i++) {
            SlabShape.Tread landing = treads.get(i);
            if (!bearings.containsKey(i) && landing.plan().getArea() > LANDING * usual) {
                List<StairEnd> walls = new ArrayList<>();
                for (Panel panel : graph.parts
                        .panelIndex()
                        .near(landing.plan().getEnvelopeInternal(), graph.gap, landing.level(), landing.level())) {
                    Point seat = panel.axis().pointAt(panel.axis().stationOf(centres.get(i)));
                    double clear =
                            landing.plan().distance(Plan.FACTORY.createPoint(new Coordinate(seat.x(), seat.y())));
                    if (graph.bears(panel)
                            && panel.bottom() < landing.level() - RISER
                            && clear <= panel.half() + graph.gap) {
                        walls.add(new StairEnd(panel, List.of(seat), 1));
                    }
                }
                if (!walls.isEmpty()) {
                    bearings.put(i, walls);
                }
            }
        }
    }

    /** Shares each tread's area between the bearings before and after it, by the lever rule. */
    private List<StairEnd> shared() {
        double[] stations = new double[treads.size()];
        for (int i = 1; i < stations.length; i++) {
            stations[i] = stations[i - 1] + Math.max(centres.get(i).distance(centres.get(i - 1)), 0.01);
        }
        double[] areas = new double[treads.size()];
        for (int i = 0; i < areas.length; i++) {
            int before = Objects.requireNonNullElse(bearings.floorKey(i), bearings.firstKey());
            int after = Objects.requireNonNullElse(bearings.ceilingKey(i), bearings.lastKey());
            double far = before == after ? 0 : (stations[i] - stations[before]) / (stations[after] - stations[before]);
            areas[before] += (1 - far) * treads.get(i).plan().getArea();
            areas[after] += far * treads.get(i).plan().getArea();
        }
        List<StairEnd> ends = new ArrayList<>();
        bearings.forEach((tread, under) ->
                under.forEach(end -> ends.add(new StairEnd(end.on(), end.seats(), areas[tread] / under.size()))));
        return ends;
    }
}
