package org.wallcheck.engine.internal.path.carry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.parts.Elevation;

/** Where the walls above press on each column of a panel's head, while that is being added up. */
final class WallsAbove {
    /** Offsets even out within this many m of wall, as load does on its way to mid-height, and no further. */
    private static final double AS_ONE = 1.45;

    /** A length with less than this share of the heaviest one's load does not count. */
    private static final double MATTERS = 0.25;

    private final Elevation elevation;

    /** For each column and then each core: their design load, that times its offset, and that times its play. */
    private final double[] weights;

    private final double[] moments;
    private final double[] plays;

    private record Length(double weight, double moment, double play) {}

    WallsAbove(Elevation elevation) {
        this.elevation = elevation;
        int columns = elevation.count();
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
        Above worst = null;
        double greatest = -1;
        for (int core = 0; core < 2; core++) {
            List<Length> lengths = lengths(run, core);
            double heaviest = lengths.stream().mapToDouble(Length::weight).max().orElse(0);
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (Length length : lengths) {
                if (length.weight > MATTERS * heaviest) {
                    least = Math.min(least, (length.moment - length.play) / length.weight);
                    most = Math.max(most, (length.moment + length.play) / length.weight);
                }
            }
            if (heaviest > 0 && heaviest * Math.max(most, -least) > greatest) {
                greatest = heaviest * Math.max(most, -least);
                worst = new Above((least + most) / 2, (most - least) / 2);
            }
        }
        return worst;
    }

    /** Returns the sums over each length of a pier that acts as one. */
    private List<Length> lengths(Run run, int core) {
        List<Length> lengths = new ArrayList<>();
        int last = run.first();
        for (int first = run.first(); last < run.last(); first++) {
            double weight = 0;
            double moment = 0;
            double play = 0;
            for (last = first; last < run.last() && elevation.edge(last) - elevation.edge(first) < AS_ONE; last++) {
                weight += weights[2 * last + core];
                moment += moments[2 * last + core];
                play += plays[2 * last + core];
            }
            lengths.add(new Length(weight, moment, play));
        }
        return lengths;
    }
}
