package org.wallcheck.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * Says that a slab or placed load may weigh less than the building gives. A member passes only if it holds
 * under both weights, and fails only if it holds under neither.
 *
 * @param least in kN, in total
 * @param cause why the weight is not known, and what would settle it
 * @param lighter what a slab is made of at its least weight; null if its material is not in question
 */
public record UnsureWeight(
        Identity id, double least, Cause cause, @Nullable Material lighter) {}
