package org.wallcheck.engine.internal.path;

import java.util.List;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;

/** Decides which walls bear, where the settings and the model do not say. */
final class BearingWalls {
    /** Thicknesses of the core in m: below the first no wall bears; from the second on, one bears even on a slab. */
    private static final double THINNEST = 0.09;

    private static final double THICK = 0.2;
    /** From this thickness on, an inner wall bears if it stands on a wall, a beam or the ground. */
    private static final double INNER = 0.14;

    private BearingWalls() {}

    static void decide(Structure structure) {
        Cores.each(structure.walls, wall -> wall.facing = isFacing(structure, wall));
        // From the ground up, since a thin wall bears only if what it stands on does.
        List<WallState> rising = Slack.sorted(
                structure.walls, wall -> Slack.rank(wall.wall.shape().bounds().minZ()));
        for (WallState wall : rising) {
            Boolean stated = wall.wall.bearing();
            if (wall.panels.isEmpty()) {
                wall.decide(false, "it has no height");
            } else if (stated != null) {
                wall.decide(
                        stated,
                        stated
                                ? "the model or the settings say that it bears"
                                : "the model or the settings say that it does not bear");
            } else {
                infer(structure, wall);
            }
        }
    }

    private static void infer(Structure structure, WallState state) {
        double core = state.wall.core().thickness() + Slack.EPSILON;
        Material.Kind kind = state.wall.material().kind();
        boolean framed = kind == Material.Kind.TIMBER || kind == Material.Kind.STEEL;
        boolean external = state.outside != null;
        if (!state.isSolid() && !(framed && external)) {
            state.decide(false, "inferred: it is a light wall, and no floor needs it");
        } else if (state.facing) {
            state.decide(false, "inferred: it is a facing leaf");
        } else if (core < (external ? THINNEST : INNER)) {
            state.decide(false, "inferred: it is thin, and no floor needs it");
        } else if (!mayCarry(structure, state)) {
            state.decide(false, "inferred: nothing rests on it");
        } else {
            Footholds.Standing standing = Footholds.standing(structure, state.panels.get(0));
            if (standing == Footholds.Standing.FIRM
                    || (standing == Footholds.Standing.ON_SLAB && (external || core >= THICK))) {
                state.decide(true, "inferred from its material, its thickness and what stands below it");
            } else if (standing == Footholds.Standing.IN_THE_AIR && !isHung(structure, state)) {
                state.decide(true, "inferred from its material and its thickness");
            } else {
                state.decide(false, "inferred: no wall or beam stands below it");
            }
        }
    }

    /** Returns whether something rests on it, or would if the model had its roof. */
    private static boolean mayCarry(Structure structure, WallState state) {
        if (state.panels.stream()
                .anyMatch(
                        panel -> panel.contacts.stream().anyMatch(contact -> contact.deck().use != Slab.Use.GROUND))) {
            return true;
        }
        Panel panel = state.panels.get(state.panels.size() - 1);
        Point middle = panel.axis.pointAt(panel.axis.length() / 2);
        boolean wallAbove = structure.panelIndex.near(middle, 0, panel.top(), panel.top() + Slack.FLOOR_ZONE).stream()
                .anyMatch(other -> other.elevation.bottom > panel.top() - Slack.SCREED
                        && other.state.wall.core().thickness() >= INNER
                        && other.height() > Slack.LOW_WALL);
        return wallAbove || (panel.height() > Slack.LOW_WALL && !new Cover(structure).isOver(middle, panel.top()));
    }

    /** A low wall in the air is a bulkhead, a fascia or the piece over a door, hung on what it touches. */
    private static boolean isHung(Structure structure, WallState state) {
        Panel panel = state.panels.get(0);
        return panel.height() < Slack.LOW_WALL
                && !Hangers.of(
                                structure,
                                panel,
                                other -> other.elevation.bottom < panel.elevation.bottom - Slack.SCREED)
                        .isEmpty();
    }

    private static boolean isFacing(Structure structure, WallState state) {
        Side outside = state.outside;
        if (outside == null || state.wall.core().thickness() >= INNER + 0.02) {
            return false;
        }
        Panel panel = state.panels.get(0);
        double level = (panel.elevation.bottom + panel.top()) / 2;
        List<Panel> near = structure.panelIndex.near(panel.space.plan(), Slack.CAVITY, level, level);
        near.removeIf(other -> other == panel
                || !other.state.isSolid()
                || other.state.wall.core().thickness() < THINNEST - Slack.EPSILON);
        int backed = 0;
        for (int quarter = 1; quarter <= 3; quarter++) {
            double station = panel.axis.length() * quarter / 4;
            Point point = panel.axis.pointAt(station);
            for (Panel other : near) {
                double at = other.axis.stationOf(point);
                Point offset = other.axis.pointAt(at).minus(point);
                if (offset.length() <= panel.half + other.half + Slack.CAVITY
                        && Slack.parallel(panel.axis.directionAt(station), other.axis.directionAt(at))
                        && panel.axis.directionAt(station).cross(offset) * outside.sign() < -panel.half) {
                    backed++;
                    break;
                }
            }
        }
        return backed >= 2;
    }
}
