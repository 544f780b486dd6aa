package org.wallcheck.check.internal.mapping;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.wallcheck.check.internal.material.Words;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.ifc.IfcStorey;

/**
 * The level of one house's ground floor, by the best evidence that its storeys and slabs give.
 *
 * @param level world z, in m
 */
record GroundFloor(double level, Cause origin) {
    /** In m. Storeys that are nearer than this are one floor's structural and finished levels. */
    private static final double SAME_FLOOR = 0.5;

    /** In m. A storey whose Elevation is further from zero does not mark the ground by that. */
    private static final double ABOUT_ZERO = 1.5;

    /** In m: no ground floor on columns is this high, so a storey so far below all walls is a datum such as sea level. */
    private static final double DATUM = 8;

    /** The share of a house's plan that a ground slab covers, and a porch does not. */
    private static final double LEAST_SHARE = 0.2;

    /** Takes all of the house's storeys, empty ones too, from the lowest up. */
    static GroundFloor of(House house, List<IfcStorey> all) {
        double wallFoot = house.wallFoot();
        List<IfcStorey> storeys = all.stream()
                .filter(storey -> !(wallFoot > storey.level() + DATUM))
                .toList();
        return overBasement(storeys, storey -> Boolean.FALSE.equals(storey.aboveGround()))
                .filter(storey -> flagsMeanSomething(storeys))
                .map(storey -> at(storey, OriginCause.ABOVE_GROUND))
                .or(() -> entrance(storeys).map(storey -> at(storey, OriginCause.ENTRANCE_LEVEL)))
                .or(() -> named(house, storeys).map(storey -> at(storey, OriginCause.GROUND_FLOOR_NAME)))
                .or(() -> overBasement(storeys, GroundFloor::basement)
                        .map(storey -> at(storey, OriginCause.OVER_BASEMENT)))
                .orElseGet(() -> unnamed(house, storeys));
    }

    // Some exporters write false on every storey that has the property at all.
    private static boolean flagsMeanSomething(List<IfcStorey> storeys) {
        return storeys.stream().anyMatch(storey -> Boolean.TRUE.equals(storey.aboveGround()))
                || storeys.stream()
                        .noneMatch(storey -> storey.aboveGround() != null && Math.abs(storey.elevation()) < SAME_FLOOR);
    }

    // Where every storey claims the entrance, none has it.
    private static Optional<IfcStorey> entrance(List<IfcStorey> storeys) {
        List<IfcStorey> entrances = storeys.stream()
                .filter(storey -> Boolean.TRUE.equals(storey.entranceLevel()))
                .toList();
        return entrances.size() > 1 && entrances.size() == storeys.size()
                ? Optional.empty()
                : entrances.stream().findFirst();
    }

    // Of several, as "Ground level" beside "Ground floor", one with elements comes first.
    private static Optional<IfcStorey> named(House house, List<IfcStorey> storeys) {
        return storeys.stream()
                .filter(storey -> Words.GROUND_FLOOR.in(storey.name()) && !basement(storey))
                .min(Comparator.comparing((IfcStorey storey) -> !house.storeys.contains(storey))
                        .thenComparingDouble(storey -> Math.abs(storey.elevation())));
    }

    /** Returns the first floor over the highest storey that is below ground. A zero that lies higher still is kept. */
    private static Optional<IfcStorey> overBasement(List<IfcStorey> storeys, Predicate<IfcStorey> below) {
        OptionalDouble highest =
                storeys.stream().filter(below).mapToDouble(IfcStorey::level).max();
        return storeys.stream()
                .filter(storey -> highest.isPresent() && storey.level() > highest.getAsDouble() + SAME_FLOOR)
                .min(Comparator.comparing((IfcStorey storey) -> Math.abs(storey.elevation()) > 1e-3)
                        .thenComparingDouble(IfcStorey::level));
    }

    private static GroundFloor unnamed(House house, List<IfcStorey> storeys) {
        IfcStorey zero = storeys.stream()
                .min(Comparator.comparingDouble(storey -> Math.abs(storey.elevation())))
                .orElse(null);
        Slab base = house.base();
        boolean datum = zero != null && base != null && zero.level() < house.foot() - SAME_FLOOR;
        if (zero != null && !datum && Math.abs(zero.elevation()) <= ABOUT_ZERO) {
            return at(zero, OriginCause.NEAREST_ZERO);
        }
        // Beside a cellar under part of the house, the ground is as high as the slab that lies on it.
        double least = LEAST_SHARE * house.footprint().getArea();
        Slab highest = house.slabs.stream()
                .filter(slab -> slab.use() == Slab.Use.GROUND && slab.shape().area() >= least)
                .max(Comparator.comparingDouble(slab -> slab.shape().bounds().maxZ()))
                .orElse(datum ? base : null);
        if (highest != null && (zero == null || highest.shape().bounds().maxZ() > zero.level() + SAME_FLOOR)) {
            return new GroundFloor(
                    highest.shape().bounds().maxZ(),
                    OriginCause.GROUND_SLAB.cause().with("slab", highest.id()));
        }
        return zero != null
                ? at(zero, OriginCause.NEAREST_ZERO)
                : new GroundFloor(house.foot(), OriginCause.LOWEST_FOOT.cause());
    }

    private static boolean basement(IfcStorey storey) {
        return Words.BASEMENT.in(storey.name());
    }

    private static GroundFloor at(IfcStorey storey, OriginCause origin) {
        return new GroundFloor(storey.level(), origin.cause().with("storey", Toml.value(storey.name())));
    }
}
