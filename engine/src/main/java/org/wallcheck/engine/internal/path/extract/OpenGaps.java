package org.wallcheck.engine.internal.path.extract;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.internal.path.share.Sharing;
import org.wallcheck.engine.model.Point;

/** Finds where planks or joists end over an opening with no lintel and no beam under them. */
final class OpenGaps {
    /** A floor carries itself across a gap as wide as one plank, in m. */
    private static final double BRIDGED = 1.2;

    /** Less wall over an opening than this many m, or than this share of its span, is no lintel. */
    private static final double THINNEST = 0.07;

    private static final double DEPTH_PER_SPAN = 1 / 25.0;

    private final Analysis analysis;
    private final Map<Panel, Deck> found = new LinkedHashMap<>();

    OpenGaps(Analysis analysis) {
        this.analysis = analysis;
        for (Deck deck : analysis.parts().decks()) {
            Sharing sharing = strips(deck);
            for (Support support :
                    sharing == null ? List.<Support>of() : sharing.supports().all()) {
                if (sharing != null
                        && support.part() instanceof Panel panel
                        && Plan.parallel(
                                support.direction(),
                                sharing.spanning().direction().left())
                        && (isOpenBeyond(deck, support, support.start(), -1)
                                || isOpenBeyond(deck, support, support.end(), 1)
                                || liesOnSliver(deck, support, panel))) {
                    found.putIfAbsent(panel, deck);
                }
            }
        }
    }

    /** Returns the floor that lacks a lintel in or beside a panel, or null. */
    @Nullable
    Deck over(Panel panel) {
        return found.get(panel);
    }

    List<Panel> panels() {
        return List.copyOf(found.keySet());
    }

    /** Returns the sharing of a level floor that spans one way and can be believed; else null. */
    private @Nullable Sharing strips(Deck deck) {
        Sharing sharing = analysis.shares().of(deck);
        boolean floor = deck.isFloorLike()
                && !deck.isSloped()
                && !deck.isPartlyOnGround()
                && analysis.restraint().isHeld(deck);
        return floor
                        && sharing != null
                        && sharing.spanning().oneWay()
                        && !sharing.span().tooLong()
                ? sharing
                : null;
    }

    /** Looks at the middle and the far side of the widest gap that would be bridged, in the same deck or in the next plank. */
    private boolean isOpenBeyond(Deck deck, Support support, Point end, int way) {
        return DoubleStream.of(BRIDGED / 2, BRIDGED + Tolerance.JOINT)
                .mapToObj(distance -> end.plus(support.direction(), way * distance))
                .allMatch(point ->
                        analysis.parts().deckIndex().near(point, support.half(), deck.bottom(), deck.top()).stream()
                                .anyMatch(other -> endsInTheAir(other, point, support)));
    }

    /** Returns whether the strip through a point has a support on one side only, and none at the point. */
    private boolean endsInTheAir(Deck deck, Point point, Support line) {
        Sharing sharing = strips(deck);
        Point across = line.direction().left();
        if (sharing == null
                || !Plan.parallel(sharing.spanning().direction(), across)
                || !deck.outline().reaches(point, across, line.half() + Tolerance.JOINT)) {
            return false;
        }
        boolean left = false;
        boolean right = false;
        for (int number : sharing.supports().around(point, Supports.FARTHEST)) {
            Support support = sharing.supports().get(number);
            Point offset = support.nearest(point).minus(point);
            if (support.rule() == Rule.SHARED_EDGE) {
                continue;
            }
            if (offset.length() <= support.half() + Tolerance.NIB
                    && !Plan.parallel(support.direction(), line.direction())) {
                return false;
            }
            if (Math.abs(offset.dot(line.direction()))
                    <= Tolerance.EPSILON + (support.isPoint() ? Tolerance.FLOOR_ZONE : 0)) {
                left |= offset.dot(across) > -Tolerance.FLOOR_ZONE;
                right |= offset.dot(across) < Tolerance.FLOOR_ZONE;
            }
        }
        return left != right;
    }

    private boolean liesOnSliver(Deck deck, Support support, Panel panel) {
        for (Run run : analysis.connections().of(panel).runs()) {
            Point middle = panel.axis().pointAt(run.middle());
            if (!run.pier()
                    && run.length() > BRIDGED + Tolerance.EPSILON
                    && support.distanceTo(middle) < Tolerance.CELL) {
                double soffit = run.soffit(panel.elevation());
                double depth = Math.min(run.least(panel.elevation()::head), deck.top()) - soffit;
                if (depth < Math.max(THINNEST, DEPTH_PER_SPAN * run.length()) && !hasBeam(panel, run, deck)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean hasBeam(Panel panel, Run run, Deck deck) {
        Point middle = panel.axis().pointAt(run.middle());
        return panel.linings().stream().anyMatch(beam -> beam.from() <= run.middle() && beam.to() >= run.middle())
                || analysis.connections().of(deck).supports().all().stream()
                        .anyMatch(support ->
                                support.part() instanceof Bar && support.distanceTo(middle) < Tolerance.FLOOR_ZONE);
    }
}
