package org.wallcheck.engine.internal.demand;

import org.wallcheck.engine.model.Identity;

/**
 * A beam's or a column's reaction on a wall. Lengths are in m.
 *
 * @param level world z of the bearing
 * @param length of the bearing, along the wall
 * @param width of the bearing, across the core
 * @param offset of the bearing's middle, to the left of the core's middle
 * @param load kN
 */
public record PointLoad(
        Identity source, double station, double level, double length, double width, double offset, Actions load) {}
