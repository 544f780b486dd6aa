package org.wallcheck.engine.model;

/**
 * An element that carries and weighs but is not designed.
 *
 * @param weight in kN, in total
 */
public record Carrier(Identity id, Kind kind, BarShape shape, Material material, double weight) {
    /** A BEAM may slope, as a rafter does. A FOOTING is a strip, a pad or a pile. */
    public enum Kind {
        BEAM,
        COLUMN,
        FOOTING
    }
}
