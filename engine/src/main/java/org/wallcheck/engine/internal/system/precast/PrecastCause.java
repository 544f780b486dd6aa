package org.wallcheck.engine.internal.system.precast;

import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;

/** Why a panel is not judged or fails, and what is assumed of panels and planks. */
public enum PrecastCause implements Cause.Kind {
    NO_ELASTICITY(Resolution.Way.STRENGTH),
    OFF_THE_TABLE(Resolution.Way.WALL_SETTING),
    NO_RING_BEAM(Resolution.Way.WALL_SETTING),
    ORDINARY_CONCRETE(Resolution.Way.NONE),
    PLAIN_ASSUMED(Resolution.Way.NONE),
    ERECTION_ASSUMED(Resolution.Way.NONE),
    CASTING_ASSUMED(Resolution.Way.NONE),
    JOINT_ASSUMED(Resolution.Way.NONE),
    VERTICAL_JOINT_ASSUMED(Resolution.Way.NONE),
    RING_BEAM_ASSUMED(Resolution.Way.NONE),
    FLOOR_BEARING_ASSUMED(Resolution.Way.NONE),
    PLANK_ENDS_ASSUMED(Resolution.Way.NONE),
    PLANK_BEARING_ASSUMED(Resolution.Way.NONE),
    PLANK_WIDTH_ASSUMED(Resolution.Way.NONE);

    private final Resolution.Way way;

    PrecastCause(Resolution.Way way) {
        this.way = way;
    }

    @Override
    public String area() {
        return "precast";
    }

    @Override
    public Resolution resolution() {
        return Resolution.by(way);
    }
}
