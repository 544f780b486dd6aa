package org.wallcheck.engine.internal.design;

import org.wallcheck.engine.model.Cause;

/** The words for what a wall is built of. A detail is worded under its own name. */
enum DesignCause implements Cause.Kind {
    AS_GIVEN,
    CONCRETE,
    UNITS_IN_MORTAR,
    UNITS_IN_THIN_LAYER,
    CLAY,
    CLAY_BLOCK,
    CALCIUM_SILICATE,
    AAC,
    LIGHTWEIGHT_BLOCK,
    CONCRETE_BLOCK,
    MANUFACTURED_STONE,
    NATURAL_STONE,
    NOTHING_ELSE;

    @Override
    public String area() {
        return "design";
    }
}
