package org.wallcheck.engine.model;

import org.locationtech.jts.geom.Geometry;

/**
 * A room whose use is known. The floor under it takes this category, unless the slab has its own or the basis gives
 * one imposed load for all floors.
 *
 * @param plan its floor area
 * @param level world z of its floor, in m
 */
public record Room(Geometry plan, double level, Category category) {}
