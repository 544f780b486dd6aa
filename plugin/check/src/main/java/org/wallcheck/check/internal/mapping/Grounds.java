package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Ground;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcStorey;

/** Finds the ground around each house: its ground floor's level, or the terrain's where that plainly differs. */
final class Grounds {
    /** In m. Terrain up to this far below the ground floor only shows its plinth, and the floor lies on fill. */
    private static final double PLINTH = 0.75;

    /** In m. Terrain up to this far above the ground floor is level with it, to the accuracy of a site model. */
    private static final double LEVEL = 0.3;

    /** In m. The terrain is read this far from the house, clear of its excavation, and at this spacing. */
    private static final double CLEAR = 1;

    private static final int MOST_SPOTS = 400;

    private final List<Ground> grounds = new ArrayList<>();
    private final List<Assumption> assumptions = new ArrayList<>();
    private final double level;

    /** Takes the level that the settings give, or null to find it. */
    Grounds(List<IfcModel> models, List<Item> items, @Nullable Double given) {
        if (given != null) {
            level = given;
            return;
        }
        Terrain terrain = new Terrain(
                models.stream().flatMap(model -> model.terrain().stream()).toList());
        List<House> houses = House.all(items);
        Set<IfcStorey> occupied = new HashSet<>();
        houses.forEach(house -> occupied.addAll(house.storeys));
        List<Cause> causes = new ArrayList<>();
        for (House house : houses) {
            Set<String> buildings = house.buildings();
            List<IfcStorey> storeys = models.stream()
                    .flatMap(model -> model.storeys().stream())
                    .filter(storey -> house.storeys.contains(storey)
                            || (!occupied.contains(storey)
                                    && (houses.size() == 1 || buildings.contains(storey.building()))))
                    .sorted(Comparator.comparingDouble(IfcStorey::level))
                    .toList();
            GroundFloor floor = GroundFloor.of(house, storeys);
            List<Ground.SpotLevel> spots = spots(house, floor.level(), terrain);
            DoubleSummaryStatistics range =
                    spots.stream().mapToDouble(Ground.SpotLevel::level).summaryStatistics();
            double ground = spots.isEmpty() ? floor.level() : range.getMax();
            grounds.add(new Ground(house.footprint(), ground, spots));
            Cause origin = spots.isEmpty()
                    ? floor.origin()
                    : OriginCause.TERRAIN.cause().with("least", range.getMin()).with("greatest", range.getMax());
            causes.add(InferredCause.GROUND_LEVEL.from(origin).with("value", ground));
        }
        level = grounds.get(0).level();
        if (grounds.stream()
                .allMatch(ground -> Math.abs(ground.level() - level) < 1e-3
                        && ground.spots().stream().allMatch(spot -> Math.abs(spot.level() - level) < 1e-3))) {
            grounds.clear();
            assumptions.add(new Assumption(causes.get(0), Toml.line("ground_level", level), List.of()));
            return;
        }
        // The setting is one level for the whole site, so it cannot restate these.
        for (int i = 0; i < houses.size(); i++) {
            assumptions.add(new Assumption(
                    causes.get(i),
                    "",
                    houses.size() == 1
                            ? List.of()
                            : houses.get(i).walls.stream().map(Wall::id).toList()));
        }
    }

    double level() {
        return level;
    }

    List<Ground> list() {
        return List.copyOf(grounds);
    }

    List<Assumption> assumptions() {
        return assumptions;
    }

    /** Returns the terrain around a house; nothing if it agrees with the ground floor, or does not belong to the house. */
    private static List<Ground.SpotLevel> spots(House house, double floor, Terrain terrain) {
        if (house.walls.isEmpty()) {
            return List.of();
        }
        double lowest = Math.min(floor, house.wallFoot());
        double top = house.walls.stream()
                .mapToDouble(wall -> wall.shape().bounds().maxZ())
                .max()
                .orElseThrow();
        Geometry around = house.footprint().buffer(CLEAR, 1).getBoundary();
        List<Ground.SpotLevel> spots = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        boolean differs = false;
        for (Coordinate at : Densifier.densify(around, Math.max(CLEAR, around.getLength() / MOST_SPOTS))
                .getCoordinates()) {
            double height = terrain.levelAt(at);
            boolean own = height > floor + LEVEL || height < floor - PLINTH;
            // The lowest walls are founded, however the site falls away.
            double ground = own ? Math.max(height, lowest) : floor;
            spots.add(new Ground.SpotLevel(new Point(at.x, at.y), ground));
            differs |= ground != floor && height > lowest - PLINTH;
            least = height < least ? height : least;
        }
        // A site that misses the house altogether was placed at another datum.
        return differs && least < top ? spots : List.of();
    }
}
