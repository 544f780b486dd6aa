package org.wallcheck.engine.internal.path.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Slab;

/** Drifted snow and the wind's lift. */
class RoofLoadsTest {
    private final Sketch sketch = new Sketch();

    /** Draws a house 10 m long and 6 m wide, and an annex of a length at its east end whose roof's top is at 2.7 m. */
    private Sketch.SlabSketch houseWithAnnex(double eaves, double annex) {
        sketch.wall("West", 0, 0, 0, 6).levels(0, eaves);
        sketch.wall("East", 9.9, 0, 9.9, 6).levels(0, eaves);
        sketch.wall("Annex", 10 + annex, 0, 10 + annex, 6);
        sketch.slab("Annex roof", 10, 0, 10 + annex, 6, 2.5).use(Slab.Use.ROOF).oneWay(0);
        return sketch.slab("Roof", 0, 0, 10, 6, eaves).use(Slab.Use.ROOF).oneWay(0);
    }

    private static double snow(Solved solved, String roof) {
        return solved.analysis().loads().on(solved.deck(roof)).total().get(Action.SNOW);
    }

    @Test
    void snowDriftsAgainstATallerPart() {
        sketch.snow = 1;
        houseWithAnnex(5.5, 8);
        Solved solved = sketch.solve();

        // h = 3: μ_w = (10 + 8)/6 = 3 falls to 0.8 over 6 m. That triangle's middle lies 2 m from the wall.
        double drift = 6 * (3 - 0.8) * 6 / 2;
        assertThat(snow(solved, "Annex roof")).isCloseTo(0.8 * 48 + drift, withinPercentage(1.5));
        assertThat(solved.handed("Annex roof", "Annex").snow())
                .isCloseTo((0.8 * 48 * 4.1 + drift * 2.1) / 8.1, withinPercentage(3));
        assertThat(snow(solved, "Roof")).isCloseTo(0.8 * 60, within(1e-6));
        assertThat(solved.path().assumptions())
                .filteredOn(assumption -> assumption.cause().is(PathCause.SNOW_DRIFTS))
                .singleElement()
                .satisfies(assumption -> assertThat(assumption.elements())
                        .extracting(Identity::name)
                        .containsExactly("Annex roof"));
    }

    @Test
    void aLowStepHoldsNoMoreSnowThanItIsHigh() {
        sketch.snow = 1;
        houseWithAnnex(3.5, 8);

        // h = 1: γ·h/s_k = 2, over the least length of 5 m.
        assertThat(snow(sketch.solve(), "Annex roof")).isCloseTo(0.8 * 48 + 6 * 1.2 * 5 / 2, withinPercentage(1.5));
    }

    @Test
    void snowSlidesOffASteepRoofAbove() {
        sketch.snow = 1;
        sketch.wall("West", 6, 0, 6, 6).levels(0, 7.5);
        sketch.wall("East", 9.9, 0, 9.9, 6).levels(0, 5.5);
        sketch.slab("Roof", 6, 0, 10, 6, 7.5).pitched(-0.5, 0);
        sketch.wall("Annex", 18, 0, 18, 6);
        sketch.slab("Annex roof", 10, 0, 18, 6, 2.5).use(Slab.Use.ROOF).oneWay(0);

        // μ_w = (4 + 8)/6 = 2, and half of the slope's 0.8·4·6 kN comes down.
        assertThat(snow(sketch.solve(), "Annex roof"))
                .isCloseTo(0.8 * 48 + 6 * 1.2 * 6 / 2 + 9.6, withinPercentage(1.5));
    }

    @Test
    void snowDriftsBehindAParapet() {
        sketch.snow = 1;
        sketch.wall("West", 0.1, 0, 0.1, 6);
        sketch.wall("East", 8, 0, 8, 6);
        sketch.slab("Roof", 0, 0, 8, 6, 2.5).use(Slab.Use.ROOF).oneWay(0);
        Sketch.WallSketch parapet = sketch.wall("Parapet", 0.1, 0, 0.1, 6).levels(2.7, 3.5);

        // μ_2 = 2·0.8/1 = 1.6, over 5 m.
        assertThat(snow(sketch.solve(), "Roof")).isCloseTo(0.8 * 48 + 6 * 0.8 * 5 / 2, withinPercentage(2.5));
        parapet.levels(2.7, 3.05);
        assertThat(snow(sketch.solve(), "Roof")).isCloseTo(0.8 * 48, within(1e-6));
    }

    @Test
    void nothingDriftsWithoutSnow() {
        houseWithAnnex(5.5, 8);
        assertThat(snow(sketch.solve(), "Annex roof")).isZero();
    }

    @Test
    void windLiftsALightRoofAndEveryWallBelowIt() {
        sketch.wall("A", 0, 0, 0, 10);
        sketch.wall("B", 6, 0, 6, 10);
        sketch.slab("Floor", 0, 0, 6, 10, 2.5).oneWay(0);
        sketch.wall("Upper A", 0, 0, 0, 10).levels(2.7, 4.9);
        sketch.wall("Upper B", 6, 0, 6, 10).levels(2.7, 4.9);
        Sketch.SlabSketch roof = sketch.slab("Roof", 0, 0, 6, 10, 4.9)
                .depth(0.1)
                .use(Slab.Use.ROOF)
                .oneWay(0)
                .of(Sketch.TIMBER);
        Solved solved = sketch.solve();

        // Of the 3 m that a wall carries, e/10 = 1 m has c_pe = -1.2 and the rest -0.7; c_pi adds 0.2.
        double lift = 0.5 * (1.2 + 2 * 0.7 + 3 * 0.2);
        assertThat(solved.pier("Upper A").lightest().sum().uplift()).isCloseTo(lift, withinPercentage(1));
        assertThat(solved.pier("A").lightest().sum().uplift()).isCloseTo(lift, withinPercentage(1));
        assertThat(solved.found("roof-uplift")).containsExactly("Roof");
        assertThat(solved.path().assumptions())
                .filteredOn(assumption -> assumption.cause().is(PathCause.ROOF_SUCTION))
                .flatExtracting(assumption -> assumption.elements())
                .extracting(Identity::name)
                .containsExactly("Roof");

        sketch.finishes = 0.5;
        assertThat(sketch.solve().found("roof-uplift")).isEmpty();
        roof.of(Sketch.CONCRETE);
        assertThat(sketch.solve().pier("Upper A").lightest().sum().uplift()).isZero();
    }

    @Test
    void aRidgedRoofIsLiftedByItsOwnCoefficients() {
        sketch.wall("South", 0, 0, 10, 0);
        sketch.wall("North", 0, 8, 10, 8);
        sketch.slab("South slope", 0, 0, 10, 4, 2.5).pitched(0, 1).of(Sketch.TIMBER);
        sketch.slab("North slope", 0, 4, 10, 8, 6.5).pitched(0, -1).of(Sketch.TIMBER);
        Solved solved = sketch.solve();

        // At 45 degrees c_pe is -1.4 over e/10 = 1.34 m, and -0.9 over the rest of the 2 m beside the edge.
        assertThat(solved.analysis()
                        .loads()
                        .on(solved.deck("South slope"))
                        .even()
                        .get(Action.UPLIFT))
                .isCloseTo(0.5 * (0.9 + 0.5 * 1.34 / 2 + 0.2), withinPercentage(0.1));
    }
}
