package org.wallcheck.ifc.internal.solid;

/** Every tolerance of the geometry, in m. */
public final class Tolerances {
    /** An opening that stops no further than this short of a face goes through it. */
    public static final double OPENING_REACH = 0.0075;

    /** The same for a clipping, whose boundary exporters round. */
    public static final double CLIPPING_REACH = 0.0011;

    /** Points nearer than this are one. */
    public static final double POINT = 1e-6;

    /** The widest gap between the segments of a closed curve. */
    public static final double CURVE_GAP = 0.05;

    /** The furthest that a chord strays from its arc. */
    public static final double SAGITTA = 0.002;

    /** A face whose corners are this near its plane is flat. */
    static final double FLAT = 1e-5;

    /** The mean width of crack up to which a surface is closed. */
    static final double CRACK = 3e-4;

    /** Faces this near each other coincide in a boolean. Each is tried in turn; none is a figure that people draw. */
    static final double[] COINCIDENT = {1.37e-5, 1.13e-4, 1.7e-6, 4.3e-4};

    private Tolerances() {}
}
