package org.wallcheck.check.internal.mapping;

import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;

/** The findings and doubts that arise between the model and the building. */
public enum MappingCause implements Cause.Kind {
    NO_BODY,
    LEFT_OUT,
    COUNTED_ONCE,
    UNUSED_RULE,
    UNUSED_SETTING,
    UNUSED_INPUT,
    CORE_UNKNOWN,
    HOLLOW,
    CORE_TOO_THICK,
    SLAB_UNKNOWN,
    WEIGHT_UNKNOWN,
    GONE,
    BOUNDED,
    EXTRA_LOAD,
    NO_ROOF_LAID,
    BOARDS,
    GIVEN_ROOF,
    INTERNAL_ERROR,
    SELECTOR,
    IN_FILE;

    @Override
    public String area() {
        return "mapping";
    }

    @Override
    public Resolution resolution() {
        return switch (this) {
            case CORE_UNKNOWN, HOLLOW, CORE_TOO_THICK -> Resolution.by(Resolution.Way.WALL_SETTING, "core_thickness");
            case SLAB_UNKNOWN -> Resolution.by(Resolution.Way.SLAB_SETTING, "family", "area_weight");
            case WEIGHT_UNKNOWN -> Resolution.by(Resolution.Way.MODEL, "weight", "role");
            case UNUSED_INPUT -> Resolution.by(Resolution.Way.MODEL);
            default -> Resolution.NONE;
        };
    }
}
