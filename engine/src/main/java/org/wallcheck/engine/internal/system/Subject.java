package org.wallcheck.engine.internal.system;

import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;

/**
 * A wall as it is being checked: as drawn, at a grade being tried, or with a change that might fix it.
 *
 * @param options the user's, over those of the grade, with the change laid over both
 * @param thickness of the core, in m
 */
public record Subject(WallDemand demand, Options options, double thickness, Design design) {
    public Wall wall() {
        return demand.wall();
    }
}
