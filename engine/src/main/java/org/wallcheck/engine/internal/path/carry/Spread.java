package org.wallcheck.engine.internal.path.carry;

import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.parts.Elevation;

/** How the load on one column of a pier spreads over the others. What would pass the pier's end is mirrored back. */
final class Spread {
    /** Load spreads at 30 degrees to the vertical, EN 1996-1-1 6.1.3(5). */
    private static final double SLOPE = Math.tan(Math.toRadians(30));

    private final Elevation elevation;
    private final Run run;
    private final double reach;

    /** Takes the depth below the head, in m, down to which load has spread. */
    Spread(Elevation elevation, Run run, double depth) {
        this.elevation = elevation;
        this.run = run;
        reach = Math.max(1e-3, SLOPE * depth);
    }

    double reach() {
        return reach;
    }

    /** Returns the first column that shares load with one. */
    int first(int column) {
        return Math.max(run.first(), elevation.columnAt(elevation.edge(column) - reach - 1e-9));
    }

    /** Returns the column after the last that does. */
    int last(int column) {
        return Math.min(run.last(), elevation.columnAt(elevation.edge(column + 1) + reach + 1e-9) + 1);
    }

    double share(int source, int target) {
        return before(source, target + 1) - before(source, target);
    }

    /** Returns, but for a constant, the share of one column's load that arrives before another column. */
    double before(int source, int target) {
        double station = elevation.edge(target);
        if (reach >= run.length()) {
            return (station - run.from()) / run.length();
        }
        double from = elevation.edge(source);
        double width = elevation.width(source);
        return arrived(station - from, width)
                + arrived(station - (2 * run.from() - from - width), width)
                + arrived(station - (2 * run.to() - from - width), width);
    }

    /** Returns the share of an even load over a width that lies within a distance of its start. */
    private double arrived(double distance, double width) {
        if (distance <= -reach || distance >= width + reach) {
            return distance < 0 ? 0 : 1;
        }
        return (ramp(distance) - ramp(distance - width)) / (2 * reach * width);
    }

    private double ramp(double distance) {
        return distance >= reach
                ? 2 * reach * distance
                : distance > -reach ? (distance + reach) * (distance + reach) / 2 : 0;
    }
}
