package org.wallcheck.engine.internal.system;

import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.EarthPressure;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.result.Formula;

/**
 * An upright strip of wall against soil in one combination, with its working. Lengths are in m.
 *
 * @param coefficient K, of the soil's pressure
 * @param backfill the soil's height above the foot
 */
public record SoilStrip(Basis.Soil soil, double coefficient, double height, double backfill, Combination combination) {
    /** Returns the greatest moment in kNm/m when it is pinned at head and foot, and adds its working to the lines. */
    public double pinnedMoment(List<Formula> lines) {
        double reaction = pinnedReaction(lines);
        double atFoot = pressure(backfill);
        double slope = (atFoot - pressure(backfill - loaded())) / loaded();
        double root = Math.sqrt(Math.max(0, atFoot * atFoot - 2 * slope * reaction));
        double z = reaction > 0 ? Math.min(loaded(), 2 * reaction / (atFoot + root)) : 0;
        double moment = EarthPressure.spanMoment(soil, coefficient, height, backfill, combination);
        lines.add(new Formula("z = {3} m above the foot, where the shear is nil", z));
        lines.add(new Formula(
                "M_soil = V·z − p_1·z²/2 + (p_1 − p_0)·z³/(6·a) = {2}·{3} − {2}·{3}²/2 + ({2} − {2})·{3}³/(6·{2}) = {2} kNm/m",
                reaction, z, atFoot, z, atFoot, pressure(backfill - loaded()), z, loaded(), moment));
        return moment;
    }

    /** Returns the reaction in kN/m at the foot of the same strip. */
    public double pinnedReaction(List<Formula> lines) {
        double turning = footMoment(lines);
        double reaction = EarthPressure.footReaction(soil, coefficient, height, backfill, combination);
        lines.add(new Formula(
                "V = (p_1 + p_0)·a/2 − M_foot/h = ({2} + {2})·{2}/2 − {2}/{2} = {2} kN/m",
                pressure(backfill), pressure(backfill - loaded()), loaded(), turning, height, reaction));
        return reaction;
    }

    /** Returns the reaction in kN/m at the foot when the head is free. */
    public double wholeForce(List<Formula> lines) {
        addPressures(lines);
        double force = (pressure(backfill) + pressure(backfill - loaded())) * loaded() / 2;
        lines.add(new Formula(
                "V = (p_1 + p_0)·a/2 = ({2} + {2})·{2}/2 = {2} kN/m",
                pressure(backfill), pressure(backfill - loaded()), loaded(), force));
        return force;
    }

    /** Returns the soil's moment about the foot in kNm/m, which a wall with a free head must resist there. */
    public double footMoment(List<Formula> lines) {
        addPressures(lines);
        double moment = EarthPressure.cantileverMoment(soil, coefficient, height, backfill, combination);
        lines.add(new Formula(
                "M_foot = (p_1 + 2·p_0)·a²/6 = ({2} + 2·{2})·{2}²/6 = {2} kNm/m",
                pressure(backfill), pressure(backfill - loaded()), loaded(), moment));
        return moment;
    }

    private void addPressures(List<Formula> lines) {
        double friction = soil.friction();
        if (coefficient == EarthPressure.atRest(soil)) {
            lines.add(new Formula("K = 1 − sin φ' = 1 − sin({0}°) = {3}, at rest", friction, coefficient));
        } else if (coefficient == EarthPressure.active(soil)) {
            lines.add(new Formula("K = tan²(45° − φ'/2) = tan(45° − {0}°/2)² = {3}, active", friction, coefficient));
        } else {
            lines.add(new Formula("K = {3} (given)", coefficient));
        }
        lines.add(new Formula("a = min(h, H) = min({2}, {2}) = {2} m", height, backfill, loaded()));
        lines.add(pressureLine("p_1 = K·(γ_E·γ·H + γ_Q·q) = {3}·({2}·{1}·{2} + {2}·{1}) = {2} kN/m²", backfill));
        lines.add(pressureLine(
                "p_0 = K·(γ_E·γ·(H − a) + γ_Q·q) = {3}·({2}·{1}·{2} + {2}·{1}) = {2} kN/m²", backfill - loaded()));
    }

    private Formula pressureLine(String template, double depth) {
        return new Formula(
                template,
                coefficient,
                combination.earth(),
                soil.unitWeight(),
                depth,
                combination.surcharge(),
                soil.surcharge(),
                pressure(depth));
    }

    private double loaded() {
        return Math.min(height, backfill);
    }

    private double pressure(double depth) {
        return EarthPressure.pressure(soil, coefficient, depth, combination);
    }
}
