package org.wallcheck.engine.internal.path.loading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.SnowDrift;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Formula;

/** The even loads on one floor, roof or stair, in kN/m² of plan. It keeps the working of each that it is asked for. */
final class AreaLoads {
    /** kN/m² on a roof that is reached only for upkeep, EN 1991-1-1 table 6.10. It never acts with snow, 3.3.2(1). */
    private static final double ROOF_UPKEEP = 0.4;

    /** kN/m² on stairs where the floors' load is less; EN 1991-1-1 table 6.2 gives 2 to 4. */
    private static final double STAIRS = 3.0;

    /** No snow lies on a roof of this many degrees, EN 1991-1-3 table 5.2. */
    private static final double NO_SNOW = 60;

    private final Basis basis;
    private final Slab slab;
    private final double partitions;
    private final List<Formula> working = new ArrayList<>();

    /** Takes the allowance for partitions on floors whose own settings give none. */
    AreaLoads(Basis basis, Slab slab, double partitions) {
        this.basis = basis;
        this.slab = slab;
        this.partitions = partitions;
    }

    List<Formula> working() {
        return List.copyOf(working);
    }

    /** Returns the imposed load of a category, or with null that of the design basis. */
    Flow imposed(@Nullable Category own, boolean stair) {
        return imposed("", own, stair);
    }

    Flow inRoom(Category category) {
        return imposed("In some rooms ", category, false);
    }

    /** Returns all but a roof's own weight, for a pitch in degrees. */
    Flow onRoof(double pitch) {
        Flow used = slab.imposed() != null || slab.category() != null ? imposed(slab.category(), false) : Flow.ZERO;
        double onSlope = Objects.requireNonNullElse(slab.finishes(), basis.roofFinishes());
        double finishes = onSlope / Math.cos(Math.toRadians(pitch));
        if (finishes - onSlope > 0.005) {
            working.add(new Formula("Finishes = g/cos α = {2}/cos({1}°) = {2}", onSlope, pitch, finishes));
        }
        return used.with(Action.PERMANENT, finishes).with(Action.SNOW, basis.snow() == 0 ? 0 : snowOnRoof(pitch));
    }

    /** Returns the weight of its joists, given in kN, spread over its area in m². */
    double joists(double weight, double area) {
        if (weight > 0) {
            working.add(
                    new Formula("Joists, among the finishes, weigh W/A = {1}/{1} = {2}", weight, area, weight / area));
        }
        return weight / area;
    }

    /** Returns the snow on those parts of a floor that are open to the sky. */
    double snowInTheOpen() {
        double snow = SnowDrift.LEVEL * basis.snow();
        working.add(new Formula("Where open to the sky S = μ_1·C_e·C_t·s_k = 0.8·1·1·{2} = {2}", basis.snow(), snow));
        return snow;
    }

    /** Notes the deepest of its drifts, whose load is among its patches. */
    void drifted(SnowDrift drift) {
        working.addAll(drift.working());
        working.add(new Formula(
                "At the deepest drift S = μ_2·C_e·C_t·s_k = {2}·1·1·{2} = {2}, falling to level snow over l_s",
                drift.peak(), basis.snow(), drift.peak() * basis.snow()));
    }

    /** Returns the wind's lift that a line works out. */
    double lifted(Formula uplift) {
        working.add(uplift);
        return uplift.result();
    }

    /** μ_1 is that of EN 1991-1-3 table 5.2. */
    private double snowOnRoof(double pitch) {
        double shape = SnowDrift.LEVEL * Rounding.clamp((NO_SNOW - pitch) / 30, 0, 1);
        if (shape < SnowDrift.LEVEL - 0.0005) {
            working.add(new Formula("μ_1 = 0.8·max(0, 60 − α)/30 = 0.8·max(0, 60 − {1})/30 = {3}", pitch, shape));
        }
        double snow = shape * basis.snow();
        if (pitch < NO_SNOW && snow < ROOF_UPKEEP) {
            working.add(new Formula(
                    "S = max(μ_1·C_e·C_t·s_k, q_k) = max({3}·1·1·{2}, {2}) = {2}, as the load for upkeep is more",
                    shape, basis.snow(), ROOF_UPKEEP, ROOF_UPKEEP));
            return ROOF_UPKEEP;
        }
        working.add(new Formula("S = μ_1·C_e·C_t·s_k = {3}·1·1·{2} = {2}", shape, basis.snow(), snow));
        return snow;
    }

    private Flow imposed(String place, @Nullable Category own, boolean stair) {
        Category category = Objects.requireNonNullElse(own, basis.category());
        double usual =
                own != null ? category.imposed() : Objects.requireNonNullElse(basis.imposed(), category.imposed());
        double imposed = Objects.requireNonNullElse(slab.imposed(), stair ? Math.max(usual, STAIRS) : usual);
        double allowance =
                Objects.requireNonNullElse(slab.partitions(), stair || slab.use() == Slab.Use.ROOF ? 0 : partitions);
        double accompanying = category.psi0() * imposed + allowance;

        boolean given = slab.imposed() != null || (own == null && basis.imposed() != null);
        String origin = slab.imposed() == null && imposed > usual
                ? "for stairs"
                : given ? "as given" : "of category " + category;
        String template = place + "Q = q_k + q_p = {2} + {2} = {2}, with q_k " + origin
                + "; ψ_0Q = ψ_0·q_k + q_p = {1}·{2} + {2} = {2}";
        if (working.stream().noneMatch(line -> line.template().equals(template))) {
            working.add(new Formula(
                    template,
                    imposed,
                    allowance,
                    imposed + allowance,
                    category.psi0(),
                    imposed,
                    allowance,
                    accompanying));
        }
        return Flow.of(Action.IMPOSED, imposed + allowance)
                .with(Action.REDUCIBLE, category.reducible() ? imposed : 0)
                .with(Action.ACCOMPANYING, accompanying);
    }
}
