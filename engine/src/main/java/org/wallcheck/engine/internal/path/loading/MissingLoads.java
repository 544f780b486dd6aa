package org.wallcheck.engine.internal.path.loading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Space;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Cause;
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
    private static final Flow UNBOUNDED = Flow.of(Action.MISSING, 1e5);

    /** The tracer for a roof or floor that is not modelled, in kN/m: an ordinary one's load. */
    private static final Flow ORDINARY_FLOOR = Flow.of(Action.MISSING, 15);

    private MissingLoads() {}

    static void trace(Connections connections, Restraint restraint, Map<Part, PartLoad> loads) {
        Parts parts = connections.parts();
        for (Unread unread : parts.building().unread()) {
            Cause cause = PathCause.CARRIES_UNREAD.cause().blaming(List.of(unread.id()));
            Map<Part, List<Transfer.Patch>> tracers =
                    tracers(parts, unread).stream().collect(Collectors.groupingBy(Transfer.Patch::to));
            tracers.forEach(
                    (part, patches) -> loads.computeIfPresent(part, (same, load) -> load.traced(patches, cause)));
        }
        for (Panel panel : parts.panels()) {
            if (connections.bears(panel) && restraint.of(panel).bare()) {
                Transfer.Patch floor =
                        new Transfer.Patch(panel, panel.middle(), panel.length(), ORDINARY_FLOOR.times(panel.length()));
                Cause cause = PathCause.CARRIES_BARE_WALL
                        .cause()
                        .blaming(List.of(panel.id()))
                        .with("cause", PathCause.NO_FLOOR.cause());
                loads.computeIfPresent(
                        panel, (same, load) -> load.missing() == null ? load.traced(List.of(floor), cause) : load);
            }
        }
    }

    private static List<Transfer.Patch> tracers(Parts parts, Unread unread) {
        Space space = space(parts.building(), unread);
        double gap = parts.gap();
        List<Transfer.Patch> tracers = new ArrayList<>();
        // A wall is carried by what ends at its foot; anything else may rest on a wall at any height.
        boolean onItsFoot = unread.kind() == Unread.Kind.WALL && space.bottom() > -ANY_HEIGHT;
        double highestFoot =
                Math.max(space.bottom() - Tolerance.NIB, onItsFoot ? -ANY_HEIGHT : space.top() - Tolerance.FLOOR_ZONE);
        for (Panel panel :
                parts.panelIndex().near(space.plan(), gap, space.bottom() - Tolerance.FLOOR_ZONE, highestFoot)) {
            for (int column = 0; column < panel.elevation().count(); column++) {
                if (panel.elevation().isSolid(column)
                        && Plan.distance(space.plan(), panel.pointAt(column))
                                <= panel.half() + gap + Tolerance.CELL / 2) {
                    tracers.add(new Transfer.Patch(
                            panel, panel.pointAt(column), panel.elevation().width(column), UNBOUNDED));
                }
            }
        }
        // A floor that may rest on an unread wall would load its other supports quite differently.
        for (Deck deck :
                parts.deckIndex().near(space.plan(), gap, space.bottom() - Tolerance.SCREED, space.top() + gap)) {
            for (Cells.Cell cell : deck.outline().samples()) {
                if (Plan.distance(space.plan(), cell.centre()) <= Math.max(cell.along(), cell.across()) / 2 + gap) {
                    tracers.add(new Transfer.Patch(deck, cell.centre(), cell.across(), UNBOUNDED));
                }
            }
        }
        for (Bar bar : parts.barIndex()
                .near(
                        space.plan(),
                        gap,
                        space.bottom() - Tolerance.FLOOR_ZONE,
                        onItsFoot ? space.bottom() : space.top())) {
            tracers.add(new Transfer.Patch(bar, bar.middle(), bar.length(), UNBOUNDED));
        }
        return tracers;
    }

    /** Returns where an unread element may be: its box if that is known, else anywhere in its storey. */
    private static Space space(Building building, Unread unread) {
        Box near = unread.near();
        if (near != null && Math.max(near.maxX() - near.minX(), near.maxY() - near.minY()) > PLACEMENT) {
            return Space.of(near);
        }
        Envelope plan = new Envelope(-1e12, 1e12, -1e12, 1e12);
        if (near != null && unread.kind() == Unread.Kind.OTHER) {
            plan = Space.of(near).plan();
            plan.expandBy(MEMBER_REACH);
        }
        List<Storey> storeys = building.storeys();
        for (int i = 0; i < storeys.size(); i++) {
            if (storeys.get(i).name().equals(unread.id().storey())) {
                return new Space(
                        plan,
                        storeys.get(i).level(),
                        i + 1 < storeys.size() ? storeys.get(i + 1).level() : ANY_HEIGHT);
            }
        }
        return new Space(plan, -ANY_HEIGHT, ANY_HEIGHT);
    }
}
