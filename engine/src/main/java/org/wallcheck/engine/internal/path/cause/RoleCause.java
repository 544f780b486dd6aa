package org.wallcheck.engine.internal.path.cause;

import org.wallcheck.engine.model.Cause;

/** Why a wall bears or does not. */
public enum RoleCause implements Cause.Kind {
    NO_HEIGHT,
    STATED_BEARING,
    STATED_NOT_BEARING,
    LIGHT,
    LINING,
    FACING,
    THIN,
    NOTHING_ON_IT,
    FREE_STANDING,
    STANDS_FIRM,
    THICK_ENOUGH,
    NOTHING_BELOW,
    DOUBLED,
    CARRIES_BEAM,
    CARRIES_WALL,
    CARRIES_COLUMN,
    NEEDED_BY_FLOOR,
    ONLY_SUPPORT;

    @Override
    public String area() {
        return "role";
    }
}
