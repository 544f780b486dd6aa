package org.wallcheck.engine.internal.path.carry;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.path.actions.Tally;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;

/**
 * The load over one opening, in kN.
 *
 * @param carried what rests on it
 * @param atStart the reaction there, with its own weight
 * @param unevenness the even load that gives the real shear and moment, over the mean load
 * @param columns what rests on each of its columns, without beams and posts
 */
public record LintelLoads(
        HeadFlows carried,
        double selfWeight,
        HeadFlows atStart,
        HeadFlows atEnd,
        double unevenness,
        List<HeadFlows> columns) {

    /** Takes the load off an opening's columns and finds the reactions, as a simple span or as a cantilever. */
    static LintelLoads lift(Panel panel, Run run, HeadTally head) {
        Elevation elevation = panel.elevation();
        boolean start = run.start() != null;
        boolean end = run.end() != null;
        Tally carried = head.byEntry();
        Tally atStart = head.byEntry();
        Tally atEnd = head.byEntry();
        double own = 0;
        List<HeadFlows> columns = new ArrayList<>();
        double[] severities = new double[run.last() - run.first()];
        for (int column = run.first(); column < run.last(); column++) {
            head.addTo(carried, column, 1);
            columns.add(head.evenLoad(column));
            severities[column - run.first()] = head.severity(column);
            double over = panel.weight() * (elevation.area(column) - elevation.areaBelow(column));
            own += over;
            head.addWeight(column, over);
            // With nothing to rest on, the load stays in its column and goes straight down.
            if (start || end) {
                double far = start && end ? (elevation.middle(column) - run.from()) / run.length() : end ? 1 : 0;
                head.addTo(atStart, column, 1 - far);
                head.addTo(atEnd, column, far);
                head.clear(column);
            }
            head.addWeight(column, panel.weight() * elevation.areaBelow(column));
        }
        return new LintelLoads(
                new HeadFlows(carried),
                own,
                new HeadFlows(atStart),
                new HeadFlows(atEnd),
                unevenness(elevation, run, severities),
                List.copyOf(columns));
    }

    private static double unevenness(Elevation elevation, Run run, double[] loads) {
        double total = 0;
        double far = 0;
        for (int i = 0; i < loads.length; i++) {
            total += loads[i];
            far += loads[i] * (elevation.middle(run.first() + i) - run.from()) / run.length();
        }
        if (total <= 0) {
            return 1;
        }
        if ((run.start() == null) != (run.end() == null)) {
            return Math.max(1, 2 * (run.start() != null ? far : total - far) / total);
        }
        double shear = total - far;
        double moment = 0;
        double greatest = 0;
        for (int i = 0; i < loads.length; i++) {
            moment += (shear - loads[i] / 2) * elevation.width(run.first() + i);
            shear -= loads[i];
            greatest = Math.max(greatest, moment);
        }
        return Math.max(2 * Math.max(far, total - far) / total, 8 * greatest / (total * run.length()));
    }
}
