package org.wallcheck.engine.internal.system;

import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.EarthPressure;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.result.Formula;

/**
 * The design moment in kNm/m from wind and soil on an upright strip of a pier: in the span between pinned ends, or at
 * the foot under a free head.
 *
 * @param windWidth the m of wall whose wind each m of the pier takes
 * @param coefficient K of the soil's pressure
 */
public record LateralMoment(
        Pier pier, Combination combination, Basis.Soil soil, boolean held, double windWidth, double coefficient) {

    /** Takes the wind on half of each opening, and soil at rest. */
    public static LateralMoment of(Subject wall, Pier pier, Combination combination) {
        Basis.Soil soil = wall.design().path().basis().soil();
        return new LateralMoment(
                pier, combination, soil, Heads.propped(wall, pier), pier.gathering(), EarthPressure.atRest(soil));
    }

    public static boolean acts(Pier pier) {
        return pier.wind() > 0 || pier.backfill() > 0;
    }

    /** Returns the design pressure of the wind in kN/m². */
    public double pressure() {
        return combination.wind() * pier.wind();
    }

    public double wind() {
        return pressure() * windWidth * pier.height() * pier.height() / (held ? 8 : 2);
    }

    public double earth() {
        return pier.gathering()
                * (held
                        ? EarthPressure.spanMoment(soil, coefficient, pier.height(), pier.backfill(), combination)
                        : EarthPressure.cantileverMoment(
                                soil, coefficient, pier.height(), pier.backfill(), combination));
    }

    public double total() {
        return wind() + earth();
    }

    /** Returns the shear at the foot in kN/m, and adds its working, which ends in V_0. */
    public double shear(List<Formula> lines) {
        double fromSoil = pier.backfill() <= 0 ? 0 : held ? strip().pinnedReaction(lines) : strip().wholeForce(lines);
        double shear = pier.gathering() * fromSoil + pressure() * windWidth * pier.height() / (held ? 2 : 1);
        lines.add(new Formula(
                "V_0 = V·b/L + w_d·h/n·b_w/L = {2}·{3} + {3}·{3}/{0}·{3} = {2} kN/m",
                fromSoil, pier.gathering(), pressure(), pier.height(), held ? 2 : 1, windWidth, shear));
        return shear;
    }

    /** Adds the working of w_d and M_w for wind, and of M_e for soil. */
    public void describe(List<Formula> lines) {
        if (pier.wind() > 0) {
            lines.add(new Formula("w_d = γ_W·w = {2}·{3} = {3} kN/m²", combination.wind(), pier.wind(), pressure()));
            lines.add(new Formula(
                    "M_w = w_d·h²/n·b_w/L = {3}·{3}²/{0}·{3} = {3} kNm/m, with the wind on b_w/L m of wall for each m of pier",
                    pressure(), pier.height(), held ? 8 : 2, windWidth, wind()));
        }
        if (pier.backfill() > 0) {
            double strip = held ? strip().pinnedMoment(lines) : strip().footMoment(lines);
            lines.add(
                    new Formula("M_e = M·b/L = {3}·{3} = {3} kNm/m, from the soil", strip, pier.gathering(), earth()));
        }
    }

    private SoilStrip strip() {
        return new SoilStrip(soil, coefficient, pier.height(), pier.backfill(), combination);
    }
}
