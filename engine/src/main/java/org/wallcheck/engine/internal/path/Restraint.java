package org.wallcheck.engine.internal.path;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.Point;

/** What holds a panel's head, and the height over which it can buckle. */
final class Restraint {
    /** A floor this close below a wall's top, in m, holds its head. */
    private static final double NEAR_HEAD = 1.0;

    private Restraint() {}

    /** Returns what holds the head itself; FREE if only a wall above does, or nothing. */
    static Pier.Head direct(Panel panel) {
        double heavy = 0;
        double any = 0;
        for (Panel.Contact contact : panel.contacts) {
            if (isAtHead(panel, contact)) {
                any += contact.length();
                heavy += contact.deck().isHeavy() ? contact.length() : 0;
            }
        }
        double length = panel.axis.length();
        if (Storeys.holds(heavy, length)) {
            return Pier.Head.CONCRETE;
        }
        return Storeys.holds(any, length) || panel.carriesBeam || panel.crown > 0 ? Pier.Head.LIGHT : Pier.Head.FREE;
    }

    private static boolean isAtHead(Panel panel, Panel.Contact contact) {
        Deck deck = contact.deck();
        return deck.isSloped() || contact.level() + deck.joistDepth + deck.plate.depth() > panel.top() - NEAR_HEAD;
    }

    /** Returns whether the wall above starts a floor's depth higher, with no floor in the model to fill the gap. */
    static boolean lacksFloor(Structure structure, Panel panel) {
        return direct(panel) == Pier.Head.FREE
                && !panel.above.isEmpty()
                && panel.above.stream()
                        .allMatch(upper -> upper.elevation.bottom - panel.top() > structure.gap
                                && !isBesideFloor(structure, upper));
    }

    /** Beside a stair well the floor is there, but does not touch this wall. */
    private static boolean isBesideFloor(Structure structure, Panel upper) {
        return structure
                .deckIndex
                .near(
                        upper.space.plan(),
                        Slack.REACH,
                        upper.elevation.bottom - Slack.FLOOR_ZONE,
                        upper.elevation.bottom)
                .stream()
                .anyMatch(Deck::isFloorLike);
    }

    /** Returns the panel above that this one buckles with, since no floor parts them. */
    static @Nullable Panel continuation(Structure structure, Panel panel) {
        if (direct(panel) != Pier.Head.FREE
                || lacksFloor(structure, panel)
                || structure.isAtGround(panel.top() - Slack.SCREED)) {
            return null;
        }
        return panel.above.stream().max(Comparator.comparingDouble(Panel::top)).orElse(null);
    }

    /** Returns the height that walls above and below add to a panel's own, with no floor between. */
    static double addedHeight(Structure structure, Panel panel) {
        double top = panel.top();
        for (Panel upper = continuation(structure, panel); upper != null; upper = continuation(structure, upper)) {
            top = upper.elevation.bottom + upper.elevation.totalArea() / upper.elevation.length();
        }
        double bottom = panel.elevation.bottom;
        for (Panel lower = beneath(structure, panel); lower != null; lower = beneath(structure, lower)) {
            bottom = lower.elevation.bottom;
        }
        return Math.max(0, top - panel.top()) + panel.elevation.bottom - bottom;
    }

    private static @Nullable Panel beneath(Structure structure, Panel panel) {
        Panel found = null;
        for (Node target : panel.targets()) {
            if (target instanceof Lintels inlet
                    && inlet.panel.above.contains(panel)
                    && continuation(structure, inlet.panel) != null) {
                found = inlet.panel;
            } else if (!(target instanceof Lintels inlet) || inlet.panel.above.contains(panel)) {
                return null;
            }
        }
        return found;
    }

    /** Returns the topmost panel of those that buckle together. */
    static Panel topmost(Structure structure, Panel panel) {
        Panel upper = continuation(structure, panel);
        return upper == null ? panel : topmost(structure, upper);
    }

    /** Returns a pier's mean height between the floor at its foot and the floor or roof at its head. */
    static double clearHeight(Structure structure, Panel panel, Run run) {
        Elevation elevation = panel.elevation;
        double middle = (run.from + run.to) / 2;
        Point point = panel.axis.pointAt(middle);
        double floor = Double.NEGATIVE_INFINITY;
        for (Deck deck : structure.deckIndex.near(
                point,
                panel.half + structure.gap,
                elevation.bottom + Slack.EPSILON,
                elevation.bottom + Slack.FLOOR_ZONE)) {
            if (!deck.isSloped()
                    && deck.top() < Math.min(elevation.bottom + 2 * Slack.FLOOR_ZONE, panel.top() - Slack.FLOOR_ZONE)
                    && deck.reaches(point, panel.axis.directionAt(middle).left(), panel.half + structure.gap)) {
                floor = Math.max(floor, deck.top());
            }
        }
        double ceiling = ceiling(panel);
        double sum = 0;
        for (int column = run.first; column < run.last; column++) {
            sum += Math.max(
                            Slack.NIB,
                            Math.min(elevation.head[column], ceiling) - Math.max(elevation.foot[column], floor))
                    * elevation.width(column);
        }
        return sum / run.length();
    }

    /** Returns the underside of the highest level floor at the head, or infinity. */
    static double ceiling(Panel panel) {
        double ceiling = Double.NEGATIVE_INFINITY;
        for (Panel.Contact contact : panel.contacts) {
            if (contact.deck().isSloped()) {
                return Double.POSITIVE_INFINITY;
            }
            ceiling = isAtHead(panel, contact) ? Math.max(ceiling, contact.level()) : ceiling;
        }
        return Double.isFinite(ceiling) ? ceiling : Double.POSITIVE_INFINITY;
    }

    /** Returns whether a wall of a storey's height lacks the floor or roof that it is evidently meant to carry. */
    static boolean isBare(Structure structure, Panel panel) {
        if (!panel.above.isEmpty()) {
            return lacksFloor(structure, panel);
        }
        if (panel.contacts.stream().anyMatch(contact -> isAtHead(panel, contact))
                || structure.isAtGround(panel.top() - Slack.SCREED)) {
            return false;
        }
        // Rafters under the open sky carry a roof that is not modelled.
        boolean covered = new Cover(structure).isOver(panel.axis.pointAt(panel.axis.length() / 2), panel.top());
        return panel.carriesBeam ? !covered : panel.height() > Slack.LOW_WALL;
    }
}
