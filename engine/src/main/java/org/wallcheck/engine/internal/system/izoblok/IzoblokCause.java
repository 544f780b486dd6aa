package org.wallcheck.engine.internal.system.izoblok;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;

/** Why an IZOBLOK wall fails, is in doubt or draws advice, and what its checks assume. */
enum IzoblokCause implements Cause.Kind {
    CORE_TOO_WIDE(Resolution.Way.WALL_SETTING, Make.CORE),
    OUT_OF_RANGE(Resolution.Way.WALL_SETTING, Make.DETAILED),
    FLOOR_ON_PART_OF_CORE(Resolution.Way.WALL_SETTING, Make.FLOOR_BEARING),
    FLOOR_OFF_THE_CORE(Resolution.Way.MODEL),
    NO_VERTICAL_LOAD(Resolution.Way.WALL_SETTING, Make.BARS),
    NEEDS_OWN_CALCULATION(Resolution.Way.ENGINEER),
    LINTEL_UNSUPPORTED(Resolution.Way.MODEL),
    LINTEL_TOO_SHALLOW(Resolution.Way.MODEL),
    CANTILEVER_NOT_ANCHORED(Resolution.Way.ENGINEER),
    NOT_BRACED(Resolution.Way.WALL_SETTING, Make.BRACED),
    BRACES_TOO_FAR_APART(Resolution.Way.NONE),
    TOO_HIGH_FOR_WIDTH(Resolution.Way.NONE),
    FORMULA_HAS_NO_WALL(Resolution.Way.NONE),
    FORMULA_OUT_OF_RANGE(Resolution.Way.NONE),
    FORMULA_NEEDS_DIAPHRAGM(Resolution.Way.NONE),
    FORMULA_NOT_MET(Resolution.Way.NONE),

    OTHER_THICKNESS(Resolution.Way.MODEL),
    OFF_MODULE(Resolution.Way.MODEL),

    CONCRETE(Resolution.Way.WALL_SETTING, Make.CONCRETE),
    CORE(Resolution.Way.WALL_SETTING, Make.CORE),
    FACING_UNKNOWN(Resolution.Way.WALL_SETTING, "external"),
    BLOCK_WEIGHT(Resolution.Way.WALL_SETTING, Make.BLOCK_WEIGHT),
    CONCRETE_VOLUME(Resolution.Way.WALL_SETTING, Make.CONCRETE_VOLUME),
    PLASTER(Resolution.Way.WALL_SETTING, Make.PLASTER),
    BARS(Resolution.Way.WALL_SETTING, Make.BARS),
    RING_BEAM(Resolution.Way.WALL_SETTING, Make.RING_BEAM),
    JOINT(Resolution.Way.WALL_SETTING, Make.JOINT),
    FLOOR_BEARING(Resolution.Way.WALL_SETTING, Make.FLOOR_BEARING),
    DIAPHRAGM(Resolution.Way.WALL_SETTING, Make.DIAPHRAGM),
    PIER_FACTOR(Resolution.Way.WALL_SETTING, Make.PIER_FACTOR),
    LINTEL_BARS(Resolution.Way.WALL_SETTING, Make.LINTEL_BARS),
    LINTEL_SHEAR(Resolution.Way.WALL_SETTING, Make.LINTEL),
    CHASES(Resolution.Way.WALL_SETTING, Make.CHASES),
    FREE_HEAD(Resolution.Way.WALL_SETTING, Heads.HELD);

    private final Resolution.Way way;
    private final @Nullable String key;

    IzoblokCause(Resolution.Way way) {
        this(way, null);
    }

    IzoblokCause(Resolution.Way way, @Nullable String key) {
        this.way = way;
        this.key = key;
    }

    @Override
    public String area() {
        return "izoblok";
    }

    @Override
    public Resolution resolution() {
        return key == null ? Resolution.by(way) : Resolution.by(way, key);
    }

    /** Returns the cause with the value of its setting under which the member holds. */
    Cause helpedBy(Object value) {
        String setting = Objects.requireNonNull(key);
        return cause().resolvedBy(new Resolution(way, List.of(setting), Options.NONE.with(setting, value)));
    }
}
