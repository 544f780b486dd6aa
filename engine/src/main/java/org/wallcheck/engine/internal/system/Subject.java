package org.wallcheck.engine.internal.system;

import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;

/**
 * A wall as it is being checked: as drawn, under some hopes, or with a change that might fix it.
 *
 * @param options the user's, with those of the grade, the hopes and the change
 * @param thickness of the core, in m
 */
public record Subject(WallDemand demand, Options options, double thickness, Design design) {
    public Wall wall() {
        return demand.wall();
    }

    /** Returns the wall with more settings laid over its own. */
    public Subject with(Options more) {
        return new Subject(demand, options.with(more), thickness, design);
    }
}
