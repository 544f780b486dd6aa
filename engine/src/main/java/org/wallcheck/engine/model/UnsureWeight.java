package org.wallcheck.engine.model;

/**
 * Says that a slab, carrier or placed load may weigh less than the building gives. A member passes only if it holds
 * under both weights, and fails only if it holds under neither.
 *
 * @param least in kN, in total
 * @param cause why the weight is not known, and what would settle it
 */
public record UnsureWeight(Identity id, double least, Cause cause) {}
