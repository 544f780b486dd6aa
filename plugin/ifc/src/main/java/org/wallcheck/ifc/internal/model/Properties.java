package org.wallcheck.ifc.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.IfcProblem;
import org.wallcheck.ifc.IfcQuantity;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Problems;
import org.wallcheck.ifc.internal.step.StepFile;
import org.wallcheck.ifc.internal.step.Units;
import org.wallcheck.ifc.internal.step.Unreadable;

/** Property sets, each decoded once however many elements share it. */
final class Properties {
    private final StepFile file;
    private final Relations relations;
    private final Problems problems;
    private final Map<Integer, Decoded> sets = new ConcurrentHashMap<>();

    private record Decoded(String name, Map<String, Object> values, List<Unreadable> faults) {}

    Properties(StepFile file, Relations relations, Problems problems) {
        this.file = file;
        this.relations = relations;
        this.problems = problems;
    }

    Map<String, Map<String, Object>> of(int element, @Nullable Entity type, String guid) {
        Map<String, Map<String, Object>> merged = new LinkedHashMap<>(4);
        if (type != null) {
            merge(type.references(5), merged, guid);
            merge(relations.propertySets.of(type.id()), merged, guid);
        }
        merge(relations.propertySets.of(element), merged, guid);
        return Collections.unmodifiableMap(merged);
    }

    private void merge(int[] ids, Map<String, Map<String, Object>> merged, String guid) {
        for (int id : ids) {
            if (file.has(id) && !file.type(id).equals("IFCPROPERTYSET")) {
                continue;
            }
            Decoded set = sets.get(id);
            if (set == null) {
                set = decode(id);
                sets.put(id, set);
            }
            for (Unreadable fault : set.faults()) {
                problems.add(IfcProblem.Kind.PROPERTIES_LOST, fault, guid);
            }
            Map<String, Object> under = set.values().isEmpty() ? null : merged.put(set.name(), set.values());
            if (under != null) {
                Map<String, Object> both = new LinkedHashMap<>(under);
                both.putAll(set.values());
                merged.put(set.name(), Collections.unmodifiableMap(both));
            }
        }
    }

    private Decoded decode(int id) {
        Map<String, Object> values = new LinkedHashMap<>(4);
        List<Unreadable> faults = new ArrayList<>(0);
        String name = "";
        try {
            Entity set = file.get(id);
            name = set.text(2);
            for (int property : set.references(4)) {
                try {
                    Entity read = set.follow(property);
                    put(read, values);
                    if (name.strip().equalsIgnoreCase("Wallcheck_Input")) {
                        applyUnit(read, values);
                    }
                } catch (Unreadable fault) {
                    faults.add(fault);
                }
            }
        } catch (Unreadable fault) {
            faults.add(fault);
        }
        return new Decoded(name, Collections.unmodifiableMap(values), faults);
    }

    private static void put(Entity property, Map<String, Object> values) {
        Object value =
                switch (property.type()) {
                    case "IFCPROPERTYSINGLEVALUE" -> property.value(2);
                    case "IFCPROPERTYENUMERATEDVALUE", "IFCPROPERTYLISTVALUE" ->
                        property.has(2) ? property.list(2).value(0) : null;
                    default -> null;
                };
        if (value != null) {
            values.put(property.text(0), value);
        }
    }

    private static void applyUnit(Entity property, Map<String, Object> values) {
        if (!property.type().equals("IFCPROPERTYENUMERATEDVALUE")
                && property.has(3)
                && values.get(property.text(0)) instanceof Double number) {
            try {
                Entity unit = property.get(3);
                values.put(property.text(0), new IfcQuantity(number * Units.factor(unit), unit.symbol(1)));
            } catch (Unreadable fault) {
                values.put(property.text(0), new IfcQuantity(number, ""));
            }
        }
    }

    /** Returns the widths, in the file's unit, that reference-view exports give by layer name among the quantities. */
    Map<String, Deque<Double>> layerWidths(int element) {
        Map<String, Deque<Double>> widths = new HashMap<>();
        for (int set : relations.propertySets.of(element)) {
            int[] quantities = file.type(set).equals("IFCELEMENTQUANTITY")
                    ? file.salvage(set).references(5)
                    : new int[0];
            for (int id : quantities) {
                if (file.type(id).equals("IFCPHYSICALCOMPLEXQUANTITY")) {
                    Entity layer = file.get(id);
                    for (Entity quantity : layer.all(2)) {
                        if (quantity.type().equals("IFCQUANTITYLENGTH")
                                && quantity.text(0).endsWith("Width")) {
                            widths.computeIfAbsent(layer.text(0), name -> new ArrayDeque<>())
                                    .add(quantity.number(3));
                        }
                    }
                }
            }
        }
        return widths;
    }
}
