package org.wallcheck.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;

/**
 * A pier or a lintel.
 *
 * @param id such as P1 or L2, unique in its wall
 * @param opening the GlobalId of the opening under a lintel, where the model names one
 * @param baseLoad kN: at a pier's foot, or the sum of a lintel's reactions
 * @param loads what it was checked for; null if the caller gave none
 */
public record Member(
        String id,
        Kind kind,
        String storey,
        Extent extent,
        @Nullable String opening,
        Load baseLoad,
        Status status,
        @Nullable Double utilisation,
        List<Check> checks,
        List<Figure> figures,
        @Nullable Fix fix,
        @Nullable Cause cause,
        @Nullable MemberLoads loads) {

    /** A pier is the wall between openings or ends, over one storey. */
    public enum Kind {
        PIER,
        LINTEL
    }

    /** Makes a member without its loads. */
    public Member(
            String id,
            Kind kind,
            String storey,
            Extent extent,
            @Nullable String opening,
            Load baseLoad,
            Status status,
            @Nullable Double utilisation,
            List<Check> checks,
            List<Figure> figures,
            @Nullable Fix fix,
            @Nullable Cause cause) {
        this(id, kind, storey, extent, opening, baseLoad, status, utilisation, checks, figures, fix, cause, null);
    }

    /** Takes the reason in the caller's own words. */
    public Member(
            String id,
            Kind kind,
            String storey,
            Extent extent,
            @Nullable String opening,
            Load baseLoad,
            Status status,
            @Nullable String reason,
            @Nullable Double utilisation,
            List<Check> checks,
            List<Figure> figures,
            @Nullable Fix fix) {
        this(
                id,
                kind,
                storey,
                extent,
                opening,
                baseLoad,
                status,
                utilisation,
                checks,
                figures,
                fix,
                reason == null ? null : Cause.given(reason));
    }

    public Member withLoads(@Nullable MemberLoads given) {
        return new Member(
                id, kind, storey, extent, opening, baseLoad, status, utilisation, checks, figures, fix, cause, given);
    }

    public Member withFix(@Nullable Fix found) {
        return new Member(
                id, kind, storey, extent, opening, baseLoad, status, utilisation, checks, figures, found, cause, loads);
    }

    /** Returns the cause in English. */
    public @Nullable String reason() {
        return cause == null ? null : cause.text();
    }
}
