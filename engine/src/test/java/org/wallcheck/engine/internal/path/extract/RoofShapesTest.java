package org.wallcheck.engine.internal.path.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Rafters;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;

/** Timber roofs of 1 kN/m² over 8 m, on knee walls whose heads are at 1.2 m. H = q·a²/(2·f) in each. */
class RoofShapesTest {
    private final Sketch sketch = new Sketch();

    RoofShapesTest() {
        sketch.wind = 0;
        sketch.wall("Knee", 0, 0, 10, 0).levels(0, 1.2);
        sketch.wall("Other", 0, 8, 10, 8).levels(0, 1.2);
    }

    private Sketch.SlabSketch slope(double from, double to, double level, double rise) {
        return sketch.slab("Slope " + from, 0, from, 10, to, level)
                .pitched(0, rise)
                .of(Sketch.TIMBER);
    }

    private void mansard() {
        slope(0, 1.5, 1.2, 1.5);
        slope(1.5, 4, 3.45, 0.4);
        slope(4, 6.5, 4.45, -0.4);
        slope(6.5, 8, 3.45, -1.5);
    }

    /** Slopes of 3 in 4 that stop short of the middle. */
    private void slopes(double run) {
        slope(0, run, 1.2, 0.75);
        slope(8 - run, 8, 1.2 + 0.75 * run, -0.75);
    }

    private List<Rafters> rafters() {
        return sketch.solve().pier("Knee").rafters();
    }

    private void assertPushes(double rise) {
        Rafters rafters = rafters().get(0);
        near(rafters.run(), 4);
        near(rafters.rise(), rise);
    }

    @Test
    void aMansardPushes() {
        mansard();
        assertPushes(3.25);
    }

    @Test
    void wallsUnderItsKnucklesCarryIt() {
        mansard();
        sketch.wall("Inner", 0, 1.5, 10, 1.5).levels(0, 3.45);
        sketch.wall("Inner too", 0, 6.5, 10, 6.5).levels(0, 3.45);
        assertThat(rafters()).isEmpty();
    }

    @Test
    void aLightLevelTopIsOnlyAStrut() {
        slopes(3);
        slope(3, 5, 3.45, 0);
        assertPushes(2.25);
    }

    @Test
    void aLevelTopOfConcreteHoldsTheRafters() {
        slopes(3);
        slope(3, 5, 3.45, 0).of(Sketch.CONCRETE);
        // The middle cells of the top are as near to one slope as to the other.
        sketch.tied("Slope", "piers", "Knee.loads", "Other.loads", "foundation");
        assertThat(rafters()).isEmpty();
    }

    @Test
    void raftersRunOnThroughASkylight() {
        slopes(3.5);
        assertPushes(2.625);
    }

    @Test
    void aStubUnderTheRidgeCarriesOnlyItsOwnLength() {
        slopes(4);
        sketch.wall("Stub", 4.5, 4, 5.5, 4).levels(0, 4.2);
        assertPushes(3);
    }

    @ParameterizedTest
    @CsvSource({"0.15, false", "0.25, true"})
    void aRidgeBoardIsNoBeam(double depth, boolean carries) {
        slopes(4);
        // Beside the posts, some cells are as near to them as to the beam.
        sketch.tied("tributaries.reactions");
        sketch.column("West", 0.1, 4, 0, 4.2 - depth);
        sketch.column("East", 9.9, 4, 0, 4.2 - depth);
        sketch.bar("Ridge", Carrier.Kind.BEAM, new Point(0, 4), new Point(10, 4), 0.1, 4.2 - depth, depth);
        assertThat(rafters().isEmpty()).isEqualTo(carries);
    }
}
