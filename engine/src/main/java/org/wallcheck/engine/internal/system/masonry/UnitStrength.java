package org.wallcheck.engine.internal.system.masonry;

import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Options;

/** Tells those who choose units what strength the checks will take for them. */
public final class UnitStrength {
    private UnitStrength() {}

    /** Returns f_k in MPa for a wall of a thickness in m, or NaN where the annex has no K for the unit, group and mortar. */
    public static double fk(Options settings, double thickness, Basis basis) {
        return Strength.of(settings, thickness, basis).fk();
    }
}
