package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/**
 * A roof as a section through it shows it, from a wall up to where it begins to fall again. It may be bent on the way, as a
 * mansard is, and have a level top or a skylight. Distances are in m from the wall, in plan.
 *
 * @param climbing its slopes and its level top, from the wall on
 * @param falling the first slope beyond them
 * @param run to the middle of its crest
 * @param rise from the wall to its crest
 */
record RoofProfile(List<Leg> climbing, Leg falling, double run, double rise) {
    /** Slopes run the same way, or opposite ways, within about 25 degrees. */
    static final double ALIGNED = 0.9;

    /** Rafters run on through a skylight of up to this many m. */
    private static final double WIDEST_GAP = 2;

    /** One plate in the section. */
    record Leg(Deck deck, double from, double to) {}

    /** Returns null where the roof ends at a hip, a wall or its own edge, and so has no other side. */
    static @Nullable RoofProfile of(Parts parts, Deck first, Point seat, Point up) {
        List<Leg> climbing = new ArrayList<>();
        Leg leg = leg(first, seat, up);
        if (leg.to < Tolerance.FLOOR_ZONE || leg.to < leg.from) {
            return null;
        }
        Leg highest = leg;
        while (leg != null && (!leg.deck.isSloped() || along(leg.deck, up) > ALIGNED)) {
            climbing.add(leg);
            highest = leg.deck.isSloped() ? leg : highest;
            leg = next(parts, leg, seat, up);
        }
        if (leg == null || along(leg.deck, up) > -ALIGNED) {
            return null;
        }
        double rise = highest.deck.topAt(seat.plus(up, highest.to)) - first.topAt(seat);
        return new RoofProfile(List.copyOf(climbing), leg, (highest.to + Math.max(highest.to, leg.from)) / 2, rise);
    }

    private static double along(Deck deck, Point up) {
        return deck.plate().slope().unit().dot(up);
    }

    private static Leg leg(Deck deck, Point seat, Point up) {
        double[] stretch = deck.outline().stretchNear(seat, up, 0);
        return new Leg(deck, stretch[0], stretch[1]);
    }

    /** Returns the roof that goes on from the far end of a leg, at about its level. */
    private static @Nullable Leg next(Parts parts, Leg leg, Point seat, Point up) {
        double level = leg.deck.topAt(seat.plus(up, leg.to));
        for (double past = Tolerance.CELL; past < WIDEST_GAP + Tolerance.CELL; past += Tolerance.CELL) {
            Point beyond = seat.plus(up, leg.to + past);
            for (Deck deck :
                    parts.deckIndex().near(beyond, 0, level - Tolerance.FLOOR_ZONE, level + Tolerance.FLOOR_ZONE)) {
                Leg next = leg(deck, seat, up);
                if (deck.covers(beyond)
                        && (deck.isSloped() || deck.is(Slab.Use.ROOF))
                        && Math.abs(deck.topAt(seat.plus(up, Math.max(leg.to, next.from))) - level)
                                < Tolerance.FLOOR_ZONE) {
                    return next;
                }
            }
        }
        return null;
    }
}
