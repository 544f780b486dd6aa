/**
 * The fourth stage: the weight of each part and the loads on it.
 *
 * <p>{@link org.wallcheck.engine.internal.path.loading.Loading} returns the
 * {@link org.wallcheck.engine.internal.path.loading.Loads}.
 */
@NullMarked
package org.wallcheck.engine.internal.path.loading;

import org.jspecify.annotations.NullMarked;
