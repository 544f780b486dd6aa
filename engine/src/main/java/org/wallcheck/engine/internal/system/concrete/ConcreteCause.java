package org.wallcheck.engine.internal.system.concrete;

import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;

/** Why a concrete wall is not judged, what it may hang on, and what is assumed of it. */
public enum ConcreteCause implements Cause.Kind {
    NEEDS_LINKS(Resolution.Way.ENGINEER),
    HAS_BARS(Resolution.Way.WALL_SETTING),
    HAS_LINTEL_BARS(Resolution.Way.WALL_SETTING),
    HAS_LINKS(Resolution.Way.WALL_SETTING),
    LINTELS_DESIGNED(Resolution.Way.WALL_SETTING),
    PLAIN_ASSUMED(Resolution.Way.NONE),
    LEAST_BARS_ASSUMED(Resolution.Way.NONE),
    LEAST_LINTEL_BARS_ASSUMED(Resolution.Way.NONE),
    LEAST_LINKS_ASSUMED(Resolution.Way.NONE),
    DETAILING_ASSUMED(Resolution.Way.NONE),
    JOINTS_ASSUMED(Resolution.Way.NONE),
    FREE_HEAD_ASSUMED(Resolution.Way.NONE);

    private final Resolution.Way way;

    ConcreteCause(Resolution.Way way) {
        this.way = way;
    }

    @Override
    public String area() {
        return "concrete";
    }

    @Override
    public Resolution resolution() {
        return Resolution.by(way);
    }
}
