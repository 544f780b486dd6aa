package org.wallcheck.engine.internal.demand;

import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;

/**
 * Rafters with no tie, purlin or ridge beam, which push a wall's head away from their side. Lengths are in m.
 *
 * @param area kN/m² on the roof, with its own weight
 * @param run in plan, from the wall to the ridge
 * @param eaves in plan, past the wall
 * @param rise from the wall to the ridge
 */
public record Rafters(Slab roof, Side side, Actions area, double run, double eaves, double rise) {}
