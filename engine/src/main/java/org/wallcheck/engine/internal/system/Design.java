package org.wallcheck.engine.internal.system;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Options;

/**
 * What every check may read beside its own wall.
 *
 * @param combinations at the greatest and at the least vertical load
 * @param national the annex's choices with the user's overrides
 * @param walls those of the load path, by key
 */
public record Design(LoadPath path, List<Combination> combinations, Options national, Map<Integer, WallDemand> walls) {

    public Design(LoadPath path, List<Combination> combinations, Options national) {
        this(path, combinations, national, byKey(path));
    }

    private static Map<Integer, WallDemand> byKey(LoadPath path) {
        Map<Integer, WallDemand> walls = new HashMap<>();
        path.walls().forEach(wall -> walls.put(wall.wall().id().key(), wall));
        return Collections.unmodifiableMap(walls);
    }
}
