package org.wallcheck.engine.internal.system;

import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;

/**
 * A wall as it is being checked: as drawn, at a grade being tried, or with a change that might fix it.
 *
 * @param options the user's, over those of the grade, with the change laid over both
 * @param thickness of the core, in m
 * @param screening whether only a pass matters, so that a system need not find out if a failure is certain
 */
public record Subject(WallDemand demand, Options options, double thickness, Design design, boolean screening) {
    public Subject(WallDemand demand, Options options, double thickness, Design design) {
        this(demand, options, thickness, design, false);
    }

    public Subject screened() {
        return new Subject(demand, options, thickness, design, true);
    }

    public Wall wall() {
        return demand.wall();
    }
}
