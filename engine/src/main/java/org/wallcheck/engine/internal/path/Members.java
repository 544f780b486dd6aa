package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.WallShape;

/** Turns the runs of one bearing wall into piers and lintels, as the checks read them. */
final class Members {

    /** A pier shorter than this, in m, shares its load with this much of a wall that it is bonded to. */
    private static final double BONDED = 0.8;
    /** Soil lower than this against a wall, in m, presses too little to count. */
    private static final double LEAST_BACKFILL = 0.3;
    /** Less wall than this over an opening, in m, is drawing slack. */
    private static final double LEAST_LINTEL = 0.03;

    final List<Pier> piers = new ArrayList<>();
    final List<Lintel> lintels = new ArrayList<>();
    final Map<String, Cause> unreliable = new HashMap<>();

    private final Structure structure;
    private final Levels levels;
    private final Floors floors;
    private final Map<Panel, Junctions> junctions;
    private final Map<Run, String> pierIds = new HashMap<>();

    Members(Structure structure, Levels levels, Floors floors, Map<Panel, Junctions> junctions, WallState wall) {
        this.structure = structure;
        this.levels = levels;
        this.floors = floors;
        this.junctions = junctions;
        for (Panel panel : wall.panels) {
            double alpha = Reduction.overall(panel.origins, structure.basis);
            for (Run run : panel.runs) {
                if (run.pierLoads != null && !isIdle(panel, run, run.pierLoads)) {
                    pierIds.put(run, "P" + (piers.size() + 1));
                    piers.add(pier(panel, run, run.pierLoads, alpha));
                    note("P" + piers.size(), Doubts.onLoad(panel, run.pierLoads.base));
                }
            }
            for (Run run : panel.runs) {
                if (run.lintelLoads != null) {
                    addLintel(panel, run, run.lintelLoads, alpha);
                }
            }
        }
    }

    /** A sill, or a parapet on a wall, that carries nothing is no pier. */
    private boolean isIdle(Panel panel, Run run, PierLoads loads) {
        boolean unloaded = Math.abs(Flow.total(loads.base) - loads.selfWeight) < 1e-6;
        if (!unloaded) {
            return false;
        }
        double height = IntStream.range(run.first, run.last)
                .mapToDouble(column -> panel.elevation.head[column] - panel.elevation.foot[column])
                .max()
                .orElse(0);
        boolean sliver = run.length() < Slack.NIB - Slack.EPSILON && run.length() < panel.elevation.length() / 3;
        return sliver
                || (height < 0.6 * panel.height() && panel.runs.size() > 1)
                || (panel.height() < Slack.LOW_WALL && !piers.isEmpty());
    }

    private Pier pier(Panel panel, Run run, PierLoads loads, double alpha) {
        Elevation elevation = panel.elevation;
        int place = panel.runs.indexOf(run);
        Run before = place > 0 ? panel.runs.get(place - 1) : null;
        Run after = place + 1 < panel.runs.size() ? panel.runs.get(place + 1) : null;
        Floor left = floors.on(panel, Side.LEFT, run);
        Floor right = floors.on(panel, Side.RIGHT, run);
        double foot = run.least(elevation.foot);
        double top = run.greatest(elevation.head);
        Panel topmost = Restraint.topmost(structure, panel);
        Pier.Head head = Restraint.direct(topmost);
        boolean buried = structure.isAtGround(top - Slack.SCREED);

        Junctions.Joined joined = Junctions.join(panel, run, junctions);
        double holes = holes(panel, run);
        boolean grounded = panel.standsOn(structure.ground, run.first, run.last);
        return new Pier(
                Objects.requireNonNull(pierIds.get(run)),
                levels.name(panel.storey),
                new Extent(run.from, run.to, foot, top),
                Restraint.clearHeight(structure, panel, run) + Restraint.addedHeight(structure, panel),
                head == Pier.Head.FREE && (topmost.bare || !panel.above.isEmpty()) ? Pier.Head.LIGHT : head,
                before != null,
                after != null,
                joined.length(),
                run.length() + halfOpening(before, run, loads) + halfOpening(after, run, loads),
                joined.crossWalls(),
                headLoad(loads.heaviest, alpha, alpha, left, right).times(holes * sharing(panel, run, loads)),
                headLoad(loads.lightest, alpha, alpha, left, right),
                loads.selfWeight / run.length(),
                panel.offsetOn(run),
                left,
                right,
                pointsOn(panel, run),
                panel.state.outside != null && !buried ? structure.basis.wind() : 0,
                backfill(panel, foot),
                grounded,
                Flow.actions(loads.base, 0, alpha),
                given(Doubts.onPassing(panel, loads.base)),
                null,
                null);
    }

    /** Returns half the width of what lies beside a pier, unless that is a pier which stands up for itself. */
    private double halfOpening(@Nullable Run beside, Run run, PierLoads loads) {
        if (beside == null) {
            return 0;
        }
        boolean sill = beside.pierLoads != null
                && beside.pierLoads.selfWeight / beside.length() < 0.6 * loads.selfWeight / run.length();
        return !beside.pier || sill ? beside.length() / 2 : 0;
    }

    /** Returns the factor by which small holes crowd a pier's load. */
    private static double holes(Panel panel, Run run) {
        double widest = 0;
        for (Extent hole : panel.elevation.penetrations) {
            widest = hole.middle() > run.from && hole.middle() < run.to ? Math.max(widest, hole.length()) : widest;
        }
        double length = Math.min(run.length(), panel.height());
        return length / Math.max(length - widest, length / 10);
    }

    /** Returns the factor on a pier's heaviest load once a short pier and the wall that it is bonded to have evened out. */
    private double sharing(Panel panel, Run run, PierLoads loads) {
        double own = intensity(loads);
        double factor = 1;
        for (int end = 0; end < 2 && own > 0; end++) {
            Junctions.Neighbour neighbour =
                    Objects.requireNonNull(junctions.get(panel)).beside(panel, run, end);
            PierLoads theirs = neighbour == null ? null : neighbour.pier().pierLoads;
            if (neighbour == null || theirs == null) {
                continue;
            }
            double ours = Math.min(run.length(), BONDED);
            double other = Math.min(neighbour.pier().length(), BONDED);
            double ratio = neighbour.panel().state.wall.core().thickness()
                    / panel.state.wall.core().thickness();
            double even = (own * ours + intensity(theirs) * other) / (ours + other * ratio) / own;
            if (even < 1 && run.length() < BONDED - Slack.EPSILON) {
                factor = Math.min(factor, even);
            } else if (even > 1 && neighbour.pier().length() < BONDED - Slack.EPSILON) {
                return even;
            }
        }
        return factor;
    }

    private static double intensity(PierLoads loads) {
        return Flow.weigh(loads.heaviest, Panel.ABOVE)
                + Flow.weigh(loads.heaviest, Panel.LEFT)
                + Flow.weigh(loads.heaviest, Panel.RIGHT);
    }

    /** The sliver of slab that lies over a wall's outer half belongs to the floor on the other side. */
    private static HeadLoad headLoad(
            double[] loads, double alphaAbove, double alphaFloor, @Nullable Floor left, @Nullable Floor right) {
        Actions above = Flow.actions(loads, Panel.ABOVE, alphaAbove);
        double[] sides = Arrays.copyOf(loads, loads.length);
        if ((left == null) != (right == null)) {
            int empty = left == null ? Panel.LEFT : Panel.RIGHT;
            int full = left == null ? Panel.RIGHT : Panel.LEFT;
            if (Flow.weigh(loads, empty) < Flow.weigh(loads, full)) {
                Flow.add(sides, full, loads, empty, 1);
                Flow.add(sides, empty, loads, empty, -1);
            }
        }
        return new HeadLoad(
                above, Flow.actions(sides, Panel.LEFT, alphaFloor), Flow.actions(sides, Panel.RIGHT, alphaFloor));
    }

    private static List<PointLoad> pointsOn(Panel panel, Run run) {
        return panel.points.isEmpty()
                ? List.of()
                : panel.points.stream()
                        .filter(point -> panel.runAt(point.station()) == run
                                && point.load().total() > 0)
                        .toList();
    }

    /** A foundation wall has soil on both sides; a basement's has a room behind it. */
    private double backfill(Panel panel, double foot) {
        double depth = structure.building.groundLevel() - foot;
        if (panel.state.outside == null || depth <= LEAST_BACKFILL + Slack.EPSILON || panel.height() < Slack.LOW_WALL) {
            return 0;
        }
        boolean underGroundSlab = panel.contacts.stream().anyMatch(contact -> contact.deck().use == Slab.Use.GROUND);
        boolean onFloor =
                structure.deckIndex.near(panel.space.plan(), structure.gap, foot, foot + Slack.FLOOR_ZONE).stream()
                        .anyMatch(deck -> deck.top() > foot + Slack.FLOOR_ZONE / 2
                                && deck.top() > structure.building.groundLevel() - LEAST_BACKFILL);
        return underGroundSlab || onFloor ? 0 : depth;
    }

    private void addLintel(Panel panel, Run run, LintelLoads loads, double alpha) {
        double soffit = LintelLoads.soffit(panel, run);
        double top = lintelTop(panel, run, soffit);
        boolean spannedByBeam = !panel.linings.isEmpty()
                && panel.linings.stream()
                        .anyMatch(beam -> beam.from() <= run.from + structure.gap
                                && beam.to() >= run.to - structure.gap
                                && Math.abs(beam.bottom() - soffit) < Slack.CELL);
        // Where the opening reaches the floor above, or a modelled beam spans it, the wall has no lintel of its own.
        if (top - soffit < LEAST_LINTEL || spannedByBeam) {
            return;
        }
        double span = run.length();
        double[] sum = Flow.none();
        double[][] ends = {Flow.none(), Flow.none()};
        for (int group = 0; group < Panel.STRIDE; group += Flow.CHANNELS) {
            Flow.add(sum, 0, loads.carried, group, 1);
            Flow.add(ends[0], 0, loads.reactions[0], group, 1);
            Flow.add(ends[1], 0, loads.reactions[1], group, 1);
        }
        int middle = (run.first + run.last) / 2;
        double sill = panel.elevation.hasVoid(middle) ? panel.elevation.sill[middle] : panel.elevation.bottom;
        WallShape.NamedOpening opening = panel.openingAt((run.from + run.to) / 2, (sill + soffit) / 2);
        String doubt = run.rests[0] == null && run.rests[1] == null
                ? "no wall or column was found under either end"
                : Doubts.onPassing(panel, sum);
        note("L" + (lintels.size() + 1), Doubts.onLoad(panel, sum));
        lintels.add(new Lintel(
                "L" + (lintels.size() + 1),
                levels.name(panel.storey),
                new Extent(run.from, run.to, soffit, top),
                opening == null ? null : opening.guid(),
                soffit - sill,
                pierId(run.rests[0]),
                pierId(run.rests[1]),
                bearing(run.rests[0]),
                bearing(run.rests[1]),
                headLoad(loads.carried, alpha, 1, floors.on(panel, Side.LEFT, run), floors.on(panel, Side.RIGHT, run))
                        .times(loads.unevenness / span),
                loads.selfWeight / span,
                pointsOn(panel, run),
                Flow.actions(ends[0], 0, 1),
                Flow.actions(ends[1], 0, 1),
                given(doubt)));
    }

    /** Returns the least height of the wall over an opening, but no higher than a slab that runs into it. */
    private static double lintelTop(Panel panel, Run run, double soffit) {
        double top = run.least(panel.elevation.head);
        Point middle = panel.coreAt((run.from + run.to) / 2);
        Point across = panel.axis.directionAt((run.from + run.to) / 2).left();
        for (Panel.Contact contact : panel.contacts) {
            Deck deck = contact.deck();
            double underside = deck.plate.bottomAt(middle);
            // A floor let into one face cuts the lintel's depth, but leaves the wall outside it needing one.
            boolean seated = underside > soffit + LEAST_LINTEL
                    && deck.reaches(
                            middle,
                            across,
                            deck.isSloped() ? 0 : panel.state.wall.core().thickness() / 2 - LEAST_LINTEL);
            if (deck.plate.topAt(middle) > top - Slack.FLOOR_ZONE
                    && (seated || (!deck.isSloped() && deck.covers(middle)))) {
                top = Math.min(top, underside);
            }
        }
        return top;
    }

    private @Nullable String pierId(Run.@Nullable Rest rest) {
        return rest == null || rest.pier() == null ? null : pierIds.get(rest.pier());
    }

    private static double bearing(Run.@Nullable Rest rest) {
        return rest == null ? 0 : rest.bearing();
    }

    private static @Nullable Cause given(@Nullable String text) {
        return text == null ? null : Cause.given(text);
    }

    private void note(String member, @Nullable String doubt) {
        if (doubt != null) {
            unreliable.put(member, Cause.given(doubt));
        }
    }
}
