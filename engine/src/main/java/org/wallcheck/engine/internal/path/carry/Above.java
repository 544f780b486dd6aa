package org.wallcheck.engine.internal.path.carry;

/** Where the walls above act: in m to the left of the core's middle, give or take a play: walls are set off differently along a pier, and blocks may face either way. */
public record Above(double offset, double play) {}
