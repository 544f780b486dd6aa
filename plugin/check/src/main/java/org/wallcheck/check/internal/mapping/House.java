package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.ifc.IfcStorey;

/** The elements that stand on one piece of ground: an IfcBuilding, or a part of one that stands apart on its own storeys. */
final class House {
    /** In m. Elements that are this near touch. */
    private static final double NEAR = 0.5;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** The storeys that have walls, slabs or columns. */
    final Set<IfcStorey> storeys = new LinkedHashSet<>();

    final List<Wall> walls = new ArrayList<>();
    final List<Slab> slabs = new ArrayList<>();
    private final List<Carrier> carriers = new ArrayList<>();
    private final List<Coordinate> corners = new ArrayList<>();
    private final Envelope plan = new Envelope();
    private @Nullable Geometry footprint;

    private House() {}

    /** Divides the mapped parts into houses, the largest first. There is always one. */
    static List<House> all(List<Item> items) {
        Map<IfcStorey, House> byStorey = new LinkedHashMap<>();
        House loose = new House();
        for (int i = 0; i < items.size(); i++) {
            IfcStorey storey = items.get(i).element.storey();
            (storey == null ? loose : byStorey.computeIfAbsent(storey, key -> new House()))
                    .add(items.get(i).part, storey);
        }
        List<House> houses = new ArrayList<>();
        for (House storey : byStorey.values()) {
            if (!storey.storeys.isEmpty()) {
                for (Iterator<House> earlier = houses.iterator(); earlier.hasNext(); ) {
                    House other = earlier.next();
                    if (storey.joins(other)) {
                        storey.absorb(other);
                        earlier.remove();
                    }
                }
                houses.add(storey);
            }
        }
        if (houses.isEmpty()) {
            return List.of(loose);
        }
        houses.sort(Comparator.comparingDouble((House house) -> -house.plan.getArea())
                .thenComparingDouble(House::foot));
        // What is drawn apart with no base of its own is a piece of its building that hangs in the air.
        List<House> standing = new ArrayList<>();
        for (House house : houses) {
            House whole =
                    standing.stream().filter(house::sharesBuilding).findFirst().orElse(null);
            if (whole == null || (house.base() != null && whole.base() != null)) {
                standing.add(house);
            } else {
                whole.absorb(house);
            }
        }
        standing.get(0).absorb(loose);
        return standing;
    }

    private void add(@Nullable Object part, @Nullable IfcStorey storey) {
        if (part instanceof Wall wall) {
            walls.add(wall);
            wall.shape().axis().points().forEach(this::addCorner);
        } else if (part instanceof Slab slab) {
            slabs.add(slab);
            for (SlabShape.Plate plate : slab.shape().plates()) {
                for (Coordinate corner : plate.plan().getExteriorRing().getCoordinates()) {
                    addCorner(new Point(corner.x, corner.y));
                }
            }
        } else if (part instanceof Carrier carrier) {
            carriers.add(carrier);
            addCorner(carrier.shape().start());
            addCorner(carrier.shape().end());
        } else {
            return;
        }
        if (storey != null) {
            storeys.add(storey);
        }
    }

    private void addCorner(Point point) {
        corners.add(new Coordinate(point.x(), point.y()));
        plan.expandToInclude(point.x(), point.y());
    }

    private void absorb(House other) {
        storeys.addAll(other.storeys);
        walls.addAll(other.walls);
        slabs.addAll(other.slabs);
        carriers.addAll(other.carriers);
        corners.addAll(other.corners);
        plan.expandToInclude(other.plan);
        footprint = null;
    }

    // Buildings of different names are one where one stands over the other, as in two files or a merged one.
    private boolean joins(House other) {
        if (plan.distance(other.plan) > NEAR) {
            return false;
        }
        if (sharesBuilding(other)) {
            return true;
        }
        Geometry own = footprint().buffer(0.1, 1);
        Geometry theirs = other.footprint().buffer(0.1, 1);
        return OverlayNGRobust.overlay(own, theirs, OverlayNG.INTERSECTION).getArea()
                > 0.5 * Math.min(own.getArea(), theirs.getArea());
    }

    private boolean sharesBuilding(House other) {
        return !Collections.disjoint(buildings(), other.buildings());
    }

    /** Returns the GlobalIds of its IfcBuildings. */
    Set<String> buildings() {
        return storeys.stream().map(IfcStorey::building).collect(Collectors.toSet());
    }

    /** Returns the convex hull of its plan. */
    Geometry footprint() {
        if (footprint == null) {
            footprint = new ConvexHull(corners.toArray(new Coordinate[0]), FACTORY).getConvexHull();
        }
        return footprint;
    }

    /** Returns world z of its lowest wall, slab or column, or 0 if it has none. */
    double foot() {
        return Stream.of(
                        walls.stream().map(wall -> wall.shape().bounds()),
                        slabs.stream().map(slab -> slab.shape().bounds()),
                        carriers.stream()
                                .filter(carrier -> carrier.kind() == Carrier.Kind.COLUMN)
                                .map(carrier -> carrier.shape().bounds()))
                .flatMap(boxes -> boxes)
                .mapToDouble(Box::minZ)
                .min()
                .orElse(0);
    }

    /** Returns world z of the foot of its lowest wall, or NaN. */
    double wallFoot() {
        return walls.stream()
                .mapToDouble(wall -> wall.shape().bounds().minZ())
                .min()
                .orElse(Double.NaN);
    }

    /** Returns the slab that its lowest walls stand on or beside, with nothing under it; or null. */
    @Nullable
    Slab base() {
        double foot = foot();
        double wallFoot = wallFoot();
        return slabs.stream()
                .filter(slab -> slab.shape().bounds().minZ() < foot + NEAR
                        && Math.abs(slab.shape().bounds().maxZ() - wallFoot) < NEAR)
                .max(Comparator.comparingDouble(slab -> slab.shape().area()))
                .orElse(null);
    }
}
