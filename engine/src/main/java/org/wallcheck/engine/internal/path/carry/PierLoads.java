package org.wallcheck.engine.internal.path.carry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Tally;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.restrain.Stretch;

/**
 * The load on one pier.
 *
 * @param stretches for each of the stretches in which it is held
 * @param base kN at its foot
 * @param selfWeight kN
 * @param above where the walls above act; null if there are none
 */
public record PierLoads(
        List<Extremes> stretches,
        Flow base,
        double selfWeight,
        @Nullable Above above) {
    /**
     * The kN/m on the most and the least loaded column of a stretch, spread as at mid-height.
     *
     * @param station of the most loaded column
     * @param reach how far a load has spread to each side there, in m
     * @param reactions those that are part of the heaviest load
     */
    public record Extremes(
            HeadFlows heaviest,
            HeadFlows lightest,
            double station,
            double reach,
            List<Concentrated.Reaching> reactions) {}

    /** Spreads a pier's load within its own length: to mid-height for the checks, and to its foot for what lies below. */
    static PierLoads spread(Panel panel, Run run, List<Stretch> stretches, HeadTally head, Tally foot) {
        Elevation elevation = panel.elevation();
        Tally sums = new Tally(elevation.count());
        Tally base = new Tally(1);
        double area = 0;
        for (int column = run.first(); column < run.last(); column++) {
            area += elevation.area(column);
            head.addSumTo(sums, column, column);
            base.add(0, sums, column, 1);
            foot.add(column, Action.PERMANENT, panel.weight() * elevation.area(column));
        }
        base.add(0, Action.PERMANENT, panel.weight() * area);
        double height = area / run.length();
        Spread whole = new Spread(elevation, run, height);
        Spread half = new Spread(elevation, run, height / 2);
        double[] intensities = new double[elevation.count()];
        for (int source = run.first(); source < run.last(); source++) {
            int last = whole.last(source);
            for (int target = whole.first(source); target < last; target++) {
                foot.add(target, sums, source, whole.share(source, target));
            }
            last = half.last(source);
            for (int target = half.first(source); target < last; target++) {
                intensities[target] += sums.severity(source) * half.share(source, target) / elevation.width(target);
            }
        }
        List<Extremes> extremes = new ArrayList<>();
        for (Stretch stretch : stretches) {
            int heaviest = extreme(intensities, stretch, 1);
            extremes.add(new Extremes(
                    gather(elevation, half, head, heaviest),
                    gather(elevation, half, head, extreme(intensities, stretch, -1)),
                    elevation.edge(heaviest) + elevation.width(heaviest) / 2,
                    half.reach(),
                    reaching(elevation, run, half, head, heaviest)));
        }
        return new PierLoads(List.copyOf(extremes), base.get(0), panel.weight() * area, head.wallsAbove.on(run));
    }

    /** Spreads the load in a pier's left leaf to its foot, where it has stayed in that leaf. */
    static void spreadLeftLeaf(Panel panel, Run run, HeadTally head, Tally foot) {
        Elevation elevation = panel.elevation();
        Tally sums = new Tally(elevation.count());
        double area = 0;
        for (int column = run.first(); column < run.last(); column++) {
            area += elevation.area(column);
            head.addLeftLeafTo(sums, column, column);
            foot.add(column, Action.PERMANENT, panel.weight() * elevation.area(column) / 2);
        }
        Spread whole = new Spread(elevation, run, area / run.length());
        for (int source = run.first(); source < run.last(); source++) {
            for (int target = whole.first(source); target < whole.last(source); target++) {
                foot.add(target, sums, source, whole.share(source, target));
            }
        }
    }

    /** Returns the column with the greatest intensity times a sign. */
    private static int extreme(double[] intensities, Stretch stretch, int sign) {
        int found = stretch.first();
        for (int column = found + 1; column < stretch.last(); column++) {
            found = sign * (intensities[column] - intensities[found]) > 1e-7 ? column : found;
        }
        return found;
    }

    private static List<Concentrated.Reaching> reaching(
            Elevation elevation, Run run, Spread spread, HeadTally head, int target) {
        List<Concentrated.Reaching> found = new ArrayList<>();
        for (Concentrated.Placed placed : head.reactions) {
            double share = placed.shareAt(run, spread, target);
            if (share > 1e-6) {
                found.add(new Concentrated.Reaching(placed.reaction(), share / elevation.width(target)));
            }
        }
        return List.copyOf(found);
    }

    private static HeadFlows gather(Elevation elevation, Spread spread, HeadTally head, int target) {
        Tally load = head.byEntry();
        for (int source = spread.first(target); source < spread.last(target); source++) {
            head.addTo(load, source, spread.share(source, target) / elevation.width(target));
        }
        return new HeadFlows(load);
    }
}
