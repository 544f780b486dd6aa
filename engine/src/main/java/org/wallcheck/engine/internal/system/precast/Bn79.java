package org.wallcheck.engine.internal.system.precast;

import java.util.List;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.Panel;

/** The formulas of precast notes 4.2. Lengths are in m. */
final class Bn79 {
    static final List<String> FORMINGS = List.of("precast", "formwork", "slipform");
    static final List<String> ERECTIONS = List.of("forced", "surveyed", "other");
    /** k_d of dwellings, for long-term load. */
    static final double LONG_TERM = 1.8;

    private static final double LEAST_ECCENTRICITY = 0.01;

    private Bn79() {}

    /** Returns γ_b* for a section in m², 4.2.1; it is 0.1 less in a short panel with held edges. */
    static double gammaStar(double area, boolean slipform, boolean reinforced, Panel panel, double height) {
        boolean small = Limits.atMost(area, 0.09);
        double plain = slipform ? (small ? 1.60 : 1.40) : (small ? 1.45 : 1.25);
        double withBars = slipform ? (small ? 1.25 : 1.10) : (small ? 1.15 : 1.00);
        double gamma = reinforced ? withBars : plain;
        return Limits.below(panel.length(), panel.heldEdges() * height) ? Math.max(1, gamma - 0.1) : gamma;
    }

    /** Returns ψ_v, 4.2.2, of a strip whose far side is {@code reach} (b_k) from the nearer held edge. */
    static double psiV(Panel panel, double reach, double height) {
        double width = panel.length();
        if (panel.heldEdges() == 0) {
            return 1;
        }
        if (panel.heldEdges() == 1 || Limits.above(width, 2 * height)) {
            double ratio = height / reach;
            return ratio > 2 ? 1 / Math.sqrt(1 + 0.5 * ratio * ratio) : ratio > 1 ? 1.425 - 0.425 * ratio : 1;
        }
        double ratio = height / width;
        double onAxis = ratio <= 1 ? 1.5 - ratio : 1 / (1 + ratio * ratio);
        return Math.min(1, 2 * reach / width) * onAxis;
    }

    /** Returns λ_p for a concrete with the elasticity α_k. */
    static double slenderness(double effectiveHeight, double thickness, double elasticity) {
        return effectiveHeight / (thickness * Math.sqrt(elasticity / LONG_TERM));
    }

    /** Returns d_g, by which a panel may stand off its place, 4.2.3. */
    static double misplacement(String erection) {
        return switch (erection) {
            case "forced" -> 0.008;
            case "surveyed" -> 0.012;
            default -> 0.016;
        };
    }

    /** Returns d_s1, the initial bow. The notes give it in cm for each unit of height over thickness. */
    static double bow(String forming, double height, double thickness) {
        double centimetres =
                switch (forming) {
                    case "slipform" -> 0.07;
                    case "formwork" -> 0.03;
                    default -> 0.02;
                };
        return centimetres / 100 * height / thickness;
    }

    /** Returns d_s2, from concrete that is stiffer at one face. */
    static double unevenness(boolean castUpright, boolean light, double thickness) {
        return castUpright ? 0 : (light ? 0.04 : 0.02) * thickness;
    }

    /** Returns e_hg, for the floors' reactions Q and bearings c, with d_s on the side that makes it greater. */
    static double floorEccentricity(
            double left, double leftBearing, double right, double rightBearing, double thickness, double shift) {
        if (left + right <= 0) {
            return 0;
        }
        return Math.abs(right * (thickness - rightBearing) / 2 - left * (thickness - leftBearing) / 2) / (left + right)
                + shift;
    }

    /** Returns e_0 from the signed eccentricities at head and foot: cases I to IV. */
    static double equivalentEccentricity(double head, double foot) {
        double greater = Math.max(Math.abs(head), Math.abs(foot));
        double lesser = Math.min(Math.abs(head), Math.abs(foot));
        double mixed = 0.6 * greater + (head * foot < 0 ? -0.4 : 0.4) * lesser;
        return Math.max(LEAST_ECCENTRICITY, Math.max(mixed, 0.4 * greater));
    }
}
