package org.wallcheck.engine.internal.path.carry;

import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Flows;
import org.wallcheck.engine.internal.path.actions.Tally;

/** Load at a wall's head by the way that it enters, in kN or kN/m as its holder says. */
public final class HeadFlows {
    private final Flows flows;

    HeadFlows(Tally byEntry) {
        flows = byEntry.flows();
    }

    public Flow from(Entry entry) {
        return flows.get(entry.place());
    }

    public Flow sum() {
        return flows.sum();
    }
}
