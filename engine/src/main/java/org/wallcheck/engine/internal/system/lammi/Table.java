package org.wallcheck.engine.internal.system.lammi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;

/** One of the maker's tables. Its rows go by a length in m, and a blank cell is 0. */
record Table(String name, List<double[]> rows) {
    /** A length this much over a row's, in m, is rounding in the model. */
    static final double ROUNDING = 0.005;

    private static final Map<String, Table> ALL = read();

    static Table named(String name) {
        return Objects.requireNonNull(ALL.get(name), name);
    }

    /** Returns the length of the last row that has a value in a column. */
    double longest(int column) {
        int row = rows.size() - 1;
        while (row > 0 && rows.get(row)[column + 1] == 0) {
            row--;
        }
        return rows.get(row)[0];
    }

    /** Returns the value in the first row at least as long, or 0 beyond the last. */
    double atLeast(double length, int column) {
        int row = rowOf(length);
        return row < rows.size() ? rows.get(row)[column + 1] : 0;
    }

    /**
     * Returns a beam's resistance between two rows, or 0 beyond the last. Its reciprocal is convex in the span whether
     * reaction, shear or moment governs, so interpolating that is safe where interpolating the value is not.
     */
    double between(double span, int column) {
        int row = rowOf(span);
        double next = atLeast(span, column);
        if (row == 0 || next == 0 || rows.get(row)[0] - span <= ROUNDING) {
            return next;
        }
        double[] shorter = rows.get(row - 1);
        double share = (span - shorter[0]) / (rows.get(row)[0] - shorter[0]);
        return 1 / ((1 - share) / shorter[column + 1] + share / next);
    }

    private int rowOf(double length) {
        int row = 0;
        while (row < rows.size() && !(length <= rows.get(row)[0] + ROUNDING)) {
            row++;
        }
        return row;
    }

    private static Map<String, Table> read() {
        Map<String, Table> tables = new HashMap<>();
        List<double[]> rows = new ArrayList<>();
        for (String line : text().lines().toList()) {
            if (line.startsWith("[")) {
                String name = line.substring(1, line.indexOf(']'));
                rows = new ArrayList<>();
                tables.put(name, new Table(name, Collections.unmodifiableList(rows)));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                StringTokenizer cells = new StringTokenizer(line);
                double[] row = new double[cells.countTokens()];
                for (int i = 0; i < row.length; i++) {
                    String cell = cells.nextToken();
                    row[i] = cell.equals("-") ? 0 : Double.parseDouble(cell);
                }
                rows.add(row);
            }
        }
        return tables;
    }

    private static String text() {
        try (InputStream in = Objects.requireNonNull(Table.class.getResourceAsStream("tables.txt"), "tables.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
