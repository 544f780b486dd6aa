package org.wallcheck.engine.result;

import java.util.List;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/**
 * How a slab was loaded and shared out.
 *
 * @param direction a unit vector along the span, or along the first of two
 * @param span the greatest distance between the middles of supports, in m
 * @param selfWeight kN/m² of plan
 * @param area all that acts on it evenly, in kN/m² of plan, with its own weight
 * @param tributaries the part of its plan that each support takes
 */
public record SlabLoads(
        Slab.Use use,
        Slab.Spans spans,
        Point direction,
        boolean continuous,
        double span,
        double selfWeight,
        Load area,
        List<Tributary> tributaries) {

    /**
     * What one support takes.
     *
     * @param area m²
     * @param load kN, with its share of what stands on the slab
     * @param outline a convex outline around that area, for drawing
     */
    public record Tributary(Identity support, double area, Load load, List<Point> outline) {}
}
