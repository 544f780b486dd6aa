package org.wallcheck.engine.result;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Options;

/**
 * The smallest change that makes a failing member pass.
 *
 * @param description the change, or that none of the system's options is enough
 * @param settings the wall settings that make the change; empty if it is one of geometry, or there is none
 * @param utilisation after the change; null if there is none
 */
public record Fix(
        boolean found,
        String description,
        Options settings,
        @Nullable Double utilisation) {}
