package org.wallcheck.check.internal.mapping;

/**
 * A layer of a slab or a wall, as it was weighed.
 *
 * @param thickness m
 * @param unitWeight kN/m³
 */
public record Layer(String name, double thickness, double unitWeight) {}
