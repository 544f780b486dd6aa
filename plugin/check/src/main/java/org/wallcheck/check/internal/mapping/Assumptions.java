package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.Settings;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcStorey;

/** Gathers what was inferred or left at its default, each with the settings that state it. */
final class Assumptions {
    private static final String DEFAULT = "the default";

    private final List<Assumption> assumptions = new ArrayList<>();

    List<Assumption> list() {
        return List.copyOf(assumptions);
    }

    void addBasis(Settings settings, Building building, @Nullable IfcStorey ground) {
        Basis basis = settings.basis();
        Set<String> given = settings.given();
        add(given, "National annex", "annex", basis.annex(), "", DEFAULT);
        String origin = ground == null
                ? "the foot of the lowest element, as no storey of the model marks the ground"
                : "the storey " + Toml.value(ground.name()) + ", whose Elevation is nearest zero";
        add(given, "Ground level", "ground_level", building.groundLevel(), " m", origin);
        add(given, "Greatest gap between elements that touch", "gap", basis.gap(), " m", DEFAULT);
        if (!given.contains("loads.category")) {
            add(
                    given,
                    "Imposed load on floors",
                    "loads.imposed",
                    basis.category().imposed(),
                    " kN/m²",
                    "category A, dwellings, of EN 1991-1-1 table 6.2");
        }
        add(given, "Reduction of imposed load", "loads.imposed_reduction", Keys.choice(basis.reduction()), "", DEFAULT);
        add(given, "Finishes on floors", "loads.finishes", basis.finishes(), " kN/m²", DEFAULT);
        add(given, "Finishes on roofs", "loads.roof_finishes", basis.roofFinishes(), " kN/m²", DEFAULT);
        add(given, "Snow on the ground", "loads.snow", basis.snow(), " kN/m²", "the default; it depends on the site");
        add(
                given,
                "Wind on external walls",
                "loads.wind",
                basis.wind(),
                " kN/m²",
                "the default; it depends on the site");
        if (building.walls().stream().anyMatch(wall -> wall.shape().bounds().minZ() < building.groundLevel() - 0.5)) {
            add(given, "Weight of backfill", "soil.unit_weight", basis.soil().unitWeight(), " kN/m³", DEFAULT);
            add(
                    given,
                    "Angle of friction of backfill",
                    "soil.friction",
                    basis.soil().friction(),
                    "°",
                    DEFAULT);
            add(
                    given,
                    "Load on the ground beside the building",
                    "soil.surcharge",
                    basis.soil().surcharge(),
                    " kN/m²",
                    DEFAULT);
        }
    }

    private void add(Set<String> given, String subject, String key, Object value, String unit, String origin) {
        if (!given.contains(key)) {
            int dot = key.indexOf('.');
            String table = dot < 0 ? "" : "[" + key.substring(0, dot) + "]\n";
            String shown = value instanceof String text ? text : Toml.value(value);
            assumptions.add(new Assumption(
                    subject, shown + unit, origin, table + Toml.line(key.substring(dot + 1), value), List.of()));
        }
    }

    void addIgnored(String property, String key, boolean ignored, IfcModel model) {
        if (ignored) {
            assumptions.add(new Assumption(
                    property,
                    "not taken from the model",
                    "it is true on no wall of " + model.source().fileName() + ", which is how many exporters leave it",
                    "[[walls]]\nname = \"*\"\n" + Toml.line(key, false),
                    List.of()));
        }
    }

    void addNotes(List<Item> items) {
        Map<Item.Note, List<Item>> groups = new LinkedHashMap<>();
        for (Item item : items) {
            for (Item.Note note : item.notes) {
                groups.computeIfAbsent(note, key -> new ArrayList<>()).add(item);
            }
        }
        List<Item.Note> notes = new ArrayList<>(groups.keySet());
        notes.sort(Comparator.comparing(Item.Note::target)
                .thenComparing(Item.Note::subject)
                .thenComparing(Item.Note::value));
        Map<Selector, Integer> counts = new HashMap<>();
        for (Item item : items) {
            selectors(item).forEach(selector -> counts.merge(selector, 1, Integer::sum));
        }
        for (Item.Note note : notes) {
            List<Item> group = Objects.requireNonNull(groups.get(note));
            assumptions.add(new Assumption(
                    note.subject(),
                    note.value(),
                    note.origin(),
                    selector(note, group, counts) + "\n" + note.setting(),
                    group.stream().map(item -> item.id).toList()));
        }
    }

    // The plainest selector that takes in the group and no other element.
    private static String selector(Item.Note note, List<Item> group, Map<Selector, Integer> counts) {
        List<Selector> shared = new ArrayList<>(selectors(group.get(0)));
        for (Item item : group) {
            shared.retainAll(selectors(item));
        }
        for (Selector selector : shared) {
            if (counts.getOrDefault(selector, 0) == group.size()
                    || (note.material() != null && selector.key().equals("material"))) {
                return "[[" + selector.table().table() + "]]\n" + Toml.line(selector.key(), selector.text());
            }
        }
        return group.stream()
                .map(item -> Toml.value(item.id.guid()))
                .collect(Collectors.joining(", ", "[[" + note.target().table() + "]]\nguid = [", "]"));
    }

    private static List<Selector> selectors(Item item) {
        return List.of(
                new Selector(item.target, "material", item.material),
                new Selector(item.target, "type", item.element.typeName()),
                new Selector(item.target, "name", item.element.name()));
    }

    private record Selector(Target table, String key, String text) {
        // The generated methods are slow to link and to run.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Selector that
                    && table == that.table
                    && key.equals(that.key)
                    && text.equals(that.text);
        }

        @Override
        public int hashCode() {
            return 31 * key.hashCode() + text.hashCode();
        }
    }
}
