package org.wallcheck.engine.internal.path.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.about;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.model.Slab;

/** Where drifts lie, with s_k = 1 kN/m². The lower roof's top is at 2.7 m. */
class DriftsTest {
    private final Sketch sketch = new Sketch();

    DriftsTest() {
        sketch.snow = 1;
    }

    private double drifted(String roof) {
        Solved solved = sketch.solve();
        return new Drifts(solved.analysis().parts(), 1)
                .on(solved.deck(roof)).patches().stream()
                        .mapToDouble(patch -> patch.total().total())
                        .sum();
    }

    private Sketch.SlabSketch roof(String name, double x1, double y1, double x2, double y2, double underside) {
        return sketch.slab(name, x1, y1, x2, y2, underside).use(Slab.Use.ROOF);
    }

    /** μ_2 = 2 falls to 0.8 over 5 m from the face, along the parapet and no further. */
    @ParameterizedTest
    @CsvSource({"0, 5.4", "0, 3", "1.15, 4.15", "2.55, 8.95"})
    void aDriftIsAsLongAsItsParapet(double from, double to) {
        roof("Roof", 0, 0, 9, 6, 2.5);
        sketch.wall("Parapet", from, -0.1, to, -0.1).levels(2.7, 3.7);
        about(drifted("Roof"), (to - from) * 1.2 * 5 / 2, 4);
    }

    /** h = 3 m: μ_w = (b_1 + 12)/6, where b_1 ends at the next lower roof, and falls over 6 m. */
    @ParameterizedTest
    @CsvSource({"3, 2.5", "6, 3"})
    void theRoofsOnBothSidesOfAStepFeedItsDrift(double upper, double peak) {
        roof("Beyond", -12, 0, -upper, 3, 1.5);
        roof("High", -upper, 0, 0, 3, 5.5);
        roof("Low", 0, 0, 12, 3, 2.5);
        roof("Tower", 12, 6, 15, 9, 9);
        about(drifted("Low"), 3 * (peak - 0.8) * 6 / 2, 3);
    }

    @Test
    void aLowerRoofEndsAtTheNextHigherOne() {
        roof("High", -6, 0, 0, 3, 5.5);
        roof("Low", 0, 0, 12, 3, 2.5);
        roof("Other", 12, 0, 18, 3, 5.5);
        about(drifted("Low"), 2 * 3 * (3 - 0.8) * 6 / 2, 3);
    }

    /** The wall is no parapet, whose μ_2 would be 2: the step has μ_w = (0.9 + 6)/6. */
    @Test
    void aWallUnderAHigherRoofIsNoParapet() {
        roof("High", -0.9, 0, 0, 3, 5.5);
        sketch.wall("Wall", -0.1, 0, -0.1, 3).levels(2.7, 5.5);
        roof("Low", 0, 0, 6, 3, 2.5);
        about(drifted("Low"), 3 * (7.0 / 6 - 0.8) * 6 / 2, 10);
    }

    @Test
    void snowDriftsIntoACourtyardsRoof() {
        roof("High", -9, -9, 12, 12, 5.5).without(0, 0, 3, 3);
        roof("Court", 0, 0, 3, 3, 2.5);
        assertThat(drifted("Court") / 9).isBetween(0.9, 1.2);
    }

    @Test
    void aDriftLiesOnASlopeThatFallsAwayFromTheStep() {
        roof("High", -6, 0, 0, 3, 5.5);
        roof("Low", 0, 0, 12, 3, 2.5).pitched(-0.2, 0);
        about(drifted("Low"), 3 * (3 - 0.8) * 6 / 2, 3);
    }

    @Test
    void ofTwoRoofsTheHigherTakesTheSnowWhicheverComesFirst() {
        roof("Hidden", 0, 0, 9, 6, 0.5);
        roof("Roof", 0, 0, 9, 6, 2.5);
        sketch.wall("Parapet", 0, -0.1, 9, -0.1).levels(2.7, 3.7);
        about(drifted("Roof"), 9 * 1.2 * 5 / 2, 3);
        assertThat(drifted("Hidden")).isZero();
    }
}
