/**
 * The last stage: the piers and lintels that the checks read, with the load path's findings and assumptions.
 *
 * <p>{@link org.wallcheck.engine.internal.path.extract.Extract} takes the
 * {@link org.wallcheck.engine.internal.path.extract.Analysis}, which holds what the other stages returned.
 */
@NullMarked
package org.wallcheck.engine.internal.path.extract;

import org.jspecify.annotations.NullMarked;
