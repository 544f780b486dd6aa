package org.wallcheck.engine.internal.path.explain;

import org.wallcheck.engine.model.Cause;

/** The kinds of line in an explanation. */
enum Statement implements Cause.Kind {
    BEARS,
    BEARS_NOT,
    NOT_READ,
    PANEL,
    RESTS_ON,
    CARRIES,
    HELD_BY,
    BESIDE,
    NOTHING,
    STANDS,
    HANGS,
    LINTEL_RESTS,
    CARRIED,
    TOUCHED,
    HELD,
    FREE,
    UPSTAND,
    CROSS_WALL,
    FACES,
    WITH_SOIL,
    GROUND,
    NO_PART,
    ROOM,
    YARD,
    SHELTERED,
    OUTSIDE,
    SHIELDED,
    CLAMPED,
    HINGED;

    @Override
    public String area() {
        return "explain";
    }
}
