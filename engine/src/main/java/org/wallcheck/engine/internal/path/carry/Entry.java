package org.wallcheck.engine.internal.path.carry;

import java.util.List;
import org.wallcheck.engine.model.Side;

/** The ways by which load enters a wall's head. */
public enum Entry {
    /** From walls and columns above, and the weight of the wall over openings. */
    ABOVE,
    /** From floors and beams on the left. */
    LEFT,
    RIGHT;

    static final List<Entry> ALL = List.of(values());

    static Entry from(Side side) {
        return side == Side.LEFT ? LEFT : RIGHT;
    }

    /** Returns its place in a row of figures. */
    @SuppressWarnings("EnumOrdinal") // The order is never stored.
    int place() {
        return ordinal();
    }
}
