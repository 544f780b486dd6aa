package org.wallcheck.engine.internal.system.lammi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** The formulas against every cell of the guide's tables 4, 5 and 7 without bars. */
class CoreTest {
    private static final double SQUASH = Core.squashLoad(25);

    @ParameterizedTest
    @CsvSource(textBlock = """
        0.2, 0.10, 0.26
        0.4, 0.20, 0.59
        0.6, 0.30, 0.76
        0.8, 0.40, 0.85
        1.0, 0.50, 0.90
        1.5, 0.69, 0.95
        2.0, 0.80, 0.97
        3.0, 0.90, 1.00
        5.0, 0.96, 1.00
        """)
    void table4(double ratio, double bothEdges, double oneEdge) {
        assertThat(Core.beta(2, 3 * ratio, 3)).isCloseTo(bothEdges, within(0.005));
        assertThat(Core.beta(1, 3 * ratio, 3)).isCloseTo(oneEdge, within(0.005));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        1.8, 339, 289, 221, 154, 87
        2.0, 330, 273, 206, 138, 71
        2.2, 321, 257, 190, 123, 55
        2.4, 309, 241, 174, 107, 39
        2.6, 293, 226, 158, 91, 24
        2.8, 277, 210, 143, 75, 8
        3.0, 261, 194, 127, 59, 0
        3.2, 246, 178, 111, 44, 0
        3.4, 230, 162, 95, 28, 0
        3.6, 214, 147, 79, 12, 0
        """)
    void table5(ArgumentsAccessor row) {
        double length = row.getDouble(0);
        for (int column = 0; column < 5; column++) {
            assertThat(SQUASH * phi(length, 5 * column)).isCloseTo(row.getDouble(column + 1), within(0.7));
        }
    }

    /** A 0 is a blank cell. */
    @ParameterizedTest
    @CsvSource(textBlock = """
        1.8, 70, 117, 174, 236, 300, 329, 276, 204, 127
        2.0, 68, 110, 165, 225, 288, 317, 256, 182, 91
        2.2, 72, 105, 156, 214, 276, 304, 235, 157, 0
        2.4, 79, 101, 149, 204, 265, 287, 212, 124, 0
        2.6, 85, 98, 142, 196, 254, 265, 187, 0, 0
        2.8, 92, 96, 137, 188, 244, 242, 156, 0, 0
        3.0, 98, 98, 133, 180, 235, 217, 0, 0, 0
        3.2, 105, 105, 129, 174, 227, 186, 0, 0, 0
        3.4, 112, 112, 126, 169, 219, 142, 0, 0, 0
        3.6, 118, 118, 124, 164, 212, 0, 0, 0, 0
        """)
    void table7WithoutBars(ArgumentsAccessor row) {
        double length = row.getDouble(0);
        for (int column = 0; column < 9; column++) {
            int eccentricity = 5 * column - 25;
            double moment = (eccentricity < 0 ? -1 : 1) * 0.4 * length * length / 8;
            double printed = row.getDouble(column + 1);
            double resistance = Core.resistance(SQUASH, phi(length, eccentricity), moment);
            if ((eccentricity == -25 && length >= 2.2) || (eccentricity == -20 && length >= 3)) {
                assertThat(resistance).as("the formula is the safer here").isLessThan(printed + 1.5);
            } else if (eccentricity == 0 && length == 3.4) {
                // Near the double root a small change of the moment shows; the printed 0.56 should be 0.58.
                assertThat(resistance).isCloseTo(printed, withinPercentage(2.5));
                assertThat(Core.resistance(SQUASH, phi(length, 0), 0.56)).isGreaterThan(1.05 * printed);
            } else {
                assertThat(resistance).as("%s mm", eccentricity).isCloseTo(printed, within(1.5));
            }
        }
    }

    @Test
    void effectiveThicknessRunsFromOneLeafTo145Mm() {
        assertThat(Core.effectiveThickness(80, 0)).isCloseTo(0.145, within(0.0002));
        assertThat(Core.effectiveThickness(80, 80)).isCloseTo(0.115, within(1e-9));
        assertThat(Core.effectiveThickness(40, 80)).isCloseTo(0.1266, within(0.0001));
    }

    @Test
    void deflectionOfLongWallsContinuesTable8() {
        for (double[] row : Table.named("8 50").rows()) {
            assertThat(1000 * Core.bentEccentricity(row[0])).isCloseTo(row[1], within(0.5));
        }
    }

    @Test
    void exampleOf73Holds() {
        double demand = 0.29 + 40 * 0.005;
        assertThat(Core.uncrackedMoment(0)).isCloseTo(600 * 0.074 * 0.074 / 6, within(0.005));
        assertThat(demand).isLessThan(Core.uncrackedMoment(0));
        assertThat(Core.uncrackedMoment(40)).isCloseTo(1.043, within(0.001));
    }

    @Test
    void concentrationTakesTheSmallerReadingUpToThree() {
        assertThat(Core.concentration(0.2, 0.074, 0.2)).isCloseTo(Math.sqrt(2), within(1e-9));
        assertThat(Core.concentration(0.1, 0.037, 0.2))
                .isCloseTo(1.957, within(0.001))
                .isLessThan(Math.sqrt(3 * 2));
        assertThat(Core.concentration(0.02, 0.074, 0.2)).isEqualTo(3);
    }

    @Test
    void sectionAgreesWithTheStressBlockAndStaysBelowTable8() {
        // 126·435 = 54.8 kN over 4.64 mm of concrete.
        assertThat(Core.bendingResistance(Bars.D8_400, 0.044, 0)).isCloseTo(54.81 * (0.044 - 0.00232), within(0.005));
        assertThat(Core.bendingResistance(Bars.D8_400, 0.044, 900)).isZero();
        for (Bars bars : Bars.ALL.subList(1, Bars.ALL.size())) {
            assertThat(2 * Core.bendingResistance(bars, 0.044, 25)).isBetween(0.8 * bars.momentAt50, bars.momentAt50);
            assertThat(2 * Core.bendingResistance(bars, 0.044, 50)).isBetween(0.8 * bars.momentAt100, bars.momentAt100);
        }
    }

    private static double phi(double length, double millimetres) {
        return Core.phi(Core.designEccentricity(millimetres / 1000, length), length, 0.145);
    }
}
