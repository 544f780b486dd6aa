package org.wallcheck.engine.internal.system.lammi;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;

/** Why a Lammi wall fails, is in doubt or draws advice, and what its checks assume. */
enum LammiCause implements Cause.Kind {
    FREE_HEAD_AGAINST_SOIL(Resolution.Way.MODEL),
    BEYOND_TABLE_8(Resolution.Way.ENGINEER),
    LINTEL_UNSUPPORTED(Resolution.Way.MODEL),
    LINTEL_TOO_SHALLOW(Resolution.Way.MODEL),
    LINTEL_OFF_TABLE(Resolution.Way.MODEL),
    FIRE_RATING_UNREADABLE(Resolution.Way.WALL_SETTING, "fire_rating"),
    PART_NOT_STABILISED(Resolution.Way.MODEL),
    JOINTS_NOT_PLACED(Resolution.Way.MODEL),

    NO_MOVEMENT_JOINTS(Resolution.Way.WALL_SETTING, Settings.JOINT_SPACING),
    FEW_STABILISING_WALLS(Resolution.Way.ENGINEER),
    OFF_MODULE(Resolution.Way.MODEL),
    OTHER_THICKNESS(Resolution.Way.MODEL),
    LEAF_OFFSET(Resolution.Way.ENGINEER),

    CONCRETE(Resolution.Way.WALL_SETTING, Settings.CONCRETE),
    HORIZONTAL_BARS(Resolution.Way.WALL_SETTING, Settings.HORIZONTAL_BARS),
    NO_BARS(Resolution.Way.WALL_SETTING, Settings.BARS),
    BARS_BY_PIER(Resolution.Way.WALL_SETTING, Settings.BARS),
    BASEMENT_BARS(Resolution.Way.WALL_SETTING, Settings.BARS),
    FOOT(Resolution.Way.WALL_SETTING, Settings.FOOT),
    LINTELS(Resolution.Way.WALL_SETTING, Settings.LINTEL),
    CANTILEVERS(Resolution.Way.WALL_SETTING, Settings.CANTILEVER_LINTEL),
    LINTEL_SUPPORTS(Resolution.Way.WALL_SETTING, Settings.LINTEL_SUPPORT),
    FLOOR_BEARING(Resolution.Way.WALL_SETTING, Settings.FLOOR_BEARING),
    SMALL_HOUSE_PIER(Resolution.Way.WALL_SETTING, Settings.SMALL_HOUSE),
    LEAST_PIER(Resolution.Way.WALL_SETTING, Settings.SMALL_HOUSE),
    FREE_HEAD(Resolution.Way.WALL_SETTING, Heads.HELD),
    LL500(Resolution.Way.NONE);

    private final Resolution.Way way;
    private final @Nullable String key;

    LammiCause(Resolution.Way way) {
        this(way, null);
    }

    LammiCause(Resolution.Way way, @Nullable String key) {
        this.way = way;
        this.key = key;
    }

    @Override
    public String area() {
        return "lammi";
    }

    @Override
    public Resolution resolution() {
        return key == null ? Resolution.by(way) : Resolution.by(way, key);
    }
}
