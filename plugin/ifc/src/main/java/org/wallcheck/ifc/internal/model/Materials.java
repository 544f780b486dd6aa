package org.wallcheck.ifc.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.IfcLayer;
import org.wallcheck.ifc.IfcProblem;
import org.wallcheck.ifc.internal.solid.Solid;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Problems;
import org.wallcheck.ifc.internal.step.StepFile;
import org.wallcheck.ifc.internal.step.Units;
import org.wallcheck.ifc.internal.step.Unreadable;

/** An element's materials, in each of the forms that IFC has for them. */
final class Materials {
    private final StepFile file;
    private final Relations relations;
    private final Properties properties;
    private final Units units;
    private final Map<Integer, Double> densities = new HashMap<>();
    private final Map<Integer, String> aspectOfItem = new HashMap<>();
    private final Map<Integer, List<IfcLayer>> known = new ConcurrentHashMap<>();

    /**
     * @param direction from the first layer to the last, in the element's own coordinates
     * @param start how far in that direction the first layer starts from the reference line, in m; NaN if unknown
     */
    record Build(List<IfcLayer> layers, @Nullable Vector3D direction, double start) {
        static final Build NONE = new Build(List.of(), null);

        Build(List<IfcLayer> layers, @Nullable Vector3D direction) {
            this(layers, direction, Double.NaN);
        }
    }

    Materials(StepFile file, Relations relations, Properties properties, Units units, Problems problems) {
        this.file = file;
        this.relations = relations;
        this.properties = properties;
        this.units = units;
        for (int id :
                file.ids("IFCGENERALMATERIALPROPERTIES", "IFCEXTENDEDMATERIALPROPERTIES", "IFCMATERIALPROPERTIES")) {
            try {
                readDensity(file.get(id));
            } catch (Unreadable fault) {
                problems.add(IfcProblem.Kind.MATERIAL_PROPERTIES_LOST, fault);
            }
        }
        for (int id : file.ids("IFCSHAPEASPECT")) {
            Entity aspect = file.salvage(id);
            for (int representation : aspect.references(0)) {
                for (int item :
                        file.has(representation) ? file.salvage(representation).references(3) : new int[0]) {
                    aspectOfItem.put(item, aspect.text(1));
                }
            }
        }
    }

    private void readDensity(Entity set) {
        double unit = units.factor("MASSDENSITYUNIT");
        if (set.type().equals("IFCGENERALMATERIALPROPERTIES")) {
            putDensity(set.reference(0), set.number(3, 0) * unit);
            return;
        }
        boolean extended = set.type().equals("IFCEXTENDEDMATERIALPROPERTIES");
        for (Entity property : set.all(extended ? 1 : 2)) {
            if (property.text(0).equals("MassDensity") && property.value(2) instanceof Double density) {
                putDensity(
                        set.reference(extended ? 0 : 3),
                        density * (property.has(3) ? Units.factor(property.get(3)) : unit));
            }
        }
    }

    private void putDensity(int material, double density) {
        if (density > 0 && Double.isFinite(density)) {
            densities.put(material, density);
        }
    }

    /** Returns the number of an element's material definition, or else of its type's, or -1. */
    private int definition(int element) {
        int[] associated = relations.materials.of(element);
        if (associated.length == 0) {
            associated = relations.materials.of(relations.types.first(element));
        }
        int id = -1;
        for (int other : associated) {
            id = id < 0 || file.type(other).startsWith("IFCMATERIALLAYERSET") ? other : id;
        }
        return id;
    }

    /**
     * Pairs what is drawn with its materials, or returns nothing if that cannot be done for all of it. A part has its
     * own; an item has the constituent that its shape aspect names, or the one at its place in the list.
     */
    List<DrawnLayers.Slice> slices(Selection.Choice choice, Map<Integer, List<Solid>> drawn) {
        boolean byItem = choice.pieces().equals(List.of(choice.id()));
        List<IfcLayer> listed = byItem ? of(choice.id()).layers() : List.of();
        List<String> names = new ArrayList<>();
        int definition = definition(choice.id());
        if (byItem && file.type(definition).equals("IFCMATERIALCONSTITUENTSET")) {
            file.get(definition).all(2).forEach(constituent -> names.add(constituent.text(0)));
        }
        List<DrawnLayers.Slice> slices = new ArrayList<>();
        for (Map.Entry<Integer, List<Solid>> entry : drawn.entrySet()) {
            List<IfcLayer> candidates = byItem ? listed : of(entry.getKey()).layers();
            int index = names.indexOf(aspectOfItem.get(entry.getKey()));
            if (index < 0 && candidates.size() == (byItem ? drawn.size() : 1)) {
                index = byItem ? slices.size() : 0;
            }
            if (index < 0) {
                return List.of();
            }
            slices.add(new DrawnLayers.Slice(candidates.get(index), entry.getValue()));
        }
        return slices;
    }

    Build of(int element) {
        int id = definition(element);
        if (id < 0) {
            return Build.NONE;
        }
        Entity material = file.get(id);
        return switch (material.type()) {
            case "IFCMATERIALLAYERSETUSAGE" ->
                new Build(
                        shared(material.get(0)),
                        direction(material),
                        (material.symbol(2).equals("NEGATIVE") ? -1 : 1)
                                * material.number(3, Double.NaN)
                                * units.factor("LENGTHUNIT"));
            case "IFCMATERIALPROFILESETUSAGE", "IFCMATERIALPROFILESETUSAGETAPERING" ->
                new Build(shared(material.get(0)), null);
            case "IFCMATERIALCONSTITUENTSET" -> new Build(constituents(material, element), null);
            default -> new Build(shared(material), null);
        };
    }

    private static Vector3D direction(Entity usage) {
        double sense = usage.symbol(2).equals("NEGATIVE") ? -1 : 1;
        return switch (usage.symbol(1)) {
            case "AXIS1" -> Vector3D.of(sense, 0, 0);
            case "AXIS3" -> Vector3D.of(0, 0, sense);
            default -> Vector3D.of(0, sense, 0);
        };
    }

    private List<IfcLayer> shared(Entity set) {
        List<IfcLayer> layers = known.get(set.id());
        if (layers == null) {
            List<Entity> members =
                    switch (set.type()) {
                        case "IFCMATERIALLAYERSET", "IFCMATERIALLIST" -> set.all(0);
                        case "IFCMATERIALPROFILESET" -> set.all(2);
                        default -> List.of(set);
                    };
            layers = members.stream()
                    .map(member -> members.size() > 1 && isAir(member)
                            ? describe(null, "Air", "", member.number(1))
                            : layer(member, 0))
                    .toList();
            known.put(set.id(), layers);
        }
        return layers;
    }

    // IsVentilated is TRUE for a vented gap and UNKNOWN for a closed one, but exporters write UNKNOWN on anything.
    private static boolean isAir(Entity layer) {
        return layer.type().startsWith("IFCMATERIALLAYER")
                && (layer.symbol(2).startsWith("T")
                        || (layer.symbol(2).startsWith("U")
                                && !layer.has(0)
                                && layer.text(3).isEmpty()));
    }

    private IfcLayer share(Entity constituent) {
        IfcLayer layer = layer(constituent, 0);
        double fraction = constituent.value(3) instanceof Double given && given > 0 && given <= 100 ? given : 0;
        return new IfcLayer(layer.material(), layer.category(), 0, layer.density(), fraction);
    }

    // Widths for some constituents but not for others would pass for a thinner wall, so it is all or none.
    private List<IfcLayer> constituents(Entity set, int element) {
        List<Entity> constituents = set.all(2);
        Map<String, Deque<Double>> widths = properties.layerWidths(element);
        List<IfcLayer> layers = new ArrayList<>();
        for (Entity constituent : constituents) {
            Double width =
                    widths.getOrDefault(constituent.text(0), new ArrayDeque<>()).poll();
            if (width == null) {
                return constituents.stream().map(this::share).toList();
            }
            layers.add(layer(constituent, width));
        }
        return List.copyOf(layers);
    }

    private IfcLayer layer(Entity member, double width) {
        return switch (member.type()) {
            case "IFCMATERIAL" -> describe(member, "", "", 0);
            case "IFCMATERIALLAYER", "IFCMATERIALLAYERWITHOFFSETS" ->
                describe(optional(member, 0), member.text(3), member.text(5), member.number(1));
            case "IFCMATERIALCONSTITUENT" -> describe(optional(member, 2), member.text(0), member.text(4), width);
            case "IFCMATERIALPROFILE", "IFCMATERIALPROFILEWITHOFFSETS" ->
                describe(optional(member, 2), member.text(0), member.text(5), 0);
            default -> throw member.broken("stands where a material is expected");
        };
    }

    private static @Nullable Entity optional(Entity member, int attribute) {
        return member.has(attribute) ? member.get(attribute) : null;
    }

    private IfcLayer describe(@Nullable Entity material, String name, String category, double thickness) {
        double metres = Math.abs(thickness) * units.factor("LENGTHUNIT");
        if (material == null) {
            return new IfcLayer(name, category, metres, null);
        }
        return new IfcLayer(
                material.text(0).isEmpty() ? name : material.text(0),
                category.isEmpty() ? material.text(2) : category,
                metres,
                densities.get(material.id()));
    }
}
