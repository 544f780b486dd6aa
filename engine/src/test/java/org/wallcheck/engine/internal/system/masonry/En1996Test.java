package org.wallcheck.engine.internal.system.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.options;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Options;

class En1996Test {

    @ParameterizedTest
    @CsvSource({
        // unit, group, mortar, fb, fm, fk
        "clay,1,general,20,10,8.935", // 0.55·20^0.7·10^0.3
        "clay,2,general,10,5,3.655",
        "clay,1,general,100,30,27.746", // f_b is capped at 75 and f_m at 20
        "aac,1,general,2,10,1.354", // f_m is capped at 2·f_b
        "aac,1,thin-layer,4,10,2.599", // 0.8·4^0.85
        "clay,2,thin-layer,10,10,3.508", // 0.7·10^0.7
        "calcium-silicate,1,thin-layer,60,10,22.244", // f_b is capped at 50
        "clay,2,light-600,10,15,2.500" // f_m is capped at 10
    })
    void strengthFollowsFromUnitsAndMortar(String unit, int group, String mortar, double fb, double fm, double fk) {
        Options options = options("masonry_unit", unit, "unit_group", group, "mortar", mortar, "fb", fb, "fm", fm);
        assertThat(Strength.of(options, 0.2, Basis.DEFAULT).fk()).isCloseTo(fk, within(0.002));
    }

    @Test
    void anUnknownGroupIsTheWeakestAndALongitudinalJointTakesAFifth() {
        assertThat(Strength.of(options("fb", 10, "fm", 10), 0.2, Basis.DEFAULT).fk())
                .isCloseTo(3.5, within(1e-9));
        assertThat(Strength.of(options("fb", 10, "fm", 10, "longitudinal_joint", true), 0.2, Basis.DEFAULT)
                        .fk())
                .isCloseTo(2.8, within(1e-9));
        assertThat(Strength.of(options("fb", 20, "mortar", "thin-layer"), 0.2, Basis.DEFAULT)
                        .fk())
                .isCloseTo(4.071, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({
        // held edges, length, rho; for h = 3, t = 0.2 and rho_2 = 1
        "0,2,1",
        "1,2,0.8",
        "1,2.99,0.899",
        "1,3.01,1",
        "1,0.86,0.425",
        "1,0.8,0.4",
        "1,0.3,0.3",
        "2,3,0.5",
        "2,5.99,0.799",
        "2,6.01,1",
        "2,2.61,0.431",
        "2,2.4,0.4"
    })
    void heldEdgesShortenTheWallUpToTheirLimits(int edges, double length, double rho) {
        assertThat(En1996.rho(1, new Panel(length, edges), 3, 0.2)).isCloseTo(rho, within(0.001));
    }

    @Test
    void theTiedLeafCountsForNoMoreThanTheLoadedOne() {
        assertThat(En1996.effectiveThickness(0.1, 0.2, 1)).isCloseTo(0.126, within(0.0005));
    }

    @Test
    void smallSectionsLoseStrength() {
        assertThat(En1996.smallSection(0.05)).isCloseTo(0.85, within(1e-9));
        assertThat(En1996.smallSection(0.2)).isEqualTo(1);
    }

    @Test
    void enhancementStaysWithinItsLimits() {
        assertThat(En1996.enhancement(0, 2.5, 0.01, 1)).isEqualTo(1.25);
        assertThat(En1996.enhancement(3, 2.5, 0.01, 1)).isEqualTo(1.5);
        assertThat(En1996.enhancement(0, 2.5, 1, 1)).isCloseTo(1.005, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"2,40", "2.5,40", "3.75,30", "5,20", "9,20"})
    void basementWallsGainFromCloseCrossWalls(double spacing, double beta) {
        assertThat(En1996.basementFactor(spacing, 2.5)).isCloseTo(beta, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        // head held, mu, h/l, alpha_2 of annex E: wall A has a free head and wall E is held on four sides
        "false,1,0.5,0.045", "false,1,1,0.071", "false,0.5,0.5,0.056", "false,0.5,1,0.083",
        "true,1,1,0.042", "true,1,0.5,0.018", "true,0.35,0.5,0.035", "true,0.5,1,0.057"
    })
    void yieldLinesGiveTheCoefficientsOfAnnexE(boolean headHeld, double mu, double height, double alpha) {
        assertThat(YieldLines.moment(new Panel(1, 2), height, headHeld, mu) / mu)
                .isCloseTo(alpha, within(0.0007));
    }
}
