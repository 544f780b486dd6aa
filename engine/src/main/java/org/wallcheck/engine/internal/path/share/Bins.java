package org.wallcheck.engine.internal.path.share;

import java.util.Arrays;
import java.util.List;

/** An amount on each of some equal lengths of a support. */
final class Bins {
    private final double[] amounts;
    private final double sum;

    /** Takes an array that is no longer changed. */
    Bins(double[] amounts) {
        this.amounts = amounts;
        double total = 0;
        for (double amount : amounts) {
            total += amount;
        }
        sum = total;
    }

    int size() {
        return amounts.length;
    }

    double get(int bin) {
        return amounts[bin];
    }

    double sum() {
        return sum;
    }

    Bins plus(Bins other) {
        double[] both = new double[amounts.length];
        Arrays.setAll(both, bin -> amounts[bin] + other.amounts[bin]);
        return new Bins(both);
    }

    Bins resized(int size) {
        if (size == amounts.length) {
            return this;
        }
        double[] resized = new double[size];
        pour(amounts, 0, amounts.length, resized, 0, size);
        return new Bins(resized);
    }

    List<Double> toList() {
        Double[] boxed = new Double[amounts.length];
        Arrays.setAll(boxed, bin -> amounts[bin]);
        return List.of(boxed);
    }

    /** Adds a run of bins to a run of another count over the same length. The sum is kept. */
    static void pour(double[] from, int first, int count, double[] into, int firstInto, int countInto) {
        // Lengths are counted in whole parts of count·countInto, so that nothing is rounded.
        long at = 0;
        for (int source = 0, target = 0; source < count; ) {
            long sourceEnd = (source + 1L) * countInto;
            long targetEnd = (target + 1L) * count;
            long end = Math.min(sourceEnd, targetEnd);
            into[firstInto + target] += from[first + source] * (end - at) / countInto;
            at = end;
            source += end == sourceEnd ? 1 : 0;
            target += end == targetEnd ? 1 : 0;
        }
    }
}
