package org.wallcheck.engine.internal.system.masonry;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Formula;

/**
 * The masonry's own properties, in MPa.
 *
 * @param fk NaN where the settings name a combination that EN 1996-1-1 table 3.3 lacks
 * @param kE E/f_k
 * @param origin how f_k follows from units and mortar; null if it is given
 */
record Strength(
        double fk,
        double gammaM,
        double kE,
        double creep,
        @Nullable Formula origin) {
    static final double USUAL_MORTAR = 2.5;

    static Strength of(Options options, Options national) {
        Unit unit = Unit.named(options.text(Keys.UNIT, ""));
        double gammaM =
                options.number(NationalChoices.GAMMA_M, NationalChoices.number(national, NationalChoices.GAMMA_M));
        double kE = options.number(NationalChoices.K_E, NationalChoices.number(national, NationalChoices.K_E));
        double creep = creep(options);
        if (options.has(Keys.FK)) {
            return new Strength(options.number(Keys.FK, 0), gammaM, kE, creep, null);
        }
        Formula origin = weakest(options, unit == null ? Unit.CLAY : unit);
        return new Strength(origin.result(), gammaM, kE, creep, origin);
    }

    static double creep(Options options) {
        Unit unit = Unit.named(options.text(Keys.UNIT, ""));
        return options.number(Keys.CREEP, (unit == null ? Unit.AGGREGATE_CONCRETE : unit).creep());
    }

    /** Returns f_xk1 or f_xk2 by its key. Calcium silicate in weak general mortar stands for units of unknown kind. */
    static double flexural(Options options, String key) {
        Unit unit = Objects.requireNonNullElse(Unit.named(options.text(Keys.UNIT, "")), Unit.CALCIUM_SILICATE);
        String mortar = options.text(Keys.MORTAR, "general");
        double fm = options.number(Keys.FM, USUAL_MORTAR);
        return options.number(key, key.equals(Keys.FXK1) ? unit.fxk1(mortar, fm) : unit.fxk2(mortar, fm));
    }

    double fd() {
        return fk / gammaM;
    }

    /** Expressions (3.2) to (3.4) with the caps of 3.6.1.2(2). The formula's last value is f_k. */
    private static Formula fromUnits(Options options, Unit unit, int group) {
        String mortar = options.text(Keys.MORTAR, "general");
        double constant = options.number(Keys.CONSTANT, unit.constant(group, mortar));
        if (mortar.equals("thin-layer")) {
            double fb = Math.min(options.number(Keys.FB, 0), 50);
            double power = unit == Unit.CLAY && (group == 2 || group == 3) ? 0.7 : 0.85;
            return new Formula(
                    "f_k = K·f_b^α = {2}·{1}^{2} = {2} MPa", constant, fb, power, constant * StrictMath.pow(fb, power));
        }
        boolean general = mortar.equals("general");
        double fb = Math.min(options.number(Keys.FB, 0), 75);
        double fm = Math.min(options.number(Keys.FM, USUAL_MORTAR), general ? Math.min(20, 2 * fb) : 10);
        if (general && options.flag(Keys.LONGITUDINAL_JOINT, false)) {
            constant *= 0.8;
        }
        return new Formula(
                "f_k = K·f_b^0.7·f_m^0.3 = {2}·{1}^0.7·{1}^0.3 = {2} MPa",
                constant, fb, fm, constant * StrictMath.pow(fb, 0.7) * StrictMath.pow(fm, 0.3));
    }

    /** Returns the formula for the group that is set, or else for the weakest that table 3.3 lists. */
    private static Formula weakest(Options options, Unit unit) {
        Formula weakest = fromUnits(options, unit, (int) Math.ceil(options.number(Keys.GROUP, 1)));
        for (int group = 2; group <= 4 && !options.has(Keys.GROUP); group++) {
            Formula other = fromUnits(options, unit, group);
            if (other.result() < weakest.result()) {
                weakest = other;
            }
        }
        return weakest;
    }
}
