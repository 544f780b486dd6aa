package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One way of taking a wall's unknowns.
 *
 * @param steps for each unknown, how many of its hopes it has climbed; 0 is the cautious value
 */
record Reading(List<Integer> steps) {
    static Reading cautious(int unknowns) {
        return new Reading(Collections.nCopies(unknowns, 0));
    }

    int step(int unknown) {
        return steps.get(unknown);
    }

    Reading with(int unknown, int step) {
        List<Integer> changed = new ArrayList<>(steps);
        changed.set(unknown, step);
        return new Reading(changed);
    }
}
