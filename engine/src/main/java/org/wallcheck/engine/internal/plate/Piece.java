package org.wallcheck.engine.internal.plate;

import org.locationtech.jts.geom.Polygon;

/**
 * A part of a plate that has one depth.
 *
 * @param plan its outline and holes
 * @param depth in m
 */
public record Piece(Polygon plan, double depth) {
    /** Young's modulus of concrete, in kN/m². */
    public static final double MODULUS = 30e6;

    public static final double POISSON = 0.2;

    public Piece {
        if (!(depth > 0) || plan.isEmpty()) {
            throw new IllegalArgumentException(
                    "A piece of plate needs an outline and a depth, but is " + depth + " m deep");
        }
    }

    /** Returns the flexural rigidity D, in kNm. */
    double rigidity() {
        return MODULUS * depth * depth * depth / (12 * (1 - POISSON * POISSON));
    }
}
