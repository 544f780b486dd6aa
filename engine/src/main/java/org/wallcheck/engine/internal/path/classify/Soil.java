package org.wallcheck.engine.internal.path.classify;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** Finds how high the soil lies against a panel. Below ground level, what is not a room is soil. */
final class Soil {
    /** Distances from a face, in m: just beside it, past the toe of any raft, and across a yard. */
    private static final double BESIDE = 0.3;

    private static final double PAST_TOE = 1.3;
    private static final double ACROSS_YARD = 2.5;
    /** An enclosed region with no floor: a cellar whose floor is not drawn, or ground that was never dug out. */
    private static final double UNKNOWN = Double.NaN;

    private final Parts parts;
    private final Panel panel;
    private final boolean belowGround;

    Soil(Parts parts, Panel panel) {
        this.parts = parts;
        this.panel = panel;
        belowGround = panel.bottom()
                < Math.max(
                        parts.groundAt(panel),
                        Math.max(
                                ground(panel.axis().pointAt(0)),
                                ground(panel.axis().pointAt(panel.length()))));
    }

    /** Returns world z of the soil against a face, still to be settled with the other face's. */
    double level(Point face, Point outward, Region region) {
        if (!belowGround) {
            return Beside.NO_SOIL;
        }
        Point point = face.plus(outward, BESIDE);
        Deck lowest = lowestDeck(point);
        if (region.isEnclosed()) {
            if (isFloor(lowest, point)) {
                return Beside.NO_SOIL;
            }
            return lowest != null && lowest.is(Slab.Use.GROUND) ? lowest.bottomAt(point) : UNKNOWN;
        }
        if (isFloor(lowest, point) && isDugOut(face, outward)) {
            return Beside.NO_SOIL;
        }
        if (isUnderFloor(face.plus(outward, PAST_TOE))) {
            return UNKNOWN;
        }
        // Fill under a raised terrace lies higher than the ground around it.
        return decksAt(point).stream()
                .filter(deck -> deck.is(Slab.Use.GROUND))
                .mapToDouble(deck -> deck.bottomAt(point))
                .reduce(ground(point), Math::max);
    }

    /** An unknown face is taken the way that presses the wall: as empty against soil, and as soil against a room. */
    Beside settle(Beside face, Beside other) {
        if (!Double.isNaN(face.soil())) {
            return face;
        }
        boolean foundation = panel.height() < Tolerance.LOW_WALL;
        boolean againstRoom = other.soil() == Beside.NO_SOIL && other.region() == Region.ROOM;
        return face.withSoil(foundation || againstRoom ? parts.groundAt(panel) : Beside.NO_SOIL);
    }

    /** An open garage or a sunken yard has a floor that reaches well out from the wall. A raft's toe does not. */
    private boolean isDugOut(Point face, Point outward) {
        Point near = face.plus(outward, PAST_TOE);
        Point far = face.plus(outward, ACROSS_YARD);
        boolean roofed = decksAt(near).stream()
                .anyMatch(deck -> !isFloor(deck, near)
                        && !deck.is(Slab.Use.GROUND)
                        && deck.bottomAt(near) < panel.top() + Tolerance.FLOOR_ZONE);
        return isFloor(lowestDeck(near), near) && (roofed || isFloor(lowestDeck(far), far));
    }

    /** A space of a storey's height under a suspended floor may be dug out, though its own floor is not drawn. */
    private boolean isUnderFloor(Point point) {
        Deck lowest = lowestDeck(point);
        return lowest != null
                && !lowest.is(Slab.Use.GROUND)
                && !lowest.isPartlyOnGround()
                && lowest.bottomAt(point) > panel.bottom() + Tolerance.LOW_WALL;
    }

    private boolean isFloor(@Nullable Deck deck, Point point) {
        return deck != null && deck.bottomAt(point) <= panel.bottom() + Math.min(Tolerance.SCREED, panel.height() / 2);
    }

    private @Nullable Deck lowestDeck(Point point) {
        return decksAt(point).stream()
                .min(Comparator.comparingDouble(deck -> deck.topAt(point)))
                .orElse(null);
    }

    /** Returns the decks at a point, from the lowest storey that may lie beside the panel up to its head. */
    private List<Deck> decksAt(Point point) {
        List<Deck> decks =
                parts.deckIndex().near(point, 0, Double.NEGATIVE_INFINITY, panel.top() + Tolerance.FLOOR_ZONE);
        decks.removeIf(deck -> !deck.covers(point));
        return decks;
    }

    private double ground(Point point) {
        return parts.building().groundLevelAt(point);
    }
}
