package org.wallcheck.engine.internal.demand;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Side;

/**
 * The wall between openings or ends, over one storey. Lengths are in m.
 *
 * @param height the greatest clear height between the floors that hold it, or from the last of them to a free head
 * @param head what holds its head against moving sideways
 * @param startsAtOpening false where it starts at the wall's end
 * @param joinedLength its length with the piers of other elements that continue it in line; the small-pier rules use this
 * @param tributaryWidth its length and half of each opening beside it, which is the width of wind and earth that it takes
 * @param crossWalls those that meet it or its continuation with no opening between, by station
 * @param heaviest kN/m at the head of its most loaded stretch
 * @param lightest kN/m at the head of its least loaded stretch
 * @param selfWeight kN/m from head to foot
 * @param aboveOffset where the load from the wall above acts, to the left of the core's middle; null with no wall above
 * @param abovePlay how much further to either side it acts in places, or may act if nothing shows which way blocks face
 * @param rafters those that push it, at most one lot from each side
 * @param shortFeet of narrow piers and crossing walls above and of drawn lintels, where they press harder than its heaviest load
 * @param wind characteristic net pressure or suction in kN/m²; 0 on an inner or a buried wall
 * @param backfill the height of soil against its outer face, above its foot
 * @param grounded whether its foot is on the foundation
 * @param base kN in total at its foot
 * @param doubt why it must not pass whatever the numbers say, such as that it carries something unread
 * @param hanging from a slab that cantilevers from it with no floor behind
 * @param stretch null for a pier itself. Else this is a further check of the pier before it, for the part of it that
 *     is held differently or stands up as a parapet; its length and base load are that pier's, and count only once
 */
public record Pier(
        String id,
        String storey,
        Extent extent,
        double height,
        Head head,
        boolean startsAtOpening,
        boolean endsAtOpening,
        double joinedLength,
        double tributaryWidth,
        List<CrossWall> crossWalls,
        HeadLoad heaviest,
        HeadLoad lightest,
        double selfWeight,
        @Nullable Double aboveOffset,
        double abovePlay,
        @Nullable Floor left,
        @Nullable Floor right,
        List<Rafters> rafters,
        List<PointLoad> points,
        List<PointLoad> shortFeet,
        double wind,
        double backfill,
        boolean grounded,
        Actions base,
        @Nullable Cause doubt,
        @Nullable Hanging hanging,
        @Nullable Extent stretch) {

    /** FREE is a parapet's head. LIGHT is a timber or steel floor or roof, or a beam. */
    public enum Head {
        FREE,
        LIGHT,
        CONCRETE
    }

    public double length() {
        return extent.length();
    }

    public @Nullable Floor floor(Side side) {
        return side == Side.LEFT ? left : right;
    }

    /** Returns the stretches over which to average what a recess takes. Load swerves no further than the pier is high. */
    public List<Extent> around(Extent recess) {
        double reach = Math.min(length(), height);
        return DoubleStream.of(recess.from(), recess.to() - reach)
                .map(from -> Math.max(extent.from(), Math.min(from, extent.to() - reach)))
                .mapToObj(from -> new Extent(from, from + reach, extent.bottom(), extent.top()))
                .toList();
    }

    /** Returns all that must not crush the wall right under it. */
    public List<PointLoad> concentrated() {
        return shortFeet.isEmpty()
                ? points
                : Stream.concat(points.stream(), shortFeet.stream()).toList();
    }

    /** Returns the furthest that the load from the wall above may act from the core's middle. */
    public double aboveEccentricity() {
        return aboveOffset == null ? 0 : Math.abs(aboveOffset) + abovePlay;
    }

    /** Returns the m of wall whose wind, soil and floor each m of the pier takes. */
    public double gathering() {
        return Math.max(1, tributaryWidth / length());
    }

    /** Returns the same pier held at another height. */
    public Pier withHeight(double clearHeight) {
        return held(clearHeight, hanging);
    }

    /** Returns the same pier once something else takes the moment of what hangs from it. */
    public Pier withoutHanging() {
        return held(height, null);
    }

    private Pier held(double clearHeight, @Nullable Hanging hung) {
        return new Pier(
                id,
                storey,
                extent,
                clearHeight,
                head,
                startsAtOpening,
                endsAtOpening,
                joinedLength,
                tributaryWidth,
                crossWalls,
                heaviest,
                lightest,
                selfWeight,
                aboveOffset,
                abovePlay,
                left,
                right,
                rafters,
                points,
                shortFeet,
                wind,
                backfill,
                grounded,
                base,
                doubt,
                hung,
                stretch);
    }

    /** Returns the pier grown into an opening beside it, with its new loads. */
    public Pier resized(Extent grown, HeadLoad most, HeadLoad least, double weight) {
        double growth = grown.length() - length();
        return new Pier(
                id,
                storey,
                grown,
                height,
                head,
                startsAtOpening,
                endsAtOpening,
                joinedLength + growth,
                Math.max(tributaryWidth + growth / 2, grown.length()),
                crossWalls,
                most,
                least,
                weight,
                aboveOffset,
                abovePlay,
                left,
                right,
                rafters,
                points,
                shortFeet,
                wind,
                backfill,
                grounded,
                base,
                doubt,
                hanging,
                stretch);
    }
}
