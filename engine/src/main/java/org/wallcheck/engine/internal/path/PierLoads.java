package org.wallcheck.engine.internal.path;

/** Spreads a pier's load at 30 degrees to the vertical, within its own length: to mid-height for checks, then to its foot. */
final class PierLoads {
    private static final double SPREAD = Math.tan(Math.toRadians(30));

    /** kN/m on its most and its least loaded stretch, in a column's three groups. */
    final double[] heaviest = new double[Panel.STRIDE];

    final double[] lightest = new double[Panel.STRIDE];
    /** kN at its foot. */
    final double[] base = Flow.none();

    final double selfWeight;

    private final Panel panel;
    private final Run run;

    PierLoads(Panel panel, Run run) {
        this.panel = panel;
        this.run = run;
        Elevation elevation = panel.elevation;
        int count = run.last - run.first;
        double area = 0;
        double[] summed = new double[count * Flow.CHANNELS];
        for (int i = 0; i < count; i++) {
            area += elevation.area[run.first + i];
            for (int group = 0; group < Panel.STRIDE; group += Flow.CHANNELS) {
                Flow.add(summed, i * Flow.CHANNELS, panel.loads, (run.first + i) * Panel.STRIDE + group, 1);
            }
        }
        selfWeight = panel.weight * area;
        double reach = SPREAD * area / run.length();
        findExtremes(summed, reach / 2);
        for (int source = run.first; source < run.last; source++) {
            int at = (source - run.first) * Flow.CHANNELS;
            for (int target = first(source, reach); target < run.last && isWithin(source, target, reach); target++) {
                Flow.add(panel.handed, target * Flow.CHANNELS, summed, at, share(source, target, reach));
            }
            panel.handed[source * Flow.CHANNELS + Flow.PERMANENT] += panel.weight * elevation.area[source];
            Flow.add(base, 0, summed, at, 1);
        }
        base[Flow.PERMANENT] += selfWeight;
    }

    private void findExtremes(double[] summed, double reach) {
        double[] intensity = new double[run.last - run.first];
        for (int source = run.first; source < run.last; source++) {
            double load = Flow.weigh(summed, (source - run.first) * Flow.CHANNELS);
            for (int target = first(source, reach); target < run.last && isWithin(source, target, reach); target++) {
                intensity[target - run.first] += load * share(source, target, reach) / panel.elevation.width(target);
            }
        }
        int most = 0;
        int least = 0;
        for (int i = 1; i < intensity.length; i++) {
            most = intensity[i] > intensity[most] + 1e-7 ? i : most;
            least = intensity[i] < intensity[least] - 1e-7 ? i : least;
        }
        gather(heaviest, run.first + most, reach);
        gather(lightest, run.first + least, reach);
    }

    private void gather(double[] into, int target, double reach) {
        for (int source = first(target, reach); source < run.last && isWithin(target, source, reach); source++) {
            double factor = share(source, target, reach) / panel.elevation.width(target);
            for (int group = 0; group < Panel.STRIDE; group += Flow.CHANNELS) {
                Flow.add(into, group, panel.loads, source * Panel.STRIDE + group, factor);
            }
        }
    }

    private int first(int column, double reach) {
        return Math.max(run.first, panel.elevation.columnAt(panel.elevation.edges[column] - reach - 1e-9));
    }

    private boolean isWithin(int column, int other, double reach) {
        return panel.elevation.edges[other] <= panel.elevation.edges[column + 1] + reach;
    }

    /** Returns the share of one column's load that reaches another. What would pass the pier's end is mirrored back. */
    private double share(int source, int target, double reach) {
        double[] edges = panel.elevation.edges;
        if (reach >= run.length()) {
            return (edges[target + 1] - edges[target]) / run.length();
        }
        double from = edges[source];
        double to = edges[source + 1];
        double radius = Math.max(reach, 1e-3);
        double start = edges[target];
        double end = edges[target + 1];
        double overlap = overlap(from, to, start, end, radius)
                + overlap(2 * run.from - to, 2 * run.from - from, start, end, radius)
                + overlap(2 * run.to - to, 2 * run.to - from, start, end, radius);
        return overlap / (2 * radius * (to - from));
    }

    /** Returns the measure of the pairs of points, one from each stretch, that lie within a radius of each other. */
    private static double overlap(double from, double to, double start, double end, double radius) {
        if (start >= to + radius || end <= from - radius) {
            return 0;
        }
        return ramp(end - from, radius)
                - ramp(start - from, radius)
                - ramp(end - to, radius)
                + ramp(start - to, radius);
    }

    private static double ramp(double distance, double radius) {
        double outer = Math.max(0, distance + radius);
        double inner = Math.max(0, distance - radius);
        return (outer * outer - inner * inner) / 2;
    }
}
