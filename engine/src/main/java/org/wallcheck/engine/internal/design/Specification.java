package org.wallcheck.engine.internal.design;

import java.util.List;
import org.wallcheck.engine.model.Identity;

/**
 * What to build the walls of one type of.
 *
 * @param clauses a later one wins over an earlier
 * @param failing the walls that only a change of geometry mends
 */
public record Specification(String system, List<Identity> walls, List<Clause> clauses, List<Identity> failing) {
    /** One product or detail, and the walls that get it. */
    public record Clause(Step step, Role role, List<Identity> walls) {
        /** A DENIAL says of walls that fail that nothing holds them but what the other clauses give. */
        public enum Role {
            DENIAL,
            PRODUCT,
            DETAIL
        }
    }
}
