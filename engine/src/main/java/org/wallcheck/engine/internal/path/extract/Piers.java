package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Hanging;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.carry.PanelLoads;
import org.wallcheck.engine.internal.path.carry.PierLoads;
import org.wallcheck.engine.internal.path.carry.WallMoment;
import org.wallcheck.engine.internal.path.connect.Role;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.restrain.HeldPier;
import org.wallcheck.engine.internal.path.restrain.Span;
import org.wallcheck.engine.internal.path.restrain.Stretch;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.MemberLoads;

/** Describes the piers of one panel as the checks read them. */
final class Piers {
    /** A pier lower than this share of its panel, or of the pier beside it, is a sill. */
    private static final double SILL = 0.6;

    private final Analysis analysis;
    private final Floors floors;
    private final Doubts doubts;
    private final Panel panel;
    private final List<Run> runs;
    private final PanelLoads loads;
    private final Exposure exposure;
    private final double alpha;

    /** One check of a pier: how a stretch of it is held, and what acts on that. */
    private record Case(
            Stretch stretch,
            Floors.Pair floors,
            HeadLoad heaviest,
            HeadLoad lightest,
            double wind,
            double backfill,
            boolean upstand) {}

    /** Takes the reduction of the panel's imposed load. */
    Piers(Analysis analysis, Floors floors, Doubts doubts, Panel panel, double alpha) {
        this.analysis = analysis;
        this.floors = floors;
        this.doubts = doubts;
        this.panel = panel;
        this.alpha = alpha;
        runs = analysis.connections().of(panel).runs();
        loads = analysis.carried().of(panel);
        exposure = new Exposure(analysis, panel);
    }

    /**
     * Returns the checks that the pier at a place among the runs needs: first the pier itself, then any stretch that is held
     * differently. There are none for a sill or a partition on which nothing acts.
     */
    List<Pier> at(int place, String id, boolean firstOfWall) {
        boolean bears = analysis.connections().bears(panel);
        if (isSliver(place) || !(bears || exposure.standsAlone())) {
            return List.of();
        }
        boolean carries = bears && !isIdle(place, firstOfWall);
        List<Pier> piers = new ArrayList<>();
        for (Case each : cases(place)) {
            boolean pressed = (each.wind() > 0 || each.backfill() > 0)
                    && (each.upstand() || each.stretch().span().height() > Tolerance.SCREED);
            if (pressed || (carries && !each.upstand())) {
                piers.add(pier(place, piers.isEmpty() ? id : id + "." + (piers.size() + 1), each, !piers.isEmpty()));
            }
        }
        return piers;
    }

    private boolean isUnloaded(int place) {
        return Math.abs(loads.pier(place).base().total() - loads.pier(place).selfWeight()) < 1e-6;
    }

    private boolean isSliver(int place) {
        double length = runs.get(place).length();
        return isUnloaded(place)
                && length < Tolerance.NIB - Tolerance.EPSILON
                && length < panel.elevation().length() / 3;
    }

    /** A sill, or the low top of a wall, that carries nothing. */
    private boolean isIdle(int place, boolean firstOfWall) {
        double height = runs.get(place)
                .greatest(column ->
                        panel.elevation().head(column) - panel.elevation().foot(column));
        return isUnloaded(place)
                && ((height < SILL * panel.height() && runs.size() > 1)
                        || (panel.height() < Tolerance.LOW_WALL && !firstOfWall));
    }

    private List<Case> cases(int place) {
        HeldPier held = analysis.restraint().of(panel).pier(place);
        double holes = Crowding.byHoles(panel, runs.get(place));
        double bond = Crowding.byNeighbours(analysis, panel, place);
        List<Case> cases = new ArrayList<>();
        // A facing is tied to the wall behind it, as far up as there is one.
        boolean tied = analysis.connections().role(panel).kind() == Role.Kind.FACING;
        for (int i = 0; i < held.stretches().size() && !tied; i++) {
            Stretch stretch = held.stretches().get(i);
            PierLoads.Extremes extremes = loads.pier(place).stretches().get(i);
            Floors.Pair pair = floors.on(panel, from(stretch), to(stretch));
            HeadLoad heaviest = pair.load(extremes.heaviest(), alpha, alpha);
            List<MemberLoads.Source> sources = PeakSources.of(heaviest, extremes.reactions());
            cases.add(new Case(
                    stretch,
                    pair,
                    heaviest.at(new MemberLoads.Peak(extremes.station(), extremes.reach(), holes, bond, sources)),
                    pair.load(extremes.lightest(), alpha, alpha),
                    Crowding.underWind(holes) * exposure.wind(from(stretch), to(stretch), stretch.span()),
                    exposure.backfill(from(stretch), to(stretch), stretch.span()),
                    false));
        }
        for (Stretch upstand : held.upstands()) {
            double wind = exposure.windOnUpstand(
                    from(upstand),
                    to(upstand),
                    upstand.span(),
                    held.stretches().get(0).span());
            cases.add(new Case(upstand, Floors.Pair.NONE, HeadLoad.ZERO, HeadLoad.ZERO, wind, 0, true));
        }
        return cases;
    }

    private Pier pier(int place, String id, Case each, boolean further) {
        Run run = runs.get(place);
        HeldPier held = analysis.restraint().of(panel).pier(place);
        PierLoads own = loads.pier(place);
        Span span = each.stretch().span();
        boolean upstand = each.upstand();
        double before = halfOpening(place - 1, place);
        double after = halfOpening(place + 1, place);
        return new Pier(
                id,
                analysis.storeyOf(panel),
                new Extent(
                        run.from(),
                        run.to(),
                        run.least(panel.elevation()::foot),
                        run.greatest(panel.elevation()::head)),
                span.height(),
                span.head(),
                place > 0,
                place + 1 < runs.size(),
                held.joinedLength(),
                run.length() + (upstand ? 0 : before + after),
                upstand ? List.of() : held.crossWalls(),
                each.heaviest(),
                each.lightest(),
                upstand ? panel.weight() * span.height() : own.selfWeight() / run.length(),
                upstand || own.above() == null ? null : own.above().offset(),
                upstand || own.above() == null ? 0 : own.above().play(),
                each.floors().left(),
                each.floors().right(),
                each.floors().rafters(),
                upstand ? List.of() : within(loads.points(), run, each.stretch()),
                upstand ? List.of() : shortFeet(place, each),
                each.wind(),
                each.backfill(),
                !upstand && analysis.connections().of(panel).standsOn(Sink.GROUND, run.first(), run.last()),
                own.base().actions(alpha),
                doubts.onPassing(panel, own.base()),
                upstand
                        ? null
                        : hanging(
                                each.stretch(),
                                each.stretch().first() == run.first() ? before : 0,
                                each.stretch().last() == run.last() ? after : 0),
                further ? new Extent(from(each.stretch()), to(each.stretch()), span.bottom(), span.top()) : null);
    }

    private double from(Stretch stretch) {
        return panel.elevation().edge(stretch.first());
    }

    private double to(Stretch stretch) {
        return panel.elevation().edge(stretch.last());
    }

    /** A foot that presses no harder than the pier's heaviest load is covered by the pier's own check. */
    private List<PointLoad> shortFeet(int place, Case each) {
        List<PointLoad> feet = new ArrayList<>(loads.shortFeet());
        feet.addAll(DrawnLintels.on(analysis, panel, place));
        double checked = each.heaviest().sum().total() + Tolerance.EPSILON;
        return within(feet, runs.get(place), each.stretch()).stream()
                .filter(foot ->
                        foot.load().total() > checked * foot.length() * Math.min(1, foot.width() / panel.core()))
                .toList();
    }

    private List<PointLoad> within(List<PointLoad> points, Run run, Stretch stretch) {
        return points.stream()
                .filter(point -> {
                    int column = Math.max(
                            run.first(),
                            Math.min(run.last() - 1, panel.elevation().columnAt(point.station())));
                    return runs.get(Run.indexAt(runs, point.station())).equals(run)
                            && column >= stretch.first()
                            && column < stretch.last()
                            && point.load().total() > 0;
                })
                .toList();
    }

    /** Returns half the width of what lies beside a pier, unless that is a pier which stands up for itself. */
    private double halfOpening(int beside, int place) {
        if (beside < 0 || beside >= runs.size()) {
            return 0;
        }
        Run run = runs.get(beside);
        boolean open = !run.pier()
                || loads.pier(beside).selfWeight() / run.length()
                        < SILL
                                * loads.pier(place).selfWeight()
                                / runs.get(place).length();
        return open ? run.length() / 2 : 0;
    }

    /** Returns the moment on a stretch and over the half openings beside it, spread over the length that it acts on. */
    private @Nullable Hanging hanging(Stretch stretch, double before, double after) {
        Hanging greatest = null;
        for (Side side : loads.moments().isEmpty() ? new Side[0] : Side.values()) {
            Flow sum = Flow.ZERO;
            double first = Double.POSITIVE_INFINITY;
            double last = Double.NEGATIVE_INFINITY;
            for (WallMoment moment : loads.moments()) {
                double station = (moment.from() + moment.to()) / 2;
                if (moment.side() == side && station >= from(stretch) - before && station <= to(stretch) + after) {
                    sum = sum.plus(moment.moment());
                    first = Math.min(first, moment.from());
                    last = Math.max(last, moment.to());
                }
            }
            double length = Math.min(to(stretch) - from(stretch), Math.max(last - first, Tolerance.BEARING));
            if (sum.total() > 0
                    && (greatest == null
                            || sum.total() / length > greatest.moment().total())) {
                greatest = new Hanging(side, sum.times(1 / length).actions(1));
            }
        }
        return greatest;
    }
}
