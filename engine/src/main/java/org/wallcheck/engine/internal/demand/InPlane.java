package org.wallcheck.engine.internal.demand;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;

/**
 * What acts in the plane of a pier that braces the building. It is for the whole straight length that the pier is part
 * of, which may run on through other elements.
 *
 * @param length in m
 * @param load kN at its foot
 * @param flanges kN of permanent load with which bonded cross walls hold down either end
 * @param forces on the cautious reading of the building
 * @param hope the same on the hopeful reading; null if the settings leave nothing open
 * @param relief what else may brace the storey, so that the pier cannot be said to fail
 */
public record InPlane(
        double length,
        Actions load,
        double flanges,
        Forces forces,
        @Nullable Hope hope,
        @Nullable Cause relief) {

    /** Characteristic shears in kN and moments in kNm at the foot, from the wind and from the building's lean. */
    public record Forces(double windShear, double windMoment, double leanShear, double leanMoment) {}

    /** Forces that hold on a condition. */
    public record Hope(Forces forces, Cause condition) {}

    /** Returns the same under a vertical load. */
    public InPlane under(Actions vertical) {
        return new InPlane(length, vertical, flanges, forces, hope, relief);
    }
}
