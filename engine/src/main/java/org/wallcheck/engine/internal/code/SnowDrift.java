package org.wallcheck.engine.internal.code;

import java.util.List;
import java.util.stream.Stream;
import org.wallcheck.engine.result.Formula;

/**
 * Snow that drifts against something higher, EN 1991-1-3. Lengths are in m, and s_k is in kN/m².
 *
 * @param peak the shape coefficient μ2 at the obstacle
 * @param length l_s, over which it falls in a line to that of level snow
 */
public record SnowDrift(double peak, double length, List<Formula> working) {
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
        double peak = clamp(UNIT_WEIGHT * height / ground, LEVEL, 2);
        return of(
                height,
                new Formula(
                        "Behind a parapet μ_2 = max(0.8, min(γ·h/s_k, 2)) = max(0.8, min(2·{2}/{2}, 2)) = {2}",
                        height, ground, peak));
    }

    /** Returns the drift on a roof beside a taller part, 5.3.6, given the widths of the upper and the lower roof. */
    public static SnowDrift atStep(double height, double upper, double lower, double ground) {
        double blown = Math.min((upper + lower) / (2 * height), UNIT_WEIGHT * height / ground);
        return of(
                height,
                new Formula(
                        "At a step μ_2 = max(0.8, min((b_1 + b_2)/(2·h), γ·h/s_k, 4)) = max(0.8, min(({1} + {1})/(2·{2}), 2·{2}/{2}, 4)) = {2}",
                        upper, lower, height, height, ground, clamp(blown, LEVEL, 4)));
    }

    /** Adds μ_s: half of the snow on the slope above, which is so wide in plan, as a triangle over l_s. */
    public SnowDrift withSliding(double pitch, double width) {
        if (pitch <= SLIDES) {
            return this;
        }
        Formula sliding = new Formula(
                "With what slides off the roof above, μ_2 + 0.8·b/l_s = {2} + 0.8·{2}/{2} = {2}",
                peak, width, length, peak + LEVEL * width / length);
        return new SnowDrift(
                sliding.result(),
                length,
                Stream.concat(working.stream(), Stream.of(sliding)).toList());
    }

    /** Returns the shape coefficient at a distance from the obstacle. */
    public double shapeAt(double distance) {
        return LEVEL + (peak - LEVEL) * Math.max(0, 1 - distance / length);
    }

    private static SnowDrift of(double height, Formula peak) {
        Formula length = new Formula(
                "l_s = max(5, min(2·h, 15)) = max(5, min(2·{2}, 15)) = {2} m", height, clamp(2 * height, 5, LONGEST));
        return new SnowDrift(peak.result(), length.result(), List.of(peak, length));
    }

    private static double clamp(double value, double least, double greatest) {
        return Math.max(least, Math.min(greatest, value));
    }
}
