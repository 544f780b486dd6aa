package org.wallcheck.engine.internal.path.extract;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Rafters;
import org.wallcheck.engine.internal.demand.SlabSettings;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.internal.path.share.Sharing;
import org.wallcheck.engine.internal.path.share.Spanning;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;

/** Finds the rafters that lean on each other at a ridge with nothing to keep their feet from spreading. */
final class Couples {
    /** Directions are opposite, or the same, within about 25 degrees. */
    private static final double ALIGNED = 0.9;

    /** A purlin or a wall at least this share of the way up to the ridge carries the rafters as beams. */
    private static final double PURLIN = 0.4;

    /** A collar ties the rafters up to this share of their rise. */
    private static final double COLLAR = 0.5;

    /** A wall plate spans between ties that lie up to twice this far apart, in m. */
    private static final double TO_NEXT_TIE = 2.25;

    /** A tie must reach this many runs from the wall, to hold the rafters on the other side. */
    private static final double PAST_RIDGE = 1.25;

    private Couples() {}

    /** Returns the rafters of a deck that push on a place of a wall from one side; null if they do not. */
    static @Nullable Rafters at(Analysis analysis, Deck deck, Sharing sharing, Point seat, Side side, Point inward) {
        Point up = deck.plate().slope().unit();
        Boolean tied = SlabSettings.tied(deck.slab());
        Spanning spanning = sharing.spanning();
        if (!deck.isSloped()
                || !deck.is(Slab.Use.ROOF)
                || Boolean.TRUE.equals(tied)
                || up.dot(inward) < ALIGNED
                || (spanning.oneWay() && Math.abs(spanning.direction().dot(up)) < ALIGNED)) {
            return null;
        }
        double[] slope = deck.outline().stretchNear(seat, up, 0);
        double run = slope[1];
        if (run < Tolerance.FLOOR_ZONE || run < slope[0]) {
            return null;
        }
        Point ridge = seat.plus(up, run);
        Deck opposite = opposite(analysis.parts(), deck, ridge, up);
        if (opposite == null
                || isPropped(analysis, deck, seat, up, PURLIN * run, run)
                || isPropped(analysis, opposite, seat, up, run, run)) {
            return null;
        }
        double rise = run * deck.plate().slope().length();
        boolean drawn = tied == null && isTied(analysis.parts(), seat, up, run, deck.seatAt(seat), rise);
        return drawn
                ? null
                : new Rafters(
                        deck.slab(),
                        side,
                        analysis.loads().on(deck).even().actions(1),
                        run,
                        Math.max(0, -slope[0]),
                        rise);
    }

    private static @Nullable Deck opposite(Parts parts, Deck deck, Point ridge, Point up) {
        Point beyond = ridge.plus(up, Tolerance.CELL);
        double level = deck.topAt(ridge);
        return parts.deckIndex().near(beyond, 0, level - Tolerance.FLOOR_ZONE, level).stream()
                .filter(other -> other.isSloped()
                        && other.plate().slope().unit().dot(up) < -ALIGNED
                        && other.covers(beyond)
                        && Math.abs(other.topAt(ridge) - level) < Tolerance.FLOOR_ZONE)
                .findFirst()
                .orElse(null);
    }

    /** Returns whether a deck has a support between two distances up the slope, give or take a ridge beam's width. */
    private static boolean isPropped(Analysis analysis, Deck deck, Point seat, Point up, double from, double to) {
        Supports supports = analysis.connections().of(deck).supports();
        return supports.along(seat, up, from - Tolerance.CELL, to + Tolerance.CELL).stream()
                .anyMatch(hit -> !(supports.get(hit.support()).part() instanceof Deck));
    }

    /** A floor or a beam ties if it runs from the rafters to beyond the ridge, at their feet or as a low collar. */
    private static boolean isTied(Parts parts, Point seat, Point up, double run, double foot, double rise) {
        double lowest = foot - Tolerance.SCREED - Tolerance.EPSILON;
        double highest = foot + COLLAR * rise;
        Point ridge = seat.plus(up, run);
        List<Deck> floors = parts.deckIndex().near(ridge, run, lowest, highest);
        floors.removeIf(floor -> floor.isSloped() || !floor.isFloorLike());
        // A stair well is bridged, as the gap between two ties is.
        Point across = up.left();
        if (floors.stream()
                        .anyMatch(floor -> floor.outline()
                                .reaches(seat.plus(up, meeting(floor.bottom() - foot, run, rise)), across, TO_NEXT_TIE))
                && floors.stream()
                        .anyMatch(floor ->
                                floor.outline().reaches(seat.plus(up, PAST_RIDGE * run), across, TO_NEXT_TIE))) {
            return true;
        }
        for (Bar beam : parts.barIndex().near(ridge, TO_NEXT_TIE, lowest, highest)) {

            double one = beam.start().minus(seat).dot(up);
            double other = beam.pointAt(beam.length()).minus(seat).dot(up);
            if (beam.is(Bar.Kind.BEAM)
                    && Math.abs(beam.direction().dot(up)) > ALIGNED
                    && Math.abs(up.cross(beam.middle().minus(seat))) <= TO_NEXT_TIE
                    && Math.min(one, other) <= meeting(beam.bottom() - foot, run, rise)
                    && Math.max(one, other) >= PAST_RIDGE * run) {
                return true;
            }
        }
        return false;
    }

    /** Returns how far from the wall a tie may start that lies so high above the rafters' feet. */
    private static double meeting(double height, double run, double rise) {
        return Math.max(0, height) * run / rise + Tolerance.FLOOR_ZONE;
    }
}
