package org.wallcheck.engine.internal.demand;

import org.wallcheck.engine.model.Slab;

/**
 * The floor or roof that bears on one side of a wall's head. Lengths are in m.
 *
 * @param span to the next support, or the overhang of a cantilever
 * @param bearing how far it reaches over the core from this side's face; 0 if it is drawn only up to the core's face
 * @param through whether it runs on unbroken over the wall to the other side
 * @param continuous whether it carries a moment over its supports
 * @param area kN/m² on it, with its own weight
 */
public record Floor(
        Slab slab,
        double span,
        boolean cantilever,
        double thickness,
        double bearing,
        boolean through,
        boolean continuous,
        boolean twoWay,
        Actions area) {}
