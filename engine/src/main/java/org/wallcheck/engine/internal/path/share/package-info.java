/**
 * The fifth stage: how each slab spans, and what each of its supports takes.
 *
 * <p>{@link org.wallcheck.engine.internal.path.share.Shares} holds a
 * {@link org.wallcheck.engine.internal.path.share.Sharing} for each deck that has supports: the hand method.
 * Continuous decks also form a {@link org.wallcheck.engine.internal.path.share.CastFloor}, which the next stage solves
 * once it knows what stands on it:
 *
 * <ol>
 *   <li>{@code Casting} finds the pieces that act as one, and {@code SupportLine} joins their supports.
 *   <li>{@code TwoWays} finds the reactions by a plate on {@code Props}, or {@code OneWay} by {@code Strips}.
 *   <li>{@code NetShift} keeps what the floor moves from wall to wall of the load above.
 *   <li>{@code Handing} divides the reactions among the pieces and the sides of each wall.
 * </ol>
 */
@NullMarked
package org.wallcheck.engine.internal.path.share;

import org.jspecify.annotations.NullMarked;
