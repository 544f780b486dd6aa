package org.wallcheck.engine.internal.demand;

import java.util.List;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.SlabLoads;

/**
 * A slab with its loads.
 *
 * @param area kN/m² on it, with its own weight
 * @param width its size across the span, in m, which for a single plank is the plank's
 * @param partitions the walls that stand on it with no wall below
 */
public record SlabDemand(Slab slab, SlabLoads loads, Actions area, double width, List<Partition> partitions) {

    /**
     * A wall standing on the slab. Lengths are in m.
     *
     * @param perMetre its weight in kN/m
     * @param alongSpan whether it runs with the span rather than across it
     * @param fromEdge from its middle to the slab's nearer edge that runs with the span
     * @param fromSupport from its middle to the nearer support, along the span
     */
    public record Partition(
            Wall wall, double perMetre, double length, boolean alongSpan, double fromEdge, double fromSupport) {}
}
