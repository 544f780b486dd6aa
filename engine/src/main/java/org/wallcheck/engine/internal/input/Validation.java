package org.wallcheck.engine.internal.input;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Annex;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.system.CommonKeys;
import org.wallcheck.engine.internal.system.Systems;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.PlacedLoad;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.UnsureWeight;
import org.wallcheck.engine.model.Wall;

/** Checks what a caller hands to the engine. Each fault is an IllegalArgumentException that names its place. */
public final class Validation {
    private final Set<Integer> keys = new HashSet<>();
    private final Map<String, List<OptionKey>> keysBySystem = new HashMap<>();
    private final Set<List<Material.Grade>> checkedGrades = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<OptionKey> anySystemsKeys = Stream.concat(
                    Systems.all().stream().flatMap(system -> system.keys().stream()), CommonKeys.ALL.stream())
            .toList();

    private Validation() {}

    public static void check(Building building, Basis basis, List<OptionKey> slabKeys) {
        basis(basis);
        finite(building.groundLevel(), () -> "The building", "ground level");
        Validation validation = new Validation();
        building.walls().forEach(validation::wall);
        building.slabs().forEach(slab -> validation.slab(slab, slabKeys));
        building.carriers().forEach(validation::carrier);
        building.loads().forEach(Validation::load);
        unsure(building);
        building.unread().forEach(unread -> validation.named("Element", unread.id()));
    }

    private static void basis(Basis basis) {
        Annex.of(basis.annex());
        OptionsCheck.require(basis.national(), NationalChoices.keys(), () -> "The national annex");
        Supplier<String> owner = () -> "The basis";
        notNegative(basis.imposed(), owner, "imposed load");
        notNegative(basis.partitions(), owner, "partition load");
        notNegative(basis.finishes(), owner, "finishes");
        notNegative(basis.roofFinishes(), owner, "roof finishes");
        notNegative(basis.snow(), owner, "snow");
        notNegative(basis.wind(), owner, "wind");
        notNegative(basis.gap(), owner, "gap");
        notNegative(basis.soil().unitWeight(), owner, "soil's unit weight");
        notNegative(basis.soil().surcharge(), owner, "surcharge");
        double friction = basis.soil().friction();
        require(friction >= 0 && friction < 90, owner, "soil's friction", "from 0 to under 90 degrees", friction);
    }

    private void wall(Wall wall) {
        Supplier<String> owner = named("Wall", wall.id());
        notNegative(wall.weight(), owner, "weight");
        positive(wall.shape().thickness(), owner, "thickness");
        positive(wall.core().thickness(), owner, "core thickness");
        finite(wall.core().offset(), owner, "core offset");
        finite(wall.shape().axis().length(), owner, "length");
        finite(wall.shape().area(), owner, "area");
        String system = wall.system();
        if (system == null) {
            OptionsCheck.require(wall.options(), anySystemsKeys, owner);
        } else {
            OptionsCheck.require(
                    wall.options(),
                    keysBySystem.computeIfAbsent(system, this::keysOf),
                    () -> owner.get() + " (" + system + ")");
        }
        Optional<Cause> refusal =
                Optional.ofNullable(system).flatMap(Systems::byId).flatMap(each -> each.refusal(wall.options()));
        if (refusal.isPresent()) {
            throw new IllegalArgumentException(
                    owner.get() + ": " + refusal.get().text());
        }
        if (checkedGrades.add(wall.material().grades())) {
            for (Material.Grade grade : wall.material().grades()) {
                OptionsCheck.require(grade.options(), anySystemsKeys, () -> owner.get() + ", grade " + grade.name());
            }
        }
    }

    /** A wall of a system that does not exist is reported as not checked, so any system's keys will do. */
    private List<OptionKey> keysOf(String id) {
        return Systems.byId(id)
                .map(system -> Stream.concat(system.keys().stream(), CommonKeys.ALL.stream())
                        .toList())
                .orElse(anySystemsKeys);
    }

    private void slab(Slab slab, List<OptionKey> slabKeys) {
        Supplier<String> owner = named("Slab", slab.id());
        notNegative(slab.weight(), owner, "weight");
        notNegative(slab.finishes(), owner, "finishes");
        notNegative(slab.imposed(), owner, "imposed load");
        notNegative(slab.partitions(), owner, "partition load");
        finite(Objects.requireNonNullElse(slab.direction(), 0.0), owner, "direction");
        OptionsCheck.require(slab.options(), slabKeys, owner);
    }

    private static void load(PlacedLoad load) {
        Supplier<String> owner = () -> "The load of \"" + load.id().label() + "\"";
        notNegative(load.permanent(), owner, "permanent part");
        notNegative(load.imposed(), owner, "imposed part");
        finite(load.top() - load.bottom(), owner, "height");
        double size =
                switch (load.plan().getDimension()) {
                    case 0 -> load.plan().getNumPoints();
                    case 1 -> load.plan().getLength();
                    default -> load.plan().getArea();
                };
        positive(size, owner, "size in plan");
    }

    private static void unsure(Building building) {
        Map<Identity, Double> greatest = new HashMap<>();
        building.slabs().forEach(slab -> greatest.put(slab.id(), slab.weight()));
        building.loads().forEach(load -> greatest.putIfAbsent(load.id(), load.permanent()));
        for (UnsureWeight weight : building.unsure()) {
            require(
                    weight.least() >= 0 && weight.least() <= greatest.getOrDefault(weight.id(), -1.0),
                    () -> "Element \"" + weight.id().label() + "\"",
                    "least weight",
                    "from 0 to that of a slab or a placed load",
                    weight.least());
        }
    }

    private void carrier(Carrier carrier) {
        notNegative(carrier.weight(), named("Carrier", carrier.id()), "weight");
    }

    /** Returns how messages name an element, and refuses a key that another element has. */
    private Supplier<String> named(String kind, Identity id) {
        Supplier<String> owner = () -> kind + " \"" + id.label() + "\"";
        require(keys.add(id.key()), owner, "key", "unique in the building", id.key());
        return owner;
    }

    private static void finite(double value, Supplier<String> owner, String name) {
        require(Double.isFinite(value), owner, name, "a finite number", value);
    }

    private static void positive(double value, Supplier<String> owner, String name) {
        require(Double.isFinite(value) && value > 0, owner, name, "a number above 0", value);
    }

    private static void notNegative(@Nullable Double value, Supplier<String> owner, String name) {
        if (value != null) {
            require(Double.isFinite(value) && value >= 0, owner, name, "a number of 0 or more", value);
        }
    }

    private static void require(boolean holds, Supplier<String> owner, String name, String expected, Number value) {
        if (!holds) {
            throw new IllegalArgumentException(
                    owner.get() + ": its " + name + " must be " + expected + ", not " + value);
        }
    }
}
