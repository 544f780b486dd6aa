package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.WallShape;

/** Divides each wall into panels at the floors that it passes. */
final class Storeys {
    /** A floor holds a wall if it touches this share of its length, or this many m. */
    private static final double HOLDING_SHARE = 0.3;

    private static final double HOLDING_LENGTH = 2;

    private Storeys() {}

    static void split(Structure structure) {
        Cores.each(structure.walls, wall -> split(structure, wall));
        structure.walls.forEach(wall -> structure.panels.addAll(wall.panels));
        structure.panelIndex = new SpaceIndex<>(structure.panels, panel -> panel.space);
    }

    static boolean holds(double touched, double length) {
        return touched >= Math.min(HOLDING_SHARE * length, HOLDING_LENGTH) - Slack.EPSILON;
    }

    private static void split(Structure structure, WallState state) {
        WallShape shape = state.wall.shape();
        List<Double> cuts = cuts(structure, shape);
        cuts.add(Double.POSITIVE_INFINITY);
        double from = Double.NEGATIVE_INFINITY;
        double area = 0;
        for (double to : cuts) {
            Elevation elevation = new Elevation(shape, from, to);
            if (elevation.totalArea() > 0) {
                state.panels.add(new Panel(state, elevation, structure.nowhere));
                area += elevation.totalArea();
            }
            from = to;
        }
        for (Panel panel : state.panels) {
            panel.weight = state.wall.weight() / area;
        }
    }

    private static List<Double> cuts(Structure structure, WallShape shape) {
        Box bounds = shape.bounds();
        double lowest = bounds.minZ() + Slack.FLOOR_ZONE + Slack.EPSILON;
        double highest = bounds.maxZ() - Slack.FLOOR_ZONE - Slack.EPSILON;
        List<double[]> floors = new ArrayList<>();
        for (Deck deck : structure.deckIndex.near(SpaceIndex.Space.of(bounds).plan(), structure.gap, lowest, highest)) {
            double top = deck.plate.topAt(shape.axis().pointAt(shape.axis().length() / 2));
            if (deck.isFloorLike() && !deck.isSloped() && top - deck.plate.depth() > lowest && top < highest) {
                floors.add(new double[] {top, touched(deck, shape, structure.gap)});
            }
        }
        floors.removeIf(floor -> floor[1] == 0);
        floors.sort(Comparator.comparingDouble(floor -> floor[0]));
        List<Double> cuts = new ArrayList<>();
        int first = 0;
        double length = 0;
        for (int i = 0; i < floors.size(); i++) {
            length += floors.get(i)[1];
            if (i + 1 == floors.size() || floors.get(i + 1)[0] > floors.get(first)[0] + Slack.FLOOR_ZONE) {
                if (holds(length, shape.axis().length())) {
                    cuts.add(floors.get(i)[0]);
                }
                first = i + 1;
                length = 0;
            }
        }
        return cuts;
    }

    private static double touched(Deck deck, WallShape shape, double gap) {
        Axis axis = shape.axis();
        int parts = Slack.parts(axis.length(), Slack.CELL);
        int touching = 0;
        for (int part = 0; part < parts; part++) {
            double station = axis.length() * (part + 0.5) / parts;
            touching += deck.reaches(
                            axis.pointAt(station), axis.directionAt(station).left(), shape.thickness() / 2 + gap)
                    ? 1
                    : 0;
        }
        return axis.length() * touching / parts;
    }
}
