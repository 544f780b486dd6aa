package org.wallcheck.check.internal.mapping;

import org.wallcheck.check.internal.material.Family;
import org.wallcheck.engine.model.Cause;

/** Where an assumed value comes from. */
public enum OriginCause implements Cause.Kind {
    DEFAULT,
    SITE_DEFAULT,
    DWELLINGS,
    NEVER_TRUE,
    MATERIAL_NAME,
    TYPE_NAME,
    NAME,
    MATERIAL_OR_TYPE_NAME,
    SETTINGS,
    NO_NAME,
    NO_MATERIAL,
    SECTION,
    CURTAIN_WALL,
    LAYERS,
    FAMILY,
    COVERING_DEFAULT,
    PITCHED_DEFAULT,
    SLAB_DEFAULT,
    UNKNOWN_DEFAULT,
    NOT_STRUCTURAL,
    TOO_THIN,
    THIN_NOT_BEARING,
    NAME_AND_SIZE,
    SHAPE,
    SIDE_BY_SIDE,
    BARE_JOISTS,
    STOREY_ON_IT,
    ROOM_NAMES,
    ABOVE_GROUND,
    ENTRANCE_LEVEL,
    GROUND_FLOOR_NAME,
    OVER_BASEMENT,
    NEAREST_ZERO,
    GROUND_SLAB,
    LOWEST_FOOT,
    TERRAIN;

    @Override
    public String area() {
        return "origin";
    }

    static Cause madeOf(Family family) {
        return FAMILY.cause().with("family", family.id()).with("title", family.title());
    }
}
