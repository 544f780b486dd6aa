package org.wallcheck.engine.internal.path.extract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.Rafters;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.model.Side;

/** What keeps rafters from pushing. They rise 3 m over 4 m from knee walls whose heads are at 2.5 m. */
class RaftersTest {
    private final Sketch sketch = new Sketch();

    RaftersTest() {
        sketch.slab("South slope", 0, 0, 10, 4, 2.5).pitched(0, 0.75).of(Sketch.TIMBER);
        sketch.wall("Knee", 0, 0, 10, 0);
        sketch.wall("Other knee", 0, 8, 10, 8);
    }

    private void northSlope(double slope) {
        sketch.slab("North slope", 0, 4, 10, 8, 5.5).pitched(0, slope).of(Sketch.TIMBER);
    }

    private boolean pushes() {
        return !sketch.solve().pier("Knee").rafters().isEmpty();
    }

    @Test
    void aSlopeThatRunsOnIsNoOtherHalf() {
        northSlope(0.75);
        assertThat(pushes()).isFalse();
    }

    /** A purlin carries them from 0.4 of the run on, less its own 0.3 m. */
    @ParameterizedTest
    @CsvSource({"1.45, false", "1.15, true"})
    void aPurlinMustLieWellUpTheSlope(double y, boolean pushes) {
        northSlope(-0.75);
        sketch.wall("Purlin wall", 0, y, 10, y).levels(0, 2.5 + 0.75 * y);
        assertThat(pushes()).isEqualTo(pushes);
    }

    @ParameterizedTest
    @CsvSource({"0, 5.2, 2.2, false", "0, 4.8, 2.2, true", "3, 8, 2.2, true", "0, 8, 2.02, false", "0, 8, 1.95, true"})
    void aFloorTiesThemIfItRunsFromTheirFeetPastTheRidge(double from, double to, double underside, boolean pushes) {
        northSlope(-0.75);
        sketch.slab("Floor", 0, from, 10, to, underside);
        assertThat(pushes()).isEqualTo(pushes);
    }

    /** At 1.2 m up, the rafters are 1.6 m in. */
    @ParameterizedTest
    @CsvSource({"2, false", "2.2, true"})
    void aCollarMustReachTheRafters(double from, boolean pushes) {
        northSlope(-0.75);
        for (int x = 1; x < 10; x += 4) {
            sketch.beam("Collar " + x, x, from, x, 8 - from, 3.7);
        }
        assertThat(pushes()).isEqualTo(pushes);
    }

    @Test
    void aWallUnderRaftersKeepsItsHeavierFloor() {
        northSlope(-0.75);
        sketch.wall("Inner", 0, 3, 10, 3).levels(0, 2.2);
        sketch.slab("Floor", 0, 0, 10, 3.1, 2.2).oneWay(90);
        Pier pier = sketch.solve().pier("Knee");
        assertThat(pier.left().slab().id().name()).isEqualTo("Floor");
        assertThat(pier.rafters()).singleElement().extracting(Rafters::side).isEqualTo(Side.LEFT);
    }
}
