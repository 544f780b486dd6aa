package org.wallcheck.check.internal.mapping;

import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.engine.model.Material;

/**
 * One layer of a build-up.
 *
 * @param name the model's name of its material, or empty
 * @param thickness m
 * @param unitWeight kN/m³ over that whole thickness
 */
record Ply(String name, Family family, double thickness, double unitWeight) {
    private static final double KN_PER_KG = 0.00981;

    /** In kN/m²: studs with a lining on each side. */
    static final double LEAST_FRAME_WEIGHT = 0.5;

    /** Takes the model's density, in kg/m³, where it is believable for the family. */
    static Ply of(String name, Family family, double thickness, @Nullable Double density) {
        double unitWeight = family.unitWeight();
        // Libraries give concrete without its steel, and a frame the density of its studs.
        if (density != null && family.kind() != Material.Kind.CONCRETE && !family.framed()) {
            double stated = density * KN_PER_KG;
            double least = family.unknown() ? 0.1 : unitWeight / 4;
            unitWeight = stated >= least && stated <= unitWeight * 3 ? stated : unitWeight;
        }
        return new Ply(name, family, thickness, unitWeight * Math.min(1, family.solidUpTo() / thickness));
    }

    Ply weighing(double otherUnitWeight) {
        return new Ply(name, family, thickness, otherUnitWeight);
    }

    /** Returns kN/m². */
    double weight() {
        return unitWeight * thickness;
    }
}
