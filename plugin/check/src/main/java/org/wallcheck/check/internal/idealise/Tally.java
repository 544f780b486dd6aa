package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.List;

/** Weighs values, counting those within a tolerance of each other as one, to find those that prevail. */
final class Tally {
    private final double tolerance;
    private final List<double[]> groups = new ArrayList<>();

    Tally(double tolerance) {
        this.tolerance = tolerance;
    }

    void add(double value, double weight) {
        for (double[] group : groups) {
            if (Math.abs(group[0] - value) <= tolerance) {
                group[1] += weight;
                group[0] += (value - group[0]) * weight / group[1];
                return;
            }
        }
        if (weight > 0) {
            groups.add(new double[] {value, weight});
        }
    }

    boolean isEmpty() {
        return groups.isEmpty();
    }

    /** Returns the greatest value that has at least this share of the heaviest one's weight. */
    double greatest(double share) {
        double heaviest = 0;
        for (double[] group : groups) {
            heaviest = Math.max(heaviest, group[1]);
        }
        double greatest = Double.NEGATIVE_INFINITY;
        for (double[] group : groups) {
            if (group[1] >= share * heaviest) {
                greatest = Math.max(greatest, group[0]);
            }
        }
        return greatest;
    }

    double heaviest() {
        return greatest(1);
    }
}
