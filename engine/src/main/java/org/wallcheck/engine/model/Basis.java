package org.wallcheck.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * The basis of design: codes, loads in kN/m² and tolerances.
 *
 * @param annex a code of those that {@code Engine.annexes()} lists
 * @param national overrides of the annex's choices
 * @param imposed on every floor, or null to go by each floor's category
 * @param partitions an allowance, or null to allow for them only where the model draws none
 * @param roofFinishes on the roof's own slope
 * @param snow s_k on the ground
 * @param wind the characteristic net pressure on external walls, and on the whole building, unless the site has a wind
 * @param gap the greatest gap or overlap, in m, at which two elements still touch
 * @param stability the settings for the building under wind
 */
public record Basis(
        String annex,
        Options national,
        Category category,
        @Nullable Double imposed,
        @Nullable Double partitions,
        double finishes,
        double roofFinishes,
        double snow,
        double wind,
        Reduction reduction,
        Soil soil,
        double gap,
        Site site,
        Options stability) {

    public static final Basis DEFAULT = new Basis(
            "EN",
            Options.NONE,
            Category.A,
            null,
            null,
            1.5,
            0.5,
            1.0,
            0.5,
            Reduction.EN1991,
            new Soil(18, 32, 2.5),
            0.12);

    /** Takes a basis with no site. */
    public Basis(
            String annex,
            Options national,
            Category category,
            @Nullable Double imposed,
            @Nullable Double partitions,
            double finishes,
            double roofFinishes,
            double snow,
            double wind,
            Reduction reduction,
            Soil soil,
            double gap) {
        this(
                annex,
                national,
                category,
                imposed,
                partitions,
                finishes,
                roofFinishes,
                snow,
                wind,
                reduction,
                soil,
                gap,
                Site.NONE,
                Options.NONE);
    }

    /** How imposed load lessens over several storeys. */
    public enum Reduction {
        NONE,
        EN1991,
        STOREY_COUNT
    }

    /** Backfill: kN/m³, its angle of friction in degrees, and the load on its surface in kN/m². */
    public record Soil(double unitWeight, double friction, double surcharge) {}
}
