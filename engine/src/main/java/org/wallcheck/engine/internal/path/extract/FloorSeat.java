package org.wallcheck.engine.internal.path.extract;

import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Point;

/**
 * How a floor lies on a wall's core.
 *
 * @param bearing how far it reaches over the core from its own side, in m
 * @param through whether it runs on unbroken to the other side
 */
record FloorSeat(double bearing, boolean through) {
    /** A slab that reaches less far than this past a wall's face, in m, ends there. */
    static final double LEAST_REACH = 0.25;

    /** The seat is measured this many m apart. A slab bridges a notch that only one measurement finds. */
    private static final double SPACING = 0.6;

    /** Returns the seat in the middle of a stretch, or a shorter one that the floor has elsewhere along it. */
    static FloorSeat least(Panel panel, Deck deck, Point start, Point middle, Point end, Point across) {
        double core = panel.core();
        FloorSeat least = at(panel, deck, middle, across);
        int steps = Rounding.parts(start.distance(end), SPACING);
        FloorSeat previous = at(panel, deck, start, across);
        for (int step = 1; step <= steps; step++) {
            FloorSeat next = at(panel, deck, start.plus(end.minus(start), (double) step / steps), across);
            FloorSeat better = next.counted(core) > previous.counted(core) ? next : previous;
            least = better.counted(core) < least.counted(core) ? better : least;
            previous = next;
        }
        return least;
    }

    /** A floor that is drawn up to the face gets the usual bearing, so it must not hide a shorter one that is drawn. */
    private double counted(double core) {
        return Limits.below(bearing, HeadJoint.LEAST_DRAWN_BEARING) ? HeadJoint.usualBearing(core) : bearing;
    }

    private static FloorSeat at(Panel panel, Deck deck, Point place, Point across) {
        double core = panel.core();
        Point face = panel.coreAt(panel.axis().stationOf(place)).plus(across, core / 2);
        boolean through =
                deck.covers(face.plus(across, -core - LEAST_REACH)) && deck.covers(face.plus(across, -core / 2));
        return new FloorSeat(bearing(deck, face, across, core), through);
    }

    /** Returns how far the deck reaches over the core, to 2 mm, by halving. */
    private static double bearing(Deck deck, Point face, Point across, double core) {
        if (deck.covers(face.plus(across, 0.002 - core))) {
            return core;
        }
        double covered = 0;
        for (double step = core / 2; step > 0.0004; step /= 2) {
            covered += deck.covers(face.plus(across, -covered - step)) ? step : 0;
        }
        return Math.round(covered * 500) / 500.0;
    }
}
