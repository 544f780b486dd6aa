package org.wallcheck.engine.internal.path.share;

import org.wallcheck.engine.internal.plate.LikePlates;
import org.wallcheck.engine.internal.plate.Unsolvable;
import org.wallcheck.engine.result.SlabLoads;

/** A way to find a continuous floor's reactions. */
interface Theory {
    SlabLoads.Method method();

    /** Fills in reactions that so far hold only what stands over the supports. */
    void react(FloorLoads loads, Reactions reactions, LikePlates plates) throws Unsolvable;
}
