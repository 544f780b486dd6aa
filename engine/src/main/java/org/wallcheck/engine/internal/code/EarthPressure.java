package org.wallcheck.engine.internal.code;

import org.wallcheck.engine.model.Basis;

/** The pressure of level, drained backfill on a wall, EN 1997-1 9.5. Lengths are in m, pressures in kN/m². */
public final class EarthPressure {
    private EarthPressure() {}

    /** Returns K_0 = 1 - sin φ', 9.5.2, for a wall that floors keep from yielding. */
    public static double atRest(Basis.Soil soil) {
        return 1 - StrictMath.sin(Math.toRadians(soil.friction()));
    }

    /** Returns Rankine's K_a. */
    public static double active(Basis.Soil soil) {
        double sine = StrictMath.sin(Math.toRadians(soil.friction()));
        return (1 - sine) / (1 + sine);
    }

    /** Returns the design pressure at a depth below the ground, for a coefficient such as {@link #atRest}. */
    public static double pressure(Basis.Soil soil, double coefficient, double depth, Combination combination) {
        return coefficient
                * (combination.earth() * soil.unitWeight() * depth + combination.surcharge() * soil.surcharge());
    }

    /**
     * Returns the greatest design moment in kNm/m of a strip pinned at head and foot.
     *
     * @param backfill the soil's height above the foot, which may exceed the strip's
     */
    public static double spanMoment(
            Basis.Soil soil, double coefficient, double height, double backfill, Combination combination) {
        if (backfill <= 0) {
            return 0;
        }
        double loaded = Math.min(height, backfill);
        double atFoot = pressure(soil, coefficient, backfill, combination);
        double slope = coefficient * combination.earth() * soil.unitWeight();
        double reaction = footReaction(soil, coefficient, height, backfill, combination);
        // The shear R - p·z + slope·z²/2 is zero at the greatest moment.
        double z = 2 * reaction / (atFoot + Math.sqrt(Math.max(0, atFoot * atFoot - 2 * slope * reaction)));
        z = Math.min(z, loaded);
        return reaction > 0 ? reaction * z - atFoot * z * z / 2 + slope * z * z * z / 6 : 0;
    }

    /** Returns the design reaction in kN/m at the foot of the same strip. */
    public static double footReaction(
            Basis.Soil soil, double coefficient, double height, double backfill, Combination combination) {
        double loaded = Math.max(0, Math.min(height, backfill));
        double force = loaded * pressure(soil, coefficient, backfill - loaded / 2, combination);
        return force - cantileverMoment(soil, coefficient, height, backfill, combination) / height;
    }

    /** Returns the design moment in kNm/m at the foot of a wall with a free head, which is the height given. */
    public static double cantileverMoment(
            Basis.Soil soil, double coefficient, double height, double backfill, Combination combination) {
        if (backfill <= 0) {
            return 0;
        }
        double loaded = Math.min(height, backfill);
        double atFoot = pressure(soil, coefficient, backfill, combination);
        double atTop = pressure(soil, coefficient, backfill - loaded, combination);
        return (atFoot + 2 * atTop) * loaded * loaded / 6;
    }
}
