package org.wallcheck.engine.internal.code;

import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.result.Formula;

/** The line that takes a member's characteristic loads, as its sheet lists them, to a design load. */
public final class DesignLoad {
    private static final String NUMBERS = " = {2}·({1} + {1}·{1}) + {2}·{1} + {2}·{1} = {1} kN/m";
    private static final String LEADING = "N_Ed = γ_G·(G + x·g_w) + γ_Q·αQ + γ_S·S" + NUMBERS;
    private static final String ACCOMPANYING = "N_Ed = γ_G·(G + x·g_w) + γ_Q·ψ_0Q + γ_S·S" + NUMBERS;
    private static final String LEAST = "N_Ed = γ_G·(G_min + x·g_w) = {2}·({1} + {1}·{1}) = {1} kN/m";
    private static final String LIFTED =
            "N_Ed = max(γ_G·(G_min + x·g_w) - γ_Q·U, 0) = max({2}·({1} + {1}·{1}) - {2}·{1}, 0)"
                    + " = {1} kN/m, where U is the uplift by wind or by load on other spans";

    /** The imposed load as a combination counts it: reduced where it leads, and times ψ0 where it accompanies. */
    private record Imposed(boolean leads, double factor, double load) {
        static Imposed of(Combination combination, Actions load) {
            return combination.imposedLeading() > 0
                    ? new Imposed(true, combination.imposedLeading(), load.imposedLeading())
                    : new Imposed(false, combination.imposedAccompanying(), load.imposedAccompanying());
        }
    }

    private DesignLoad() {}

    /** Returns N_Ed of a pier in kN/m, at a share of the way down from its head. */
    public static Formula onPier(Combination combination, Pier pier, double down) {
        Actions load = combination.headLoad(pier).sum();
        double design = combination.of(pier, down);
        if (combination.least() && load.uplift() > 0) {
            return new Formula(
                    LIFTED,
                    combination.permanent(),
                    load.permanent(),
                    down,
                    pier.selfWeight(),
                    combination.wind(),
                    load.uplift(),
                    design);
        }
        if (combination.least()) {
            return new Formula(LEAST, combination.permanent(), load.permanent(), down, pier.selfWeight(), design);
        }
        Imposed imposed = Imposed.of(combination, load);
        return new Formula(
                imposed.leads ? LEADING : ACCOMPANYING,
                combination.permanent(),
                load.permanent(),
                down,
                pier.selfWeight(),
                imposed.factor,
                imposed.load,
                combination.snow(),
                load.snow(),
                design);
    }

    /** Returns the design value of any line load in kN/m, under a symbol such as q_Ed. */
    public static Formula of(String symbol, Combination combination, Actions load) {
        if (combination.least() && load.uplift() > 0) {
            return lifted(symbol, "{1}", "kN/m", combination, load);
        }
        Imposed imposed = Imposed.of(combination, load);
        String template = symbol + " = γ_G·G + γ_Q·" + (imposed.leads ? "αQ" : "ψ_0Q")
                + " + γ_S·S = {2}·{1} + {2}·{1} + {2}·{1} = {1} kN/m";
        return new Formula(
                template.intern(),
                combination.permanent(),
                load.permanent(),
                imposed.factor,
                imposed.load,
                combination.snow(),
                load.snow(),
                combination.of(load));
    }

    /** Returns N_Ed in kN at the foot of a straight length of wall, in m. */
    public static Formula atFoot(Combination combination, Actions load, double length) {
        double design = combination.of(load);
        if (combination.least()) {
            return load.uplift() > 0
                    ? new Formula(
                            "N_Ed = max(γ_G·G - γ_Q·U, 0) = max({2}·{1} - {2}·{1}, 0) = {1} kN, on l = {2} m",
                            combination.permanent(),
                            load.permanent(),
                            combination.wind(),
                            load.uplift(),
                            design,
                            length)
                    : new Formula(
                            "N_Ed = γ_G·G = {2}·{1} = {1} kN, on l = {2} m",
                            combination.permanent(), load.permanent(), design, length);
        }
        Imposed imposed = Imposed.of(combination, load);
        return new Formula(
                imposed.leads
                        ? "N_Ed = γ_G·G + γ_Q·αQ + γ_S·S = {2}·{1} + {2}·{1} + {2}·{1} = {1} kN, on l = {2} m"
                        : "N_Ed = γ_G·G + γ_Q·ψ_0Q + γ_S·S = {2}·{1} + {2}·{1} + {2}·{1} = {1} kN, on l = {2} m",
                combination.permanent(),
                load.permanent(),
                imposed.factor,
                imposed.load,
                combination.snow(),
                load.snow(),
                design,
                length);
    }

    /** Returns F_Ed of a point load or a reaction, in kN. */
    public static Formula force(Combination combination, Actions load) {
        if (combination.least() && load.uplift() > 0) {
            return lifted("F_Ed", "{2}", "kN", combination, load);
        }
        Imposed imposed = Imposed.of(combination, load);
        return new Formula(
                imposed.leads
                        ? "F_Ed = γ_G·G + γ_Q·αQ + γ_S·S = {2}·{2} + {2}·{2} + {2}·{2} = {2} kN"
                        : "F_Ed = γ_G·G + γ_Q·ψ_0Q + γ_S·S = {2}·{2} + {2}·{2} + {2}·{2} = {2} kN",
                combination.permanent(),
                load.permanent(),
                imposed.factor,
                imposed.load,
                combination.snow(),
                load.snow(),
                combination.of(load));
    }

    private static Formula lifted(String symbol, String figure, String unit, Combination combination, Actions load) {
        String template = symbol + " = max(γ_G·G - γ_Q·U, 0) = max({2}·# - {2}·#, 0) = # ".replace("#", figure) + unit;
        return new Formula(
                template.intern(),
                combination.permanent(),
                load.permanent(),
                combination.wind(),
                load.uplift(),
                combination.of(load));
    }
}
