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
 * @param method how that was found
 * @param working how its imposed load, snow and uplift follow, in kN/m²
 */
public record SlabLoads(
        Slab.Use use,
        Slab.Spans spans,
        Point direction,
        boolean continuous,
        double span,
        double selfWeight,
        Load area,
        List<Tributary> tributaries,
        Method method,
        List<Formula> working) {

    /** Describes a slab that was shared by tributary areas. */
    public SlabLoads(
            Slab.Use use,
            Slab.Spans spans,
            Point direction,
            boolean continuous,
            double span,
            double selfWeight,
            Load area,
            List<Tributary> tributaries) {
        this(use, spans, direction, continuous, span, selfWeight, area, tributaries, Method.TRIBUTARY, List.of());
    }

    /** How a slab's reactions were found. TRIBUTARY is the hand method. */
    public enum Method {
        TRIBUTARY,
        PLATE,
        THREE_MOMENT
    }

    /**
     * What one support takes.
     *
     * @param area the m² of even load that its reaction stands for; negative where it holds the slab down
     * @param load kN, with its share of what stands on the slab
     * @param outline a convex outline around the hand method's area, for drawing
     * @param handArea the m² that the hand method gives it
     * @param reactions how both areas are spread along it
     */
    public record Tributary(
            Identity support, double area, Load load, List<Point> outline, double handArea, List<Reaction> reactions) {

        /** Describes a share found by the hand method, without its spread. */
        public Tributary(Identity support, double area, Load load, List<Point> outline) {
            this(support, area, load, outline, area, List.of());
        }
    }

    /**
     * The reaction to an even load along a straight support, or at a column where both ends are the same.
     *
     * @param areas the m² that each of as many equal lengths takes, from the start
     * @param handAreas the same by the hand method
     */
    public record Reaction(Point start, Point end, List<Double> areas, List<Double> handAreas) {}
}
