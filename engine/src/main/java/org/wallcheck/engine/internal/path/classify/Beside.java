package org.wallcheck.engine.internal.path.classify;

/**
 * What lies beside one face of a wall at one place.
 *
 * @param soil world z up to which soil lies against it; minus infinity where there is none
 * @param behindLeaf whether the region lies beyond a lighter leaf or cladding, which hands its wind on to this wall
 */
public record Beside(Region region, double soil, boolean behindLeaf) {
    static final double NO_SOIL = Double.NEGATIVE_INFINITY;

    Beside withSoil(double level) {
        return new Beside(region, level, behindLeaf);
    }
}
