package org.wallcheck.ifc;

import org.jspecify.annotations.Nullable;

/**
 * A storey, in m.
 *
 * @param elevation its Elevation attribute, which is relative to the building
 * @param level world z of its floor level
 * @param building the GlobalId of its IfcBuilding, or empty
 * @param aboveGround and entranceLevel are those of Pset_BuildingStoreyCommon, where it has them
 */
public record IfcStorey(
        String guid,
        String name,
        double elevation,
        double level,
        String building,
        @Nullable Boolean aboveGround,
        @Nullable Boolean entranceLevel) {

    public IfcStorey(String guid, String name, double elevation, double level) {
        this(guid, name, elevation, level, "", null, null);
    }
}
