package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.check.internal.settings.Values;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcStorey;

/** One element while it is being mapped, by one thread: its settings, and what is inferred about it. */
final class Item {
    final Identity id;
    final List<Occurrence> same;
    final IfcElement element;
    final Target target;
    final Options own;
    final List<Rule> matched = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();

    /** The keys that it was given and its system does not take. */
    final Set<String> unused = new TreeSet<>();

    String material = "";

    /** Those that gave a slab its weight; empty if a setting gave that. */
    List<Layer> layers = List.of();

    /** An inference. Equal notes become one assumption. The setting is the lines of a rule without its selector. */
    record Note(
            Target target,
            String subject,
            String value,
            String origin,
            String setting,
            @Nullable String material) {
        // The generated methods are slow to link and to run.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Note that
                    && target == that.target
                    && origin.equals(that.origin)
                    && setting.equals(that.setting)
                    && subject.equals(that.subject)
                    && value.equals(that.value)
                    && Objects.equals(material, that.material);
        }

        @Override
        public int hashCode() {
            return 31 * subject.hashCode() + value.hashCode();
        }
    }

    Item(Identity id, List<Occurrence> same, Options own) {
        this.id = id;
        this.same = same;
        this.element = same.get(0).element();
        this.target = target(element);
        this.own = own;
    }

    static Target target(IfcElement element) {
        return switch (element.kind()) {
            case WALL, CURTAIN_WALL -> Target.WALLS;
            case SLAB, ROOF, STAIR, COVERING -> Target.SLABS;
            case BEAM, MEMBER, COLUMN, FOOTING -> Target.CARRIERS;
        };
    }

    /** Returns its settings: later rules over earlier ones, and its own over all. Any of its copies may match. */
    Options settings(List<Rule> rules, String coreMaterial) {
        material = coreMaterial;
        matched.clear();
        if (rules.isEmpty()) {
            return own;
        }
        List<Rule.Labels> labels = new ArrayList<>();
        for (Occurrence occurrence : same) {
            IfcElement copy = occurrence.element();
            IfcStorey storey = copy.storey();
            labels.add(new Rule.Labels(
                    copy.name(), material, copy.typeName(), storey == null ? "" : storey.name(), copy.guid()));
        }
        Map<String, Object> values = new HashMap<>();
        for (Rule rule : rules) {
            for (Rule.Labels label : labels) {
                if (rule.target() == target && rule.matches(label)) {
                    matched.add(rule);
                    values.putAll(rule.values().values());
                    break;
                }
            }
        }
        values.putAll(own.values());
        return new Options(values);
    }

    void note(String subject, String value, String origin, String setting) {
        notes.add(new Note(target, subject, value, origin, setting, null));
    }

    /** Notes the core's family and weight, unless the settings give its weight. */
    void noteMaterial(String subject, BuildUp buildUp, Options settings) {
        if (settings.has("unit_weight") || settings.has("area_weight")) {
            return;
        }
        Ply core = buildUp.core();
        double unitWeight = Math.round(core.unitWeight() * 10) / 10.0;
        String named = material.isBlank() ? "no material" : Toml.value(material);
        notes.add(new Note(
                target,
                subject,
                named + " is taken as " + core.family().title() + ", " + unitWeight + " kN/m³",
                core.family().unknown() ? "no name tells what it is" : buildUp.origin(),
                Toml.line("family", core.family().id()) + "\n" + Toml.line("unit_weight", Math.max(0.1, unitWeight)),
                buildUp.origin().equals(BuildUp.BY_MATERIAL) ? material : null));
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
}
