package org.wallcheck.engine.internal.system.precast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.ConcreteClass;
import org.wallcheck.engine.internal.system.concrete.Mix;
import org.wallcheck.engine.model.Options;

/**
 * A panel's concrete, precast notes 4.2.1. Strengths are in MPa.
 *
 * @param name the notes' class, which is the cube strength
 * @param design R_b1
 * @param elasticity α_k; NaN where the table has none for the class and density
 * @param fck the cylinder strength, for EN 1992-1-1
 * @param density in kg/m³ of lightweight concrete; 0 for ordinary
 */
record PanelConcrete(String name, double characteristic, double design, double elasticity, double fck, double density) {
    static final List<String> CLASSES =
            List.of("B2.5", "B5", "B7.5", "B10", "B15", "B20", "B25", "B30", "B35", "B40", "B50");
    /** γ_b of members in compression. */
    static final double GAMMA_B = 1.3;

    private static final double NONE = Double.NaN;
    private static final double[] CUBE = {2.5, 5, 7.5, 10, 15, 20, 25, 30, 35, 40, 50};
    // The tables stop at B30, as α_k does.
    private static final double[] ORDINARY_STRENGTH = {NONE, NONE, 5.5, 7.5, 11, 15, 18.5, 22};
    private static final double[] ORDINARY_ELASTICITY = {NONE, NONE, 3000, 2600, 2300, 2000, 1800, 1700};
    private static final double[] LIGHT_STRENGTH = {2, 4.5, 6.5, 8.5, 12.5, 17, 21, 25};
    private static final double[] LIGHT_DESIGN = {1.33, 3.0, 4.3, 5.5, 8.5, 11.5, 14.5, 17};
    /** A row for each 100 kg/m³ from 1000 to 2000. */
    private static final double[][] LIGHT_ELASTICITY = {
        {2150, 1200, NONE, NONE, NONE, NONE, NONE, NONE},
        {2400, 1300, 1050, NONE, NONE, NONE, NONE, NONE},
        {2700, 1400, 1150, 1250, NONE, NONE, NONE, NONE},
        {2950, 1650, 1300, 1300, NONE, NONE, NONE, NONE},
        {3200, 1800, 1400, 1350, NONE, NONE, NONE, NONE},
        {NONE, 1900, 1500, 1400, 1150, NONE, NONE, NONE},
        {NONE, 2000, 1550, 1450, 1200, 1050, NONE, NONE},
        {NONE, NONE, 1700, 1550, 1250, 1050, 900, 800},
        {NONE, NONE, NONE, 1600, 1300, 1100, 950, 800},
        {NONE, NONE, NONE, NONE, 1350, 1150, 950, 850},
        {NONE, NONE, NONE, NONE, NONE, NONE, 1000, 850}
    };

    /** Returns a class of the notes, or the strongest of them that a class such as C20/25 reaches. */
    static PanelConcrete of(String name, double density) {
        boolean own = CLASSES.contains(name);
        double cube = Double.parseDouble(name.substring(own ? 1 : name.indexOf('/') + 1));
        double fck = own ? 0.8 * cube : ConcreteClass.of(name).fck();
        int column = 0;
        while (column + 1 < LIGHT_STRENGTH.length && CUBE[column + 1] <= cube) {
            column++;
        }
        if (density <= 0) {
            double strength = ORDINARY_STRENGTH[column];
            return new PanelConcrete(
                    CLASSES.get(column), strength, strength / GAMMA_B, ORDINARY_ELASTICITY[column], fck, 0);
        }
        // Between two rows the lighter has the lower α_k.
        int row = (int) Math.floor(density / 100 + 1e-9) - 10;
        double elasticity = row >= 0 && row < LIGHT_ELASTICITY.length ? LIGHT_ELASTICITY[row][column] : NONE;
        double design = Math.min(LIGHT_STRENGTH[column] / GAMMA_B, LIGHT_DESIGN[column]);
        return new PanelConcrete(CLASSES.get(column), LIGHT_STRENGTH[column], design, elasticity, fck, density);
    }

    boolean light() {
        return density > 0;
    }

    /** Lightweight concrete takes α_lcc = α_lct = 0.85 and η_1 as well, EN 1992-1-1 11.3. */
    Mix mix(Options national) {
        return Mix.of(
                new ConcreteClass(name, fck),
                national,
                light() ? 0.85 : 1,
                light() ? 0.85 * (0.4 + 0.6 * density / 2200) : 1);
    }

    /** Returns the next class down at the same density, or null below the lowest. */
    @Nullable
    PanelConcrete weaker() {
        int index = CLASSES.indexOf(name);
        return index == 0 ? null : of(CLASSES.get(index - 1), density);
    }
}
