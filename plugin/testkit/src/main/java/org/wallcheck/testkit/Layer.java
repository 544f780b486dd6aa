package org.wallcheck.testkit;

/** One layer of a wall or slab, with its thickness in m. */
public record Layer(String material, double thickness) {}
