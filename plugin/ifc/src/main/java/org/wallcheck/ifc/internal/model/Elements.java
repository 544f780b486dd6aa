package org.wallcheck.ifc.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcLayer;
import org.wallcheck.ifc.IfcProblem;
import org.wallcheck.ifc.IfcProduct;
import org.wallcheck.ifc.IfcStorey;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.ifc.internal.shape.Placements;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.GlobalIds;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.Problems;
import org.wallcheck.ifc.internal.step.StepFile;
import org.wallcheck.ifc.internal.step.Units;
import org.wallcheck.ifc.internal.step.Unreadable;
import org.wallcheck.work.Cancellation;

/** Puts one element together. Any number of threads may ask. */
final class Elements {

    private final StepFile file;
    private final Relations relations;
    private final Problems problems;
    private final Selection selection;
    private final Properties properties;
    private final Projects projects;
    private final Storeys storeys;
    private final Renovation renovation = new Renovation();
    private final Map<Units, Readers> readers = new ConcurrentHashMap<>();

    /** The other products that have been asked for, as a design asks many times. */
    private final Map<Integer, IfcElement> described = new ConcurrentHashMap<>();

    private final Map<Integer, IfcElement> meshed = new ConcurrentHashMap<>();

    /** What reads in one project's units. */
    private record Readers(Bodies bodies, Materials materials) {}

    Elements(StepFile file, Relations relations, Projects projects, Problems problems) {
        this.file = file;
        this.problems = problems;
        this.relations = relations;
        this.projects = projects;
        selection = new Selection(file, relations);
        properties = new Properties(file, relations, problems);
        storeys = new Storeys(file, relations, properties, projects, problems);
    }

    /** Returns the surfaces of the sites, and of the geographic elements that are terrain. */
    List<Mesh> terrain() {
        List<Mesh> terrain = new ArrayList<>();
        for (int id : file.ids("IFCSITE", "IFCGEOGRAPHICELEMENT")) {
            Mesh surface = file.type(id).equals("IFCSITE")
                            || selection.predefinedType(id).equals("TERRAIN")
                    ? readers(id).bodies().surface(id)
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

    /** Returns the products with a body that are not among the elements. */
    List<IfcProduct> products(List<SecondReader.Draft> drafts, BooleanSupplier cancelled) {
        Set<Integer> listed = new HashSet<>();
        Set<Integer> pieces = new HashSet<>();
        for (SecondReader.Draft draft : drafts) {
            listed.add(draft.element().id());
            pieces.addAll(draft.pieces());
        }
        List<IfcProduct> products = new ArrayList<>();
        for (Entity entity : selection.withBodies()) {
            int id = entity.id();
            if (!listed.contains(id)) {
                int host = selection.host(id);
                IfcProduct.Standing standing = pieces.contains(id)
                        ? IfcProduct.Standing.PIECE
                        : selection.isWholeOfMembers(id) ? IfcProduct.Standing.WHOLE : IfcProduct.Standing.OWN;
                products.add(new IfcProduct(
                        guid(entity),
                        entity.type(),
                        standing,
                        host,
                        file.type(host),
                        () -> other(id, List.of(), cancelled),
                        () -> other(id, List.of(id), cancelled)));
            }
        }
        products.sort(Comparator.comparing(IfcProduct::guid));
        return List.copyOf(products);
    }

    private IfcElement other(int id, List<Integer> pieces, BooleanSupplier cancelled) {
        Map<Integer, IfcElement> known = pieces.isEmpty() ? described : meshed;
        return Cancellation.when(
                cancelled,
                () -> known.computeIfAbsent(
                        id,
                        key -> read(new Selection.Choice(id, IfcElement.Kind.OTHER, null, pieces))
                                .element()));
    }

    /** Returns a candidate as an element, or null if it is not listed. */
    SecondReader.@Nullable Draft read(int id) {
        Selection.Choice choice = selection.choose(id);
        return choice == null ? null : read(choice);
    }

    private SecondReader.Draft read(Selection.Choice choice) {
        int id = choice.id();
        Entity entity = file.salvage(id);
        String guid = guid(entity);
        Entity type = type(id, guid);
        Readers in = readers(id);
        Bodies.Built built = in.bodies().build(choice, guid);
        Materials.Build build = build(in.materials(), choice, built, guid);
        Map<String, Map<String, Object>> own = properties.of(id, type, guid);
        // Either of a room's two names may say what it is.
        String longName = entity.type().equals("IFCSPACE") ? entity.text(7) : "";
        IfcElement element = new IfcElement(
                id,
                guid,
                entity.type(),
                choice.kind(),
                longName.isBlank() || longName.equals(entity.text(2))
                        ? entity.text(2)
                        : (entity.text(2) + " " + longName).strip(),
                type == null || type.text(2).isEmpty() ? entity.text(4) : type.text(2),
                selection.predefinedType(id),
                choice.partOf(),
                storeys.of(id),
                own,
                build.layers(),
                LayerSide.of(
                        build,
                        built,
                        build.layers().size() > 1 && build.direction() != null
                                ? in.bodies().axis(entity)
                                : List.of()),
                built.body(),
                built.openings(),
                renovation.isGone(own) || isInGone(id));
        return new SecondReader.Draft(
                element, choice.pieces(), built.unreadOpenings(), built.beyondUs(), projects.correction(id));
    }

    private static String guid(Entity entity) {
        return entity.text(0).isEmpty() ? GlobalIds.of("#" + entity.id()) : entity.text(0);
    }

    private Readers readers(int product) {
        return readers.computeIfAbsent(
                projects.of(product),
                units -> new Readers(
                        new Bodies(file, relations, new Placements(file), units, problems),
                        new Materials(file, relations, properties, units, problems)));
    }

    private boolean isInGone(int member) {
        int id = member;
        for (int step = 0; step < Limits.NESTING; step++) {
            id = Math.max(relations.wholes.first(id), relations.hosts.first(id));
            if (!file.has(id)) {
                return false;
            }
            if (renovation.isGone(properties.of(id, null, guid(file.salvage(id))))) {
                return true;
            }
        }
        return false;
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
    private Materials.Build build(Materials materials, Selection.Choice choice, Bodies.Built built, String guid) {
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
