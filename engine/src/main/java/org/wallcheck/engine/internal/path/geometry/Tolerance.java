package org.wallcheck.engine.internal.path.geometry;

/** The sizes, in m, that more than one stage goes by. The one that users set is the design basis's gap. */
public final class Tolerance {
    /** Widest column of a wall's elevation. */
    public static final double CELL = 0.3;
    /** The depth of a floor: walls in line bridge this much, and an otherwise unsupported slab reaches down as far. */
    public static final double FLOOR_ZONE = 0.5;
    /** A wall may start this far above its slab, on a screed that is not modelled. */
    public static final double SCREED = 0.3;
    /** A mortar joint. Nothing holds a wall across a wider gap. */
    public static final double JOINT = 0.0501;
    /** A wall lower than this is a parapet, a sill or a foundation wall rather than a storey's wall. */
    public static final double LOW_WALL = 1.6;
    /** Leaves and claddings this close to a wall's face are tied to it. */
    public static final double CAVITY = 0.35;
    /** A hole no wider than this needs no lintel. */
    public static final double PENETRATION = 0.35;
    /** Wall narrower than this is a nib or a mullion, not a pier. */
    public static final double NIB = 0.1;
    /** The length over which a beam or a lintel bears on a wall that runs on under it. */
    public static final double BEARING = 0.3;
    /** A slab may overhang its supports by this much before it is held to be poorly supported. */
    public static final double OVERHANG = 2.0;
    /** A slab further than this from every support is poorly supported. */
    public static final double REACH = 5.0;
    /** The sine of the greatest angle at which two elements are parallel: 15 degrees. */
    public static final double PARALLEL = 0.26;
    /** Rounding, so that a drawn dimension that equals a threshold falls on the same side wherever the site lies. */
    public static final double EPSILON = 1e-4;

    private Tolerance() {}
}
