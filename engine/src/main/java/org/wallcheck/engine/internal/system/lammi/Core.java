package org.wallcheck.engine.internal.system.lammi;

import org.wallcheck.engine.internal.code.PlainConcrete;
import org.wallcheck.engine.internal.code.ReinforcedSection;

/** The guide's formulas for one leaf's cast core. Lengths are in m, forces in kN/m and moments in kNm/m. */
final class Core {
    static final String GUIDE = "Lammi design guide (2020), ";

    /** t_c, of the cast core. */
    static final double THICKNESS = 0.074;

    /** t_b, of a leaf with its shells. */
    static final double LEAF = 0.115;

    /** The shell between a leaf's face and its core, section 13. */
    static final double SHELL = 0.023;

    /** A length within this of a limit is on it. */
    static final double EXACT = 1e-4;

    /** The height of a course, which is also the module. */
    static final double COURSE = 0.2;

    /** The greatest L_0 without upright bars, 7.1. */
    static final double GREATEST_PLAIN_LENGTH = 3.6;

    /** The greatest e_02 without upright bars, 7.1. */
    static final double GREATEST_PLAIN_ECCENTRICITY = 0.020;

    /** M_r, which cracks the core, 7.3. */
    static final double CRACKING_MOMENT = 0.55;

    /** The class that the guide's values hold for: f_ck in MPa, table 2. */
    static final double FCK = 25;

    /** f_cd in MPa with bars, table 2. */
    static final double FCD = 11.8;

    /** f_cd,pl in MPa, table 2. */
    static final double FCD_PLAIN = 9.4;

    /** d of a basement wall's upright bars, 8.2. */
    static final double BAR_DEPTH = 0.044;

    private static final double SQUASH_LOAD = 698;

    private Core() {}

    /** Returns N_c, 7.1, for f_ck in MPa. */
    static double squashLoad(double fck) {
        return SQUASH_LOAD * fck / FCK;
    }

    /** Returns β of table 4, which gives up the last 1 % that one held edge far away would bring. */
    static double beta(int heldEdges, double width, double height) {
        return heldEdges == 1 && width >= 3 * height ? 1 : PlainConcrete.beta(heldEdges, width, height);
    }

    /** Returns t_ef, 7.1. The leaves bend together, so the one with less load stiffens the other. */
    static double effectiveThickness(double oneLeaf, double otherLeaf) {
        double greater = Math.max(oneLeaf, otherLeaf);
        double ratio = greater > 0 ? Math.max(0, Math.min(oneLeaf, otherLeaf)) / greater : 1;
        return LEAF * Math.cbrt(2 / (1 + ratio));
    }

    /** Returns e_d, 7.1, from e_02 at the head. */
    static double designEccentricity(double eccentricity, double effectiveLength) {
        return Math.max(PlainConcrete.imperfection(effectiveLength) + Math.abs(eccentricity), 0.05 * LEAF);
    }

    /** Returns Φ, 7.1, clamped at zero. */
    static double phi(double designEccentricity, double effectiveLength, double effectiveThickness) {
        double section = 1 - 2 * designEccentricity / THICKNESS;
        return Math.max(0, Math.min(section, (1.14 * section - 0.015 * effectiveLength / effectiveThickness) / 1.6));
    }

    /** Returns N_Rd, 7.3, under a moment that is positive where it adds to the eccentricity; 0 with no real root. */
    static double resistance(double squashLoad, double phi, double moment) {
        double discriminant = phi * phi - 9 * moment / (squashLoad * THICKNESS);
        return discriminant < 0 ? 0 : squashLoad / 2 * (phi + Math.sqrt(discriminant));
    }

    /** Returns the moment that leaves the core uncracked under a force, 7.3, with the print's bracket put right. */
    static double uncrackedMoment(double force) {
        return CRACKING_MOMENT + force * THICKNESS / 6;
    }

    /**
     * Returns k of section 10, by the smaller reading of its root, for a bearing's size along and across the wall.
     *
     * @param spread what the length gains at 2:1 within one course: 0.2, or less near a free end
     */
    static double concentration(double along, double across, double spread) {
        return Math.min(3, Math.sqrt(1 + spread / along * Math.sqrt(THICKNESS / across)));
    }

    /** Returns whether an eccentricity is above the 20 mm that a leaf may have without bars, 7.1. */
    static boolean needsBars(double eccentricity) {
        return eccentricity > GREATEST_PLAIN_ECCENTRICITY + EXACT;
    }

    /** Returns e_d of table 8, for imperfection and deflection. From 3 m the table follows this parabola. */
    static double bentEccentricity(double length) {
        return length <= 3 ? Table.named("8 50").atLeast(length, 0) / 1000 : length / 200 + 0.00525 * length * length;
    }

    /** Returns M_Rd of a core whose bars lie at a depth, EN 1992-1-1 6.1. */
    static double bendingResistance(Bars bars, double depth, double force) {
        return new ReinforcedSection(1, THICKNESS, FCD, depth, bars.area, 0).moment(force);
    }
}
