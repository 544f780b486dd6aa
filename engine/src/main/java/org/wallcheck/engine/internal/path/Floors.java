package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/** Describes the floor on each side of a pier's head, for the node moments. */
final class Floors {
    /** A slab that reaches less far than this past a wall's face, in m, ends there. */
    private static final double LEAST_REACH = 0.25;
    /** An edge takes at least 0.366 of its span, so its span is at most this many times the depth that it takes. */
    private static final double SPAN_PER_DEPTH = 2.75;

    private final Map<Panel, List<Taken>> taken = new HashMap<>();

    private record Taken(Deck deck, Sharing sharing, Tribute tribute, double leftDepth, double rightDepth) {
        double depth(Point towards) {
            return tribute.direction.cross(towards) >= 0 ? leftDepth : rightDepth;
        }
    }

    Floors(Structure structure) {
        for (Deck deck : structure.decks) {
            Sharing sharing = deck.sharing;
            if (sharing != null) {
                for (Tribute tribute : sharing.tributaries.tributes) {
                    if (tribute.support.node() instanceof Lintels inlet) {
                        taken.computeIfAbsent(inlet.panel, panel -> new ArrayList<>())
                                .add(new Taken(
                                        deck,
                                        sharing,
                                        tribute,
                                        tribute.depth(tribute.left),
                                        tribute.depth(tribute.right)));
                    }
                }
            }
        }
    }

    /** Returns the floor that puts the most load on one side of a panel near a station. */
    @Nullable
    Floor on(Panel panel, Side side, Run run) {
        Taken best = null;
        Point seat = panel.axis.pointAt((run.from + run.to) / 2);
        Point across = panel.axis.directionAt((run.from + run.to) / 2).left().times(side.sign());
        double heaviest = 0;
        for (Taken candidate : taken.getOrDefault(panel, List.of())) {
            double depth = candidate.depth(across);
            double load = depth * Flow.weigh(candidate.deck().areaLoad, 0);
            if (depth > panel.half + LEAST_REACH / 2
                    && load > heaviest
                    && candidate.tribute().support.distanceTo(seat) < run.length() / 2 + Slack.REACH / 2) {
                heaviest = load;
                best = candidate;
            }
        }
        return best == null
                ? null
                : describe(panel, best, best.tribute().support.nearest(seat), across);
    }

    private static Floor describe(Panel panel, Taken taken, Point seat, Point across) {
        Deck deck = taken.deck();
        Support support = taken.tribute().support;
        // Away from the support's ends, where a ray would run along a cross wall.
        Point at = seat.plus(support.middle()
                .minus(seat)
                .unit()
                .times(Math.min(Slack.CELL, support.middle().distance(seat))));
        double depth = taken.depth(across);
        Supports.Hit next = taken.sharing().supports.first(at, across, panel.half + Slack.NIB);
        boolean cantilever = next == null && taken.sharing().supports.beyond(at.plus(across.times(0.8 * depth)), 0.01);
        double span = cantilever ? depth : next == null ? 2 * depth : Math.min(next.distance(), SPAN_PER_DEPTH * depth);
        double core = panel.state.wall.core().thickness();
        Point face = panel.coreAt(panel.axis.stationOf(at)).plus(across.times(core / 2));
        boolean through = deck.covers(face.minus(across.times(core + LEAST_REACH)))
                && deck.covers(face.minus(across.times(core / 2)));
        Spanning spanning = taken.sharing().spanning;
        return new Floor(
                deck.slab,
                span,
                cantilever,
                deck.plate.depth() * Math.cos(Math.toRadians(deck.plate.pitch())) + deck.joistDepth,
                bearing(deck, face, across, core),
                through,
                spanning.continuous(),
                !spanning.oneWay(),
                Flow.actions(deck.areaLoad, 0, 1));
    }

    /** Returns how far the deck reaches over the core, by halving. */
    private static double bearing(Deck deck, Point face, Point across, double core) {
        if (deck.covers(face.minus(across.times(core - 0.002)))) {
            return core;
        }
        double covered = 0;
        for (double step = core / 2; step > 0.0004; step /= 2) {
            covered += deck.covers(face.minus(across.times(covered + step))) ? step : 0;
        }
        return Math.round(covered * 500) / 500.0;
    }
}
