package org.wallcheck.engine.internal.code;

import java.util.Arrays;

/**
 * The pressure coefficients of upright faces, EN 1991-1-4 7.2.2, 7.2.9 and 7.4.1. Lengths are in m, and suction is given
 * as a positive number.
 */
public final class WallPressure {
    private static final double[] SLENDERNESS = {0.25, 1, 5};
    private static final double[] WINDWARD = {0.7, 0.8, 0.8};
    private static final double[] LEEWARD = {0.3, 0.5, 0.7};

    /** 7.2.2(3), as the two faces do not peak together. */
    private static final double[] CORRELATION = {0.85, 0.85, 1};

    /** Zones A to C of a side, for 10 m² and for 1 m². */
    private static final double[] SIDE = {1.2, 0.8, 0.5};

    private static final double[] SIDE_LOCAL = {1.4, 1.1, 0.5};

    /** Table 7.9: l/h, and for each of zones A to D its c_p,net there. */
    private static final double[] FREE_LENGTHS = {3, 5, 10};

    private static final double[][] FREE = {{2.3, 2.9, 3.4}, {1.4, 1.8, 2.1}, {1.2, 1.4, 1.7}, {1.2, 1.2, 1.2}};
    private static final double[] RETURNED = {2.1, 1.8, 1.4, 1.2};

    /** Where zones A to C of a free wall end, in wall heights. */
    private static final double[] FREE_ZONES = {0.3, 2, 4};

    /** The net c_pe,10 of a ridged roof across its ridge, by pitch: H of table 7.4a less I, with G's and J's shares. */
    private static final double[] PITCHES = {5, 15, 30, 45, 60, 75};

    private static final double[] ROOF = {0.6, 0.75, 0.9, 0.85, 0.95, 1.05};

    private WallPressure() {}

    /** Returns c_pe,10 of zone D, for h/d. */
    public static double windward(double slenderness) {
        return between(SLENDERNESS, WINDWARD, slenderness);
    }

    /** Returns -c_pe,10 of zone E, for h/d. */
    public static double leeward(double slenderness) {
        return between(SLENDERNESS, LEEWARD, slenderness);
    }

    /** Returns the factor on zones D and E where they act together, for h/d. */
    public static double correlation(double slenderness) {
        return between(SLENDERNESS, CORRELATION, slenderness);
    }

    /** Returns the level force on a pitched roof, for each m² that it shows to the wind. */
    public static double roof(double pitch) {
        return between(PITCHES, ROOF, pitch);
    }

    /** Returns the c_pi that presses outwards. A dominant opening may lie in zone D. */
    public static double insidePressure(double dominance) {
        return Math.max(RoofSuction.INSIDE, dominance * WINDWARD[2]);
    }

    /**
     * Returns the greatest net coefficient on a stretch of an outer wall, with the wind from any side.
     *
     * @param near from the nearer corner of the building to the stretch's near end
     * @param width of the stretch
     * @param scale e = min(b, 2h) with the wind along the wall
     * @param slenderness h/d with the wind square to the wall
     * @param area that the stretch takes its load from, in m²
     */
    public static double net(
            double near, double width, double scale, double slenderness, double area, double dominance) {
        double local = 1 - Math.max(0, Math.min(1, StrictMath.log10(area)));
        double[] side = new double[SIDE.length];
        for (int zone = 0; zone < side.length; zone++) {
            side[zone] = SIDE[zone] + local * (SIDE_LOCAL[zone] - SIDE[zone]);
        }
        double suction = Math.max(leeward(slenderness), mean(new double[] {scale / 5, scale}, side, near, width));
        double pressure = windward(slenderness) + local * (1 - windward(slenderness));
        // With a dominant opening in a side, zone B's suction reaches the inside.
        return Math.max(suction + insidePressure(dominance), pressure + Math.max(0.3, dominance * SIDE[1]));
    }

    /**
     * Returns the mean c_p,net on a stretch of a solid parapet or free wall, table 7.9.
     *
     * @param near from the wall's nearer end to the stretch's near end
     * @param returned whether it turns a corner there, for at least its height
     */
    public static double free(double near, double width, double length, double height, boolean returned) {
        double[] zones = new double[FREE.length];
        double[] ends = new double[FREE_ZONES.length];
        for (int zone = 0; zone < zones.length; zone++) {
            zones[zone] = returned ? RETURNED[zone] : between(FREE_LENGTHS, FREE[zone], length / height);
        }
        Arrays.setAll(ends, zone -> FREE_ZONES[zone] * height);
        return mean(ends, zones, near, width);
    }

    /** Returns the mean over a stretch of values that hold up to their ends; the last holds beyond them. */
    private static double mean(double[] ends, double[] values, double from, double width) {
        double to = from + Math.max(width, 1e-3);
        double sum = 0;
        for (int zone = 0; zone < values.length; zone++) {
            double start = Math.max(from, zone == 0 ? from : ends[zone - 1]);
            double end = Math.min(to, zone == ends.length ? to : ends[zone]);
            sum += values[zone] * Math.max(0, end - start);
        }
        return sum / (to - from);
    }

    private static double between(double[] at, double[] values, double x) {
        for (int i = 1; i < at.length; i++) {
            if (x < at[i]) {
                return values[i - 1] + (values[i] - values[i - 1]) * Math.max(0, x - at[i - 1]) / (at[i] - at[i - 1]);
            }
        }
        return values[values.length - 1];
    }
}
