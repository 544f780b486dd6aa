package org.wallcheck.engine.internal.code;

/**
 * The wind's lift on a roof, by c_pe,10 of EN 1991-1-4 tables 7.2 to 7.4, from the worst side. The values were read
 * from a program's copy of those tables, and are not confirmed against the print.
 */
public final class RoofSuction {
    /** c_pi where there is no dominant opening, 7.2.9(6). */
    public static final double INSIDE = 0.2;

    private static final double[] PITCHES = {0, 5, 15, 30, 45, 60};
    /** Zone G, along the windward edge, and zone H behind it; the corners F are too small to matter to a wall. */
    private static final double[] ONE_SLOPE_EDGE = {1.2, 1.8, 1.9, 1.5, 1.4, 1.2};

    private static final double[] ONE_SLOPE_FIELD = {0.7, 0.8, 0.9, 1.0, 1.0, 1.0};
    private static final double[] RIDGED_EDGE = {1.2, 1.3, 1.3, 1.4, 1.4, 1.2};
    private static final double[] RIDGED_FIELD = {0.7, 0.7, 0.6, 0.8, 0.9, 0.8};

    private RoofSuction() {}

    /**
     * Returns the mean -c_pe over what a wall at the roof's edge carries.
     *
     * @param pitch in degrees; under 5 the roof is flat
     * @param scale e = min(b, 2h) in m, of which the edge zone is a tenth
     * @param carried the depth of roof that the wall carries, in m
     */
    public static double outside(double pitch, boolean ridged, double scale, double carried) {
        double edge = at(pitch, ridged ? RIDGED_EDGE : ONE_SLOPE_EDGE);
        double field = at(pitch, ridged ? RIDGED_FIELD : ONE_SLOPE_FIELD);
        return field + (edge - field) * Math.min(1, scale / 10 / carried);
    }

    private static double at(double pitch, double[] values) {
        if (pitch < PITCHES[1]) {
            return values[0];
        }
        for (int i = 2; i < PITCHES.length; i++) {
            if (pitch < PITCHES[i]) {
                return values[i - 1]
                        + (values[i] - values[i - 1]) * (pitch - PITCHES[i - 1]) / (PITCHES[i] - PITCHES[i - 1]);
            }
        }
        return values[values.length - 1];
    }
}
