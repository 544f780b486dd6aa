package org.wallcheck.engine.internal.code;

/** Rafters that lean on each other at the ridge, as a three-hinged arch. Lengths are in m, and in plan. */
public final class CoupleRoof {
    private CoupleRoof() {}

    /**
     * Returns the outward push on the wall in kN/m for each kN/m² of plan, by moments about the ridge: q·l²/8f for a
     * roof without eaves.
     *
     * @param run from the wall to the ridge
     * @param eaves how far the rafters reach out past the wall
     * @param rise of the ridge above the wall's head
     */
    public static double thrust(double run, double eaves, double rise) {
        return Math.max(0, run * run - eaves * eaves) / (2 * rise);
    }
}
