package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** Finds what holds up a wall or a bar that has nothing under it. */
final class Hangers {
    private Hangers() {}

    /** Hangs the walls in the air, round by round, so that each hangs only on what is held already. */
    static void hang(Structure structure) {
        List<Panel> waiting = new ArrayList<>(structure.panels);
        waiting.removeIf(Panel::isHeld);
        int before = Integer.MAX_VALUE;
        while (waiting.size() < before) {
            before = waiting.size();
            List<List<Node>> found = waiting.stream()
                    .map(panel -> of(structure, panel, Panel::isHeld))
                    .toList();
            for (int i = 0; i < before; i++) {
                attach(waiting.get(i), found.get(i));
            }
            waiting.removeIf(Panel::isHeld);
        }
    }

    private static void attach(Panel panel, List<Node> hangers) {
        panel.hangers.addAll(hangers);
        panel.airborne = hangers.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        for (Node hanger : hangers) {
            if (hanger instanceof Deck) {
                hanger.forget(panel.inlet);
            }
        }
    }

    /** Returns what a wall hangs on. A bearing wall of a storey's height needs a wall at each end; others take anything. */
    static List<Node> of(Structure structure, Panel panel, Predicate<Panel> held) {
        List<Node> ends = new ArrayList<>();
        for (double station : new double[] {0, panel.axis.length()}) {
            Point end = panel.axis.pointAt(station);
            structure
                    .panelIndex
                    .near(
                            end,
                            structure.gap + panel.half,
                            panel.elevation.bottom - structure.gap,
                            panel.elevation.bottom + Slack.SCREED)
                    .stream()
                    .filter(other -> other != panel
                            && held.test(other)
                            && other.distanceTo(end) <= other.half + panel.half + structure.gap)
                    .findFirst()
                    .ifPresent(other -> ends.add(other.inlet));
        }
        if (ends.size() == 2) {
            return ends;
        }
        if (panel.state.bearing && panel.height() >= Slack.LOW_WALL) {
            return List.of();
        }
        Node touched = touching(structure, panel, panel.space, Slack.CAVITY);
        return touched != structure.nowhere ? List.of(touched) : ends;
    }

    /** Returns whatever a bar touches, at worst across a floor that is not modelled, or the sink for what nothing holds. */
    static Node of(Structure structure, Bar bar) {
        Node touched = touching(structure, bar, bar.space, structure.gap);
        return touched != structure.nowhere ? touched : touching(structure, bar, bar.space, Slack.FLOOR_ZONE);
    }

    private static Node touching(Structure structure, Node piece, SpaceIndex.Space space, double reach) {
        Geometry plan = Slack.FACTORY.toGeometry(space.plan());
        for (Deck deck :
                structure.deckIndex.near(space.plan(), reach, space.bottom() - Slack.SCREED, space.top() + reach)) {
            // A deck that rests on this piece cannot hold it up too, unless it has other supports.
            boolean alone = deck.use != Slab.Use.GROUND
                    && deck.supports.stream()
                            .allMatch(support -> support.node().keeper() == piece || isInTheAir(support.node()));
            boolean prop = piece instanceof Post && deck.space.bottom() > space.bottom() + Slack.LOW_WALL;
            if (!alone && !prop && deck.plate.plan().isWithinDistance(plan, reach)) {
                return deck.floor();
            }
        }
        for (Panel panel : structure.panelIndex.near(space.plan(), reach, space.bottom() - reach, space.top())) {
            if (panel.elevation.bottom < space.bottom() - Slack.NIB) {
                return panel.inlet;
            }
        }
        for (Bar bar : structure.barIndex.near(space.plan(), reach, space.bottom() - reach, space.top() + reach)) {
            boolean lower = bar.space.bottom() < space.bottom() - Slack.NIB;
            if (bar != piece
                    && (bar instanceof Beam beam
                            ? !beam.bearings.isEmpty() && (lower || !(piece instanceof Post))
                            : lower)
                    && !bar.targets().contains(piece)) {
                return bar;
            }
        }
        return structure.nowhere;
    }

    private static boolean isInTheAir(Node node) {
        return node instanceof Lintels inlet && inlet.panel.placed && !inlet.panel.isHeld();
    }
}
