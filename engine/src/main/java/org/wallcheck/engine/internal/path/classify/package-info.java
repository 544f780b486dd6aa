/**
 * The first stage: what each element is for, and what lies beside each face of a wall.
 *
 * <p>{@link org.wallcheck.engine.internal.path.classify.Classify} takes a building and returns its
 * {@link org.wallcheck.engine.internal.path.classify.Layout}.
 */
@NullMarked
package org.wallcheck.engine.internal.path.classify;

import org.jspecify.annotations.NullMarked;
