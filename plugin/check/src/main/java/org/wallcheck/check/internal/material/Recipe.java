package org.wallcheck.check.internal.material;

/**
 * The units and mortar that a masonry grade stands for, as EN 1996-1-1 3.6.1.2 takes them. Strengths are in MPa.
 *
 * @param constant K
 * @param alpha the power of f_b
 * @param fm 0 for thin-layer mortar, whose strength does not count
 */
public record Recipe(double constant, double fb, double alpha, double fm) {
    /** Reads K, f_b and the mortar as families.txt gives them, for a kind of unit. */
    static Recipe of(String constant, String fb, String mortar, String unit) {
        boolean thin = mortar.equals("thin-layer");
        return new Recipe(
                Double.parseDouble(constant),
                Double.parseDouble(fb),
                thin && !unit.equals("clay") ? 0.85 : 0.7,
                thin ? 0 : Double.parseDouble(mortar.substring(1)));
    }

    public double fk() {
        return constant * StrictMath.pow(fb, alpha) * (fm > 0 ? StrictMath.pow(fm, 0.3) : 1);
    }
}
