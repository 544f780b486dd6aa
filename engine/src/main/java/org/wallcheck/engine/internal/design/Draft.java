package org.wallcheck.engine.internal.design;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wallcheck.engine.model.Identity;

/**
 * A specification of every wall type on one load path, which a full check has yet to prove.
 *
 * @param guessedSpans the slabs that could span either way, each with the direction in degrees that was taken
 * @param overloading the elements that rest on a wall which fails whatever is specified
 */
public record Draft(List<Specification> types, Map<Identity, Double> guessedSpans, Set<Identity> overloading) {
    /** Returns the number of walls that fail whatever is specified. */
    public int failing() {
        return types.stream().mapToInt(type -> type.failing().size()).sum();
    }
}
