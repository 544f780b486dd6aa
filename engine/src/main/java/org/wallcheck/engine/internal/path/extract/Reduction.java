package org.wallcheck.engine.internal.path.extract;

import java.util.Arrays;
import org.wallcheck.engine.internal.path.actions.Origins;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Category;

/** The reduction of imposed load over the storeys that a panel carries. */
final class Reduction {
    /** A storey counts as a loaded floor if it brings this share of the heaviest one's imposed load. */
    private static final double COUNTS = 0.4;

    private Reduction() {}

    /** Returns α_n of EN 1991-1-1 6.3.1.2(11). */
    private static double en1991(int floors, double psi0) {
        return floors <= 2 ? 1 : (2 + (floors - 2) * psi0) / floors;
    }

    /** Returns α for the m-th floor from the top, by 4.1.2 of the precast floors and walls notes. */
    private static double storeyCount(int m) {
        return m < 2 ? 1 : 0.3 + 0.6 / Math.sqrt(m);
    }

    /** Returns the factor on each storey's imposed load, from the lowest storey up. */
    static double[] byStorey(Origins origins, Basis basis) {
        double[] imposed = imposed(origins);
        double heaviest = Arrays.stream(imposed).max().orElse(0);
        // Each loaded floor's number from the top; 0 for the others.
        int[] ranks = new int[imposed.length];
        int floors = 0;
        for (int i = ranks.length - 1; i >= 0 && heaviest > 1e-9; i--) {
            ranks[i] = imposed[i] >= COUNTS * heaviest ? ++floors : 0;
        }
        double[] factors = new double[ranks.length];
        for (int i = 0; i < ranks.length; i++) {
            factors[i] = ranks[i] == 0
                    ? 1
                    : switch (basis.reduction()) {
                        case NONE -> 1;
                        case EN1991 -> en1991(floors, Category.A.psi0());
                        case STOREY_COUNT -> storeyCount(ranks[i]);
                    };
        }
        return factors;
    }

    /** Returns the factor on the imposed load as a whole. */
    static double overall(Origins origins, Basis basis) {
        double[] factors = byStorey(origins, basis);
        double[] imposed = imposed(origins);
        double whole = 0;
        double reduced = 0;
        for (int i = 0; i < factors.length; i++) {
            whole += imposed[i];
            reduced += imposed[i] * factors[i];
        }
        return whole > 1e-9 ? reduced / whole : 1;
    }

    private static double[] imposed(Origins origins) {
        double[] imposed = new double[origins.highest() - origins.lowest() + 1];
        Arrays.setAll(
                imposed, i -> Math.max(0, origins.floors(origins.lowest() + i).imposed()));
        return imposed;
    }
}
