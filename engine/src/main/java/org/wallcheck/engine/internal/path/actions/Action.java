package org.wallcheck.engine.internal.path.actions;

/** What must be kept apart on the way down. Only the first three weigh; the rest ride along. */
public enum Action {
    PERMANENT,
    IMPOSED,
    SNOW,
    /** The part of the imposed load that may be reduced over storeys. */
    REDUCIBLE,
    /** The imposed load times its ψ0. */
    ACCOMPANYING,
    /** What the worst pattern of imposed load on one floor adds, or takes off. It ends at the foot of the wall under that floor. */
    PATTERN,
    /** The wind's lift on a roof, upwards. */
    UPLIFT,
    /** Load that may be there but is not known. */
    MISSING,
    /** How much of the load came through a slab that cannot span so far. */
    STRAINED;

    static final int COUNT = values().length;

    /** Returns its place in a row of figures. */
    @SuppressWarnings("EnumOrdinal") // The order is never stored.
    int place() {
        return ordinal();
    }
}
