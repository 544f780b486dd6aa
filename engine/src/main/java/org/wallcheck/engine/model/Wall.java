package org.wallcheck.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * A wall whose body was read.
 *
 * @param system the id of the system that checks it if it bears, or null if its material is outside our checks
 * @param bearing whether it is load-bearing, or null to have that inferred
 * @param external whether it faces the weather, or null to have that inferred
 * @param weight in kN, in total, with every layer
 * @param fireRating as the model gives it, or empty
 * @param options only what the user set; defaults and grades are the engine's affair
 */
public record Wall(
        Identity id,
        WallShape shape,
        Core core,
        Material material,
        @Nullable String system,
        @Nullable Boolean bearing,
        @Nullable Boolean external,
        double weight,
        String fireRating,
        Options options) {

    /** The structural layer: its thickness and its middle's offset to the left of the axis, in m. */
    public record Core(double thickness, double offset) {}
}
