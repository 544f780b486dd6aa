package org.wallcheck.engine.internal.path.cause;

import org.wallcheck.engine.model.Cause;

/** The rule by which one part was taken to rest on another, or to be held by it. */
public enum Rule implements Cause.Kind {
    TOUCHES,
    REACHES_DOWN,
    SHARED_EDGE,
    EAVES_ON_GROUND,
    HUNG_FROM,
    ON_WALL,
    ON_CROSSING_WALL,
    ON_SLAB,
    BESIDE_SLAB,
    ON_BEAM,
    ON_COLUMN,
    ON_FOOTING,
    AT_GROUND,
    TIED_LEAF,
    LIES_IN_WALL,
    STAIR_END,
    LINTEL_END,
    HOLDS_DOWN,
    UNSUPPORTED,
    HELD_BY_FLOOR,
    HELD_BY_BEAM,
    HELD_BY_SOIL,
    HELD_SIDEWAYS,
    HELD_BY_CROSS_WALLS,
    HELD_AT_FOOT,
    FLOOR_ASSUMED;

    @Override
    public String area() {
        return "rule";
    }
}
