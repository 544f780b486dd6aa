package org.wallcheck.engine.model;

import org.locationtech.jts.geom.Geometry;

/**
 * A load that is put on whatever lies under it: one that the settings give, or the weight of an element that is not
 * structure. It holds nothing and carries nothing.
 *
 * @param plan a point, a line or an area, over which it is spread evenly
 * @param level world z of its underside, in m; it goes to the highest slab, wall or beam at or under that level
 * @param permanent in kN, in total
 * @param imposed in kN, in total; it is never reduced over storeys
 */
public record PlacedLoad(Identity id, Geometry plan, double level, double permanent, double imposed) {}
