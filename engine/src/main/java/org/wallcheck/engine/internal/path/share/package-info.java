/**
 * The fifth stage: how each slab spans, and what each of its supports takes.
 *
 * <p>{@link org.wallcheck.engine.internal.path.share.Shares} holds a
 * {@link org.wallcheck.engine.internal.path.share.Sharing} for each deck that has supports.
 */
@NullMarked
package org.wallcheck.engine.internal.path.share;

import org.jspecify.annotations.NullMarked;
