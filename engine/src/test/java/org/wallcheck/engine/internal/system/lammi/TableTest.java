package org.wallcheck.engine.internal.system.lammi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.system.Guides;

class TableTest {
    private static final String GUIDE = "lammi-design-guide-pl.md";

    /** The guide has several tables under one caption; each begins anew with a shorter length. */
    @ParameterizedTest
    @CsvSource({
        "6 8@400, Tabela 6., 0", "6 8@200, Tabela 6., 1", "6 10@200, Tabela 6., 2", "6 12@200, Tabela 6., 3",
        "7 8@400, Tabela 7, 1", "7 8@200, Tabela 7, 2", "7 10@200, Tabela 7, 3", "7 12@200, Tabela 7, 4",
        "8 50, Tabela 8., 0", "8 100, Tabela 8., 1", "11a, Tabela 11a, 0", "11b, Tabela 11b, 0",
        "12a, Tabela 12a, 0", "12b, Table 12b, 0", "13, Tabela 13, 0"
    })
    void shippedTableIsThePrintedOne(String name, String caption, int place) throws IOException {
        List<double[]> printed = printed(caption, place);
        List<double[]> shipped = Table.named(name).rows();
        assertThat(shipped).hasSameSizeAs(printed);
        for (int row = 0; row < shipped.size(); row++) {
            double[] expected =
                    Arrays.copyOf(printed.get(row), printed.get(row).length - (name.startsWith("7") ? 1 : 0));
            if (name.startsWith("7") && expected[0] == 6) {
                assertThat(expected[2]).as("the misprint").isEqualTo(101);
                expected[2] = expected[3];
            }
            assertThat(shipped.get(row)).containsExactly(expected);
        }
    }

    @Test
    void tableHeadsAreThePrintedOnes() throws IOException {
        List<List<String>> guide = Guides.rows(GUIDE);
        int light = Guides.find(guide, "Zbrojenie pionowe", Guides.find(guide, "Tabela 8.", 0));
        int heavy = Guides.find(guide, "Zbrojenie pionowe", light + 1);
        for (int i = 1; i < Bars.ALL.size(); i++) {
            Bars bars = Bars.ALL.get(i);
            assertThat(label(guide.get(light).get(i))).isEqualTo(bars.label);
            assertThat(cell(guide.get(light + 1).get(i))).isEqualTo(bars.area);
            assertThat(cell(guide.get(light + 2).get(i))).isEqualTo(bars.momentAt50);
            assertThat(cell(guide.get(heavy + 2).get(i))).isEqualTo(bars.momentAt100);
            assertThat(cell(guide.get(light + 3).get(i))).isEqualTo(bars.shear);
            assertThat(label(guide.get(light + 4).get(i))).isEqualTo(bars.starters.label);
        }
        int horizontal = Guides.find(guide, "Ø8 co 400mm", Guides.find(guide, "Tabela 9.", 0));
        assertThat(Basement.HORIZONTAL_MOMENTS.get(1))
                .isEqualTo(cell(guide.get(horizontal + 1).get(1)) / 2);
        for (int i = 2; i <= 4; i++) {
            assertThat(Basement.HORIZONTAL_MOMENTS.get(i))
                    .isEqualTo(cell(guide.get(horizontal + i - 1).get(1)));
        }
        for (LintelType type : LintelType.ALL) {
            int head = Guides.find(
                    guide,
                    "M_",
                    Guides.find(guide, "Tabela " + type.table(false).name(), 0));
            for (int courses = 1; courses <= 3; courses++) {
                assertThat(type.moment(courses)).isEqualTo(cell(guide.get(head).get(courses)));
                assertThat(type.shear(courses))
                        .isEqualTo(cell(guide.get(head + 1).get(courses)));
            }
        }
    }

    /** This is why wind beyond table 7's may go to table 6 as an eccentricity. */
    @Test
    void table7IsTable6WithTheWindAsAnEccentricity() {
        int compared = 0;
        for (Bars bars : List.of(Bars.D8_400, Bars.D8_200, Bars.D10_200, Bars.D12_200)) {
            for (double[] row : Table.named("6 " + bars.label).rows()) {
                for (double eccentricity : new double[] {0.01, 0.02, 0.03}) {
                    double inWind = bars.resistanceInWind(row[0], eccentricity);
                    double converted = bars.resistance(row[0], eccentricity + 0.05 * row[0] * row[0] / (0.6 * inWind));
                    if (converted > 0) {
                        assertThat(converted).isBetween(0.8 * inWind, 1.03 * inWind);
                        compared++;
                    }
                }
            }
        }
        assertThat(compared).isGreaterThan(100);
    }

    /** This is why the section's resistance may replace a table's where 45 kN lifts the limit on the reaction. */
    @Test
    void sectionResistanceOfLintelsDoesNotExceedTheTables() {
        for (LintelType type : LintelType.ALL) {
            for (double[] row : type.table(false).rows()) {
                for (int courses = 1; courses <= 3 && row[0] <= 4.4; courses++) {
                    double own = Math.min(60 / row[0], type.sectionResistance(row[0], courses));
                    assertThat(own).as("%s %s %s", type, row[0], courses).isLessThan(row[courses] + 1);
                }
            }
        }
    }

    @Test
    void interpolationFollowsTheReactionLimitExactly() {
        assertThat(Table.named("11a").between(0.9, 2)).isCloseTo(60 / 0.9, within(1e-9));
        assertThat(Table.named("11a").between(0.7, 0)).isBetween(35.2, (64 + 35.2) / 2);
        assertThat(Table.named("11a").between(0.3, 0)).isEqualTo(64);
        assertThat(Table.named("13").between(4.5, 0)).isZero();
    }

    private static List<double[]> printed(String caption, int place) throws IOException {
        List<List<String>> guide = Guides.rows(GUIDE);
        List<double[]> rows = new ArrayList<>();
        int table = 0;
        for (List<String> line : guide.subList(Guides.find(guide, caption, 0), guide.size())) {
            if (line.size() > 2 && line.get(0).matches("\\d\\.\\d")) {
                double[] row = line.stream().mapToDouble(TableTest::cell).toArray();
                if (!rows.isEmpty() && row[0] < rows.get(rows.size() - 1)[0]) {
                    if (table++ == place) {
                        break;
                    }
                    rows.clear();
                }
                rows.add(row);
            }
        }
        return rows;
    }

    private static double cell(String text) {
        return text.isBlank() ? 0 : text.equals("I") ? 23 : Double.parseDouble(text);
    }

    private static String label(String text) {
        return text.replace("co", "@").replaceAll("[^0-9@]", "");
    }
}
