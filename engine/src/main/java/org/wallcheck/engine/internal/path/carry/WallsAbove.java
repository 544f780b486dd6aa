package org.wallcheck.engine.internal.path.carry;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.connect.Run;

/** Where the walls above press on each column of a panel's head, while that is being added up. */
final class WallsAbove {
    /** For each column and then each core: their design load, and that times its offset to the left of the core's middle. */
    private final double[] weights;

    private final double[] moments;

    WallsAbove(int columns) {
        weights = new double[2 * columns];
        moments = new double[2 * columns];
    }

    void add(int column, Seating.Stance stance, double weight) {
        int place = 2 * column + (stance.toLeft() >= 0.5 ? 0 : 1);
        weights[place] += weight;
        moments[place] += weight * stance.offset();
    }

    /** Returns how far to the left of its middle they act on the core that they turn most, or null if there are none. */
    @Nullable
    Double offsetOn(Run run) {
        Double offset = null;
        double greatest = -1;
        for (int core = 0; core < 2; core++) {
            double weight = 0;
            double moment = 0;
            for (int column = run.first(); column < run.last(); column++) {
                weight += weights[2 * column + core];
                moment += moments[2 * column + core];
            }
            if (weight > 0 && Math.abs(moment) > greatest) {
                greatest = Math.abs(moment);
                offset = moment / weight;
            }
        }
        return offset;
    }
}
