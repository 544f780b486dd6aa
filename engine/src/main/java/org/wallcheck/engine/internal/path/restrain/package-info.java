/**
 * The third stage: what holds each stretch of wall sideways, and the heights between. A hold counts only where the model
 * shows it, and only if it leads somewhere.
 *
 * <p>{@link org.wallcheck.engine.internal.path.restrain.Restrain} takes the connections and returns the
 * {@link org.wallcheck.engine.internal.path.restrain.Restraint}.
 */
@NullMarked
package org.wallcheck.engine.internal.path.restrain;

import org.jspecify.annotations.NullMarked;
