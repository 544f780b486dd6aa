package org.wallcheck.engine.internal.path.connect;

import org.wallcheck.engine.internal.path.cause.RoleCause;

/** What a wall does in the load path, and why. */
public record Role(Kind kind, RoleCause why) {

    /** Only a BEARING wall supports floors. */
    public enum Kind {
        BEARING,
        NOT_BEARING,
        /** The outer leaf of a wall that is drawn leaf by leaf, tied to the wall behind. */
        FACING,
        /** It lies within another bearing wall. */
        DOUBLED
    }

    static Role bearing(RoleCause why) {
        return new Role(Kind.BEARING, why);
    }

    static Role notBearing(RoleCause why) {
        return new Role(Kind.NOT_BEARING, why);
    }

    public boolean bears() {
        return kind == Kind.BEARING;
    }

    /** Returns whether it is a wall in its own right: neither a facing leaf nor a double. */
    public boolean standsAlone() {
        return kind == Kind.BEARING || kind == Kind.NOT_BEARING;
    }
}
