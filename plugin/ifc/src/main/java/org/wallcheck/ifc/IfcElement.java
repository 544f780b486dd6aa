package org.wallcheck.ifc;

import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A building element that carries or weighs. A roof, stair or assembly made of such elements is not listed itself, only
 * its members are; every IfcWall and IfcSlab is listed.
 *
 * @param id its entity number in the file
 * @param entity such as IFCWALLSTANDARDCASE
 * @param typeName of its type object, else its ObjectType, else empty
 * @param predefinedType such as ROOF or BASESLAB, its own or its type's, else empty
 * @param partOf the kind of the element that it is a member of
 * @param properties by set and then by name, its own over its type's; values are String, Boolean or Double as
 *     written, or an {@link IfcQuantity}
 * @param layers in the model's order
 * @param layerDirection the world direction from the first layer to the last, where the model tells
 * @param gone whether it, or what it is a member of, is temporary or to be demolished
 */
public record IfcElement(
        int id,
        String guid,
        String entity,
        Kind kind,
        String name,
        String typeName,
        String predefinedType,
        @Nullable Kind partOf,
        @Nullable IfcStorey storey,
        Map<String, Map<String, Object>> properties,
        List<IfcLayer> layers,
        @Nullable Vector3D layerDirection,
        IfcBody body,
        List<IfcOpening> openings,
        boolean gone) {

    /** Takes an element that stays. */
    public IfcElement(
            int id,
            String guid,
            String entity,
            Kind kind,
            String name,
            String typeName,
            String predefinedType,
            @Nullable Kind partOf,
            @Nullable IfcStorey storey,
            Map<String, Map<String, Object>> properties,
            List<IfcLayer> layers,
            @Nullable Vector3D layerDirection,
            IfcBody body,
            List<IfcOpening> openings) {
        this(
                id,
                guid,
                entity,
                kind,
                name,
                typeName,
                predefinedType,
                partOf,
                storey,
                properties,
                layers,
                layerDirection,
                body,
                openings,
                false);
    }

    /** Returns it as another kind of element. */
    public IfcElement as(Kind other) {
        return new IfcElement(
                id,
                guid,
                entity,
                other,
                name,
                typeName,
                predefinedType,
                partOf,
                storey,
                properties,
                layers,
                layerDirection,
                body,
                openings,
                gone);
    }

    /** Returns it under another GlobalId and with another body. */
    public IfcElement with(String otherGuid, IfcBody otherBody) {
        return new IfcElement(
                id,
                otherGuid,
                entity,
                kind,
                name,
                typeName,
                predefinedType,
                partOf,
                storey,
                properties,
                layers,
                layerDirection,
                otherBody,
                openings,
                gone);
    }

    /** STAIR covers flights and ramps, FOOTING piles, and COVERING only floorings and roofings. */
    public enum Kind {
        WALL,
        SLAB,
        ROOF,
        STAIR,
        BEAM,
        MEMBER,
        COLUMN,
        FOOTING,
        COVERING,
        CURTAIN_WALL,
        /** Only of an {@link IfcProduct}. */
        OTHER
    }
}
