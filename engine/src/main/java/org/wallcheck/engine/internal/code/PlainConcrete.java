package org.wallcheck.engine.internal.code;

import org.wallcheck.engine.model.Options;

/** Plain and lightly reinforced concrete, EN 1992-1-1 section 12. Lengths are in m, strengths in MPa, forces in kN. */
public final class PlainConcrete {
    /** The greatest l_0/h_w of a wall cast in place, 12.6.5.1(5). */
    public static final double GREATEST_SLENDERNESS = 25;

    private PlainConcrete() {}

    /** Returns f_cd,pl, 12.3.1. */
    public static double fcd(ConcreteClass concrete, Options national) {
        return NationalChoices.number(national, NationalChoices.ALPHA_CC_PL)
                * concrete.fck()
                / NationalChoices.number(national, NationalChoices.GAMMA_C);
    }

    /** Returns f_ctd,pl, expression (12.1). */
    public static double fctd(ConcreteClass concrete, Options national) {
        return NationalChoices.number(national, NationalChoices.ALPHA_CT_PL)
                * concrete.fctk()
                / NationalChoices.number(national, NationalChoices.GAMMA_C);
    }

    /** Returns N_Rd of a section under an eccentric force, 12.6.1 expression (12.2), with η = 1. */
    public static double sectionResistance(double fcd, double width, double thickness, double eccentricity) {
        return 1000 * fcd * width * thickness * Math.max(0, 1 - 2 * Math.abs(eccentricity) / thickness);
    }

    /** Returns Φ, 12.6.5.2 expression (12.11), clamped at zero. The total eccentricity includes e_i. */
    public static double phi(double totalEccentricity, double thickness, double effectiveLength) {
        double section = 1 - 2 * Math.abs(totalEccentricity) / thickness;
        return Math.max(0, Math.min(section, 1.14 * section - 0.02 * effectiveLength / thickness));
    }

    /** Returns N_Rd of a slender wall, 12.6.5.2 expression (12.10). */
    public static double wallResistance(
            double fcd, double width, double thickness, double totalEccentricity, double effectiveLength) {
        return 1000 * fcd * width * thickness * phi(totalEccentricity, thickness, effectiveLength);
    }

    /** Returns e_i for imperfections, 5.2(9). */
    public static double imperfection(double effectiveLength) {
        return effectiveLength / 400;
    }

    /**
     * Returns β = l_0/l_w of table 12.1, for a wall held at head and foot.
     *
     * @param heldEdges how many of its upright edges cross walls hold: 0, 1 or 2
     * @param width between the held edges, or from the held edge to the free one
     */
    public static double beta(int heldEdges, double width, double height) {
        if (heldEdges == 0) {
            return 1;
        }
        if (heldEdges == 2 && width < height) {
            return width / (2 * height);
        }
        double ratio = height / (heldEdges == 1 ? 3 * width : width);
        return 1 / (1 + ratio * ratio);
    }
}
