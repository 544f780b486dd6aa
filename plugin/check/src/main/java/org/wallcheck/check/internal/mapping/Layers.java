package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.check.internal.material.Vocabulary;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.engine.model.Material;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcLayer;

/** Reads an element's materials and finds the structural one among them. */
final class Layers {
    // Thicknesses in m.
    private static final double LEAST_LEAF = 0.07;
    private static final double LEAST_FRAME = 0.085;
    private static final double THICKEST_VENEER = 0.13;
    private static final double THICKEST_WALL_FINISH = 0.1;
    private static final double THICKEST_PARTITION = 0.2;
    private static final double THICKEST_FLOOR_FINISH = 0.16;

    /** In kN/m³, for a layer beside the core that nothing tells about. */
    private static final double UNKNOWN_LAYER = 12;

    final Vocabulary vocabulary;

    Layers(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Returns the build-up of an element whose body is this thick, in m. */
    BuildUp read(IfcElement element, double thickness) {
        List<Ply> plies = new ArrayList<>();
        List<Ply> unsized = new ArrayList<>();
        int stated = -1;
        List<IfcLayer> layers = sized(element.layers(), thickness);
        for (IfcLayer layer : layers) {
            Family family = vocabulary.material(layer.material());
            family = family.unknown() ? vocabulary.material(layer.category()) : family;
            if (layer.thickness() <= 0) {
                unsized.add(Ply.of(layer.material(), family, thickness, layer.density()));
                continue;
            }
            Ply ply = Ply.of(layer.material(), family, layer.thickness(), layer.density());
            int last = plies.size() - 1;
            if (last >= 0 && plies.get(last).name().equals(ply.name())) {
                plies.set(
                        last,
                        Ply.of(ply.name(), family, plies.get(last).thickness() + ply.thickness(), layer.density()));
            } else {
                plies.add(ply);
            }
            if (layer.category().equalsIgnoreCase("LoadBearing")
                    && (stated < 0 || ply.thickness() > plies.get(stated).thickness())) {
                stated = plies.size() - 1;
            }
        }
        if (plies.size() > 1) {
            int core = stated >= 0 ? stated : core(plies, isWall(element));
            for (int i = 0; i < plies.size(); i++) {
                Ply ply = plies.get(i);
                boolean guessed = i != core
                        && ply.family().unknown()
                        && ply.unitWeight() == ply.family().unitWeight();
                plies.set(i, guessed ? ply.weighing(UNKNOWN_LAYER) : ply);
            }
            return named(element, new BuildUp(plies, core, OriginCause.MATERIAL_NAME, List.of()));
        }
        if (plies.size() == 1) {
            IfcLayer only = layers.stream()
                    .filter(layer -> layer.thickness() > 0)
                    .findFirst()
                    .orElseThrow();
            unsized = List.of(Ply.of(only.material(), plies.get(0).family(), thickness, only.density()));
        }
        return named(element, single(element, unsized, thickness));
    }

    /** Gives constituents the thickness of their fractions, if each has one. */
    private static List<IfcLayer> sized(List<IfcLayer> layers, double thickness) {
        if (layers.size() < 2 || layers.stream().anyMatch(layer -> layer.fraction() <= 0)) {
            return layers;
        }
        double whole = layers.stream().mapToDouble(IfcLayer::fraction).sum();
        return layers.stream()
                .map(layer -> new IfcLayer(
                        layer.material(), layer.category(), thickness * layer.fraction() / whole, layer.density()))
                .toList();
    }

    // A list of materials without thicknesses: the most structural one stands for the whole body.
    private static BuildUp single(IfcElement element, List<Ply> materials, double thickness) {
        Ply chief = materials.isEmpty() ? Ply.of("", Family.of("unknown"), thickness, null) : materials.get(0);
        for (Ply ply : materials) {
            chief = standing(ply.family()) < standing(chief.family()) ? ply : chief;
        }
        List<Family> others = new ArrayList<>();
        for (Ply ply : materials) {
            if (!ply.family().equals(chief.family())) {
                others.add(ply.family());
            }
        }
        // A thick wall "of paint" or floor "of marble" is named after its surface.
        boolean surface = chief.family().kind() == Material.Kind.FINISH
                && !chief.family().is("fill")
                && element.kind() != IfcElement.Kind.COVERING
                && thickness > (isWall(element) ? THICKEST_WALL_FINISH : THICKEST_FLOOR_FINISH);
        Ply ply = surface ? Ply.of(chief.name(), Family.of("unknown"), thickness, null) : chief;
        return new BuildUp(List.of(ply), 0, OriginCause.MATERIAL_NAME, others);
    }

    private static int standing(Family family) {
        if (family.mineral()) {
            return facing(family) ? 2 : 0;
        }
        return family.framed() ? 1 : family.structural() ? 3 : family.unknown() ? 4 : family.is("air") ? 6 : 5;
    }

    private static int core(List<Ply> plies, boolean wall) {
        int best = 0;
        for (int i = 1; i < plies.size(); i++) {
            int order = Integer.compare(tier(plies, i, wall), tier(plies, best, wall));
            if (order < 0
                    || (order == 0 && plies.get(i).thickness() > plies.get(best).thickness())) {
                best = i;
            }
        }
        return best;
    }

    private static int tier(List<Ply> plies, int index, boolean wall) {
        Ply ply = plies.get(index);
        Family family = ply.family();
        if (family.mineral() && ply.thickness() >= LEAST_LEAF) {
            return wall && facing(family) && ply.thickness() <= THICKEST_VENEER ? 2 : 0;
        }
        if (family.structural() || family.framed()) {
            return ply.thickness() >= LEAST_FRAME ? 1 : 4;
        }
        if (family.unknown()) {
            return ply.thickness() >= LEAST_FRAME ? 3 : 6;
        }
        return family.kind() == Material.Kind.BOARD || family.kind() == Material.Kind.GLASS
                ? 5
                : family.is("air") ? 8 : 7;
    }

    private static boolean facing(Family family) {
        return family.is("clay") || family.is("natural-stone") || family.is("manufactured-stone");
    }

    // The type's and the element's names speak where the material's does not, or say more than it does.
    private BuildUp named(IfcElement element, BuildUp buildUp) {
        Ply core = buildUp.core();
        List<String> names = new ArrayList<>(List.of(element.typeName(), element.name()));
        buildUp.plies().forEach(ply -> names.add(ply.name()));
        for (int i = 0; i < names.size(); i++) {
            Family family = vocabulary.element(names.get(i));
            if (branded(family) ? !branded(core.family()) : i < 2 && refines(family, core, element)) {
                return buildUp.of(
                        family, i == 0 ? OriginCause.TYPE_NAME : i == 1 ? OriginCause.NAME : OriginCause.MATERIAL_NAME);
            }
        }
        return buildUp;
    }

    static boolean branded(Family family) {
        return family.is("lammi") || family.is("izoblok");
    }

    private static boolean refines(Family named, Ply core, IfcElement element) {
        Family known = core.family();
        if (named.unknown() || named.equals(known)) {
            return false;
        }
        if (known.unknown()) {
            double thickest = !isWall(element)
                    ? THICKEST_FLOOR_FINISH
                    : named.kind() == Material.Kind.BOARD ? THICKEST_PARTITION : THICKEST_WALL_FINISH;
            boolean glazed = named.kind() == Material.Kind.GLASS && core.thickness() < THICKEST_PARTITION;
            return named.structural() || named.framed() || glazed || core.thickness() <= thickest;
        }
        // Nothing this thick is solid metal, so a name such as "Hollow core slab" knows better.
        if (known.kind() == Material.Kind.STEEL && Item.target(element) != Target.CARRIERS) {
            return named.mineral() && core.thickness() > THICKEST_FLOOR_FINISH;
        }
        if (known.is("concrete") || known.is("precast")) {
            return named.kind() == Material.Kind.CONCRETE && !named.is("concrete");
        }
        return known.is("masonry") && named.kind() == Material.Kind.MASONRY && !facing(named);
    }

    private static boolean isWall(IfcElement element) {
        return element.kind() == IfcElement.Kind.WALL || element.kind() == IfcElement.Kind.CURTAIN_WALL;
    }
}
