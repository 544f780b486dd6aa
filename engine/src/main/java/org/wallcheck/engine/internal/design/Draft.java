package org.wallcheck.engine.internal.design;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;

/**
 * A specification of every wall type on one load path, which a full check has yet to prove.
 *
 * @param guessedSpans the slabs that could span either way, each with the direction in degrees that was taken
 * @param overloading the elements that rest on a wall which fails whatever is specified
 * @param untiedRoofs the roofs whose rafters may push their walls apart
 * @param unanchored the walls from which a slab cantilevers with no floor behind, and whose system can take it tied back
 * @param bracing what the floors must do for the walls to stand up to wind, as settings of the building
 */
public record Draft(
        List<Specification> types,
        Map<Identity, Double> guessedSpans,
        Set<Identity> overloading,
        List<Identity> untiedRoofs,
        List<Identity> unanchored,
        Options bracing) {
    /** Returns the number of walls that fail whatever is specified. */
    public int failing() {
        return types.stream().mapToInt(type -> type.failing().size()).sum();
    }
}
