package org.wallcheck.engine.internal.path.connect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Space;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** Finds what holds up a wall or a bar that has nothing under it. */
final class Hangers {
    /** A wall or a bar in plan, as its middle line and half its width. */
    private record Footprint(Geometry line, double half) {

        static Footprint of(Part part) {
            if (part instanceof Panel panel) {
                return of(panel.axis().points(), panel.half());
            }
            Bar bar = (Bar) part;
            return of(List.of(bar.start(), bar.pointAt(bar.length())), bar.width() / 2);
        }

        private static Footprint of(List<Point> points, double half) {
            return new Footprint(
                    Plan.FACTORY.createLineString(points.stream()
                            .map(point -> new Coordinate(point.x(), point.y()))
                            .toArray(Coordinate[]::new)),
                    half);
        }

        boolean isWithin(double distance, Part part) {
            Footprint other = of(part);
            return line.isWithinDistance(other.line, half + other.half + distance);
        }
    }

    private Hangers() {}

    /** Hangs the walls in the air, round by round, so that each hangs only on what is supported already. */
    static void hang(Graph graph) {
        Predicate<Panel> supported = panel -> graph.of(panel).isSupported();
        List<Panel> waiting = new ArrayList<>(graph.parts.panels());
        waiting.removeIf(supported);
        do {
            List<List<Link>> found =
                    waiting.stream().map(panel -> of(graph, panel, supported)).toList();
            for (int i = 0; i < found.size(); i++) {
                attach(graph, waiting.get(i), found.get(i));
            }
        } while (waiting.removeIf(supported));
    }

    private static void attach(Graph graph, Panel panel, List<Link> hangers) {
        graph.of(panel).hangers.addAll(hangers);
        for (Link hanger : hangers) {
            if (hanger.on() instanceof Deck deck) {
                graph.unlink(deck, panel);
            }
        }
    }

    /** Returns what a wall hangs on. A bearing wall of a storey's height needs a wall at each end; others take anything. */
    static List<Link> of(Graph graph, Panel panel, Predicate<Panel> supported) {
        List<Link> ends = new ArrayList<>();
        for (double station : new double[] {0, panel.length()}) {
            Point end = panel.axis().pointAt(station);
            graph
                    .parts
                    .panelIndex()
                    .near(end, graph.gap + panel.half(), panel.bottom() - graph.gap, panel.bottom() + Tolerance.SCREED)
                    .stream()
                    .filter(other -> other != panel
                            && (!other.isCoating() || panel.isCoating())
                            && supported.test(other)
                            && other.distanceTo(end) <= other.half() + panel.half() + graph.gap)
                    .findFirst()
                    .ifPresent(other -> ends.add(new Link(other, Rule.HUNG_FROM)));
        }
        if (ends.size() == 2) {
            return ends;
        }
        if (graph.bears(panel) && panel.height() >= Tolerance.LOW_WALL) {
            return List.of();
        }
        Link touched = touching(graph, panel, panel.space(), Tolerance.CAVITY);
        return touched.exists() ? List.of(touched) : ends;
    }

    /** Returns whatever a bar touches, at worst across a floor that is not modelled. */
    static Link of(Graph graph, Bar bar) {
        Link touched = touching(graph, bar, bar.space(), graph.gap);
        return touched.exists() ? touched : touching(graph, bar, bar.space(), Tolerance.FLOOR_ZONE);
    }

    private static Link touching(Graph graph, Part piece, Space space, double reach) {
        Footprint plan = Footprint.of(piece);
        boolean post = piece instanceof Bar bar && bar.stands();
        for (Deck deck : graph.parts
                .deckIndex()
                .near(space.plan(), reach, space.bottom() - Tolerance.SCREED, space.top() + reach)) {
            // A deck that rests on this piece cannot hold it up too, unless it has other supports.
            boolean alone = !deck.is(Slab.Use.GROUND)
                    && graph.of(deck).supports.stream()
                            .allMatch(support -> support.part() == piece || isInTheAir(graph, support.part()));
            boolean propped = post && deck.bottom() > space.bottom() + Tolerance.LOW_WALL;
            if (!alone && !propped && deck.plate().plan().isWithinDistance(plan.line(), plan.half() + reach)) {
                return new Link(deck.floor(), Rule.HUNG_FROM);
            }
        }
        for (Panel panel : graph.parts.panelIndex().near(space.plan(), reach, space.bottom() - reach, space.top())) {
            if (panel.bottom() < space.bottom() - Tolerance.NIB
                    && plan.isWithin(reach, panel)
                    && (!panel.isCoating() || (piece instanceof Panel hung && hung.isCoating()))) {
                return new Link(panel, Rule.HUNG_FROM);
            }
        }
        for (Bar bar : graph.parts.barIndex().near(space.plan(), reach, space.bottom() - reach, space.top() + reach)) {
            boolean lower = bar.bottom() < space.bottom() - Tolerance.NIB;
            boolean able = bar.stands() ? lower : !graph.of(bar).bearings.isEmpty() && (lower || !post);
            if (bar != piece
                    && able
                    && plan.isWithin(reach, bar)
                    && !graph.targets(bar).contains(piece)) {
                return new Link(bar, Rule.HUNG_FROM);
            }
        }
        return Link.NONE;
    }

    private static boolean isInTheAir(Graph graph, Part part) {
        return part instanceof Panel panel
                && graph.of(panel).placed
                && !graph.of(panel).isSupported();
    }
}
