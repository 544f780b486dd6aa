package org.wallcheck.engine.internal.code;

/**
 * Snow that drifts against something higher, EN 1991-1-3. Lengths are in m, and s_k is in kN/m².
 *
 * @param peak the shape coefficient μ2 at the obstacle
 * @param length l_s, over which it falls in a line to that of level snow
 */
public record SnowDrift(double peak, double length) {
    /** μ1 of a level roof. */
    public static final double LEVEL = 0.8;
    /** The greatest l_s. */
    public static final double LONGEST = 15;

    /** γ of drifted snow, in kN/m³. */
    private static final double UNIT_WEIGHT = 2;
    /** Snow slides off a roof that is steeper than this, in degrees. */
    private static final double SLIDES = 15;

    /** Returns the drift behind a parapet or another obstruction, 6.2. */
    public static SnowDrift atObstruction(double height, double ground) {
        return new SnowDrift(clamp(UNIT_WEIGHT * height / ground, LEVEL, 2), lengthFor(height));
    }

    /** Returns the drift on a roof beside a taller part, 5.3.6, given the widths of the upper and the lower roof. */
    public static SnowDrift atStep(double height, double upper, double lower, double ground) {
        double blown = Math.min((upper + lower) / (2 * height), UNIT_WEIGHT * height / ground);
        return new SnowDrift(clamp(blown, LEVEL, 4), lengthFor(height));
    }

    /** Adds μ_s: half of the snow on the slope above, which is so wide in plan, as a triangle over l_s. */
    public SnowDrift withSliding(double pitch, double width) {
        return pitch > SLIDES ? new SnowDrift(peak + LEVEL * width / length, length) : this;
    }

    /** Returns the shape coefficient at a distance from the obstacle. */
    public double shapeAt(double distance) {
        return LEVEL + (peak - LEVEL) * Math.max(0, 1 - distance / length);
    }

    private static double lengthFor(double height) {
        return clamp(2 * height, 5, LONGEST);
    }

    private static double clamp(double value, double least, double greatest) {
        return Math.max(least, Math.min(greatest, value));
    }
}
