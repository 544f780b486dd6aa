package org.wallcheck.check.internal.mapping;

import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;

/** What the mapping assumes. Each is worded with the {@link OriginCause} that it comes from. */
public enum InferredCause implements Cause.Kind {
    ANNEX,
    GROUND_LEVEL,
    GAP,
    IMPOSED,
    REDUCTION,
    FINISHES,
    ROOF_FINISHES,
    SNOW,
    WIND,
    SOIL_WEIGHT,
    SOIL_FRICTION,
    SURCHARGE,
    FLAG_IGNORED,
    WALL_MATERIAL,
    SLAB_MATERIAL,
    CARRIER_MATERIAL,
    WALL_BUILD_UP,
    WALL_CORE,
    WALL_WEIGHT,
    SLAB_BUILD_UP,
    ONE_WAY,
    SIMPLY_SUPPORTED,
    FINISH,
    TRIM,
    NOT_BEARING,
    SLAB_BOUNDS,
    ROLE,
    PLANKS,
    BOARDS,
    ROOF_AS_FLOOR,
    ROOM_USE,
    CONCRETE_CLASS,
    WALL_SYSTEM;

    @Override
    public String area() {
        return "inferred";
    }

    @Override
    public Resolution resolution() {
        return switch (this) {
            case ANNEX -> building("annex");
            case GROUND_LEVEL -> building("ground_level");
            case GAP -> building("gap");
            case IMPOSED -> building("loads.category");
            case REDUCTION -> building("loads.imposed_reduction");
            case FINISHES -> building("loads.finishes");
            case ROOF_FINISHES -> building("loads.roof_finishes");
            case SNOW -> building("loads.snow");
            case WIND -> building("loads.wind");
            case SOIL_WEIGHT -> building("soil.unit_weight");
            case SOIL_FRICTION -> building("soil.friction");
            case SURCHARGE -> building("soil.surcharge");
            case WALL_MATERIAL, WALL_SYSTEM -> Resolution.by(Resolution.Way.MATERIAL, "family", "system");
            case WALL_BUILD_UP, WALL_CORE, WALL_WEIGHT ->
                Resolution.by(Resolution.Way.WALL_SETTING, "core_thickness", "area_weight");
            case NOT_BEARING -> Resolution.by(Resolution.Way.WALL_SETTING, "load_bearing");
            case CONCRETE_CLASS -> Resolution.by(Resolution.Way.STRENGTH, "concrete");
            case ROOM_USE -> building("loads.category");
            case ROOF_AS_FLOOR -> Resolution.by(Resolution.Way.SLAB_SETTING, "use");
            case SLAB_BOUNDS, SLAB_MATERIAL, SLAB_BUILD_UP ->
                Resolution.by(Resolution.Way.SLAB_SETTING, "family", "area_weight");
            case ONE_WAY -> Resolution.by(Resolution.Way.SLAB_SETTING, "spans");
            case SIMPLY_SUPPORTED -> Resolution.by(Resolution.Way.SLAB_SETTING, "continuous");
            case FINISH -> Resolution.by(Resolution.Way.SLAB_SETTING, "use");
            default -> Resolution.by(Resolution.Way.MODEL);
        };
    }

    Cause from(Cause origin) {
        return cause().with("origin", origin);
    }

    Cause from(OriginCause origin) {
        return from(origin.cause());
    }

    private static Resolution building(String key) {
        return Resolution.by(Resolution.Way.BUILDING_SETTING, key);
    }
}
