package org.wallcheck.engine.internal.path.carry;

import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Flows;
import org.wallcheck.engine.internal.path.actions.Tally;
import org.wallcheck.engine.model.Side;

/** Load at a wall's head by the way that it enters, in kN or kN/m as its holder says. */
public final class HeadFlows {
    private final Flows flows;

    HeadFlows(Tally byEntry) {
        flows = byEntry.flows();
    }

    public Flow from(Entry entry) {
        return entry.place() < flows.size() ? flows.get(entry.place()) : Flow.ZERO;
    }

    /** Returns all that comes from above, into whichever leaf. */
    public Flow above() {
        return from(Entry.ABOVE).plus(from(Entry.ABOVE_LEFT)).plus(from(Entry.ABOVE_RIGHT));
    }

    /** Returns the left leaf's part of that. */
    public Flow aboveLeft() {
        return from(Entry.ABOVE_LEFT).plus(from(Entry.ABOVE), Entry.ABOVE.toLeft);
    }

    /** Returns all that one leaf carries. */
    public Flow in(Side leaf) {
        Flow left = aboveLeft().plus(from(Entry.LEFT));
        return leaf == Side.LEFT ? left : sum().plus(left, -1);
    }

    public Flow sum() {
        return flows.sum();
    }
}
