package org.wallcheck.engine.internal.path;

import java.util.Arrays;
import org.wallcheck.engine.model.Point;

/** Hands a panel's load down. A column with nothing under it spans, as a wall does, to those beside it that stand. */
final class Foot {
    private final Panel panel;
    private final Elevation elevation;

    Foot(Panel panel) {
        this.panel = panel;
        elevation = panel.elevation;
    }

    /** Moves all the load into the columns that stand. */
    void gather() {
        int previous = -1;
        for (int column = 0; column <= elevation.count; column++) {
            if (column == elevation.count || panel.under[column] != null) {
                span(previous, column);
                previous = column;
            }
        }
    }

    void send() {
        double[] flow = Flow.none();
        for (int column = 0; column < elevation.count; column++) {
            System.arraycopy(panel.handed, column * Flow.CHANNELS, flow, 0, Flow.CHANNELS);
            Point at = panel.coreAt(elevation.middle(column));
            Node under = panel.under[column];
            if (under != null) {
                panel.send(under, at, elevation.width(column), flow, 1);
            } else if (isLoaded(column) && panel.hangers.isEmpty()) {
                panel.send(panel.nowhere, at, 0, flow, 1);
            } else if (isLoaded(column)) {
                panel.hangers.forEach(hanger -> panel.send(hanger, at, Slack.CELL, flow, 1.0 / panel.hangers.size()));
            }
        }
    }

    private boolean isLoaded(int column) {
        for (int channel = 0; channel < Flow.CHANNELS; channel++) {
            if (panel.handed[column * Flow.CHANNELS + channel] != 0) {
                return true;
            }
        }
        return false;
    }

    /** Moves the load of the columns between two that stand; either may lie off the wall's end. */
    private void span(int before, int after) {
        boolean start = before >= 0;
        boolean end = after < elevation.count;
        if (!start && !end) {
            return;
        }
        double from = elevation.edges[before + 1];
        double length = elevation.edges[after] - from;
        double loaded = 0;
        for (int column = before + 1; column < after; column++) {
            if (isLoaded(column)) {
                loaded += elevation.width(column);
                double far = start && end ? (elevation.middle(column) - from) / length : end ? 1 : 0;
                move(column, before, -1, 1 - far);
                move(column, after, 1, far);
                Arrays.fill(panel.handed, column * Flow.CHANNELS, (column + 1) * Flow.CHANNELS, 0);
            }
        }
        panel.airborne = Math.max(panel.airborne, start && end ? loaded : 2 * loaded);
    }

    /** Moves a share of a column's load onto a bearing that starts at another column and runs away from it. */
    private void move(int column, int onto, int step, double share) {
        if (share <= 0) {
            return;
        }
        double length = 0;
        int beyond = onto;
        while (beyond >= 0 && beyond < elevation.count && panel.under[beyond] != null && length < Slack.BEARING) {
            length += elevation.width(beyond);
            beyond += step;
        }
        for (int target = onto; target != beyond; target += step) {
            Flow.add(
                    panel.handed,
                    target * Flow.CHANNELS,
                    panel.handed,
                    column * Flow.CHANNELS,
                    share * elevation.width(target) / length);
        }
    }
}
