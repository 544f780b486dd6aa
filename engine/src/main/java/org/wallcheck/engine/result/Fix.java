package org.wallcheck.engine.result;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;

/**
 * A change to a wall under which a failing member passes, and with it every other member that can be made to.
 *
 * @param cause the change, or that none of the system's options is enough
 * @param settings the wall settings that make the change; a change of geometry is only in the cause
 * @param utilisation after the change; null if there is none
 */
public record Fix(
        boolean found,
        Cause cause,
        Options settings,
        @Nullable Double utilisation) {

    /** Takes the change in the caller's own words. */
    public Fix(boolean found, String description, Options settings, @Nullable Double utilisation) {
        this(found, Cause.given(description), settings, utilisation);
    }

    /** Returns the cause in English. */
    public String description() {
        return cause.text();
    }
}
