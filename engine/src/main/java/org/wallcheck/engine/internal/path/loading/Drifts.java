package org.wallcheck.engine.internal.path.loading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.wallcheck.engine.internal.code.SnowDrift;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Space;
import org.wallcheck.engine.internal.path.geometry.SpaceIndex;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.work.Cores;

/**
 * Finds the snow that drifts against taller parts of the building and behind parapets, EN 1991-1-3 5.3.6 and 6.2. Every
 * drift is taken to lie at once, and where two meet the deeper counts.
 */
final class Drifts {
    /** An obstacle is looked at in lengths of at most this many m. */
    private static final double PART = 2;

    /** How far past an upper roof's edge the lower one is looked for, in m: an outer leaf may stand between them. */
    private static final double[] PAST_EDGE = {0.213, 0.713};

    /** Roofs are measured in steps of this many m. */
    private static final double STEP = 0.5;

    /** A drift is weighed at spots at most this many m apart. */
    private static final double SPOT = 0.2;

    /** μ_w is at its limit once the two roofs are this many times as wide as the step is high. */
    private static final double WIDE_ENOUGH = 8;

    /** Clause 6.2 is for roofs that are all but level: up to this many degrees. */
    private static final double LEVEL_ROOF = 15;

    private final Parts parts;
    private final double ground;
    private final SpaceIndex<Bank> banks;

    /** A drift along a length of obstacle, on a roof whose top is at a level there. */
    private record Bank(Point middle, double length, Point outward, double level, SnowDrift drift) {
        Space space() {
            Point along = outward.left().times(length / 2);
            Envelope plan = new Envelope();
            for (Point centre : List.of(middle.plus(outward, -1), middle.plus(outward, drift.length()))) {
                plan.expandToInclude(centre.x() + along.x(), centre.y() + along.y());
                plan.expandToInclude(centre.x() - along.x(), centre.y() - along.y());
            }
            return new Space(plan, 0, 0);
        }

        double shapeAt(Point point, Deck deck) {
            Point offset = point.minus(middle);
            double distance = offset.dot(outward);
            double play = Tolerance.FLOOR_ZONE
                    + Math.abs(distance) * deck.plate().slope().length();
            boolean inFront =
                    distance > -Tolerance.NIB && Math.abs(outward.cross(offset)) <= length / 2 + Tolerance.EPSILON;
            return inFront && Math.abs(deck.topAt(point) - level) <= play
                    ? drift.shapeAt(Math.max(0, distance))
                    : SnowDrift.LEVEL;
        }
    }

    /** The kN that drifts add on one cell, and where. */
    private record Heap(Point centre, double weight, SnowDrift deepest) {}

    /** What drifts add to the level snow on a deck, and the deepest of them. */
    record Drifted(List<Transfer.Patch> patches, @Nullable SnowDrift deepest) {
        static final Drifted NONE = new Drifted(List.of(), null);
    }

    /** Takes s_k in kN/m². */
    Drifts(Parts parts, double ground) {
        this.parts = parts;
        this.ground = ground;
        List<Deck> roofs = parts.decks().stream()
                .filter(deck -> ground > 0 && deck.is(Slab.Use.ROOF))
                .toList();
        banks = new SpaceIndex<>(
                Cores.map(roofs, this::banksOf).stream().flatMap(List::stream).toList(), Bank::space);
    }

    Drifted on(Deck deck) {
        if (banks.near(deck.space().plan(), 0, 0, 0).isEmpty()) {
            return Drifted.NONE;
        }
        SnowDrift deepest = null;
        List<Transfer.Patch> patches = new ArrayList<>();
        for (Cells.Cell cell : deck.outline().samples()) {
            List<Bank> near = banks.near(cell.centre(), Math.hypot(cell.along(), cell.across()) / 2, 0, 0);
            Heap heap = near.isEmpty() ? null : heap(deck, cell, near);
            if (heap != null) {
                deepest = deeper(deepest, heap.deepest());
                patches.add(
                        new Transfer.Patch(deck, heap.centre(), cell.across(), Flow.of(Action.SNOW, heap.weight())));
            }
        }
        return new Drifted(patches, deepest);
    }

    /** Weighs the drifts on a cell spot by spot, as they may begin and end anywhere in it. */
    private @Nullable Heap heap(Deck deck, Cells.Cell cell, List<Bank> near) {
        List<Point> spots = cell.spots(deck.outline().lie(), SPOT);
        SnowDrift deepest = null;
        double sum = 0;
        Point moment = new Point(0, 0);
        for (Point spot : spots) {
            double shape = SnowDrift.LEVEL;
            SnowDrift drift = null;
            for (Bank bank : near) {
                double own = bank.shapeAt(spot, deck);
                drift = own > shape ? bank.drift() : drift;
                shape = Math.max(shape, own);
            }
            if (drift != null) {
                deepest = deeper(deepest, drift);
                sum += shape - SnowDrift.LEVEL;
                moment = moment.plus(spot.minus(cell.centre()), shape - SnowDrift.LEVEL);
            }
        }
        Point centre = cell.centre().plus(moment, sum > 0 ? 1 / sum : 0);
        return deepest == null || uppermost(deck.covers(centre) ? centre : cell.centre()) != deck
                ? null
                : new Heap(centre, sum * ground * cell.area() / spots.size(), deepest);
    }

    private static SnowDrift deeper(@Nullable SnowDrift one, SnowDrift other) {
        return one == null || other.peak() > one.peak() ? other : one;
    }

    private List<Bank> banksOf(Deck roof) {
        List<Bank> found = new ArrayList<>();
        Polygon plan = roof.plate().plan();
        for (int ring = 0; ring <= plan.getNumInteriorRing(); ring++) {
            Coordinate[] corners =
                    (ring == 0 ? plan.getExteriorRing() : plan.getInteriorRingN(ring - 1)).getCoordinates();
            double outwards = Orientation.isCCW(corners) == (ring == 0) ? -1 : 1;
            for (int i = 1; i < corners.length; i++) {
                Point start = new Point(corners[i - 1].x, corners[i - 1].y);
                Point edge = new Point(corners[i].x, corners[i].y).minus(start);
                int count = Rounding.parts(edge.length(), PART);
                for (int part = 0; part < count; part++) {
                    addStep(
                            roof,
                            start.plus(edge, (part + 0.5) / count),
                            edge.length() / count,
                            edge.unit().left().times(outwards),
                            found);
                }
            }
        }
        if (roof.plate().pitch() <= LEVEL_ROOF) {
            parts.panelIndex()
                    .near(
                            roof.space().plan(),
                            Tolerance.CAVITY,
                            roof.bottom() + roof.plate().depth() + Tolerance.NIB,
                            roof.top() + Tolerance.FLOOR_ZONE)
                    .forEach(panel -> addParapet(roof, panel, found));
        }
        found.removeIf(bank -> bank.drift().peak() <= SnowDrift.LEVEL);
        return found;
    }

    /** Adds the drift on whatever lies below a length of an upper roof's edge. */
    private void addStep(Deck upper, Point edge, double length, Point outward, List<Bank> found) {
        for (double past : PAST_EDGE) {
            Deck lower = uppermost(edge.plus(outward, past));
            if (lower != null && !lower.is(Slab.Use.GROUND)) {
                double level = lower.topAt(edge);
                double height = upper.topAt(edge) - level;
                if (height > Tolerance.FLOOR_ZONE && uppermost(edge.plus(outward, -PAST_EDGE[0])) == upper) {
                    double half = level + height / 2;
                    double above = width(edge, outward.times(-1), height, (deck, at) -> deck.topAt(at) > half);
                    double below = width(
                            edge, outward, height, (deck, at) -> !deck.is(Slab.Use.GROUND) && deck.topAt(at) < half);
                    double pitch =
                            Math.toDegrees(Math.atan(-upper.plate().slope().dot(outward)));
                    SnowDrift drift = SnowDrift.atStep(height, above, below, ground)
                            .withSliding(pitch, upper.outline().width(outward));
                    found.add(new Bank(edge, length, outward, level, drift));
                }
                return;
            }
        }
    }

    /** Returns how far a roof goes on from an edge, up to the width that matters beside a step of a height. */
    private double width(Point edge, Point direction, double height, BiPredicate<Deck, Point> belongs) {
        double width = 0;
        while (width < WIDE_ENOUGH * height) {
            // Off the half step, lest a round dimension fall just on a sample.
            Point at = edge.plus(direction, width + 0.526 * STEP);
            Deck deck = uppermost(at);
            if (width > 0 && (deck == null || !belongs.test(deck, at))) {
                break;
            }
            width += STEP;
        }
        return width;
    }

    private void addParapet(Deck roof, Panel panel, List<Bank> found) {
        int count = Rounding.parts(panel.length(), PART);
        for (int part = 0; part < count; part++) {
            double station = panel.length() * (part + 0.5) / count;
            Point axis = panel.axis().pointAt(station);
            double level = roof.topAt(axis);
            double height = panel.elevation().head(panel.elevation().solidNear(station)) - level;
            for (Side side : Side.values()) {
                Point outward = panel.axis().directionAt(station).left().times(side.sign());
                Point face = axis.plus(outward, panel.half());
                if (height > 0
                        && uppermost(face.plus(outward, PAST_EDGE[0])) == roof
                        && !isStep(axis.plus(outward, -panel.half() - PAST_EDGE[0]), level)) {
                    found.add(new Bank(
                            face, panel.length() / count, outward, level, SnowDrift.atObstruction(height, ground)));
                }
            }
        }
    }

    /** A wall with a higher roof behind it is that of a taller part, and no parapet. */
    private boolean isStep(Point behind, double level) {
        Deck deck = uppermost(behind);
        return deck != null && deck.topAt(behind) > level + Tolerance.FLOOR_ZONE;
    }

    /** Returns the deck that the snow falls on at a point. */
    private @Nullable Deck uppermost(Point point) {
        Deck highest = null;
        for (Deck deck : parts.deckIndex().near(point, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)) {
            if ((highest == null || deck.topAt(point) > highest.topAt(point) + Tolerance.EPSILON)
                    && deck.covers(point)) {
                highest = deck;
            }
        }
        return highest;
    }
}
