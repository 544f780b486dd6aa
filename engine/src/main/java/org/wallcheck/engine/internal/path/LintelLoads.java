package org.wallcheck.engine.internal.path;

/** Takes the load off an opening's columns and finds the reactions, as a simple span or as a cantilever. */
final class LintelLoads {
    /** The reactions at the start and the end, each in a column's three groups. */
    final double[][] reactions = new double[2][Panel.STRIDE];
    /** What rests on it, in the same groups, in kN. */
    final double[] carried = new double[Panel.STRIDE];

    final double selfWeight;
    /** The even load that gives the real shear and moment, over the mean load. */
    final double unevenness;

    LintelLoads(Panel panel, Run run) {
        Elevation elevation = panel.elevation;
        boolean start = run.rests[0] != null;
        boolean end = run.rests[1] != null;
        double own = 0;
        double[] weighed = new double[run.last - run.first];
        for (int column = run.first; column < run.last; column++) {
            int at = column * Panel.STRIDE;
            double over = panel.weight * (elevation.area[column] - elevation.areaBelow[column]);
            own += over;
            for (int group = 0; group < Panel.STRIDE; group += Flow.CHANNELS) {
                Flow.add(carried, group, panel.loads(), at + group, 1);
                weighed[column - run.first] += Math.max(0, Flow.weigh(panel.loads(), at + group));
            }
            panel.loads()[at + Flow.PERMANENT] += over;
            // With nothing to rest on, the load stays in its column and goes straight down.
            if (start || end) {
                double far = start && end ? (elevation.middle(column) - run.from) / run.length() : end ? 1 : 0;
                for (int i = 0; i < Panel.STRIDE; i++) {
                    reactions[0][i] += (1 - far) * panel.loads()[at + i];
                    reactions[1][i] += far * panel.loads()[at + i];
                    panel.loads()[at + i] = 0;
                }
            }
            panel.loads()[at + Flow.PERMANENT] += panel.weight * elevation.areaBelow[column];
        }
        selfWeight = own;
        unevenness = unevenness(elevation, run, weighed, start, end);
    }

    /** Returns world z of the lintel's underside: the highest point of the opening. */
    static double soffit(Panel panel, Run run) {
        Elevation elevation = panel.elevation;
        double soffit = elevation.bottom;
        for (int column = run.first; column < run.last; column++) {
            if (elevation.hasVoid(column)) {
                soffit = Math.max(soffit, elevation.soffit[column]);
            } else if (elevation.isSolid(column)) {
                soffit = Math.max(soffit, elevation.foot[column]);
            }
        }
        return soffit;
    }

    private static double unevenness(Elevation elevation, Run run, double[] loads, boolean start, boolean end) {
        double span = run.length();
        double total = 0;
        double far = 0;
        for (int i = 0; i < loads.length; i++) {
            total += loads[i];
            far += loads[i] * (elevation.middle(run.first + i) - run.from) / span;
        }
        if (total <= 0) {
            return 1;
        }
        if (start != end) {
            return Math.max(1, 2 * (start ? far : total - far) / total);
        }
        double shear = total - far;
        double moment = 0;
        double greatest = 0;
        for (int i = 0; i < loads.length; i++) {
            moment += (shear - loads[i] / 2) * elevation.width(run.first + i);
            shear -= loads[i];
            greatest = Math.max(greatest, moment);
        }
        return Math.max(2 * Math.max(far, total - far) / total, 8 * greatest / (total * span));
    }
}
