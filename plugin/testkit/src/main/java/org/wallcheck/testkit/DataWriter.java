package org.wallcheck.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes what is said about elements: property sets, types and materials. */
final class DataWriter {
    private final Step step;
    private final String project;
    private final Map<String, String> types = new HashMap<>();
    private final Map<List<String>, String> layerSets = new HashMap<>();
    private final Map<String, List<String>> byType = new LinkedHashMap<>();
    private final Map<String, List<String>> byMaterial = new LinkedHashMap<>();

    DataWriter(Step step, String project) {
        this.step = step;
        this.project = project;
    }

    void describe(ElementDraft<?> draft, String element) {
        draft.properties.forEach((name, values) -> {
            String key = draft.guid() + name;
            step.relate("IFCRELDEFINESBYPROPERTIES", key, "(" + element + ")", propertySet(key, name, values));
        });
        if (!draft.typeName.isEmpty()) {
            String type = types.computeIfAbsent(project + draft.entity + draft.typeName, key -> type(key, draft));
            byType.computeIfAbsent(type, unused -> new ArrayList<>()).add(element);
        }
        if (!draft.layers.isEmpty() || !draft.material.isEmpty()) {
            String material = draft.layers.isEmpty() ? material(draft.material) : layers(draft);
            byMaterial.computeIfAbsent(material, unused -> new ArrayList<>()).add(element);
        }
    }

    void finish() {
        byType.forEach(
                (type, elements) -> step.relate("IFCRELDEFINESBYTYPE", project + type, Step.list(elements), type));
        byMaterial.forEach((material, elements) ->
                step.relate("IFCRELASSOCIATESMATERIAL", project + material, Step.list(elements), material));
    }

    private String type(String key, ElementDraft<?> draft) {
        List<String> sets = new ArrayList<>();
        draft.typeProperties.forEach((name, values) -> sets.add(propertySet(key + name, name, values)));
        return step.rooted(
                draft.entity + "TYPE",
                GlobalIds.of(key),
                draft.typeName,
                "$",
                sets.isEmpty() ? "$" : Step.list(sets),
                "$,$,$,.NOTDEFINED.");
    }

    private String propertySet(String key, String name, Map<String, Object> values) {
        List<String> properties = new ArrayList<>();
        values.forEach((property, value) ->
                properties.add(step.add("IFCPROPERTYSINGLEVALUE", Step.text(property), "$", value(value), "$")));
        return step.rooted("IFCPROPERTYSET", GlobalIds.of(key), name, Step.list(properties));
    }

    private static String value(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "IFCBOOLEAN(.T.)" : "IFCBOOLEAN(.F.)";
        }
        if (value instanceof Double number) {
            return "IFCREAL(" + Step.real(number, 9) + ")";
        }
        return value instanceof Integer ? "IFCINTEGER(" + value + ")" : "IFCLABEL(" + Step.text(value.toString()) + ")";
    }

    private String material(String name) {
        return step.once("IFCMATERIAL", Step.text(name), step.since4("$,$"));
    }

    private String layers(ElementDraft<?> draft) {
        List<String> layers = new ArrayList<>();
        for (Layer layer : draft.layers) {
            layers.add(material(layer.material()) + "," + step.length(layer.thickness()));
        }
        String set = layerSets.computeIfAbsent(
                layers,
                unused -> step.add(
                        "IFCMATERIALLAYERSET",
                        Step.list(layers.stream()
                                .map(layer -> step.add("IFCMATERIALLAYER", layer, "$", step.since4("$,$,$,$")))
                                .toList()),
                        "$",
                        step.since4("$")));
        return draft instanceof WallDraft wall
                ? step.once(
                        "IFCMATERIALLAYERSETUSAGE",
                        set,
                        ".AXIS2.,.POSITIVE.",
                        step.length(-wall.thickness() / 2),
                        step.since4("$"))
                : step.once("IFCMATERIALLAYERSETUSAGE", set, ".AXIS3.,.POSITIVE.,0.", step.since4("$"));
    }
}
