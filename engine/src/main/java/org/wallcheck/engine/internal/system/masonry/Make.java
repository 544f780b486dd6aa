package org.wallcheck.engine.internal.system.masonry;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Annex;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Formula;

/**
 * Units and mortar in a wall of some thickness in m: what an annex's values go by.
 *
 * @param group of the units, from 1 to 4
 */
record Make(Options options, double thickness, Unit unit, int group) implements Annex.Facts {
    static final String FK_ROWS = "fk";

    /**
     * f_k in MPa, by expressions (3.1) to (3.4) with the caps of 3.6.1.2(2).
     *
     * @param row of the annex; null if it has none, and then f_k is NaN unless the settings give K
     */
    record Compression(double fk, Formula line, Annex.@Nullable Row row) {}

    @Override
    public @Nullable Object get(String name) {
        return switch (name) {
            case "unit" -> unit.id();
            case "group" -> group;
            case "mortar" -> mortar();
            case "category" -> options.values().get(Keys.CATEGORY);
            case "fb" -> options.values().get(Keys.FB);
            case "t" -> thickness;
            default -> throw new IllegalStateException("An annex has a condition on \"" + name + "\"");
        };
    }

    Compression compression(Annex annex) {
        Annex.Row row = annex.find(FK_ROWS, this);
        Compression national = by(row);
        if (row == null || row.standing() != Annex.Standing.UNCONFIRMED) {
            return national;
        }
        Compression recommended = by(Annex.of(Annex.RECOMMENDED).find(FK_ROWS, this));
        return recommended.fk() >= national.fk() ? national : recommended;
    }

    private String mortar() {
        return options.text(Keys.MORTAR, "general");
    }

    private Compression by(Annex.@Nullable Row row) {
        boolean thin = mortar().equals("thin-layer");
        boolean general = mortar().equals("general");
        double constant = options.number(Keys.CONSTANT, row == null ? Double.NaN : row.number());
        if (general && options.flag(Keys.LONGITUDINAL_JOINT, false)) {
            constant *= 0.8;
        }
        double alpha = row != null ? row.numbers().get(1) : thin ? 0.85 : 0.7;
        double beta = row != null ? row.numbers().get(2) : thin ? 0 : 0.3;
        double fb = Math.min(options.number(Keys.FB, 0), thin ? 50 : 75);
        double greatestMortar = general ? Math.min(20, 2 * fb) : thin ? 20 : 10;
        double fm = Math.min(options.number(Keys.FM, Strength.USUAL_MORTAR), greatestMortar);
        double fk = constant * StrictMath.pow(fb, alpha) * StrictMath.pow(fm, beta);
        Formula line = beta == 0
                ? new Formula("f_k = K·f_b^α = {2}·{2}^{2} = {2} MPa", constant, fb, alpha, fk)
                : new Formula("f_k = K·f_b^α·f_m^β = {2}·{2}^{2}·{1}^{2} = {2} MPa", constant, fb, alpha, fm, beta, fk);
        return new Compression(fk, line, row);
    }
}
