package org.wallcheck.engine.internal.path;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Why a member's numbers cannot settle its status. */
final class Doubts {
    /** A wall may span this far, in m, or overhang half as far, as a matter of course. */
    static final double AIRBORNE = 2.5;
    /** What may be missing matters from this share of a member's load on. */
    private static final double MISSING_SHARE = 0.1;
    /** A member's load is unreliable from this share of it on. */
    private static final double STRAINED_SHARE = 0.25;

    private Doubts() {}

    /** Returns why a member with this load must not pass. A failure still stands, since more load would not mend it. */
    static @Nullable String onPassing(Panel panel, double[] load) {
        if (Math.abs(load[Flow.MISSING]) > MISSING_SHARE * Math.abs(Flow.total(load)) + 1e-6) {
            return Objects.requireNonNullElse(panel.missing, "part of its load may be missing from the model");
        }
        if (load[Flow.PERMANENT] < 0) {
            return "a cantilever lifts it, so it needs a tie that is not checked";
        }
        for (Panel.Contact contact : panel.contacts) {
            Sharing sharing = contact.deck().sharing;
            if (sharing != null && sharing.isUnanchored()) {
                return contact.deck().id.label()
                        + " cantilevers from it with no floor behind, and that moment is not checked";
            }
        }
        return panel.airborne > AIRBORNE + Slack.EPSILON
                ? "part of it has nothing below, so it must span as a beam, which is not checked"
                : null;
    }

    /** Returns why a member's strength can neither pass nor fail. */
    static @Nullable String onLoad(Panel panel, double[] load) {
        if (panel.bare) {
            return panel.underUnread
                    ? panel.missing
                    : "no floor or roof in the model rests on it or holds its head, so its load and restraint are unknown";
        }
        return Math.abs(load[Flow.STRAINED]) > STRAINED_SHARE * Math.abs(Flow.total(load)) + 1e-6
                ? "its load comes from a slab that spans further than a slab of that depth can, so supports seem to be missing from the model"
                : null;
    }
}
