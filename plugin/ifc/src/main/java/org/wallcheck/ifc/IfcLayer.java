package org.wallcheck.ifc;

import org.jspecify.annotations.Nullable;

/**
 * One material of an element: a layer, a constituent, a profile's or a part's material, or the only one.
 *
 * @param thickness m; 0 where the material is not a layer
 * @param density kg/m³, where the model gives it
 */
public record IfcLayer(
        String material,
        String category,
        double thickness,
        @Nullable Double density) {}
