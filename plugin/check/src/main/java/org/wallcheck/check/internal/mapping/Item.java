package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.check.internal.settings.Values;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.UnsureWeight;
import org.wallcheck.ifc.IfcElement;

/** One element while it is being mapped, by one thread: its settings, and what is inferred about it. */
final class Item {
    final Identity id;
    final List<Occurrence> same;
    final IfcElement element;
    final Target target;
    final Options own;
    final Census.Taken taken;
    final List<Rule> matched = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();

    /** The keys that it was given and its system does not take. */
    final Set<String> unused = new TreeSet<>();

    String material = "";

    /** What it is mapped to: a Wall, Slab, Carrier, PlacedLoad or Unread; null if it is no part of the building. */
    @Nullable
    Object part;

    InventoryCause why;

    /** Whether it is typed as a roof but has a storey on it. */
    boolean underStorey;

    @Nullable
    UnsureWeight unsure;

    /** The settings that follow from what it is taken as. Any rule overrides them. */
    Options inferred = Options.NONE;

    /** All that it was mapped with. */
    Options applied = Options.NONE;

    /** What our own code threw at it. */
    @Nullable
    RuntimeException bug;

    /** Those that gave a slab its weight; empty if a setting gave that. */
    List<Layer> layers = List.of();

    /** An inference. Equal notes become one assumption. The setting is the lines of a rule without its selector, or empty. */
    record Note(Target target, Cause cause, String setting) {}

    Item(Identity id, List<Occurrence> same, Options own, Census.Taken taken) {
        this.id = id;
        this.same = same;
        this.element = same.get(0).element();
        this.target = target(element);
        this.own = own;
        this.taken = taken;
        why = same.stream().anyMatch(copy -> copy.element().gone()) ? InventoryCause.GONE : taken.why();
    }

    /** Returns false if it is left out or covered by an allowance. */
    boolean isPresent() {
        return why.treatment() == InventoryCause.Treatment.COUNTED
                || why.treatment() == InventoryCause.Treatment.BOUNDED;
    }

    static Target target(IfcElement element) {
        return switch (element.kind()) {
            case WALL, CURTAIN_WALL -> Target.WALLS;
            case SLAB, ROOF, STAIR, COVERING -> Target.SLABS;
            case BEAM, MEMBER, COLUMN, FOOTING -> Target.CARRIERS;
            case OTHER -> Target.ELEMENTS;
        };
    }

    /** Returns its settings: later rules over earlier ones, and its own over all. Any of its copies may match. */
    Options settings(List<Rule> rules, String coreMaterial) {
        material = coreMaterial;
        matched.clear();
        List<Rule.Labels> labels = same.stream()
                .map(copy -> Rule.Labels.of(copy.element(), material))
                .toList();
        for (Rule rule : rules) {
            for (Rule.Labels label : labels) {
                if (rule.target() == target && rule.matches(label)) {
                    matched.add(rule);
                    break;
                }
            }
        }
        Map<String, Object> values = new HashMap<>(
                inferred.with(taken.given()).with(Rule.combine(matched, own)).values());
        if (target != Target.CARRIERS) {
            values.remove("role");
        }
        applied = new Options(values);
        return applied;
    }

    void note(Cause inference, String setting) {
        notes.add(new Note(target, inference, setting));
    }

    /**
     * Notes the core's family and weight, unless the settings give its weight.
     *
     * @param restatable whether the same two values in the settings would give the same load and verdict
     */
    void noteMaterial(InferredCause subject, BuildUp buildUp, Options settings, boolean restatable) {
        if (settings.has("unit_weight") || settings.has("area_weight")) {
            return;
        }
        Ply core = buildUp.core();
        Family family = core.family();
        note(
                subject.from(family.unknown() ? OriginCause.NO_NAME : buildUp.origin())
                        .with("material", material.isBlank() ? OriginCause.NO_MATERIAL.cause() : Toml.value(material))
                        .with("family", family.id())
                        .with("title", family.title())
                        .with("unitWeight", Math.round(core.unitWeight() * 10) / 10.0),
                restatable && core.unitWeight() >= 0.1
                        ? Toml.line("family", family.id()) + "\n" + Toml.line("unit_weight", rounded(core.unitWeight()))
                        : "");
    }

    /** Returns a weight to three significant digits, so that like elements share one setting. */
    static double rounded(double weight) {
        double scale = weight < 1 ? 1000 : weight < 10 ? 100 : 10;
        return Math.round(weight * scale) / scale;
    }

    /** Returns its material, as a finish if it is a coping or a ceiling of this least width and depth, in m. */
    Material material(Material drawn, Options settings, double width, double depth) {
        if (settings.has("use")
                || settings.has("role")
                || settings.flag("load_bearing", false)
                || !Trims.is(element, drawn, width, depth)) {
            return drawn;
        }
        note(InferredCause.TRIM.from(OriginCause.NAME_AND_SIZE), "");
        return new Material(drawn.family(), drawn.name(), Material.Kind.FINISH, drawn.unitWeight(), drawn.grades());
    }

    /** Returns the options that a system takes, and remembers those that it does not. */
    Options options(Options settings, List<OptionKey> keys) {
        if (settings.values().isEmpty()) {
            return Options.NONE;
        }
        Map<String, Object> taken = new HashMap<>();
        for (OptionKey key : keys) {
            Object given = settings.values().get(key.name());
            Object accepted = given == null ? null : Values.accepted(key, given);
            if (accepted != null) {
                taken.put(key.name(), accepted);
            }
        }
        unused.addAll(settings.values().keySet());
        unused.removeAll(taken.keySet());
        target.ownKeys().forEach(key -> unused.remove(key.name()));
        return new Options(taken);
    }

    /** Returns what some items are in the building, of one type. */
    static <T> List<T> parts(List<Item> items, Class<T> type) {
        return items.stream()
                .map(item -> item.part)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
