package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.Settings;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcModel;

/** Gathers what was inferred or left at its default, each with the settings that state it. */
final class Assumptions {
    private final List<Assumption> assumptions = new ArrayList<>();
    private final Settings settings;

    private record Selector(Target table, String key, String text) {}

    Assumptions(Settings settings) {
        this.settings = settings;
    }

    List<Assumption> list() {
        return List.copyOf(assumptions);
    }

    void addBasis(Building building, List<Assumption> ground) {
        Basis basis = settings.basis();
        add(InferredCause.ANNEX, basis.annex(), OriginCause.DEFAULT);
        assumptions.addAll(ground);
        add(InferredCause.GAP, basis.gap(), OriginCause.DEFAULT);
        if (!settings.given().contains("loads.category") && basis.imposed() == null) {
            assumptions.add(new Assumption(
                    InferredCause.IMPOSED
                            .from(OriginCause.DWELLINGS)
                            .with("value", basis.category().imposed()),
                    "[loads]\n" + Toml.line("category", basis.category().name()),
                    List.of()));
        }
        add(InferredCause.REDUCTION, Keys.choice(basis.reduction()), OriginCause.DEFAULT);
        add(InferredCause.FINISHES, basis.finishes(), OriginCause.DEFAULT);
        add(InferredCause.ROOF_FINISHES, basis.roofFinishes(), OriginCause.DEFAULT);
        if (basis.site().snow() == null) {
            add(InferredCause.SNOW, basis.snow(), OriginCause.SITE_DEFAULT);
        }
        if (basis.site().wind() == null) {
            add(InferredCause.WIND, basis.wind(), OriginCause.SITE_DEFAULT);
        }
        basis.site().origins().forEach(this::add);
        if (building.walls().stream()
                .anyMatch(wall -> wall.shape().bounds().minZ()
                        < building.groundLevelAt(wall.shape().axis().pointAt(0)) - 0.5)) {
            add(InferredCause.SOIL_WEIGHT, basis.soil().unitWeight(), OriginCause.DEFAULT);
            add(InferredCause.SOIL_FRICTION, basis.soil().friction(), OriginCause.DEFAULT);
            add(InferredCause.SURCHARGE, basis.soil().surcharge(), OriginCause.DEFAULT);
        }
    }

    private void add(InferredCause subject, Object value, OriginCause origin) {
        add(subject.from(origin).with("value", value));
    }

    /** Lists a value unless the setting that would decide it is given. */
    private void add(Cause cause) {
        String key = cause.resolution().keys().get(0);
        Object value = Objects.requireNonNull(cause.figures().get("value"));
        if (!settings.given().contains(key)) {
            int dot = key.indexOf('.');
            String table = dot < 0 ? "" : "[" + key.substring(0, dot) + "]\n";
            assumptions.add(new Assumption(cause, table + Toml.line(key.substring(dot + 1), value), List.of()));
        }
    }

    /** Notes a flag that a file never sets true. No setting says "infer it", so none restates this. */
    void addIgnored(String property, boolean ignored, IfcModel model) {
        if (ignored) {
            Cause origin =
                    OriginCause.NEVER_TRUE.cause().with("file", model.source().fileName());
            assumptions.add(
                    new Assumption(InferredCause.FLAG_IGNORED.from(origin).with("property", property), "", List.of()));
        }
    }

    void addNotes(List<Item> items) {
        Map<Item.Note, List<Item>> groups = new LinkedHashMap<>();
        Map<Selector, Integer> counts = new HashMap<>();
        for (Item item : items) {
            for (Item.Note note : item.notes) {
                groups.computeIfAbsent(note, key -> new ArrayList<>()).add(item);
            }
            Set<Selector> matching = new HashSet<>();
            for (Occurrence copy : item.same) {
                selectors(item, copy.element()).forEach(selector -> matching.add(asMatched(selector)));
            }
            matching.forEach(selector -> counts.merge(selector, 1, Integer::sum));
        }
        List<Item.Note> notes = new ArrayList<>(groups.keySet());
        notes.sort(Comparator.comparing(Item.Note::target)
                .thenComparing(note -> note.cause().code())
                .thenComparing(Item.Note::setting));
        for (Item.Note note : notes) {
            List<Item> group = Objects.requireNonNull(groups.get(note));
            assumptions.add(new Assumption(
                    note.cause(),
                    note.setting().isEmpty() ? "" : selector(note, group, counts) + "\n" + note.setting(),
                    group.stream().map(item -> item.id).toList()));
        }
    }

    // The plainest selector that takes in the group and no other element.
    private static String selector(Item.Note note, List<Item> group, Map<Selector, Integer> counts) {
        List<Selector> shared = new ArrayList<>(selectors(group.get(0), group.get(0).element));
        for (Item item : group) {
            shared.retainAll(selectors(item, item.element));
        }
        String table = "[[" + note.target().table() + "]]\n";
        // A rule under [[elements]] reaches every product, and so only GlobalIds are safe there.
        for (Selector selector : note.target() == Target.ELEMENTS ? List.<Selector>of() : shared) {
            if (counts.getOrDefault(asMatched(selector), 0) == group.size()
                    && !selector.text().contains("*")) {
                return table + Toml.line(selector.key(), selector.text());
            }
        }
        return group.stream()
                .map(item -> Toml.value(item.id.guid()))
                .collect(Collectors.joining(", ", table + "guid = [", "]"));
    }

    private static List<Selector> selectors(Item item, IfcElement element) {
        return List.of(
                new Selector(item.target, "material", item.material),
                new Selector(item.target, "type", element.typeName()),
                new Selector(item.target, "name", element.name()));
    }

    /** Rules match whatever the case and the spaces around. */
    private static Selector asMatched(Selector selector) {
        return new Selector(
                selector.table(),
                selector.key(),
                Rule.composed(selector.text()).strip().toLowerCase(Locale.ROOT));
    }
}
