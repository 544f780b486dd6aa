package org.wallcheck.engine.internal.path.carry;

import java.util.List;
import org.wallcheck.engine.model.Side;

/** The ways by which load enters a wall's head. */
public enum Entry {
    /** From walls and columns above, and the weight of the wall over openings. Two leaves share it equally. */
    ABOVE(0.5),
    /** From floors and beams on the left. */
    LEFT(1),
    RIGHT(0),
    /** From above, into one of two leaves. */
    ABOVE_LEFT(1),
    ABOVE_RIGHT(0);

    static final List<Entry> OF_TWO_LEAVES = List.of(values());
    static final List<Entry> OF_ONE_CORE = List.of(ABOVE, LEFT, RIGHT);

    /** The left leaf's share. */
    final double toLeft;

    Entry(double toLeft) {
        this.toLeft = toLeft;
    }

    static Entry from(Side side) {
        return side == Side.LEFT ? LEFT : RIGHT;
    }

    /** Returns its place in a row of figures. */
    @SuppressWarnings("EnumOrdinal") // The order is never stored.
    int place() {
        return ordinal();
    }
}
