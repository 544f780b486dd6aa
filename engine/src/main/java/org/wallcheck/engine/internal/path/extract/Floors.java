package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Rafters;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.carry.Entry;
import org.wallcheck.engine.internal.path.carry.HeadFlows;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.internal.path.share.Sharing;
import org.wallcheck.engine.internal.path.share.Spanning;
import org.wallcheck.engine.internal.path.share.TributaryArea;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/** Describes the floor on each side of a pier's head, for the moments there. */
final class Floors {

    /** An edge takes at least 0.366 of its span, so its span is at most this many times the depth that it takes. */
    private static final double SPAN_PER_DEPTH = 2.75;

    private final Analysis analysis;
    private final Map<Panel, List<Resting>> resting = new HashMap<>();

    /** The floors on both sides, and the rafters among all that rests there. */
    record Pair(@Nullable Floor left, @Nullable Floor right, List<Rafters> rafters) {
        static final Pair NONE = new Pair(null, null, List.of());

        /**
         * Returns what the checks read, with a reduction of imposed load from above and one for these floors'. The sliver of
         * slab that lies over a wall's outer half belongs to the floor on the other side.
         */
        HeadLoad load(HeadFlows flows, double alphaAbove, double alphaFloor) {
            Flow onLeft = flows.from(Entry.LEFT);
            Flow onRight = flows.from(Entry.RIGHT);
            boolean allLeft = left != null && right == null && onRight.severity() < onLeft.severity();
            boolean allRight = right != null && left == null && onLeft.severity() < onRight.severity();
            Flow both = onLeft.plus(onRight);
            return new HeadLoad(
                    flows.above().actions(alphaAbove),
                    (allLeft ? both : allRight ? Flow.ZERO : onLeft).actions(alphaFloor),
                    (allRight ? both : allLeft ? Flow.ZERO : onRight).actions(alphaFloor),
                    flows.aboveLeft().actions(alphaAbove));
        }
    }

    /** A deck that rests along a support, with the depth of area that it brings from each side, in m. */
    private record Resting(Deck deck, Sharing sharing, Support support, double leftDepth, double rightDepth) {

        double depth(Side side) {
            return side == Side.LEFT ? leftDepth : rightDepth;
        }

        /** A support runs the way its own leg of the wall does. */
        Point across(Side side) {
            return support.direction().left().times(side.sign());
        }

        /** Returns where it rests near a point, but away from the support's ends, where a ray would run along a cross wall. */
        Point seat(Point near) {
            Point nearest = support.nearest(near);
            Point inward = support.middle().minus(nearest);
            return nearest.plus(inward.unit(), Math.min(Tolerance.CELL, inward.length()));
        }
    }

    Floors(Analysis analysis) {
        this.analysis = analysis;
        for (Deck deck : analysis.parts().decks()) {
            Sharing sharing = analysis.shares().of(deck);
            if (sharing != null) {
                for (TributaryArea area : sharing.tributaries().areas()) {
                    if (area.support().part() instanceof Panel panel) {
                        resting.computeIfAbsent(panel, each -> new ArrayList<>())
                                .add(new Resting(
                                        deck, sharing, area.support(), area.depth(Side.LEFT), area.depth(Side.RIGHT)));
                    }
                }
            }
        }
    }

    /** Returns the floor that loads each side of a panel most between two stations, and the rafters that push it. */
    Pair on(Panel panel, double from, double to) {
        Point start = panel.axis().pointAt(from);
        Point middle = panel.axis().pointAt((from + to) / 2);
        Point end = panel.axis().pointAt(to);
        List<Resting> near = new ArrayList<>(resting.getOrDefault(panel, List.of()));
        near.removeIf(floor -> floor.support().distanceTo(middle) >= (to - from) / 2 + Tolerance.REACH / 2);
        Map<Side, Floor> floors = new EnumMap<>(Side.class);
        List<Rafters> rafters = new ArrayList<>();
        for (Side side : Side.values()) {
            List<Resting> reaching = new ArrayList<>(near);
            reaching.removeIf(floor -> floor.depth(side) <= panel.half() + FloorSeat.LEAST_REACH / 2);
            Resting heaviest = heaviest(reaching, side);
            if (heaviest != null) {
                floors.put(side, describe(panel, heaviest, start, middle, end, side));
            }
            reaching.stream()
                    .filter(roof -> roof.deck().isSloped())
                    .map(roof -> Couples.between(
                            analysis,
                            roof.deck(),
                            roof.sharing(),
                            roof.seat(start),
                            roof.seat(end),
                            side,
                            roof.across(side)))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(rafters::add);
        }
        return new Pair(floors.get(Side.LEFT), floors.get(Side.RIGHT), List.copyOf(rafters));
    }

    private @Nullable Resting heaviest(List<Resting> floors, Side side) {
        Resting heaviest = null;
        double most = 0;
        for (Resting floor : floors) {
            double load =
                    floor.depth(side) * analysis.loads().on(floor.deck()).even().severity();
            heaviest = load > most ? floor : heaviest;
            most = Math.max(most, load);
        }
        return heaviest;
    }

    private Floor describe(Panel panel, Resting floor, Point start, Point middle, Point end, Side side) {
        Deck deck = floor.deck();
        Supports supports = floor.sharing().supports();
        Point at = floor.seat(middle);
        Point across = floor.across(side);
        double depth = floor.depth(side);
        Supports.Hit next = supports.first(at, across, panel.half() + Tolerance.NIB);
        boolean cantilever = next == null && supports.beyond(at.plus(across, 0.8 * depth), 0.01);
        double span = cantilever ? depth : next == null ? 2 * depth : Math.min(next.distance(), SPAN_PER_DEPTH * depth);
        FloorSeat seat = FloorSeat.least(panel, deck, floor.seat(start), at, floor.seat(end), across);
        Spanning spanning = floor.sharing().spanning();
        double thickness =
                deck.plate().depth() * Math.cos(Math.toRadians(deck.plate().pitch()))
                        + deck.joists().depth();
        return new Floor(
                deck.slab(),
                span,
                cantilever,
                thickness,
                seat.bearing(),
                seat.through(),
                spanning.continuous(),
                !spanning.oneWay(),
                analysis.loads().on(deck).even().actions(1));
    }
}
