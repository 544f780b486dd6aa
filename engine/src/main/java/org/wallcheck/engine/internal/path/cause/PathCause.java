package org.wallcheck.engine.internal.path.cause;

import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Resolution.Way;

/** What the load path doubts, finds or assumes. */
public enum PathCause implements Cause.Kind {
    // Doubts about a member.
    NO_FLOOR(Resolution.by(Way.MODEL, "roof")),
    NOT_HELD(Resolution.by(Way.MODEL)),
    CARRIES_BARE_WALL(Resolution.by(Way.MODEL, "roof")),
    CARRIES_UNREAD(Resolution.by(Way.SECOND_READER)),
    SPAN_GUESSED(Resolution.by(Way.SLAB_SETTING, "direction")),
    SPAN_TOO_LONG(Resolution.by(Way.SLAB_SETTING, "direction")),
    LOAD_MISSING(Resolution.by(Way.MODEL)),
    LIFTED(Resolution.by(Way.ENGINEER)),
    CANTILEVER(Resolution.by(Way.ENGINEER)),
    SPANS_AS_BEAM(Resolution.by(Way.MODEL)),
    FOOT_OVERHANGS(Resolution.by(Way.MODEL)),
    LINTEL_UNSUPPORTED(Resolution.by(Way.MODEL)),
    NO_LINTEL(Resolution.by(Way.MODEL)),
    OFF_CORE(Resolution.by(Way.MODEL)),
    // Findings.
    FOUND_UNSUPPORTED(Resolution.by(Way.MODEL)),
    FOUND_LOOSE(Resolution.by(Way.MODEL)),
    FOUND_WALL_ON_SLAB(Resolution.by(Way.ENGINEER)),
    FOUND_LONG_SPAN(Resolution.by(Way.MODEL)),
    FOUND_CANTILEVER(Resolution.by(Way.ENGINEER)),
    FOUND_PLATE_TIPS(Resolution.by(Way.ENGINEER)),
    FOUND_PLATE_RESTLESS(Resolution.by(Way.ENGINEER)),
    FOUND_PLATE_TOO_LARGE(Resolution.by(Way.ENGINEER)),
    FOUND_ROOF_UPLIFT(Resolution.by(Way.ENGINEER)),
    FOUND_SLAB_GAP(Resolution.NONE),
    FOUND_FLOOR_SHORT(Resolution.by(Way.MODEL)),
    FOUND_WALL_SPANS(Resolution.by(Way.MODEL)),
    FOUND_OVERLAP(Resolution.by(Way.MODEL)),
    FOUND_NO_FLOOR(Resolution.by(Way.MODEL, "roof")),
    FOUND_NO_LINTEL(Resolution.by(Way.MODEL)),
    FOUND_MARKED_NOT_BEARING(Resolution.by(Way.MODEL)),
    // Assumptions.
    PARTITIONS_DRAWN(Resolution.by(Way.BUILDING_SETTING, "loads.partitions")),
    PARTITIONS_ALLOWED(Resolution.by(Way.BUILDING_SETTING, "loads.partitions")),
    SNOW_DRIFTS(Resolution.NONE),
    ROOF_SUCTION(Resolution.NONE),
    BEARS(Resolution.by(Way.WALL_SETTING, "load_bearing")),
    BEARS_NOT(Resolution.by(Way.WALL_SETTING, "load_bearing")),
    OUTER_WALL(Resolution.by(Way.WALL_SETTING, "external")),
    INNER_WALL(Resolution.by(Way.WALL_SETTING, "external")),
    USE_FLOOR(Resolution.by(Way.SLAB_SETTING, "use")),
    USE_ROOF(Resolution.by(Way.SLAB_SETTING, "use")),
    USE_GROUND(Resolution.by(Way.SLAB_SETTING, "use")),
    USE_FINISH(Resolution.by(Way.SLAB_SETTING, "use")),
    ONE_WAY(Resolution.by(Way.SLAB_SETTING, "spans")),
    TWO_WAY(Resolution.by(Way.SLAB_SETTING, "spans")),
    DIRECTION(Resolution.by(Way.SLAB_SETTING, "direction")),
    DIRECTIONS(Resolution.by(Way.SLAB_SETTING, "direction")),
    CONTINUOUS(Resolution.by(Way.SLAB_SETTING, "continuous")),
    NOT_CONTINUOUS(Resolution.by(Way.SLAB_SETTING, "continuous")),

    // Names.
    GROUND_STOREY(Resolution.NONE),
    UNNAMED_STOREY(Resolution.NONE),
    AND_MORE(Resolution.NONE);

    @SuppressWarnings("ImmutableEnumChecker") // A resolution copies its keys.
    private final Resolution resolution;

    PathCause(Resolution resolution) {
        this.resolution = resolution;
    }

    @Override
    public String area() {
        return "path";
    }

    @Override
    public Resolution resolution() {
        return resolution;
    }
}
