package org.wallcheck.ifc;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One material of an element: a layer, a constituent, a profile's or a part's material, or the only one.
 *
 * @param thickness m; 0 where the material is not a layer
 * @param density kg/m³, where the model gives it
 * @param fraction a constituent's share of the body, or 0
 */
public record IfcLayer(
        String material,
        String category,
        double thickness,
        @Nullable Double density,
        double fraction) {

    public IfcLayer(String material, String category, double thickness, @Nullable Double density) {
        this(material, category, thickness, density, 0);
    }

    // The generated methods are slow to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IfcLayer that
                && material.equals(that.material)
                && category.equals(that.category)
                && Double.compare(thickness, that.thickness) == 0
                && Double.compare(fraction, that.fraction) == 0
                && Objects.equals(density, that.density);
    }

    @Override
    public int hashCode() {
        return 31 * material.hashCode() + Double.hashCode(thickness);
    }
}
