package org.wallcheck.engine.result;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Options;

/**
 * A change to a wall under which a failing member passes, and with it every other member that can be made to.
 *
 * @param description the change, or that none of the system's options is enough
 * @param settings the wall settings that make the change; a change of geometry is only in the description
 * @param utilisation after the change; null if there is none
 */
public record Fix(
        boolean found,
        String description,
        Options settings,
        @Nullable Double utilisation) {}
