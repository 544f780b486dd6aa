package org.wallcheck.ifc.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcLayer;
import org.wallcheck.ifc.IfcProblem;
import org.wallcheck.ifc.IfcStorey;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.ifc.internal.shape.Placements;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.GlobalIds;
import org.wallcheck.ifc.internal.step.Problems;
import org.wallcheck.ifc.internal.step.StepFile;
import org.wallcheck.ifc.internal.step.Units;
import org.wallcheck.ifc.internal.step.Unreadable;

/** Puts one element together. Any number of threads may ask. */
final class Elements {
    private static final int NAMES_GIVEN = 5;

    private final StepFile file;
    private final Relations relations;
    private final Problems problems;
    private final Selection selection;
    private final Properties properties;
    private final Materials materials;
    private final Bodies bodies;
    private final Storeys storeys;

    Elements(StepFile file, Units units, Problems problems) {
        this.file = file;
        this.problems = problems;
        Placements placements = new Placements(file);
        relations = new Relations(file, problems);
        selection = new Selection(file, relations);
        properties = new Properties(file, relations, problems);
        materials = new Materials(file, relations, properties, units, problems);
        bodies = new Bodies(file, relations, placements, units, problems);
        storeys = new Storeys(file, relations, placements, properties, units, problems);
    }

    /** Returns the surfaces of the sites, and of the geographic elements that are terrain. */
    List<Mesh> terrain() {
        List<Mesh> terrain = new ArrayList<>();
        for (int id : file.ids("IFCSITE", "IFCGEOGRAPHICELEMENT")) {
            Mesh surface = file.type(id).equals("IFCSITE")
                            || selection.predefinedType(id).equals("TERRAIN")
                    ? bodies.surface(id)
                    : null;
            if (surface != null) {
                terrain.add(surface);
            }
        }
        return List.copyOf(terrain);
    }

    List<IfcStorey> storeys() {
        return storeys.list();
    }

    /** Says what is not read although it may weigh or carry, so that no load goes missing in silence. */
    void reportPassedOver() {
        reportPassedOver(
                "IFCBUILDINGELEMENTPROXY",
                "Proxies neither carry nor weigh. Export any that should as a wall, slab, beam or column.");
        reportPassedOver(
                "IFCCHIMNEY",
                "Chimneys neither carry nor weigh. Export one that stands on a floor or a wall as walls.");
    }

    private void reportPassedOver(String type, String advice) {
        List<Entity> products = selection.passedOver(type);
        if (!products.isEmpty()) {
            List<String> names = products.stream()
                    .map(product -> product.text(2).isBlank() ? "unnamed" : product.text(2))
                    .distinct()
                    .sorted()
                    .toList();
            String named = String.join(", ", names.subList(0, Math.min(NAMES_GIVEN, names.size())));
            String more = names.size() > NAMES_GIVEN ? " and others" : "";
            problems.add(
                    IfcProblem.Kind.OTHER, advice + " The model has " + products.size() + ": " + named + more + ".");
        }
    }

    /** Returns a candidate as an element, or null if it is not listed. */
    SecondReader.@Nullable Draft read(int id) {
        Selection.Choice choice = selection.choose(id);
        if (choice == null) {
            return null;
        }
        Entity entity = file.salvage(id);
        String guid = entity.text(0).isEmpty() ? GlobalIds.of("#" + id) : entity.text(0);
        Entity type = type(id, guid);
        Bodies.Built built = bodies.build(choice, guid);
        Materials.Build build = build(choice, built, guid);
        AffineTransformMatrix3D placement = built.placement();
        Vector3D direction = build.direction();
        IfcElement element = new IfcElement(
                id,
                guid,
                entity.type(),
                choice.kind(),
                entity.text(2),
                type == null || type.text(2).isEmpty() ? entity.text(4) : type.text(2),
                selection.predefinedType(id),
                choice.partOf(),
                storeys.of(id),
                properties.of(id, type, guid),
                build.layers(),
                placement == null || direction == null ? null : placement.applyVector(direction),
                built.body(),
                built.openings());
        return new SecondReader.Draft(element, choice.pieces(), built.unreadOpenings(), built.beyondUs());
    }

    private @Nullable Entity type(int id, String guid) {
        int type = relations.types.first(id);
        try {
            return type < 0 ? null : file.get(type);
        } catch (Unreadable fault) {
            problems.add(IfcProblem.Kind.TYPE_LOST, fault, guid);
            return null;
        }
    }

    /** Returns the element's materials, or else its parts', or else those of what it is a member of. */
    private Materials.Build build(Selection.Choice choice, Bodies.Built built, String guid) {
        try {
            Materials.Build own = materials.of(choice.id());
            boolean sheet = choice.kind() == IfcElement.Kind.WALL || choice.kind() == IfcElement.Kind.SLAB;
            if (sheet && own.direction() == null && built.drawn().size() > 1) {
                Materials.Build measured = DrawnLayers.measure(materials.slices(choice, built.drawn()));
                if (measured != null) {
                    return measured;
                }
            }
            if (!own.layers().isEmpty()) {
                return own;
            }
            Set<IfcLayer> ofParts = new LinkedHashSet<>();
            for (int piece : choice.pieces()) {
                for (IfcLayer layer : materials.of(piece).layers()) {
                    ofParts.add(new IfcLayer(layer.material(), layer.category(), 0, layer.density()));
                }
            }
            if (ofParts.isEmpty() && choice.partOf() == choice.kind()) {
                return new Materials.Build(
                        materials.of(relations.wholes.first(choice.id())).layers(), null);
            }
            return new Materials.Build(List.copyOf(ofParts), null);
        } catch (Unreadable fault) {
            problems.add(IfcProblem.Kind.MATERIALS_LOST, fault, guid);
            return Materials.Build.NONE;
        }
    }
}
