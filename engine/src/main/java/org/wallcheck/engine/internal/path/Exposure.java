package org.wallcheck.engine.internal.path;

import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/** Decides which face of a wall is open to the weather or the soil, from where the floors and roofs lie. */
final class Exposure {
    /** Distances from the face at which cover is looked for, in m: the farther lies beyond ordinary eaves. */
    private static final double[] PROBES = {0.45, 1.3};

    private Exposure() {}

    static void decide(Structure structure, WallState state) {
        Boolean external = state.wall.external();
        if (state.panels.isEmpty() || Boolean.FALSE.equals(external)) {
            return;
        }
        Panel panel = state.panels.get(0);
        int leftRoof = count(structure, panel, Side.LEFT, true);
        int rightRoof = count(structure, panel, Side.RIGHT, true);
        int probes = 3 * PROBES.length;
        boolean open = 2 * Math.min(leftRoof, rightRoof) <= probes;
        if (!open && external == null) {
            return;
        }
        int leftFloor = count(structure, panel, Side.LEFT, false);
        int rightFloor = count(structure, panel, Side.RIGHT, false);
        boolean unroofedRoom =
                2 * Math.max(leftRoof, rightRoof) <= probes && 2 * Math.min(leftFloor, rightFloor) > probes;
        if (external != null || !unroofedRoom) {
            int leftLead = 2 * (leftRoof - rightRoof) + leftFloor - rightFloor;
            state.outside = leftLead != 0 ? (leftLead > 0 ? Side.RIGHT : Side.LEFT) : awayFromWalls(structure, panel);
        }
    }

    private static int count(Structure structure, Panel panel, Side side, boolean overhead) {
        Cover cover = new Cover(structure);
        int covered = 0;
        double foot = panel.elevation.bottom;
        for (int quarter = 1; quarter <= 3; quarter++) {
            double station = panel.axis.length() * quarter / 4;
            for (double distance : PROBES) {
                Point point = panel.axis
                        .pointAt(station)
                        .plus(panel.axis.directionAt(station).left().times(side.sign() * (panel.half + distance)));
                boolean found = overhead
                        ? cover.isOver(point, foot + Math.min(panel.height() / 2, Slack.LOW_WALL))
                        : structure.deckIndex.near(point, 0, foot - Slack.FLOOR_ZONE, foot + Slack.FLOOR_ZONE).stream()
                                .anyMatch(deck -> deck.covers(point));
                covered += found ? 1 : 0;
            }
        }
        return covered;
    }

    /** With no floor to tell by, the inside is where the rest of the walls are. */
    private static Side awayFromWalls(Structure structure, Panel panel) {
        double station = panel.axis.length() / 2;
        double lead = 0;
        for (Panel other : structure.panelIndex.near(
                panel.space.plan(),
                Slack.REACH,
                panel.elevation.bottom + Slack.FLOOR_ZONE,
                panel.elevation.bottom + Slack.FLOOR_ZONE)) {
            // The ends count too, so that a curved wall's inside is its hollow side.
            for (int half = 0; half <= 2; half++) {
                lead += other.axis.length()
                        * panel.offsetOf(other.axis.pointAt(other.axis.length() * half / 2), station);
            }
        }
        return lead > Slack.EPSILON ? Side.RIGHT : Side.LEFT;
    }
}
