package org.wallcheck.engine.internal.path.classify;

/** What the map shows beside a face of a wall. */
public enum Region {
    /** Enclosed and covered. */
    ROOM,
    /** Enclosed but not covered: a courtyard, or a storey whose roof is not drawn. */
    YARD,
    /** Not enclosed, but far in under a cover. */
    SHELTERED,
    OUTSIDE,
    /** A sturdier wall stands just in front. */
    SHIELDED;

    public boolean isEnclosed() {
        return this == ROOM || this == YARD;
    }
}
