package org.wallcheck.engine.internal.system.precast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Compares the shipped tables with the text of the notes. */
class PrecastTablesTest {
    private List<String> lines = List.of();

    @BeforeEach
    void read() throws IOException {
        Path notes =
                Path.of(System.getProperty("wallcheck.shared", ""), "references", "precast-floors-and-walls-pl.md");
        assumeTrue(Files.exists(notes), "The precast notes are not present");
        lines = Files.readAllLines(notes);
    }

    private List<String[]> rows(String pattern) {
        return lines.stream()
                .filter(line -> line.matches(pattern))
                .map(line -> line.split("\t", -1))
                .toList();
    }

    private static double number(String cell) {
        return cell.isBlank()
                ? Double.NaN
                : Double.parseDouble(cell.replace(',', '.').replaceAll("[ %].*", ""));
    }

    @Test
    void phi() {
        List<String[]> rows = rows("\\d,\\d\\d\t\\d,\\d{3}\t.*");
        assertThat(rows).hasSize(15).allMatch(row -> row.length == 14);
        for (String[] row : rows) {
            for (int column = 1; column < row.length; column++) {
                assertThat(PhiTable.phi(0.025 * (column - 1), number(row[0])))
                        .isCloseTo(number(row[column]), within(1e-9));
            }
        }
    }

    @Test
    void elasticity() {
        List<String[]> rows = rows("(Beton zwykły\t|.*\t\\d,\\d \\(\\d\\d\\)\t).*");
        assertThat(rows).hasSize(12);
        for (String[] row : rows) {
            double density = row[1].isBlank() ? 0 : 1000 * number(row[1]);
            for (int i = 0; i < 8; i++) {
                Double shipped =
                        PanelConcrete.of(PanelConcrete.CLASSES.get(i), density).elasticity();
                assertThat(shipped).isEqualTo(Double.valueOf(i + 2 < row.length ? number(row[i + 2]) : Double.NaN));
            }
        }
    }

    @Test
    void strengths() {
        List<String[]> characteristic = rows(".*\tNa ściskanie R_\\{bk}\t.*");
        String[] lightDesign = rows(".*\tNa ściskanie R_b\t.*").get(1);
        for (int i = 0; i < 8; i++) {
            PanelConcrete light = PanelConcrete.of(PanelConcrete.CLASSES.get(i), 1500);
            assertThat(light.characteristic()).isEqualTo(number(characteristic.get(1)[i + 3]));
            assertThat(light.design()).isEqualTo(number(lightDesign[i + 3]));
        }
        for (int i = 2; i < 8; i++) {
            assertThat(PanelConcrete.of(PanelConcrete.CLASSES.get(i), 0).characteristic())
                    .isEqualTo(number(characteristic.get(0)[i + 1]));
        }
    }

    @Test
    void jointShifts() {
        assertThat(rows("\\d\\.\t.*\t\t.*").stream().map(row -> number(row[1].replaceAll(".*= |\\$", ""))))
                .isEqualTo(Stream.of(Joint.values()).map(Joint::shift).toList());
    }

    @Test
    void partitionShares() {
        List<String[]> rows = rows("\\$.*l_h/b_h.*\t.*%.*");
        assertThat(rows).hasSize(9);
        double[] ratios = {2, 3, 5};
        for (int i = 0; i < rows.size(); i++) {
            double[] printed = Stream.of(rows.get(i))
                    .skip(1)
                    .mapToDouble(cell -> number(cell) / 100)
                    .filter(share -> share > 0)
                    .toArray();
            assertThat(DoubleStream.of(PartitionCase.values()[i / 3].shares(ratios[i % 3]))
                            .filter(share -> share > 0)
                            .toArray())
                    .containsExactly(printed);
        }
    }
}
