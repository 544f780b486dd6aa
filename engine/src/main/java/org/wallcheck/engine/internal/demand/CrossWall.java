package org.wallcheck.engine.internal.demand;

import org.wallcheck.engine.model.Wall;

/**
 * A wall that meets another at an angle over the storey's height, and so may stiffen it. Lengths are in m.
 *
 * @param station where it meets the stiffened wall
 * @param length clear of the stiffened wall's face, up to its first opening or its end
 */
public record CrossWall(Wall wall, boolean bearing, double station, double length) {}
