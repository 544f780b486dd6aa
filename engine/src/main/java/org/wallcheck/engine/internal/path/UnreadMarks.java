package org.wallcheck.engine.internal.path;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.model.Unread;

/** Puts a tracer on whatever may carry an element that could not be read. */
final class UnreadMarks {
    /** A box smaller than this in plan, in m, is only a placement, and says little of where the body reaches. */
    private static final double PLACEMENT = 0.05;
    /** How far from its placement an unread beam, column or stair is taken to reach, in m. */
    private static final double MEMBER_REACH = 8;

    private static final double ANY_HEIGHT = 1e5;

    private UnreadMarks() {}

    static void place(Structure structure) {
        for (Unread unread : structure.building.unread()) {
            SpaceIndex.Space space = space(structure.building, unread);
            double[] tracer = Flow.of(Flow.UNREAD, 1);
            for (Panel panel : structure.panelIndex.near(
                    space.plan(), structure.gap, space.bottom() - Slack.FLOOR_ZONE, space.top())) {
                // A wall is carried by what ends at its foot; anything else may rest on a wall at any height.
                boolean beneath = panel.elevation.bottom < space.bottom() - Slack.NIB
                        || ((unread.kind() != Unread.Kind.WALL || space.bottom() == -ANY_HEIGHT)
                                && panel.elevation.bottom < space.top() - Slack.FLOOR_ZONE);
                if (beneath) {
                    markColumns(panel, space.plan(), structure.gap, tracer, unread.id());
                }
            }
            if (unread.kind() != Unread.Kind.SLAB) {
                for (Deck deck : structure.deckIndex.near(
                        space.plan(), 0, space.bottom() - Slack.SCREED, space.bottom() + Slack.SCREED)) {
                    for (Cells.Cell cell : deck.samples) {
                        if (distance(space.plan(), cell.centre()) <= Math.max(cell.along(), cell.across())) {
                            deck.unread = unread.id();
                            deck.take(deck, cell.centre(), cell.across(), tracer, 1);
                        }
                    }
                }
            }
            for (Bar bar : structure.barIndex.near(
                    space.plan(),
                    structure.gap,
                    space.bottom() - Slack.FLOOR_ZONE,
                    space.bottom() + Slack.FLOOR_ZONE)) {
                bar.unread = unread.id();
                bar.take(bar, bar.middle(), bar.length, tracer, 1);
            }
        }
    }

    private static void markColumns(Panel panel, Envelope plan, double gap, double[] tracer, Identity unread) {
        for (int column = 0; column < panel.elevation.count; column++) {
            if (panel.elevation.isSolid(column)
                    && distance(plan, panel.pointAt(column)) <= panel.half + gap + Slack.CELL / 2) {
                panel.unread = unread;
                Flow.add(panel.loads, column * Panel.STRIDE, tracer, 0, 1);
            }
        }
    }

    private static double distance(Envelope plan, Point point) {
        return plan.distance(new Envelope(point.x(), point.x(), point.y(), point.y()));
    }

    /** Returns where an unread element may be: its box if that is known, else anywhere in its storey. */
    private static SpaceIndex.Space space(Building building, Unread unread) {
        Box near = unread.near();
        Envelope everywhere = new Envelope(-1e12, 1e12, -1e12, 1e12);
        if (near != null && Math.max(near.maxX() - near.minX(), near.maxY() - near.minY()) > PLACEMENT) {
            return SpaceIndex.Space.of(near);
        }
        Envelope plan = everywhere;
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
