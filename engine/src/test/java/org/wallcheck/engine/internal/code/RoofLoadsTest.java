package org.wallcheck.engine.internal.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class RoofLoadsTest {
    private static final Offset<Double> CLOSE = within(0.005);

    /** Steel Buildings in Europe, single-storey buildings, part 3, appendix A: 2.60 kN/m² falls to 0.52 over 6 m. */
    @Test
    void aDriftBesideATallerPart() {
        SnowDrift drift = SnowDrift.atStep(3, 10, 40, 0.65).withSliding(8.5, 5);
        assertThat(0.65 * drift.shapeAt(0)).isCloseTo(2.60, CLOSE);
        assertThat(0.65 * drift.shapeAt(3)).isCloseTo(1.56, CLOSE);
        assertThat(0.65 * drift.shapeAt(7)).isCloseTo(0.52, CLOSE);
        assertThat(SnowDrift.atStep(4.25, 10, 40, 0.65).length()).isEqualTo(8.5);
    }

    @Test
    void aDriftIsLimitedByTheSnowAtHandAndByTheStepsHeight() {
        assertThat(SnowDrift.atStep(5.8, 14, 4, 2).peak()).isCloseTo(18 / 11.6, CLOSE);
        assertThat(SnowDrift.atStep(1, 14, 4, 2).peak()).isCloseTo(1, CLOSE);
        assertThat(SnowDrift.atStep(20, 8, 4, 2))
                .extracting(SnowDrift::peak, SnowDrift::length)
                .containsExactly(0.8, 15.0);
    }

    @Test
    void halfOfASteepSlopesSnowSlidesDown() {
        SnowDrift drift = SnowDrift.atStep(3, 8, 4, 1);
        double triangle = (drift.withSliding(30, 4).peak() - drift.peak()) * drift.length() / 2;
        assertThat(triangle).isCloseTo(0.8 * 4 / 2, CLOSE);
    }

    @Test
    void aDriftBehindAParapet() {
        assertThat(SnowDrift.atObstruction(0.6, 1))
                .extracting(SnowDrift::peak, SnowDrift::length)
                .containsExactly(1.2, 5.0);
        assertThat(SnowDrift.atObstruction(0.3, 1).peak()).isEqualTo(0.8);
        assertThat(SnowDrift.atObstruction(3, 1))
                .extracting(SnowDrift::peak, SnowDrift::length)
                .containsExactly(2.0, 6.0);
    }

    @Test
    void suctionIsTheMeanOfTheEdgeAndTheField() {
        assertThat(RoofSuction.outside(0, false, 10, 4)).isCloseTo((1.2 + 3 * 0.7) / 4, CLOSE);
        assertThat(RoofSuction.outside(0, false, 10, 0.5)).isCloseTo(1.2, CLOSE);
        assertThat(RoofSuction.outside(37.5, true, 10, 4)).isCloseTo((1.4 + 3 * 0.85) / 4, CLOSE);
        assertThat(RoofSuction.outside(80, false, 10, 4)).isCloseTo((1.2 + 3 * 1.0) / 4, CLOSE);
    }

    @Test
    void aCoupleRoofThrustsAsAThreeHingedArch() {
        assertThat(CoupleRoof.thrust(4.5, 0, 3.15)).isCloseTo(9 * 9 / (8 * 3.15), CLOSE);
        // Eaves as long as the run balance the rafter on its wall.
        assertThat(CoupleRoof.thrust(2, 2, 1)).isZero();
    }
}
