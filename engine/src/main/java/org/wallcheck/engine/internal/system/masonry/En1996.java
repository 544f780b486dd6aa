package org.wallcheck.engine.internal.system.masonry;

import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.result.Formula;

/** The formulas of EN 1996-1-1:2005 and EN 1996-3. Lengths are in m, strengths in MPa and forces in kN. */
final class En1996 {
    /** The greatest h_ef/t_ef, 5.5.1.4. */
    static final double GREATEST_SLENDERNESS = 27;
    /** The least eccentricity as a share of the thickness, 6.1.2.2. */
    static final double LEAST_ECCENTRICITY = 0.05;
    /** The eccentricity of the widest stress block of annex C(5), 0.1 t at the face, as a share of the thickness. */
    static final double STRESS_BLOCK_ECCENTRICITY = 0.45;

    private static final double TAN_30 = 0.5773502691896257;

    private En1996() {}

    /** Returns t_ef of a cavity wall, 5.5.1.3(3). The other leaf counts for no more than the loaded one. */
    static double effectiveThickness(double loaded, double other, double kTef) {
        double counted = Math.min(other, loaded);
        return other <= 0 ? loaded : Math.cbrt(kTef * counted * counted * counted + loaded * loaded * loaded);
    }

    /** Returns ρ_n, 5.5.1.2(7) to (11), for a panel whose head and foot give ρ_2. */
    static double rho(double rho2, Panel panel, double height, double thickness) {
        return rhoLine(rho2, panel, height, thickness).result();
    }

    /** Returns the same with its working. */
    static Formula rhoLine(double rho2, Panel panel, double height, double thickness) {
        double length = panel.length();
        if (panel.heldEdges() == 1 && Limits.below(length, 15 * thickness)) {
            double ratio = rho2 * height / (3 * length);
            return Limits.atMost(height, 3.5 * length)
                    ? new Formula(
                            "ρ_n = ρ_2/(1 + (ρ_2·h/(3·l))²) = {2}/(1 + ({2}·{3}/(3·{3}))²) = {3}, with one edge held",
                            rho2, rho2, height, length, rho2 / (1 + ratio * ratio))
                    : new Formula(
                            "ρ_n = max(1.5·l/h, 0.3) = max(1.5·{3}/{3}, 0.3) = {3}, with one edge held",
                            length, height, Math.max(0.3, 1.5 * length / height));
        }
        if (panel.heldEdges() == 2 && Limits.below(length, 30 * thickness)) {
            double ratio = rho2 * height / length;
            return Limits.atMost(height, 1.15 * length)
                    ? new Formula(
                            "ρ_n = ρ_2/(1 + (ρ_2·h/l)²) = {2}/(1 + ({2}·{3}/{3})²) = {3}, with both edges held",
                            rho2, rho2, height, length, rho2 / (1 + ratio * ratio))
                    : new Formula(
                            "ρ_n = 0.5·l/h = 0.5·{3}/{3} = {3}, with both edges held",
                            length, height, 0.5 * length / height);
        }
        return new Formula(
                rho2 < 1 ? "ρ_n = {2} (concrete floors fix head and foot)" : "ρ_n = {2} (head and foot are pinned)",
                rho2);
    }

    /** Returns e_init, 5.5.1.1(4). */
    static double initialEccentricity(double effectiveHeight) {
        return effectiveHeight / 450;
    }

    /** Returns e_k, expression (6.8). */
    static double creepEccentricity(double creep, double slenderness, double thickness, double eccentricity) {
        return 0.002 * creep * slenderness * Math.sqrt(thickness * eccentricity);
    }

    /** Returns Φ_i, expression (6.4), clamped at zero. */
    static double phiEnd(double eccentricity, double thickness) {
        return Math.max(0, 1 - 2 * Math.max(LEAST_ECCENTRICITY, eccentricity / thickness));
    }

    /** Returns Φ_m, annex G, clamped at zero; {@code kE} is E/f_k. */
    static double phiMiddle(double eccentricity, double thickness, double slenderness, double kE) {
        double ratio = Math.max(LEAST_ECCENTRICITY, eccentricity / thickness);
        if (!(ratio < 0.5)) {
            return 0;
        }
        double u = u(ratio, slenderness, kE);
        return (1 - 2 * ratio) * StrictMath.exp(-u * u / 2);
    }

    /** Returns u, expression (G.3), for e_mk/t. */
    static double u(double ratio, double slenderness, double kE) {
        return Math.max(0, slenderness / Math.sqrt(kE) - 0.063) / (0.73 - 1.17 * Math.min(ratio, 0.5));
    }

    /** Returns the factor on f_d of a section under 0.1 m², 6.1.2.1(3). */
    static double smallSection(double area) {
        return area < 0.1 ? 0.7 + 3 * area : 1;
    }

    /** Returns l_efm, the length that a bearing spreads to at mid-height, given the wall on either side of it. */
    static double spreadLength(double bearing, double before, double after, double height) {
        double spread = height / 2 * TAN_30;
        return bearing + Math.min(before, spread) + Math.min(after, spread);
    }

    /** Returns β for solid units, expression (6.11), for a bearing at a1 from the wall's end and hc above its foot. */
    static double enhancement(double a1, double hc, double loadedArea, double effectiveArea) {
        double beta = (1 + 0.3 * a1 / hc) * (1.5 - 1.1 * Math.min(0.45, loadedArea / effectiveArea));
        return Math.max(1, Math.min(beta, Math.min(1.25 + a1 / (2 * hc), 1.5)));
    }

    /** Returns β of EN 1996-3 4.5, for cross walls at a spacing. */
    static double basementFactor(double spacing, double height) {
        return Math.max(20, Math.min(40, 60 - 20 * spacing / height));
    }

    /** Returns the least vertical load in kN/m that arches against the soil, EN 1996-3 4.5. */
    static double basementLeastLoad(double soilWeight, double height, double backfill, double beta, double thickness) {
        return soilWeight * height * backfill * backfill / (beta * thickness);
    }

    /** Returns q_lat,d in kN/m² of an arch, expression (6.20). */
    static double archStrength(double fd, double thickness, double length) {
        return 1000 * fd * (thickness / length) * (thickness / length);
    }
}
