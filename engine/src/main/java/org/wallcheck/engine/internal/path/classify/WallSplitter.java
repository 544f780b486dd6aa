package org.wallcheck.engine.internal.path.classify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Space;
import org.wallcheck.engine.internal.path.geometry.SpaceIndex;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.work.Cores;

/** Divides each wall into panels at the floors that it passes, so that their load enters at its own level. */
final class WallSplitter {
    /** A floor divides a wall if it touches this share of its length, or this many m. Whether it holds it is another matter. */
    private static final double DIVIDING_SHARE = 0.3;

    private static final double DIVIDING_LENGTH = 2;

    private record Floor(double level, double touched) {}

    private WallSplitter() {}

    static List<Panel> panels(Building building, SpaceIndex<Deck> decks, double gap) {
        List<List<Elevation>> storeys = Cores.map(building.walls(), wall -> split(wall.shape(), decks, gap));
        List<Panel> panels = new ArrayList<>();
        for (int number = 0; number < storeys.size(); number++) {
            Wall wall = building.walls().get(number);
            double area = 0;
            for (Elevation elevation : storeys.get(number)) {
                area += elevation.totalArea();
            }
            for (Elevation elevation : storeys.get(number)) {
                panels.add(new Panel(panels.size(), number, wall, elevation, wall.weight() / area));
            }
        }
        return panels;
    }

    private static List<Elevation> split(WallShape shape, SpaceIndex<Deck> decks, double gap) {
        List<Double> cuts = cuts(shape, decks, gap);
        cuts.add(Double.POSITIVE_INFINITY);
        List<Elevation> storeys = new ArrayList<>();
        double from = Double.NEGATIVE_INFINITY;
        for (double to : cuts) {
            Elevation elevation = new Elevation(
                    shape,
                    from,
                    to,
                    level -> !decks.near(Space.of(shape.bounds()).plan(), gap, level, level)
                            .isEmpty());
            if (elevation.totalArea() > 0) {
                storeys.add(elevation);
            }
            from = to;
        }
        return storeys;
    }

    /** Returns the tops of the floors that divide a wall; decks within a floor's depth of each other are one floor. */
    private static List<Double> cuts(WallShape shape, SpaceIndex<Deck> decks, double gap) {
        List<Floor> floors = floorsPassed(shape, decks, gap);
        double needed = Math.min(DIVIDING_SHARE * shape.axis().length(), DIVIDING_LENGTH) - Tolerance.EPSILON;
        List<Double> cuts = new ArrayList<>();
        int first = 0;
        double length = 0;
        for (int i = 0; i < floors.size(); i++) {
            length += floors.get(i).touched();
            if (i + 1 == floors.size()
                    || floors.get(i + 1).level() > floors.get(first).level() + Tolerance.FLOOR_ZONE) {
                if (length >= needed) {
                    cuts.add(floors.get(i).level());
                }
                first = i + 1;
                length = 0;
            }
        }
        return cuts;
    }

    private static List<Floor> floorsPassed(WallShape shape, SpaceIndex<Deck> decks, double gap) {
        Box bounds = shape.bounds();
        double lowest = bounds.minZ() + Tolerance.FLOOR_ZONE + Tolerance.EPSILON;
        double highest = bounds.maxZ() - Tolerance.FLOOR_ZONE - Tolerance.EPSILON;
        List<Floor> floors = new ArrayList<>();
        for (Deck deck : decks.near(Space.of(bounds).plan(), gap, lowest, highest)) {
            double top = deck.topAt(shape.axis().pointAt(shape.axis().length() / 2));
            if (deck.isFloorLike() && !deck.isSloped() && top - deck.plate().depth() > lowest && top < highest) {
                floors.add(new Floor(top, touched(deck, shape, gap)));
            }
        }
        floors.removeIf(floor -> floor.touched() == 0);
        floors.sort(Comparator.comparingDouble(Floor::level));
        return floors;
    }

    private static double touched(Deck deck, WallShape shape, double gap) {
        Axis axis = shape.axis();
        int parts = Rounding.parts(axis.length(), Tolerance.CELL);
        int touching = 0;
        for (int part = 0; part < parts; part++) {
            double station = axis.length() * (part + 0.5) / parts;
            touching += deck.outline()
                            .reaches(
                                    axis.pointAt(station),
                                    axis.directionAt(station).left(),
                                    shape.thickness() / 2 + gap)
                    ? 1
                    : 0;
        }
        return axis.length() * touching / parts;
    }
}
