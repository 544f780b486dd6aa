package org.wallcheck.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Identity;

/**
 * The characteristic loads that a pier or lintel was checked for, and where they enter it. Lengths are in m.
 *
 * @param height a pier's clear height, or a lintel's depth
 * @param tributaryWidth the width of wall whose wind and soil it takes
 * @param heaviest on a pier's most loaded stretch, at its head; on a lintel, the equivalent even load
 * @param lightest on a pier's least loaded stretch
 * @param selfWeight kN/m, over its whole height
 * @param aboveOffset where the load from the wall above acts, to the left of the core's middle; null with no wall above
 * @param wind kN/m² on its face
 * @param backfill the height of soil against it
 * @param peak how the heaviest load comes about; null for a lintel
 */
public record MemberLoads(
        double height,
        double tributaryWidth,
        Stretch heaviest,
        Stretch lightest,
        double selfWeight,
        @Nullable Double aboveOffset,
        @Nullable Bearing left,
        @Nullable Bearing right,
        double wind,
        double backfill,
        @Nullable Peak peak) {
    /**
     * Where a pier's most loaded stretch lies, and the factors in its load.
     *
     * @param station along the wall
     * @param reach how far to each side a load on the head has spread at mid-height
     * @param holes the factor for small holes in the pier
     * @param bond the factor for evening out with a short pier that it is bonded to, or with the wall at a short pier's end
     * @param sources what its load adds up from, before those two factors
     */
    public record Peak(double station, double reach, double holes, double bond, List<Source> sources) {}

    /**
     * One part of the load on a pier's most loaded stretch, which is its load times its spread.
     *
     * @param element the beam, the post or the other wall's lintel that it comes from
     * @param load kN/m from above or from a side; else kN
     * @param spread the share of those kN that each m of the stretch takes; 1 for a line load
     */
    public record Source(Way way, @Nullable Identity element, Load load, double spread) {
        /** How a load comes to a pier. The openings lie before its start and after its end. */
        public enum Way {
            ABOVE,
            LEFT,
            RIGHT,
            OPENING_BEFORE,
            OPENING_AFTER,
            POINT
        }
    }

    /** Line loads by where they come from: the walls above, and the floors and beams on each side. */
    public record Stretch(LineLoad above, LineLoad left, LineLoad right) {}

    /**
     * A line load by action, in kN/m.
     *
     * @param imposedLeading the imposed load after its reduction over storeys
     * @param imposedAccompanying the imposed load times each floor's ψ0
     */
    public record LineLoad(
            double permanent, double imposed, double imposedLeading, double imposedAccompanying, double snow) {}

    /**
     * A floor or roof on one side of the head.
     *
     * @param depth how far it is drawn over the core from this side's face
     * @param through whether it runs on unbroken to the other side
     */
    public record Bearing(
            Identity slab, double span, boolean cantilever, double thickness, double depth, boolean through) {}
}
