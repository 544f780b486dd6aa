package org.wallcheck.engine.model;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A load that the settings give, or the weight of an element that is not structure. It holds nothing and carries
 * nothing.
 *
 * @param plan a point, a line or an area, over which it is spread evenly
 * @param bottom world z of its underside, in m
 * @param on the wall, slab or carrier that takes it; null for whatever it touches
 * @param permanent in kN, in total
 * @param imposed in kN, in total; it is never reduced
 */
public record PlacedLoad(
        Identity id,
        Geometry plan,
        double bottom,
        double top,
        Fixing fixing,
        @Nullable Identity on,
        double permanent,
        double imposed) {
    /** Where its support is looked for first. */
    public enum Fixing {
        STANDS,
        /** From the floor above, as a ceiling does. */
        HANGS,
        /** To the wall beside it, as cladding does. */
        CLINGS
    }
}
