package org.wallcheck.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * A structural element whose body could not be read. No wall that may carry it passes.
 *
 * @param near roughly where it is, or null if only its storey is known
 */
public record Unread(Identity id, Kind kind, @Nullable Box near, Cause cause) {
    /** Takes the reason in the caller's own words. */
    public Unread(Identity id, Kind kind, String reason, @Nullable Box near) {
        this(id, kind, near, Cause.given(reason));
    }

    /** Returns the cause in English. */
    public String reason() {
        return cause.text();
    }

    /** The list of the result that it appears in. */
    public enum Kind {
        WALL,
        SLAB,
        OTHER
    }
}
