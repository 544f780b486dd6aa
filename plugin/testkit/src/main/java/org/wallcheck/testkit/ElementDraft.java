package org.wallcheck.testkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What every element has: a GlobalId, a type, materials and properties. */
public abstract class ElementDraft<T extends ElementDraft<T>> {
    final String entity;
    final String name;
    final Map<String, Map<String, Object>> properties = new LinkedHashMap<>();
    final Map<String, Map<String, Object>> typeProperties = new LinkedHashMap<>();
    String predefinedType;
    String typeName = "";
    String material = "";
    List<Layer> layers = List.of();
    private String guid = "";

    ElementDraft(String entity, String predefinedType, String name) {
        this.entity = entity;
        this.predefinedType = predefinedType;
        this.name = name;
    }

    /** Returns the GlobalId, which by default follows from the names of the building, the storey and the element. */
    public String guid() {
        return guid;
    }

    public T guid(String globalId) {
        guid = globalId;
        return self();
    }

    /** Returns the GlobalId of an opening, counted from 0 in the order in which they were added. */
    public String openingGuid(int index) {
        return GlobalIds.of(guid + "/opening/" + index);
    }

    public T material(String materialName) {
        material = materialName;
        return self();
    }

    /** Names the element's type object. */
    public T type(String type) {
        typeName = type;
        return self();
    }

    /** Sets the PredefinedType, such as ROOF or BASESLAB. */
    public T predefinedType(String type) {
        predefinedType = type;
        return self();
    }

    /** Sets a String, Boolean, Integer or Double. */
    public T property(String set, String property, Object value) {
        properties.computeIfAbsent(set, unused -> new LinkedHashMap<>()).put(property, value);
        return self();
    }

    /** Sets a property of the type object, which takes those of its first element. */
    public T typeProperty(String set, String property, Object value) {
        typeProperties.computeIfAbsent(set, unused -> new LinkedHashMap<>()).put(property, value);
        return self();
    }

    /** Sets a property in the element's common set, such as Pset_WallCommon. */
    public T common(String property, Object value) {
        return property(
                "Pset_" + entity.charAt(3) + entity.substring(4).toLowerCase(Locale.ROOT) + "Common", property, value);
    }

    public T loadBearing(boolean bears) {
        return common("LoadBearing", bears);
    }

    public T external(boolean outside) {
        return common("IsExternal", outside);
    }

    /** Sets a property in Wallcheck_Input. */
    public T input(String key, Object value) {
        return property("Wallcheck_Input", key, value);
    }

    abstract T self();

    /** The origin of the element's own coordinates, in its storey's. */
    abstract Vec origin();

    /** The direction of its own x axis. */
    abstract Vec direction();

    abstract Prism body();

    List<Cut> cuts() {
        return List.of();
    }
}
