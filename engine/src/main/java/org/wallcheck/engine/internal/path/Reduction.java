package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Category;

/** The reduction of imposed load over the storeys that a panel carries. */
final class Reduction {
    /** A storey counts as a loaded floor if it brings this share of the heaviest one's imposed load. */
    private static final double COUNTS = 0.4;

    private Reduction() {}

    /** Returns α_n of EN 1991-1-1 6.3.1.2(11). */
    static double en1991(int floors, double psi0) {
        return floors <= 2 ? 1 : (2 + (floors - 2) * psi0) / floors;
    }

    /** Returns α for the m-th floor from the top, by 4.1.2 of the precast floors and walls notes. */
    static double storeyCount(int m) {
        return m < 2 ? 1 : 0.3 + 0.6 / Math.sqrt(m);
    }

    /** Returns the factor on each storey's imposed load. */
    static Map<Integer, Double> byStorey(Origins origins, Basis basis) {
        double heaviest = 0;
        for (double[] row : origins.rows.values()) {
            heaviest = Math.max(heaviest, row[Flow.IMPOSED]);
        }
        List<Integer> floors = new ArrayList<>();
        for (Map.Entry<Integer, double[]> row : origins.rows.descendingMap().entrySet()) {
            if (heaviest > 1e-9 && row.getValue()[Flow.IMPOSED] >= COUNTS * heaviest) {
                floors.add(row.getKey());
            }
        }
        Map<Integer, Double> factors = new HashMap<>();
        for (int m = 1; m <= floors.size(); m++) {
            factors.put(
                    floors.get(m - 1),
                    switch (basis.reduction()) {
                        case NONE -> 1.0;
                        case EN1991 -> en1991(floors.size(), Category.A.psi0());
                        case STOREY_COUNT -> storeyCount(m);
                    });
        }
        return factors;
    }

    /** Returns the factor on the imposed load as a whole. */
    static double overall(Origins origins, Basis basis) {
        Map<Integer, Double> factors = byStorey(origins, basis);
        double whole = 0;
        double reduced = 0;
        for (Map.Entry<Integer, double[]> row : origins.rows.entrySet()) {
            double imposed = Math.max(0, row.getValue()[Flow.IMPOSED]);
            whole += imposed;
            reduced += imposed * factors.getOrDefault(row.getKey(), 1.0);
        }
        return whole > 1e-9 ? reduced / whole : 1;
    }
}
