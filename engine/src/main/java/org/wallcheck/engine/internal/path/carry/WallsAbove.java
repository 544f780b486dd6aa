package org.wallcheck.engine.internal.path.carry;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.connect.Run;

/** Where the walls above press on each column of a panel's head, while that is being added up. */
final class WallsAbove {
    /** For each column and then each core: their design load, that times its offset, and that times its play. */
    private final double[] weights;

    private final double[] moments;
    private final double[] plays;

    WallsAbove(int columns) {
        weights = new double[2 * columns];
        moments = new double[2 * columns];
        plays = new double[2 * columns];
    }

    void add(int column, Seating.Stance stance, double weight) {
        int place = 2 * column + (stance.toLeft() >= 0.5 ? 0 : 1);
        weights[place] += weight;
        moments[place] += weight * stance.offset();
        plays[place] += weight * stance.play();
    }

    /** Returns where they act on the core that they turn most, or null if there are none. */
    @Nullable
    Above on(Run run) {
        Above above = null;
        double greatest = -1;
        for (int core = 0; core < 2; core++) {
            double weight = 0;
            double moment = 0;
            double play = 0;
            for (int column = run.first(); column < run.last(); column++) {
                weight += weights[2 * column + core];
                moment += moments[2 * column + core];
                play += plays[2 * column + core];
            }
            if (weight > 0 && Math.abs(moment) + play > greatest) {
                greatest = Math.abs(moment) + play;
                above = new Above(moment / weight, play / weight);
            }
        }
        return above;
    }
}
