package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Strip;
import org.wallcheck.engine.internal.path.carry.LintelLoads;
import org.wallcheck.engine.internal.path.carry.PanelLoads;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Contact;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.WallShape;

/** Describes the lintels of one panel as the checks read them. */
final class Lintels {
    /** Less wall than this over an opening, in m, is drawing slack. */
    private static final double LEAST_DEPTH = 0.03;

    private final Analysis analysis;
    private final Floors floors;
    private final Doubts doubts;
    private final Panel panel;
    private final Elevation elevation;
    private final List<Run> runs;
    private final double alpha;

    /** Takes the reduction of the panel's imposed load. */
    Lintels(Analysis analysis, Floors floors, Doubts doubts, Panel panel, double alpha) {
        this.analysis = analysis;
        this.floors = floors;
        this.doubts = doubts;
        this.panel = panel;
        this.alpha = alpha;
        elevation = panel.elevation();
        runs = analysis.connections().of(panel).runs();
    }

    /**
     * Returns the lintel at a place among the runs; null where the opening reaches the floor above or a drawn beam spans it.
     *
     * @param pierIds by the place of their run
     */
    @Nullable
    Lintel at(int place, String id, Map<Integer, String> pierIds) {
        Run run = runs.get(place);
        double soffit = run.soffit(elevation);
        double top = top(run, soffit);
        if (top - soffit < LEAST_DEPTH || isSpannedByBeam(run, soffit)) {
            return null;
        }
        PanelLoads all = analysis.carried().of(panel);
        LintelLoads loads = all.lintel(place);
        int middle = (run.first() + run.last()) / 2;
        double sill = elevation.hasVoid(middle) ? elevation.sill(middle) : panel.bottom();
        WallShape.NamedOpening opening = panel.openingAt(run.middle(), (sill + soffit) / 2);
        Run.Rest start = run.start();
        Run.Rest end = run.end();
        Floors.Pair pair = floors.on(panel, run.from(), run.to());
        return new Lintel(
                id,
                analysis.storeyOf(panel),
                new Extent(run.from(), run.to(), soffit, top),
                opening == null ? null : opening.guid(),
                soffit - sill,
                start != null && start.own() ? pierIds.get(place - 1) : null,
                end != null && end.own() ? pierIds.get(place + 1) : null,
                start == null ? 0 : start.bearing(),
                end == null ? 0 : end.bearing(),
                pair.load(loads.carried(), alpha, 1).times(loads.unevenness() / run.length()),
                loads.selfWeight() / run.length(),
                all.points().stream()
                        .filter(point -> Run.indexAt(runs, point.station()) == place
                                && point.load().total() > 0)
                        .toList(),
                loads.atStart().sum().actions(1),
                loads.atEnd().sum().actions(1),
                start == null && end == null
                        ? PathCause.LINTEL_UNSUPPORTED.cause()
                        : doubts.onPassing(panel, loads.carried().sum()),
                strips(run, loads, pair));
    }

    /** Returns the load along a lintel, with neighbouring columns of the same load as one strip. */
    private List<Strip> strips(Run run, LintelLoads loads, Floors.Pair pair) {
        List<Strip> strips = new ArrayList<>();
        for (int column = run.first(); column < run.last(); column++) {
            HeadLoad load = pair.load(loads.columns().get(column - run.first()), alpha, 1)
                    .times(1 / elevation.width(column));
            Strip last = strips.isEmpty() ? null : strips.get(strips.size() - 1);
            if (last != null && isSame(last.load(), load)) {
                strips.set(strips.size() - 1, new Strip(last.from(), elevation.edge(column + 1), last.load()));
            } else {
                strips.add(new Strip(elevation.edge(column), elevation.edge(column + 1), load));
            }
        }
        return List.copyOf(strips);
    }

    private static boolean isSame(HeadLoad one, HeadLoad other) {
        return Arrays.stream(Side.values())
                .allMatch(leaf -> Math.abs(one.in(leaf).total() - other.in(leaf).total()) < Tolerance.EPSILON);
    }

    private boolean isSpannedByBeam(Run run, double soffit) {
        return panel.linings().stream()
                .anyMatch(beam ->
                        DrawnLintels.spans(beam, run, soffit, analysis.parts().gap()));
    }

    /** Returns the lowest head of the wall over an opening, but no higher than a slab that runs into it. */
    private double top(Run run, double soffit) {
        double top = run.least(elevation::head);
        Point middle = panel.coreAt(run.middle());
        Point across = panel.axis().directionAt(run.middle()).left();
        for (Contact contact : analysis.connections().of(panel).contacts()) {
            Deck deck = contact.deck();
            double underside = deck.bottomAt(middle);
            // A floor let into one face cuts the lintel's depth, but leaves the wall outside it needing one.
            boolean seated = underside > soffit + LEAST_DEPTH
                    && deck.outline().reaches(middle, across, deck.isSloped() ? 0 : panel.core() / 2 - LEAST_DEPTH);
            if (deck.topAt(middle) > top - Tolerance.FLOOR_ZONE
                    && (seated || (!deck.isSloped() && deck.covers(middle)))) {
                top = Math.min(top, underside);
            }
        }
        return top;
    }
}
