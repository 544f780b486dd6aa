package org.wallcheck.engine.internal.path;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.model.Unread;

/** Puts a tracer on whatever may carry a load that is not known: an unread element's, or that of a floor not modelled. */
final class MissingLoads {
    /** A box smaller than this in plan, in m, is only a placement, and says little of where the body reaches. */
    private static final double PLACEMENT = 0.05;
    /** How far from its placement an unread beam, column or stair is taken to reach, in m. */
    private static final double MEMBER_REACH = 8;

    private static final double ANY_HEIGHT = 1e5;
    /** The tracer for an unread element, in kN: so great that any real share of it tells. */
    private static final double UNBOUNDED = 1e5;
    /** The tracer for a roof or floor that is not modelled, in kN/m: an ordinary one's load. */
    private static final double ORDINARY_FLOOR = 15;

    private MissingLoads() {}

    static void place(Structure structure) {
        Cores.each(
                structure.panelIndex.byPlace(),
                panel -> panel.bare = panel.state.bearing && Restraint.isBare(structure, panel));
        structure.building.unread().forEach(unread -> mark(structure, unread));
        for (Panel panel : structure.panels) {
            panel.underUnread = panel.missing != null;
            if (panel.bare && !panel.underUnread) {
                panel.missing = "it carries " + panel.id.label()
                        + ", on which the model has no floor or roof, so part of its load may be missing";
                panel.spread(
                        Panel.ABOVE,
                        panel.axis.length() / 2,
                        panel.axis.length(),
                        Flow.of(Flow.MISSING, ORDINARY_FLOOR),
                        panel.axis.length());
            }
        }
    }

    private static void mark(Structure structure, Unread unread) {
        SpaceIndex.Space space = space(structure.building, unread);
        String cause = "its load may depend on " + unread.id().label() + ", whose body could not be read";
        double[] tracer = Flow.of(Flow.MISSING, UNBOUNDED);
        // A wall is carried by what ends at its foot; anything else may rest on a wall at any height.
        boolean onItsFoot = unread.kind() == Unread.Kind.WALL && space.bottom() > -ANY_HEIGHT;
        double highestFoot =
                Math.max(space.bottom() - Slack.NIB, onItsFoot ? -ANY_HEIGHT : space.top() - Slack.FLOOR_ZONE);
        for (Panel panel : structure.panelIndex.near(
                space.plan(), structure.gap, space.bottom() - Slack.FLOOR_ZONE, highestFoot)) {
            for (int column = 0; column < panel.elevation.count; column++) {
                if (panel.elevation.isSolid(column)
                        && distance(space.plan(), panel.pointAt(column))
                                <= panel.half + structure.gap + Slack.CELL / 2) {
                    panel.missing = cause;
                    Flow.add(panel.loads(), column * Panel.STRIDE, tracer, 0, 1);
                }
            }
        }
        // A floor that may rest on an unread wall would load its other supports quite differently.
        for (Deck deck : structure.deckIndex.near(
                space.plan(), structure.gap, space.bottom() - Slack.SCREED, space.top() + structure.gap)) {
            for (Cells.Cell cell : deck.samples) {
                if (distance(space.plan(), cell.centre())
                        <= Math.max(cell.along(), cell.across()) / 2 + structure.gap) {
                    deck.missing = cause;
                    deck.take(deck, cell.centre(), cell.across(), tracer, 1);
                }
            }
        }
        for (Bar bar : structure.barIndex.near(
                space.plan(),
                structure.gap,
                space.bottom() - Slack.FLOOR_ZONE,
                onItsFoot ? space.bottom() : space.top())) {
            bar.missing = cause;
            bar.take(bar, bar.middle(), bar.length, tracer, 1);
        }
    }

    private static double distance(Envelope plan, Point point) {
        return plan.distance(new Envelope(point.x(), point.x(), point.y(), point.y()));
    }

    /** Returns where an unread element may be: its box if that is known, else anywhere in its storey. */
    private static SpaceIndex.Space space(Building building, Unread unread) {
        Box near = unread.near();
        if (near != null && Math.max(near.maxX() - near.minX(), near.maxY() - near.minY()) > PLACEMENT) {
            return SpaceIndex.Space.of(near);
        }
        Envelope plan = new Envelope(-1e12, 1e12, -1e12, 1e12);
        if (near != null && unread.kind() == Unread.Kind.OTHER) {
            plan = SpaceIndex.Space.of(near).plan();
            plan.expandBy(MEMBER_REACH);
        }
        List<Storey> storeys = building.storeys();
        for (int i = 0; i < storeys.size(); i++) {
            if (storeys.get(i).name().equals(unread.id().storey())) {
                return new SpaceIndex.Space(
                        plan,
                        storeys.get(i).level(),
                        i + 1 < storeys.size() ? storeys.get(i + 1).level() : ANY_HEIGHT);
            }
        }
        return new SpaceIndex.Space(plan, -ANY_HEIGHT, ANY_HEIGHT);
    }
}
