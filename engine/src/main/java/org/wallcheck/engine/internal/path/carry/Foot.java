package org.wallcheck.engine.internal.path.carry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Tally;
import org.wallcheck.engine.internal.path.connect.PanelLinks;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.model.Point;

/** Hands a panel's load down. A column with nothing under it spans, as a wall does, to those beside it that stand. */
final class Foot {
    private final Panel panel;
    private final Elevation elevation;
    private final PanelLinks links;
    private final Tally loads;

    /** Takes the kN in each column, which it moves. */
    Foot(Panel panel, PanelLinks links, Tally loads) {
        this.panel = panel;
        this.links = links;
        this.loads = loads;
        elevation = panel.elevation();
    }

    /** Moves all the load into the columns that stand, and returns {@link PanelLoads#airborne()}. */
    double gather() {
        // EN 1991-1-1 6.2.2(1): imposed load on the storeys above counts as even.
        loads.drop(Action.PATTERN);
        double airborne = links.hangers().isEmpty() && !tips() ? 0 : Double.POSITIVE_INFINITY;
        int previous = -1;
        for (int column = 0; column <= elevation.count(); column++) {
            if (column == elevation.count() || stands(column)) {
                airborne = Math.max(airborne, span(previous, column));
                previous = column;
            }
        }
        return airborne;
    }

    /** Takes the gathered kN in each column of the left leaf, or null for a wall of one core. */
    List<Transfer> transfers(@Nullable Tally leftLeaf) {
        List<Transfer> transfers = new ArrayList<>();
        for (int column = 0; column < elevation.count(); column++) {
            Flow load = loads.get(column);
            Point at = panel.coreAt(elevation.middle(column));
            if (stands(column) || (links.hangers().isEmpty() && !load.isZero())) {
                Part on = links.under().get(column).on();
                transfers.add(
                        leftLeaf != null && on instanceof Panel
                                ? new Transfer.Leaves(on, at, elevation.width(column), load, leftLeaf.get(column))
                                : new Transfer.Patch(on, at, elevation.width(column), load));
            } else if (!load.isZero()) {
                links.hangers()
                        .forEach(hanger -> transfers.add(new Transfer.Patch(
                                hanger.on(),
                                at,
                                Tolerance.CELL,
                                load.times(1.0 / links.hangers().size()))));
            }
        }
        return transfers;
    }

    /** Returns whether the middle of its load lies beyond all that it stands on. */
    private boolean tips() {
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        double load = 0;
        double moment = 0;
        for (int column = 0; column < elevation.count(); column++) {
            from = stands(column) ? Math.min(from, elevation.edge(column)) : from;
            to = stands(column) ? elevation.edge(column + 1) : to;
            load += loads.severity(column);
            moment += loads.severity(column) * elevation.middle(column);
        }
        return from < to && load > 0 && (moment / load < from || moment / load > to);
    }

    private boolean stands(int column) {
        return column >= 0
                && column < elevation.count()
                && links.under().get(column).exists();
    }

    /** Moves the load of the columns between two that stand; either may lie off the wall's end. */
    private double span(int before, int after) {
        boolean start = stands(before);
        boolean end = stands(after);
        double from = elevation.edge(before + 1);
        double length = elevation.edge(after) - from;
        double loaded = 0;
        for (int column = before + 1; column < after && (start || end); column++) {
            Flow load = loads.get(column);
            if (!load.isZero()) {
                loaded += elevation.width(column);
                double far = start && end ? (elevation.middle(column) - from) / length : end ? 1 : 0;
                move(load.times(1 - far), before, -1);
                move(load.times(far), after, 1);
                loads.clear(column);
            }
        }
        return start && end ? loaded : 2 * loaded;
    }

    /** Puts a load on a bearing that starts at one column and runs on by steps. */
    private void move(Flow load, int onto, int step) {
        double length = 0;
        int beyond = onto;
        while (stands(beyond) && length < Tolerance.BEARING) {
            length += elevation.width(beyond);
            beyond += step;
        }
        for (int target = onto; target != beyond; target += step) {
            loads.add(target, load, elevation.width(target) / length);
        }
    }
}
