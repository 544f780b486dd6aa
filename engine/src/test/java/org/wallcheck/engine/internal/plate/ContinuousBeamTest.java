package org.wallcheck.engine.internal.plate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.internal.plate.ContinuousBeam.Load;

/** The expected values are the tabled ones for continuous beams, or follow from statics. */
class ContinuousBeamTest {
    private static final Offset<Double> EXACT = within(1e-9);

    private static List<Load> even(double from, double to) {
        return List.of(new Load(from, to, to - from));
    }

    @Test
    void equalSpans() {
        assertThat(ContinuousBeam.over(0, 1, 2).reactions(even(0, 2)))
                .containsExactly(new double[] {0.375, 1.25, 0.375}, EXACT);
        assertThat(ContinuousBeam.over(0, 1, 2, 3, 4).reactions(even(0, 4)))
                .containsExactly(new double[] {11 / 28.0, 32 / 28.0, 26 / 28.0, 32 / 28.0, 11 / 28.0}, EXACT);
    }

    @Test
    void aPointLoadInOneOfTwoSpans() {
        assertThat(ContinuousBeam.over(0, 4, 8).reactions(List.of(new Load(2, 2, 32))))
                .containsExactly(new double[] {13, 22, -3}, EXACT);
    }

    /** Half of an overhang's moment is carried over to a fixed end, and a quarter to the middle of two spans. */
    @Test
    void anOverhang() {
        assertThat(ContinuousBeam.over(0, 4, 8).reactions(List.of(new Load(-2, -2, 8))))
                .containsExactly(new double[] {13, -6, 1}, EXACT);
    }

    @Test
    void aShortSpanLiftsOffAndBecomesACantilever() {
        ContinuousBeam beam = ContinuousBeam.over(0, 7, 10);
        assertThat(beam.reactions(even(0, 10))[1]).isCloseTo(5 + 4.625 / 7 + 4.625 / 3, EXACT);
        assertThat(beam.settle(even(0, 10)).reactions(even(0, 10)))
                .containsExactly(new double[] {20 / 7.0, 50 / 7.0, 0}, EXACT);
    }

    @Test
    void aWallAboveHoldsItDown() {
        ContinuousBeam held = ContinuousBeam.over(0, 7, 10).settle(List.of(new Load(0, 10, 10), new Load(10, 10, 1)));
        assertThat(held.reactions(even(0, 10))[2]).isCloseTo(1.5 - 4.625 / 3, EXACT);
    }

    @Test
    void patterns() {
        assertThat(ContinuousBeam.over(0, 1, 2, 3).patternGains(even(0, 3)))
                .containsExactly(new double[] {0.05, 0.1, 0.1, 0.05}, EXACT);
    }

    @Test
    void settledBeamsOnlyPushAndBalance() {
        Random random = new Random(15);
        for (int trial = 0; trial < 200; trial++) {
            double[] supports = new double[2 + random.nextInt(7)];
            for (int i = 1; i < supports.length; i++) {
                supports[i] = supports[i - 1] + 0.8 + 7 * Math.pow(random.nextDouble(), 2);
            }
            double end = supports[supports.length - 1] + 0.5;
            List<Load> loads = even(0, end);
            double[] reactions = ContinuousBeam.over(supports).settle(loads).reactions(loads);
            double force = 0;
            double moment = 0;
            for (int i = 0; i < supports.length; i++) {
                assertThat(reactions[i]).isGreaterThan(-1e-9);
                force += reactions[i];
                moment += reactions[i] * supports[i];
            }
            assertThat(force).isCloseTo(end, EXACT);
            assertThat(moment).isCloseTo(end * end / 2, EXACT);
        }
    }

    @Test
    void oneSupportIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> ContinuousBeam.over(1));
    }
}
