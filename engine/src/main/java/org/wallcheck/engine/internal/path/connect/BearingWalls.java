package org.wallcheck.engine.internal.path.connect;

import java.util.List;
import org.wallcheck.engine.internal.path.cause.RoleCause;
import org.wallcheck.engine.internal.path.classify.Leaves;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Cover;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;

/** Gives each wall its first role: as the settings and the model say, or else by its material, thickness and footing. */
final class BearingWalls {
    /** Thicknesses of the core in m: below the first no wall bears; from the second on, one bears even on a slab. */
    private static final double THINNEST = 0.09;

    private static final double THICK = 0.2;

    /** From this thickness on, an inner wall bears if it stands on a wall, a beam or the ground. */
    private static final double INNER = 0.14;

    /** So many coatings may lie between a facing and the wall behind it. */
    private static final int MOST_COATINGS = 3;

    private final Graph graph;

    private BearingWalls(Graph graph) {
        this.graph = graph;
    }

    static void decide(Graph graph) {
        BearingWalls rules = new BearingWalls(graph);
        List<List<Panel>> walls =
                graph.parts.walls().stream().filter(wall -> !wall.isEmpty()).toList();
        // From the ground up, since a thin wall bears only if what it stands on does.
        for (List<Panel> wall :
                Rounding.sorted(walls, each -> Rounding.rank(each.get(0).bottom()))) {
            graph.decide(wall.get(0), rules.roleOf(wall));
        }
    }

    private Role roleOf(List<Panel> wall) {
        Panel lowest = wall.get(0);
        Boolean stated = lowest.wall().bearing();
        if (lowest.isCoating()) {
            return Role.notBearing(RoleCause.LINING);
        }
        if (Boolean.TRUE.equals(stated)) {
            return Role.bearing(RoleCause.STATED_BEARING);
        }
        Side outside = graph.layout.outside(wall);
        if (outside != null && isFacing(lowest, outside)) {
            return new Role(Role.Kind.FACING, RoleCause.FACING);
        }
        return stated != null ? Role.notBearing(RoleCause.STATED_NOT_BEARING) : infer(wall, outside != null);
    }

    private Role infer(List<Panel> wall, boolean external) {
        Panel lowest = wall.get(0);
        double core = lowest.core() + Tolerance.EPSILON;
        if (!lowest.isSolid() && !(lowest.isFramed() && external)) {
            return Role.notBearing(RoleCause.LIGHT);
        }
        if (core < (external ? THINNEST : INNER)) {
            return Role.notBearing(RoleCause.THIN);
        }
        if (!carries(wall)) {
            Panel top = wall.get(wall.size() - 1);
            if (graph.layout.faces(top).standsFree()) {
                return Role.notBearing(RoleCause.FREE_STANDING);
            }
            if (!awaitsRoof(top)) {
                return Role.notBearing(RoleCause.NOTHING_ON_IT);
            }
        }
        Footholds.Standing standing = Footholds.standing(graph, lowest);
        if (standing == Footholds.Standing.FIRM
                || (standing == Footholds.Standing.ON_SLAB && (external || core >= THICK))) {
            return Role.bearing(RoleCause.STANDS_FIRM);
        }
        return standing == Footholds.Standing.IN_THE_AIR && !isHung(lowest)
                ? Role.bearing(RoleCause.THICK_ENOUGH)
                : Role.notBearing(RoleCause.NOTHING_BELOW);
    }

    /** Returns whether a floor touches the wall, or a wall that could bear stands on it. */
    private boolean carries(List<Panel> wall) {
        if (wall.stream()
                .flatMap(panel -> graph.of(panel).contacts.stream())
                .anyMatch(contact -> !contact.deck().is(Slab.Use.GROUND))) {
            return true;
        }
        Panel top = wall.get(wall.size() - 1);
        return graph.parts.panelIndex().near(top.middle(), 0, top.top(), top.top() + Tolerance.FLOOR_ZONE).stream()
                .anyMatch(other -> other.bottom() > top.top() - Tolerance.SCREED
                        && other.core() >= INNER
                        && other.height() > Tolerance.LOW_WALL);
    }

    private boolean awaitsRoof(Panel top) {
        return top.height() > Tolerance.LOW_WALL && !new Cover(graph.parts.deckIndex()).isOver(top.middle(), top.top());
    }

    /** A low wall in the air is a bulkhead, a fascia or the piece over a door, hung on what it touches. */
    private boolean isHung(Panel panel) {
        return panel.height() < Tolerance.LOW_WALL
                && !Hangers.of(graph, panel, other -> other.bottom() < panel.bottom() - Tolerance.SCREED)
                        .isEmpty();
    }

    /** A facing is a thin outer leaf with a wall behind most of it that it can lean on. */
    private boolean isFacing(Panel panel, Side outside) {
        if (panel.core() >= Leaves.THICKEST_FACING) {
            return false;
        }
        Leaves leaves = new Leaves(graph.parts, panel, (panel.bottom() + panel.top()) / 2);
        int backed = 0;
        for (int quarter = 1; quarter <= 3; quarter++) {
            double station = panel.length() * quarter / 4;
            Point on = panel.axis().pointAt(station);
            Point inward = panel.axis().directionAt(station).left().times(-outside.sign());
            Panel behind = leaves.inFront(on, inward, panel.half());
            for (int coating = 0; coating < MOST_COATINGS && behind != null && behind.isCoating(); coating++) {
                behind = leaves.inFront(on, inward, behind.distanceTo(on) + behind.half());
            }
            boolean sturdy = behind != null
                    && (behind.isFramed() || (behind.isSolid() && behind.core() >= THINNEST - Tolerance.EPSILON));
            backed += behind != null && sturdy && Leaves.leansOn(panel, behind) ? 1 : 0;
        }
        return backed >= 2;
    }
}
