package org.wallcheck.engine.internal.system.masonry;

import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;

/** Why a masonry wall is not judged, what it may hang on, and what is assumed of it. */
public enum MasonryCause implements Cause.Kind {
    STRENGTH(Resolution.Way.STRENGTH),
    NO_CONSTANT(Resolution.Way.STRENGTH),
    OFF_CENTRE(Resolution.Way.WALL_SETTING),
    THIN_PANEL(Resolution.Way.ENGINEER),
    BEYOND_ANNEX_F(Resolution.Way.ENGINEER),
    FIRST_CATEGORY(Resolution.Way.WALL_SETTING),
    ACTIVE_SOIL(Resolution.Way.WALL_SETTING),

    FULL_BEARING(Resolution.Way.WALL_SETTING),
    GOOD_MORTAR(Resolution.Way.WALL_SETTING),
    GOOD_BOND(Resolution.Way.WALL_SETTING),
    BONDED_PARTITIONS(Resolution.Way.WALL_SETTING),
    SOLID_UNITS(Resolution.Way.WALL_SETTING),
    TIED_LEAF(Resolution.Way.WALL_SETTING),
    WIND_POSTS(Resolution.Way.WALL_SETTING),
    FILLED_PERPENDS(Resolution.Way.WALL_SETTING),
    FIXED_EDGES(Resolution.Way.WALL_SETTING),
    CENTRED_FLOOR(Resolution.Way.WALL_SETTING),
    ARCHING(Resolution.Way.WALL_SETTING),
    NATIONAL_FACTOR(Resolution.Way.NONE),
    NATIONAL_MODULUS(Resolution.Way.NONE),
    NATIONAL_CONSTANT(Resolution.Way.NONE),
    NATIONAL_SMALL_PIER(Resolution.Way.NONE),
    NATIONAL_ECCENTRICITY(Resolution.Way.NONE),
    SOIL_AT_REST(Resolution.Way.NONE),
    UNIT_ASSUMED(Resolution.Way.NONE),
    GROUP_ASSUMED(Resolution.Way.NONE),
    MORTAR_ASSUMED(Resolution.Way.NONE),
    BOND_ASSUMED(Resolution.Way.NONE),
    CREEP_ASSUMED(Resolution.Way.NONE),
    STIFFENING_ASSUMED(Resolution.Way.NONE),
    FLOOR_BEARING_ASSUMED(Resolution.Way.NONE),
    FLOOR_JOINT_ASSUMED(Resolution.Way.NONE),
    PADSTONES_ASSUMED(Resolution.Way.NONE),
    BACKFILL_ASSUMED(Resolution.Way.NONE);

    private final Resolution.Way way;

    MasonryCause(Resolution.Way way) {
        this.way = way;
    }

    @Override
    public String area() {
        return "masonry";
    }

    @Override
    public Resolution resolution() {
        return Resolution.by(way);
    }
}
