package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** Finds what each column of each wall stands on, and what each column or footing does. */
final class Footholds {
    /** How a wall stands, for deciding whether it bears. */
    enum Standing {
        FIRM,
        ON_SLAB,
        IN_THE_AIR
    }

    private final Structure structure;
    private final double gap;
    private final Node self;
    private final List<Panel> panels;
    private final List<Panel> lower;
    private final List<Deck> decks;
    private final List<Bar> bars;

    /** A place on a foot: its half thickness, and whether only direct contact counts, as over a door. */
    private record Spot(Point at, Point direction, double z, double half, boolean strict) {}

    private Footholds(Structure structure, Node self, SpaceIndex.Space space, double highest) {
        this.structure = structure;
        this.self = self;
        gap = structure.gap;
        double lowest = space.bottom() - Slack.FLOOR_ZONE - gap;
        decks = structure.deckIndex.near(space.plan(), Slack.CAVITY, lowest, highest + gap);
        decks.removeIf(this::carries);
        panels = structure.panelIndex.near(
                space.plan(), Slack.CAVITY, lowest - 2 * Slack.FLOOR_ZONE, highest + Slack.FLOOR_ZONE);
        lower = new ArrayList<>(panels);
        lower.removeIf(panel -> panel == self || panel.elevation.bottom > highest - Slack.NIB);
        bars = structure.barIndex.near(space.plan(), gap, lowest - Slack.FLOOR_ZONE, highest);
    }

    private static Footholds of(Structure structure, Panel panel) {
        double highest = panel.elevation.bottom;
        for (double foot : panel.elevation.foot) {
            highest = foot > highest ? foot : highest;
        }
        return new Footholds(structure, panel, panel.space, highest);
    }

    static void find(Structure structure) {
        Cores.each(structure.panelIndex.byPlace(), panel -> of(structure, panel).place(panel));
        Hangers.hang(structure);
        for (Post post : structure.posts) {
            Node under = post.carrier.kind() == Carrier.Kind.FOOTING
                    ? structure.ground
                    : new Footholds(structure, post, post.space, post.space.bottom())
                            .under(new Spot(
                                    post.middle(),
                                    new Point(0, 0),
                                    post.space.bottom(),
                                    post.shape.width() / 2,
                                    false));
            post.under = under != null ? under : Hangers.of(structure, post);
        }
        List<Node> falling = new ArrayList<>(structure.panels);
        falling.addAll(structure.posts);
        Slack.sorted(falling, node -> -Slack.rank(node.top())).forEach(node -> passOnBearing(structure, node));
    }

    /** A wall with a bearing wall or a column straight on it bears too. */
    private static void passOnBearing(Structure structure, Node node) {
        for (Node target : node.targets()) {
            if (target instanceof Lintels inlet && inlet.top() < node.top()) {
                if (node instanceof Panel panel
                        && panel.elevation.bottom > inlet.top() - Slack.FLOOR_ZONE
                        && panel.isOver(inlet.panel)) {
                    inlet.panel.above.add(panel);
                    if (panel.state.bearing) {
                        structure.promote(inlet.panel.state, "a bearing wall stands on it");
                    }
                } else if (node instanceof Post post && post.top() - post.space.bottom() > Slack.LOW_WALL) {
                    structure.promote(inlet.panel.state, "a column stands on it");
                }
            }
        }
    }

    static Standing standing(Structure structure, Panel panel) {
        Footholds footholds = of(structure, panel);
        int firm = 0;
        int onSlab = 0;
        for (int sixth = 1; sixth < 6; sixth += 2) {
            int column = panel.elevation.nearest(
                    panel.axis.length() * sixth / 6,
                    i -> panel.elevation.foot[i] < panel.elevation.bottom + Slack.SCREED);
            Node under = footholds.under(spot(panel, column));
            boolean weak = under instanceof Deck
                    || (under instanceof Lintels inlet && !inlet.panel.state.bearing && !inlet.panel.state.isSolid());
            firm += under != null && !weak ? 1 : 0;
            onSlab += weak ? 1 : 0;
        }
        return firm >= 2 ? Standing.FIRM : firm + onSlab > 0 ? Standing.ON_SLAB : Standing.IN_THE_AIR;
    }

    private static Spot spot(Panel panel, int column) {
        double station = panel.elevation.middle(column);
        double foot = panel.elevation.foot[column];
        return new Spot(
                panel.coreAt(station),
                panel.axis.directionAt(station),
                foot,
                panel.state.wall.core().thickness() / 2,
                foot > panel.elevation.bottom + Slack.SCREED);
    }

    private void place(Panel panel) {
        Elevation elevation = panel.elevation;

        for (int column = 0; column < elevation.count; column++) {
            if (!elevation.isSolid(column)) {
                continue;
            }
            Spot spot = spot(panel, column);
            if (!spot.strict() || panel.openingAt(elevation.middle(column), spot.z() - Slack.NIB) == null) {
                Node under = under(spot);
                boolean stepped = spot.z() - elevation.bottom < Slack.LOW_WALL
                        || decks.stream().noneMatch(deck -> deck.top() < spot.z() - Slack.LOW_WALL);
                panel.under[column] = under == null && spot.strict() && stepped && structure.isAtGround(spot.z())
                        ? structure.ground
                        : under;
            } else if (barAt(spot, spot.z(), false) == structure.ground) {
                // A step in the foundation may be cut as an opening.
                panel.under[column] = structure.ground;
            }
            if (panel.under[column] == null && !spot.strict() && !panel.state.bearing) {
                panel.under[column] = backing(panel, spot);
            }
        }
        panel.placed = true;
    }

    private @Nullable Node under(Spot spot) {
        Deck deck = deckAt(spot, spot.half());
        double floor = deck == null ? spot.z() : Math.min(spot.z(), deck.plate.bottomAt(spot.at()) - deck.joistDepth);
        Node node = wallAt(spot, floor, deck != null);
        node = node != null ? node : barAt(spot, floor, deck != null);
        if (node != null || deck != null) {
            return node != null ? node : Objects.requireNonNull(deck).floor();
        }
        if (spot.strict()) {
            return null;
        }
        // A plinth or a ground floor that is not modelled leaves a wall a little above the ground.
        if (structure.isAtGround(spot.z() - Slack.SCREED)) {
            return structure.ground;
        }
        Deck beside = deckAt(spot, spot.half() + Slack.CAVITY);
        return beside == null ? null : beside.floor();
    }

    private @Nullable Deck deckAt(Spot spot, double reach) {
        Deck best = null;
        Point across = spot.direction().length() == 0
                ? new Point(1, 0)
                : spot.direction().left();
        for (Deck deck : decks) {
            double top = deck.plate.topAt(spot.at());
            if (spot.z() >= top - deck.plate.depth() - gap
                    && spot.z() <= top + (spot.strict() ? gap : Slack.SCREED + Slack.EPSILON)
                    && (best == null || top > best.plate.topAt(spot.at()) + Slack.EPSILON)
                    && deck.reaches(spot.at(), across, reach)) {
                best = deck;
            }
        }
        return best;
    }

    /** A knee wall's foot can lie within the gap of the very roof that rests on it. */
    private boolean carries(Deck deck) {
        if (deck.use != Slab.Use.GROUND && self instanceof Panel panel) {
            for (Panel.Contact contact : panel.contacts) {
                if (contact.deck() == deck) {
                    return true;
                }
            }
        }
        return false;
    }

    private @Nullable Node wallAt(Spot spot, double floor, boolean throughSlab) {
        Panel best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < lower.size(); i++) {
            Panel panel = lower.get(i);
            if (panel.elevation.bottom > spot.z() - Slack.NIB
                    || panel.top() + panel.crown < floor - Slack.FLOOR_ZONE - Slack.EPSILON
                    || !panel.isNear(spot.at(), spot.half() + gap)) {
                continue;
            }
            double station = panel.axis.stationOf(spot.at());
            int column = panel.elevation.columnAt(station);
            Point direction = panel.axis.directionAt(station);
            boolean inLine = Slack.parallel(spot.direction(), direction);
            double offset = Math.abs(panel.offsetOf(spot.at(), station));
            double core = panel.state.wall.core().thickness() / 2;
            double beyondEnd =
                    Math.abs(spot.at().minus(panel.axis.pointAt(station)).dot(direction));
            double reach =
                    !inLine ? panel.half : throughSlab ? Math.max(core, spot.half()) : panel.half + spot.half() - 0.02;
            double head = panel.elevation.head[column];
            boolean stands = panel.elevation.isSolid(column)
                    && offset <= reach + Slack.EPSILON
                    && beyondEnd <= (inLine ? gap : spot.half())
                    && head + panel.crown
                            >= floor
                                    - (inLine && !throughSlab && !spot.strict()
                                            ? Slack.FLOOR_ZONE + Slack.EPSILON
                                            : gap)
                    && head <= spot.z() + Slack.FLOOR_ZONE + Slack.EPSILON
                    && (inLine || !(throughSlab || spot.strict()))
                    && (!throughSlab || panel.state.bearing);
            double rank = offset
                    + 10 * beyondEnd
                    + (inLine ? 0 : 2)
                    + (panel.state.bearing == isBearing() ? 0 : 0.3)
                    + (panel.state.doubled ? 1 : 0)
                    + Math.max(0, floor - head);
            if (stands && rank < least - Slack.EPSILON) {
                least = rank;
                best = panel;
            }
        }
        return best == null ? null : best.inlet;
    }

    private boolean isBearing() {
        return !(self instanceof Panel panel) || panel.state.bearing;
    }

    private @Nullable Node barAt(Spot spot, double floor, boolean throughSlab) {
        Node found = null;
        for (Bar bar : bars) {
            double station = bar.stationOf(spot.at());
            boolean footing = bar.carrier.kind() == Carrier.Kind.FOOTING;
            boolean beneath = bar != self
                    && bar.topAt(station) >= floor - (footing && !spot.strict() ? Slack.FLOOR_ZONE : gap)
                    && bar.bottomAt(station) < spot.z() + (bar instanceof Beam ? gap : -Slack.NIB)
                    && bar.clearance(spot.at()) < (throughSlab ? Slack.EPSILON : spot.half());
            if (!beneath
                    || (bar instanceof Beam beam
                            && (beam.bearings.stream()
                                            .anyMatch(bearing -> bearing.node().keeper() == self)
                                    || (throughSlab && !Slack.parallel(spot.direction(), bar.direction))))) {
                continue;
            }
            if (footing && !throughSlab) {
                return structure.ground;
            }
            // A wall stands on a column's head, not against its shaft; a column takes a column before a beam does.
            if (bar instanceof Post
                    && !footing
                    && bar.top() <= spot.z() + Slack.FLOOR_ZONE
                    && (self instanceof Post || !throughSlab)) {
                found = self instanceof Post || found == null ? bar : found;
            } else if (bar instanceof Beam && !(found instanceof Post && self instanceof Post)) {
                found = bar;
            }
        }
        return found;
    }

    /** Returns the wall that a leaf or a cladding with nothing under it is tied to. */
    private @Nullable Node backing(Panel leaf, Spot spot) {
        for (Panel panel : panels) {
            double station = panel.axis.stationOf(spot.at());
            boolean sturdier = panel.state.bearing || panel.elevation.bottom < leaf.elevation.bottom - Slack.NIB;
            if (panel != leaf
                    && sturdier
                    && panel.top() > spot.z()
                    && Slack.parallel(spot.direction(), panel.axis.directionAt(station))
                    && panel.axis.pointAt(station).distance(spot.at()) <= panel.half + leaf.half + Slack.CAVITY) {
                return panel.inlet;
            }
        }
        return null;
    }
}
