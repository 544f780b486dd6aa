package org.wallcheck.engine.internal.system.masonry;

import org.jspecify.annotations.Nullable;

/**
 * The masonry that a wall is counted as, in MPa. Annex C gives a stiffer wall more of the floor's moment, so that
 * stronger masonry could fail where weaker holds. Yet it can crack and turn as far as the weaker one. So a wall holds if
 * it does as any masonry up to its own. Stiffness goes by the top of fixed bands, which makes that exact: more strength
 * only adds to the bands that may be tried.
 *
 * @param fk the strength that is counted
 * @param stiffness the f_k that gives its modulus
 */
record Band(double fk, double stiffness) {
    /** The top of the lowest band. */
    private static final double SOFTEST = 1;

    private static final double ROUNDING = 1e-9;

    /** Returns the band that a strength lies in. */
    static Band of(double fk) {
        double step = step(fk);
        return new Band(fk, Math.max(SOFTEST, Math.ceil(fk / step - ROUNDING) * step));
    }

    /** Returns the next band down at its greatest strength, or null below the lowest. */
    @Nullable
    Band weaker() {
        double top = stiffness - step(stiffness);
        return top < SOFTEST - ROUNDING ? null : new Band(top, top);
    }

    /** Returns a bound on all the bands below: this strength with the least stiffness. */
    Band softest() {
        return new Band(fk, SOFTEST);
    }

    /** Returns the width of the bands up to a strength. */
    private static double step(double fk) {
        double below = fk - ROUNDING;
        return below <= 3 ? 0.1 : below <= 6 ? 0.25 : below <= 12 ? 0.5 : 1;
    }
}
