/**
 * Finds the least ordinary specification under which walls hold. No specification here moves a load, so every trial
 * reads one load path.
 *
 * <ol>
 *   <li>{@link org.wallcheck.engine.internal.design.Products} lists what a wall can be built of, and {@code Detail} what
 *       can be added to it.
 *   <li>{@code WallSearch} finds what the best of both achieves for one wall, and the details that it needs with a given
 *       product.
 *   <li>{@code TypeSearch} chooses one product for a wall type, or one for each band of its storeys.
 *   <li>{@link org.wallcheck.engine.internal.design.Designer} does so for every type.
 * </ol>
 */
@NullMarked
package org.wallcheck.engine.internal.design;

import org.jspecify.annotations.NullMarked;
