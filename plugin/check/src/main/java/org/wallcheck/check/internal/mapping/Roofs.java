package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wallcheck.check.internal.idealise.Shapes;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;

/** What stands over walls and slabs: whether a roof is really a floor, and where one is missing. Sizes are in m. */
final class Roofs {
    private static final double STOREY = 1.9;
    private static final double FLOOR_ZONE = 0.5;

    /** The share of a roof that a storey must cover for it to be a floor. */
    private static final double COVERED = 0.2;

    /** Gaps of up to twice this between walls are closed to find the outline of their roof. */
    private static final double CLOSING = 0.8;

    private static final double LONGEST_SPAN = 15;
    private static final double DEPTH = 0.2;

    private final List<Wall> allWalls;
    private final Neighbours<Wall> walls;
    private final Neighbours<Slab> slabs;

    /** A level roof that the model lacks, and the walls that asked for it. */
    record Missing(List<Wall> walls, SlabShape.Plate plate) {}

    Roofs(List<Wall> walls, List<Slab> slabs) {
        allWalls = walls;
        this.walls = new Neighbours<>(walls, wall -> wall.shape().bounds());
        this.slabs = new Neighbours<>(slabs, slab -> slab.shape().bounds());
    }

    /** Returns whether walls stand on a level slab and carry another over it. */
    boolean isUnderStorey(Slab roof) {
        Box box = roof.shape().bounds();
        List<SlabShape.Plate> plates = roof.shape().plates();
        if (plates.stream().anyMatch(plate -> plate.pitch() > 7)
                || walls.near(box, 0).stream().noneMatch(wall -> standsOn(wall, roof))) {
            return false;
        }
        double covered = 0;
        for (Slab other : slabs.near(box, 0)) {
            for (SlabShape.Plate over : other.shape().bounds().maxZ() > box.maxZ() + STOREY
                    ? other.shape().plates()
                    : List.<SlabShape.Plate>of()) {
                covered += plates.stream()
                        .mapToDouble(plate -> OverlayNGRobust.overlay(plate.plan(), over.plan(), OverlayNG.INTERSECTION)
                                .getArea())
                        .sum();
            }
        }
        return covered >= COVERED * roof.shape().area();
    }

    private static boolean standsOn(Wall wall, Slab slab) {
        Box box = wall.shape().bounds();
        double top = slab.shape().bounds().maxZ();
        return box.minZ() < top + FLOOR_ZONE && box.maxZ() > top + STOREY && isNear(wall, slab);
    }

    private static boolean isNear(Wall wall, Slab slab) {
        Axis axis = wall.shape().axis();
        Geometry middle = Shapes.line(List.of(axis.pointAt(axis.length() / 2)));
        return slab.shape().plates().stream()
                .anyMatch(plate ->
                        plate.plan().isWithinDistance(middle, wall.shape().thickness()));
    }

    /** Returns a roof for each group of walls that end at one level under the open sky, if one of them asks for it. */
    List<Missing> missing(Predicate<Wall> asks) {
        List<Wall> open = allWalls.stream().filter(this::isOpen).toList();
        List<List<Wall>> groups = new ArrayList<>();
        List<Wall> loose = new ArrayList<>();
        for (List<Wall> group : atOneLevel(open, 2 * CLOSING)) {
            if (new MinimumDiameter(footprint(group)).getLength() > 2 * CLOSING) {
                groups.add(group);
            } else {
                group.stream().filter(asks).forEach(loose::add);
            }
        }
        // Walls that face each other with none between them still have one roof.
        groups.addAll(atOneLevel(loose, LONGEST_SPAN));
        List<Missing> missing = new ArrayList<>();
        for (List<Wall> group : groups) {
            List<Wall> asking = group.stream()
                    .filter(asks)
                    .sorted(Comparator.comparingDouble(Roofs::eaves))
                    .toList();
            for (Polygon plan : asking.isEmpty() ? List.<Polygon>of() : outline(footprint(group))) {
                Point level = new Point(0, 0);
                missing.add(new Missing(
                        asking, new SlabShape.Plate(plan, level, eaves(asking.get(asking.size() / 2)), level, DEPTH)));
            }
        }
        return missing;
    }

    private boolean isOpen(Wall wall) {
        Box box = wall.shape().bounds();
        Axis axis = wall.shape().axis();
        Point middle = axis.pointAt(axis.length() / 2);
        return box.maxZ() - box.minZ() > STOREY
                && slabs.near(box, FLOOR_ZONE).stream()
                        .noneMatch(
                                slab -> slab.shape().bounds().maxZ() > eaves(wall) - FLOOR_ZONE && isNear(wall, slab))
                && walls.near(box, 0).stream()
                        .map(Wall::shape)
                        .noneMatch(other -> other.bounds().minZ() > box.maxZ() - FLOOR_ZONE
                                && other.axis()
                                                .pointAt(other.axis().stationOf(middle))
                                                .distance(middle)
                                        < other.thickness());
    }

    private static List<List<Wall>> atOneLevel(List<Wall> walls, double reach) {
        return new Neighbours<>(walls, wall -> wall.shape().bounds())
                .groups(reach, (one, other) -> Math.abs(eaves(one) - eaves(other)) <= FLOOR_ZONE);
    }

    /** Returns the level of the higher of a wall's two ends, which on a gable is that of the eaves. */
    private static double eaves(Wall wall) {
        List<WallShape.Trapezoid> solid = wall.shape().solid();
        double start = solid.stream()
                .filter(piece -> piece.from() == solid.get(0).from())
                .mapToDouble(WallShape.Trapezoid::topFrom)
                .max()
                .orElseThrow();
        return Math.max(start, solid.get(solid.size() - 1).topTo());
    }

    private static Geometry footprint(List<Wall> walls) {
        return OverlayNGRobust.union(walls.stream()
                .map(wall -> grown(
                        Shapes.line(wall.shape().axis().points()), wall.shape().thickness() / 2))
                .toList());
    }

    /** Follows the outer walls where they enclose something, and else takes the hull. */
    private static List<Polygon> outline(Geometry footprint) {
        List<Geometry> filled = Shapes.polygons(grown(footprint, CLOSING)).stream()
                .<Geometry>map(part -> part.getFactory().createPolygon(part.getExteriorRing()))
                .toList();
        Geometry enclosed = grown(OverlayNGRobust.union(filled), -CLOSING);
        Geometry hull = footprint.convexHull();
        return Shapes.polygons(enclosed.getArea() > hull.getArea() / 2 ? enclosed : hull).stream()
                .filter(plan -> new MinimumDiameter(plan).getLength() > CLOSING)
                .toList();
    }

    private static Geometry grown(Geometry plan, double distance) {
        return BufferOp.bufferOp(
                plan, distance, new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5));
    }
}
