package org.wallcheck.engine.internal.path.connect;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Space;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** What lies under the foot of one wall or column. A wall below comes first, then a beam, column or footing, then a slab, then the ground. */
final class Footholds {
    /** How a wall stands, for deciding whether it bears. */
    enum Standing {
        FIRM,
        ON_SLAB,
        IN_THE_AIR
    }

    /**
     * A place on a foot.
     *
     * @param direction of the wall; zero for a column
     * @param half half the thickness there
     * @param raised whether it lies above the wall's lowest point, as over a door, so that only direct contact counts
     */
    record Spot(Point at, Point direction, double z, double half, boolean raised) {

        static Spot of(Panel panel, int column) {
            double foot = panel.elevation().foot(column);
            return new Spot(
                    panel.coreAt(panel.elevation().middle(column)),
                    panel.directionAt(column),
                    foot,
                    panel.core() / 2,
                    foot > panel.bottom() + Tolerance.SCREED);
        }
    }

    /** A wall that a spot could stand on. */
    private record Candidate(
            Panel panel,
            boolean inLine,
            boolean doubled,
            boolean pastEnd,
            boolean sameRole,
            boolean belowGap,
            double offset) {}

    /** Of several walls below, the first of these rules that tells two apart decides. */
    private static final Comparator<Candidate> PREFERRED = Comparator.<Candidate, Boolean>comparing(
                    candidate -> !candidate.inLine())
            .thenComparing(Candidate::doubled)
            .thenComparing(Candidate::pastEnd)
            .thenComparing(candidate -> !candidate.sameRole())
            .thenComparing(Candidate::belowGap)
            .thenComparingLong(candidate -> Math.round(1000 * candidate.offset()));

    /** A wall in line must overlap the one below by this many m. */
    private static final double LEAST_OVERLAP = 0.02;

    private final Graph graph;
    private final double gap;
    private final Part self;
    private final List<Panel> panels;
    private final List<Panel> lower;
    private final List<Deck> decks;
    private final List<Bar> bars;

    /** Takes a part whose foot reaches up to a level. */
    Footholds(Graph graph, Part self, Space space, double highest) {
        this.graph = graph;
        this.self = self;
        gap = graph.gap;
        double lowest = space.bottom() - Tolerance.FLOOR_ZONE - gap;
        decks = graph.parts.deckIndex().near(space.plan(), Tolerance.CAVITY, lowest, highest + gap);
        decks.removeIf(this::carries);
        panels = graph.parts
                .panelIndex()
                .near(
                        space.plan(),
                        Tolerance.CAVITY,
                        lowest - 2 * Tolerance.FLOOR_ZONE,
                        highest + Tolerance.FLOOR_ZONE);
        boolean coating = self instanceof Panel panel && panel.isCoating();
        panels.removeIf(panel -> panel == self || (panel.isCoating() && !coating));
        lower = panels.stream()
                .filter(panel -> panel.bottom() <= highest - Tolerance.NIB)
                .toList();
        bars = graph.parts.barIndex().near(space.plan(), gap, lowest - Tolerance.FLOOR_ZONE, highest);
    }

    static Footholds of(Graph graph, Panel panel) {
        double highest = panel.bottom();
        for (int column = 0; column < panel.elevation().count(); column++) {
            highest = panel.elevation().isSolid(column)
                    ? Math.max(highest, panel.elevation().foot(column))
                    : highest;
        }
        return new Footholds(graph, panel, panel.space(), highest);
    }

    /** Judges by three places along the foot. */
    static Standing standing(Graph graph, Panel panel) {
        Footholds footholds = of(graph, panel);
        int firm = 0;
        int weak = 0;
        for (int sixth = 1; sixth < 6; sixth += 2) {
            int column = panel.elevation()
                    .nearest(
                            panel.length() * sixth / 6,
                            i -> panel.elevation().foot(i) < panel.bottom() + Tolerance.SCREED);
            Part under = footholds.under(Spot.of(panel, column)).on();
            if (under instanceof Deck || (under instanceof Panel wall && !graph.bears(wall) && !wall.isSolid())) {
                weak++;
            } else if (under != Sink.NOWHERE) {
                firm++;
            }
        }
        return firm >= 2 ? Standing.FIRM : firm + weak > 0 ? Standing.ON_SLAB : Standing.IN_THE_AIR;
    }

    Link under(Spot spot) {
        Deck deck = deckAt(spot, spot.half());
        double floor = deck == null ? spot.z() : Math.min(spot.z(), deck.seatAt(spot.at()));
        Link link = wallAt(spot, floor, deck != null);
        link = link.exists() ? link : barAt(spot, floor, deck != null);
        if (!link.exists() && deck != null && !deck.covers(spot.at())) {
            // A slab that only grazes the foot does not come between it and the wall below.
            link = wallAt(spot, spot.z(), false);
        }
        if (link.exists()) {
            return link;
        }
        if (deck != null) {
            return new Link(deck.floor(), Rule.ON_SLAB);
        }
        if (spot.raised()) {
            return Link.NONE;
        }
        // A plinth or a ground floor that is not modelled leaves a wall a little above the ground.
        if (graph.parts.isAtGround(spot.at(), spot.z() - Tolerance.SCREED)) {
            return new Link(Sink.GROUND, Rule.AT_GROUND);
        }
        Deck beside = deckAt(spot, spot.half() + Tolerance.CAVITY);
        return beside == null ? Link.NONE : new Link(beside.floor(), Rule.BESIDE_SLAB);
    }

    /** Returns whether a room's floor lies well below a level, so that a raised foot there is no step in the foundation. */
    boolean hasFloorBelow(double z) {
        return decks.stream().anyMatch(deck -> deck.top() < z - Tolerance.LOW_WALL);
    }

    private @Nullable Deck deckAt(Spot spot, double reach) {
        Deck best = null;
        Point across = spot.direction().length() == 0
                ? new Point(1, 0)
                : spot.direction().left();
        for (Deck deck : decks) {
            double top = deck.topAt(spot.at());
            if (spot.z() >= top - deck.plate().depth() - gap
                    && spot.z() <= top + (spot.raised() ? gap : Tolerance.SCREED + Tolerance.EPSILON)
                    && (best == null || top > best.topAt(spot.at()) + Tolerance.EPSILON)
                    && deck.outline().reaches(spot.at(), across, reach)) {
                best = deck;
            }
        }
        return best;
    }

    /** A knee wall's foot can lie within the gap of the very roof that rests on it. */
    private boolean carries(Deck deck) {
        return !deck.is(Slab.Use.GROUND)
                && self instanceof Panel panel
                && graph.of(panel).contacts.stream().anyMatch(contact -> contact.deck() == deck);
    }

    private Link wallAt(Spot spot, double floor, boolean throughSlab) {
        Candidate best = null;
        for (Panel panel : lower) {
            boolean near = panel.bottom() <= spot.z() - Tolerance.NIB
                    && panel.top() + panel.crown() >= floor - Tolerance.FLOOR_ZONE - Tolerance.EPSILON
                    && panel.isNear(spot.at(), spot.half() + gap);
            Candidate candidate =
                    near && (!throughSlab || graph.bears(panel)) ? candidate(panel, spot, floor, throughSlab) : null;
            if (candidate != null && (best == null || PREFERRED.compare(candidate, best) < 0)) {
                best = candidate;
            }
        }
        return best == null ? Link.NONE : new Link(best.panel(), best.inLine() ? Rule.ON_WALL : Rule.ON_CROSSING_WALL);
    }

    private @Nullable Candidate candidate(Panel panel, Spot spot, double floor, boolean throughSlab) {
        double station = panel.axis().stationOf(spot.at());
        int column = panel.elevation().columnAt(station);
        Point direction = panel.axis().directionAt(station);
        boolean inLine = Plan.parallel(spot.direction(), direction);
        if (!panel.elevation().isSolid(column) || (!inLine && (throughSlab || spot.raised()))) {
            return null;
        }
        double offset = Math.abs(panel.offsetOf(spot.at(), station));
        double pastEnd = Math.abs(spot.at().minus(panel.axis().pointAt(station)).dot(direction));
        double reach = !inLine
                ? panel.half()
                : throughSlab ? Math.max(panel.core() / 2, spot.half()) : panel.half() + spot.half() - LEAST_OVERLAP;
        double head = panel.elevation().head(column);
        double drop = floor - head - panel.crown();
        // Walls in line bridge the depth of a floor that is not drawn between them.
        double bridged = inLine && !throughSlab && !spot.raised() ? Tolerance.FLOOR_ZONE + Tolerance.EPSILON : gap;
        boolean stands = offset <= reach + Tolerance.EPSILON
                && pastEnd <= (inLine ? gap : spot.half())
                && drop <= bridged
                && head <= spot.z() + Tolerance.FLOOR_ZONE + Tolerance.EPSILON;
        boolean bearing = !(self instanceof Panel wall) || graph.bears(wall);
        return stands
                ? new Candidate(
                        panel,
                        inLine,
                        graph.role(panel).kind() == Role.Kind.DOUBLED,
                        pastEnd > Tolerance.EPSILON,
                        graph.bears(panel) == bearing,
                        drop > gap,
                        offset)
                : null;
    }

    /** A footing comes first. Then a column stands on a column before a beam, and a wall on a beam before a column. */
    Link barAt(Spot spot, double floor, boolean throughSlab) {
        Link column = Link.NONE;
        Link beam = Link.NONE;
        for (Bar bar : bars) {
            if (!isBeneath(bar, spot, floor, throughSlab)) {
                continue;
            }
            if (bar.is(Bar.Kind.FOOTING) && !throughSlab) {
                return new Link(Sink.GROUND, Rule.ON_FOOTING);
            }
            if (bar.is(Bar.Kind.BEAM)
                    && !graph.targets(bar).contains(self)
                    && (!throughSlab || Plan.parallel(spot.direction(), bar.direction()))) {
                beam = new Link(bar, Rule.ON_BEAM);
            } else if (bar.is(Bar.Kind.POST)
                    && bar.top() <= spot.z() + Tolerance.FLOOR_ZONE
                    && (self instanceof Bar || !throughSlab)) {
                column = new Link(bar, Rule.ON_COLUMN);
            }
        }
        return column.exists() && (self instanceof Bar || !beam.exists()) ? column : beam;
    }

    private boolean isBeneath(Bar bar, Spot spot, double floor, boolean throughSlab) {
        double station = bar.stationOf(spot.at());
        return bar != self
                && bar.topAt(station)
                        >= floor - (bar.is(Bar.Kind.FOOTING) && !spot.raised() ? Tolerance.FLOOR_ZONE : gap)
                && bar.bottomAt(station) < spot.z() + (bar.is(Bar.Kind.BEAM) ? gap : -Tolerance.NIB)
                && bar.clearance(spot.at()) < (throughSlab ? Tolerance.EPSILON : spot.half());
    }

    /** Returns the wall that a leaf or a cladding with nothing under it is tied to. */
    Link backing(Panel leaf, Spot spot) {
        for (Panel panel : panels) {
            double station = panel.axis().stationOf(spot.at());
            boolean sturdier = graph.bears(panel) || panel.bottom() < leaf.bottom() - Tolerance.NIB;
            if (sturdier
                    && panel.top() > spot.z()
                    && Plan.parallel(spot.direction(), panel.axis().directionAt(station))
                    && panel.axis().pointAt(station).distance(spot.at())
                            <= panel.half() + leaf.half() + Tolerance.CAVITY) {
                return new Link(panel, Rule.TIED_LEAF);
            }
        }
        return Link.NONE;
    }
}
