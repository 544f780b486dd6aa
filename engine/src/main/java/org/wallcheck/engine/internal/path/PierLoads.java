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
    private final double[] shares;

    PierLoads(Panel panel, Run run) {
        this.panel = panel;
        this.run = run;
        Elevation elevation = panel.elevation;
        int count = run.last - run.first;
        shares = new double[count];
        double area = 0;
        double[] summed = new double[count * Flow.CHANNELS];
        for (int i = 0; i < count; i++) {
            area += elevation.area[run.first + i];
            for (int group = 0; group < Panel.STRIDE; group += Flow.CHANNELS) {
                Flow.add(summed, i * Flow.CHANNELS, panel.loads(), (run.first + i) * Panel.STRIDE + group, 1);
            }
        }
        selfWeight = panel.weight * area;
        double reach = SPREAD * area / run.length();
        findExtremes(summed, reach / 2);
        for (int source = run.first; source < run.last; source++) {
            int at = (source - run.first) * Flow.CHANNELS;
            int first = first(source, reach);
            int reached = spread(source, first, reach);
            for (int i = 0; i < reached; i++) {
                Flow.add(panel.handed, (first + i) * Flow.CHANNELS, summed, at, shares[i]);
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
            int first = first(source, reach);
            int reached = spread(source, first, reach);
            for (int i = 0; i < reached; i++) {
                intensity[first + i - run.first] += load * shares[i] / panel.elevation.width(first + i);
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
            double[] edges = panel.elevation.edges;
            double factor = (shareBefore(edges[target + 1], source, reach) - shareBefore(edges[target], source, reach))
                    / panel.elevation.width(target);
            for (int group = 0; group < Panel.STRIDE; group += Flow.CHANNELS) {
                Flow.add(into, group, panel.loads(), source * Panel.STRIDE + group, factor);
            }
        }
    }

    private int first(int column, double reach) {
        return Math.max(run.first, panel.elevation.columnAt(panel.elevation.edges[column] - reach - 1e-9));
    }

    private boolean isWithin(int column, int other, double reach) {
        return panel.elevation.edges[other] <= panel.elevation.edges[column + 1] + reach;
    }

    /** Finds the shares of one column's load that the columns from the first on take, and returns their number. */
    private int spread(int source, int first, double reach) {
        double[] edges = panel.elevation.edges;
        double before = shareBefore(edges[first], source, reach);
        int count = 0;
        for (int target = first; target < run.last && isWithin(source, target, reach); target++) {
            double after = shareBefore(edges[target + 1], source, reach);
            shares[count++] = after - before;
            before = after;
        }
        return count;
    }

    /**
     * Returns, but for a constant, the share of a column's load that arrives before a station. What would pass the pier's
     * end is mirrored back.
     */
    private double shareBefore(double station, int source, double reach) {
        if (reach >= run.length()) {
            return (station - run.from) / run.length();
        }
        double from = panel.elevation.edges[source];
        double width = panel.elevation.edges[source + 1] - from;
        double radius = reach > 1e-3 ? reach : 1e-3;
        return arrived(station - from, width, radius)
                + arrived(station - (2 * run.from - from - width), width, radius)
                + arrived(station - (2 * run.to - from - width), width, radius);
    }

    /** Returns the share of an even load over a width, each bit spread over a radius, that lies within a distance of its start. */
    private static double arrived(double distance, double width, double radius) {
        if (distance <= -radius || distance >= width + radius) {
            return distance < 0 ? 0 : 1;
        }
        return (ramp(distance, radius) - ramp(distance - width, radius)) / (2 * radius * width);
    }

    private static double ramp(double distance, double radius) {
        return distance >= radius
                ? 2 * radius * distance
                : distance > -radius ? (distance + radius) * (distance + radius) / 2 : 0;
    }
}
