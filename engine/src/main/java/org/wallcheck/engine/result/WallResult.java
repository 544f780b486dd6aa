package org.wallcheck.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;

/**
 * The verdict on a wall.
 *
 * @param wall null if its body could not be read
 * @param outside the face that is open to the weather or the soil; null for an inner wall
 * @param checks those of the wall as a whole, such as fire rating and bracing
 * @param figures quantities and the like
 * @param fix the one change under which all its failing members and its own checks pass; null if none of them fails
 */
public record WallResult(
        Identity id,
        @Nullable Wall wall,
        @Nullable String system,
        boolean loadBearing,
        @Nullable Side outside,
        Status status,
        @Nullable Double utilisation,
        WallLoads loads,
        List<Member> members,
        List<Check> checks,
        List<Figure> figures,
        @Nullable Cause cause,
        @Nullable Fix fix) {

    /** Makes a result without a fix. */
    public WallResult(
            Identity id,
            @Nullable Wall wall,
            @Nullable String system,
            boolean loadBearing,
            @Nullable Side outside,
            Status status,
            @Nullable Double utilisation,
            WallLoads loads,
            List<Member> members,
            List<Check> checks,
            List<Figure> figures,
            @Nullable Cause cause) {
        this(id, wall, system, loadBearing, outside, status, utilisation, loads, members, checks, figures, cause, null);
    }

    /** Takes the reason in the caller's own words. */
    public WallResult(
            Identity id,
            @Nullable Wall wall,
            @Nullable String system,
            boolean loadBearing,
            @Nullable Side outside,
            Status status,
            @Nullable String reason,
            @Nullable Double utilisation,
            WallLoads loads,
            List<Member> members,
            List<Check> checks,
            List<Figure> figures) {
        this(
                id,
                wall,
                system,
                loadBearing,
                outside,
                status,
                utilisation,
                loads,
                members,
                checks,
                figures,
                reason == null ? null : Cause.given(reason));
    }

    /** Returns a member's fix or, for null, the wall's. */
    public @Nullable Fix fixOf(@Nullable Member member) {
        return member == null ? fix : member.fix();
    }

    /** Returns the cause in English. */
    public @Nullable String reason() {
        return cause == null ? null : cause.text();
    }
}
