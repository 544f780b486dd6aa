package org.wallcheck.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * A floor, roof or stair whose body was read. A null field is inferred, or taken from the design basis.
 *
 * @param weight in kN, in total, with every layer
 * @param direction the way that it spans, in degrees anticlockwise from the x axis
 * @param finishes kN/m²
 * @param imposed kN/m²
 * @param partitions kN/m²
 * @param options further settings, of those that {@code Engine.slabKeys()} lists
 */
public record Slab(
        Identity id,
        SlabShape shape,
        Material material,
        double weight,
        @Nullable Use use,
        @Nullable Spans spans,
        @Nullable Double direction,
        @Nullable Boolean continuous,
        @Nullable Category category,
        @Nullable Double finishes,
        @Nullable Double imposed,
        @Nullable Double partitions,
        Options options) {

    /** What a slab is for. GROUND lies on the soil; FINISH is only weight on what lies below it. */
    public enum Use {
        FLOOR,
        ROOF,
        GROUND,
        STAIR,
        FINISH
    }

    /** How a slab hands its load to its supports. */
    public enum Spans {
        ONE_WAY,
        TWO_WAY
    }
}
