package org.wallcheck.engine.internal.system;

import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;

/** The causes that several wall systems share. */
public enum SystemCause implements Cause.Kind {
    GRADE(Resolution.Way.STRENGTH),
    SLIVER(Resolution.Way.MODEL),
    LINTEL_CANTILEVER(Resolution.Way.ENGINEER),

    UNTIED_RAFTERS(Resolution.Way.SLAB_SETTING),
    THRUST_ON_BARS(Resolution.Way.ENGINEER),

    HEAD_HELD(Resolution.Way.WALL_SETTING),
    RING_BEAMS(Resolution.Way.WALL_SETTING),
    TIED_BACK(Resolution.Way.WALL_SETTING),
    LONG_BEARING(Resolution.Way.WALL_SETTING),
    RECOMMENDED(Resolution.Way.NONE),
    SECOND_HAND(Resolution.Way.NONE),
    UNCONFIRMED(Resolution.Way.NONE),
    USUAL_LINTEL_BEARING(Resolution.Way.NONE);

    private final Resolution.Way way;

    SystemCause(Resolution.Way way) {
        this.way = way;
    }

    @Override
    public String area() {
        return "system";
    }

    @Override
    public Resolution resolution() {
        return Resolution.by(way);
    }
}
