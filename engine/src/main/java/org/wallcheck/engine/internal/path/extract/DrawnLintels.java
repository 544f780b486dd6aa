package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.path.carry.HeadFlows;
import org.wallcheck.engine.internal.path.carry.LintelLoads;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/** The ends of the beams that are drawn as lintels. The wall then has no lintel of its own, but still bears those. */
final class DrawnLintels {
    /** A beam that runs on further than this, in m, is a ring beam, and has no end to press with. */
    private static final double LONGEST_SEAT = 2 * Tolerance.BEARING + Tolerance.EPSILON;

    /** One that is drawn less far over the pier was not drawn with its bearing in mind, and gets the usual one. */
    private static final double LEAST_SEAT = 0.04;

    private static final double USUAL_SEAT = 0.15;

    private DrawnLintels() {}

    /** Returns whether a beam in a wall is the lintel of an opening. */
    static boolean spans(Extent beam, Run opening, double soffit, double gap) {
        return beam.from() <= opening.from() + gap
                && beam.to() >= opening.to() - gap
                && Math.abs(beam.bottom() - soffit) < Tolerance.CELL;
    }

    /** Returns what they put on the pier at a place among a panel's runs. */
    static List<PointLoad> on(Analysis analysis, Panel panel, int place) {
        List<Run> runs = analysis.connections().of(panel).runs();
        List<PointLoad> ends = new ArrayList<>();
        for (int beside = place - 1; beside <= place + 1 && !panel.linings().isEmpty(); beside += 2) {
            if (beside >= 0 && beside < runs.size() && !runs.get(beside).pier()) {
                LintelLoads loads = analysis.carried().of(panel).lintel(beside);
                boolean atEnd = beside < place;
                end(analysis, panel, runs.get(beside), atEnd, atEnd ? loads.atEnd() : loads.atStart())
                        .ifPresent(ends::add);
            }
        }
        return ends;
    }

    private static Optional<PointLoad> end(
            Analysis analysis, Panel panel, Run opening, boolean atEnd, HeadFlows reaction) {
        Run.Rest rest = atEnd ? opening.end() : opening.start();
        double soffit = opening.soffit(panel.elevation());
        double jamb = atEnd ? opening.to() : opening.from();
        double drawn = panel.linings().stream()
                .filter(beam -> spans(beam, opening, soffit, analysis.parts().gap()))
                .mapToDouble(beam -> atEnd ? beam.to() - jamb : jamb - beam.from())
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        if (rest == null || !rest.own() || drawn > LONGEST_SEAT) {
            return Optional.empty();
        }
        double seat = drawn < LEAST_SEAT ? USUAL_SEAT : drawn;
        double station = jamb + (atEnd ? 1 : -1) * Math.min(seat, rest.bearing()) / 2;
        double total = reaction.sum().total();
        double toLeft = total > 0 ? Rounding.clamp(reaction.in(Side.LEFT).total() / total, 0, 1) : 0.5;
        Point middle = panel.coreAt(opening.middle());
        return analysis
                .parts()
                .liningIndex()
                .near(middle, panel.half(), soffit - Tolerance.CELL, soffit + Tolerance.CELL)
                .stream()
                .filter(beam -> beam.clearance(middle) <= panel.half())
                .findFirst()
                .map(beam -> new PointLoad(
                        beam.id(),
                        station,
                        soffit,
                        seat,
                        panel.core(),
                        0,
                        reaction.sum().actions(1),
                        toLeft));
    }
}
