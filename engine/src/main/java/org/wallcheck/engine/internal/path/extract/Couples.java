package org.wallcheck.engine.internal.path.extract;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Rafters;
import org.wallcheck.engine.internal.demand.SlabSettings;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Bearing;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.internal.path.share.Sharing;
import org.wallcheck.engine.internal.path.share.Spanning;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;

/** Finds the rafters that lean on each other at a ridge with nothing to keep their feet from spreading. */
final class Couples {
    /** A purlin or a wall at least this share of the way up to the ridge carries the rafters as beams. */
    private static final double PURLIN = 0.4;

    /** A collar ties the rafters up to this share of their rise. */
    private static final double COLLAR = 0.5;

    /** A wall plate spans between ties that lie up to twice this far apart, in m. */
    private static final double TO_NEXT_TIE = 2.25;

    /** A tie must reach this many runs from the wall, to hold the rafters on the other side. */
    private static final double PAST_RIDGE = 1.25;

    /** No purlin, of steel or of timber, spans further than this many times its depth. */
    private static final double SPAN_PER_DEPTH = 50;

    private Couples() {}

    /** Returns the rafters of a sloped deck that push on a wall from one side, anywhere between two places; null if none do. */
    static @Nullable Rafters between(
            Analysis analysis, Deck deck, Sharing sharing, Point start, Point end, Side side, Point inward) {
        // An odd number, so that one cut goes through the top of a pyramid.
        int places = Rounding.parts(start.distance(end), TO_NEXT_TIE) | 1;
        return IntStream.range(0, places)
                .mapToObj(place ->
                        at(analysis, deck, sharing, start.plus(end.minus(start), (place + 0.5) / places), side, inward))
                .filter(Objects::nonNull)
                .max(Comparator.comparingLong(rafters -> Rounding.rank(rafters.run())))
                .orElse(null);
    }

    private static @Nullable Rafters at(
            Analysis analysis, Deck deck, Sharing sharing, Point seat, Side side, Point inward) {
        Point up = deck.plate().slope().unit();
        Boolean tied = SlabSettings.tied(deck.slab());
        Spanning spanning = sharing.spanning();
        if (!deck.is(Slab.Use.ROOF)
                || Boolean.TRUE.equals(tied)
                || up.dot(inward) < RoofProfile.ALIGNED
                || (spanning.oneWay() && Math.abs(spanning.direction().dot(up)) < RoofProfile.ALIGNED)) {
            return null;
        }
        RoofProfile profile = RoofProfile.of(analysis.parts(), deck, seat, up);
        if (profile == null || isPropped(analysis, profile, seat, up)) {
            return null;
        }
        boolean drawn =
                tied == null && isTied(analysis.parts(), seat, up, profile.run(), deck.seatAt(seat), profile.rise());
        double eaves = Math.max(0, -profile.climbing().get(0).from());
        Actions area = profile.climbing().stream()
                .map(leg -> analysis.loads().on(leg.deck()).even().actions(1))
                .max(Comparator.comparingLong(load -> Rounding.rank(load.total())))
                .orElseThrow();
        return drawn ? null : new Rafters(deck.slab(), side, area, profile.run(), eaves, profile.rise());
    }

    /** A level top of concrete holds the rafters' heads as a floor does. */
    private static boolean isPropped(Analysis analysis, RoofProfile profile, Point seat, Point up) {
        double lowest = PURLIN * profile.climbing().get(0).to();
        RoofProfile.Leg falling = profile.falling();
        return profile.climbing().stream()
                        .anyMatch(leg -> (!leg.deck().isSloped() && leg.deck().isHeavy())
                                || hasProp(analysis, leg.deck(), seat, up, Math.max(lowest, leg.from()), leg.to()))
                || hasProp(analysis, falling.deck(), seat, up, profile.run(), Math.max(profile.run(), falling.from()));
    }

    /** Returns whether a deck has a support between two distances up the slope, give or take a ridge beam's width. */
    private static boolean hasProp(Analysis analysis, Deck deck, Point seat, Point up, double from, double to) {
        Supports supports = analysis.connections().of(deck).supports();
        return supports.along(seat, up, from - Tolerance.CELL, to + Tolerance.CELL).stream()
                .anyMatch(hit -> carries(analysis, supports.get(hit.support()).part(), hit.at()));
    }

    /** A ridge board only spaces the rafters. */
    private static boolean carries(Analysis analysis, Part part, Point at) {
        if (!(part instanceof Bar beam)) {
            return !(part instanceof Deck);
        }
        double station = beam.stationOf(at);
        List<Bearing> bearings = analysis.connections().of(beam).bearings();
        for (int i = 1; i < bearings.size(); i++) {
            double from = bearings.get(i - 1).to();
            double to = bearings.get(i).from();
            if (station > from && station < to) {
                return to - from <= SPAN_PER_DEPTH * beam.depth() + Tolerance.EPSILON;
            }
        }
        return true;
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
                    && Math.abs(beam.direction().dot(up)) > RoofProfile.ALIGNED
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
