package org.wallcheck.check.internal.idealise;

import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;

/** Why a body is not the wall, slab or bar that it should be. */
public enum ShapeCause implements Cause.Kind {
    NO_FACES,
    TOO_LARGE,
    NO_UPRIGHT_FACE,
    NO_THICKNESS,
    NO_ELEVATION,
    NO_PLAN_EXTENT,
    NO_PLAN_AREA,
    TANGLED,
    NOT_OF_ONE_THICKNESS;

    @Override
    public String area() {
        return "shape";
    }

    @Override
    public Resolution resolution() {
        return Resolution.by(Resolution.Way.MODEL);
    }
}
