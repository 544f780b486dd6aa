package org.wallcheck.check.internal.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.SystemInfo;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.engine.result.SlabResult;
import org.wallcheck.engine.result.WallResult;

/** Writes settings that list a model's types with what was inferred. Every value is a comment, so they change nothing. */
public final class DraftSettings {
    private final StringBuilder text = new StringBuilder();
    private final Mapped mapped;

    private DraftSettings(Mapped mapped) {
        this.mapped = mapped;
    }

    public static String of(Mapped mapped, Basis basis, Result result, List<Question> questions) {
        DraftSettings draft = new DraftSettings(mapped);
        draft.basis(basis);
        draft.rules(
                        result.walls().stream()
                                .filter(wall -> wall.wall() != null)
                                .toList(),
                        WallResult::id,
                        wall -> Objects.requireNonNull(wall.wall()).material(),
                        wall -> String.valueOf(
                                Objects.requireNonNull(wall.wall()).system()))
                .forEach(draft::walls);
        draft.rules(
                        result.slabs().stream()
                                .filter(slab -> slab.slab() != null && slab.loads() != null)
                                .toList(),
                        SlabResult::id,
                        slab -> Objects.requireNonNull(slab.slab()).material(),
                        slab -> Objects.requireNonNull(slab.loads()).use().name())
                .forEach(draft::slabs);
        draft.questions(questions);
        return draft.text.toString();
    }

    /** Comes last, so that an answer wins over the rules above. An answer for the building belongs in its table there. */
    private void questions(List<Question> questions) {
        if (!questions.isEmpty()) {
            text.append("""

                    # Questions that stand between this model and a verdict. To answer one, remove the # from the lines under
                    # that answer. `wallcheck design` answers those about materials and details for you.
                    """);
        }
        for (Question question : questions) {
            text.append('\n').append(Toml.comment("== " + question.text())).append(Toml.comment(question.why()));
            for (Question.Option option : question.options()) {
                text.append("#\n").append(Toml.comment("-- " + option.label()));
                String settings = option.settings();
                if (!settings.startsWith("[[")) {
                    text.append(Toml.comment("-- (set these at the top of this file)"));
                }
                settings.lines().forEach(line -> text.append(Toml.comment(line)));
            }
        }
    }

    private void basis(Basis basis) {
        text.append("""
                # Wallcheck settings. Each line that begins with # shows what is assumed now: remove the # to set it.
                # Lengths are in m and loads in kN. Later rules win, and * in a name matches any text.
                # `wallcheck systems ID` lists all the settings of a wall system.

                """);
        offer(
                "annex",
                basis.annex(),
                "one of " + String.join(", ", Engine.annexes().keySet()));
        offer("ground_level", mapped.building().groundLevel(), "z of the ground around the building");
        offer("gap", basis.gap(), "the greatest gap at which elements still touch");
        text.append("\n[loads] # characteristic, in kN/m²\n");
        offer("category", basis.category().name(), "of use, by EN 1991-1-1 table 6.1");
        offer("imposed", basis.category().imposed(), "on floors, in place of the category's");
        offer("imposed_reduction", Keys.choice(basis.reduction()), "none, en1991 or storey-count");
        offer("partitions", 0.8, "unless set, allowed for only where the model draws none");
        offer("finishes", basis.finishes(), "on floors, beside the layers that are drawn");
        offer("roof_finishes", basis.roofFinishes(), "on the roof's slope");
        offer("snow", basis.snow(), "s_k on the ground: set it for the site");
        offer("wind", basis.wind(), "net pressure on external walls: set it for the site");
        text.append("\n[site] # in place of snow and wind above\n");
        offer("country", "PL", "whose zones apply: CZ, DE, FI, NL or PL");
        offer("altitude", 100.0, "m above the sea");
        offer("snow_zone", "2", "from the national map");
        offer("wind_zone", "1", "from the national map, or set wind_speed in m/s");
        offer("terrain", "II", "0, I, II, III or IV, from sea to city");
        text.append("\n[stability] # of the building under wind\n");
        offer("coupled_walls", false, "whether floors and lintels keep bracing walls from turning");
        offer("stiff_floors", false, "whether timber and steel floors are rigid in their plane");
        text.append("\n[soil] # against walls below ground level\n");
        offer("unit_weight", basis.soil().unitWeight(), "kN/m³");
        offer("friction", basis.soil().friction(), "degrees");
        offer("surcharge", basis.soil().surcharge(), "kN/m²");
    }

    /** Groups elements under their selectors. A type that serves for both floors and roofs, say, gets a rule for each. */
    private <T> Map<String, List<T>> rules(
            List<T> elements,
            Function<T, Identity> identity,
            Function<T, Material> material,
            Function<T, String> role) {
        Map<String, Map<String, List<T>>> types = new TreeMap<>();
        for (T element : elements) {
            String type = Toml.line(
                            "type",
                            mapped.of(identity.apply(element)).get(0).element().typeName()) + "\n"
                    + Toml.line("material", material.apply(element).name()) + "\n";
            types.computeIfAbsent(type, key -> new TreeMap<>())
                    .computeIfAbsent(
                            role.apply(element) + " " + material.apply(element).family(), key -> new ArrayList<>())
                    .add(element);
        }
        Map<String, List<T>> rules = new LinkedHashMap<>();
        types.forEach((type, kinds) -> {
            List<String> names = kinds.values().stream()
                    .flatMap(kind ->
                            kind.stream().map(identity).map(Identity::name).distinct())
                    .toList();
            boolean byName = new HashSet<>(names).size() == names.size();
            for (List<T> kind : kinds.values()) {
                String which = kind.stream()
                        .map(identity)
                        .map(id -> Toml.value(byName ? id.name() : id.guid()))
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(", ", byName ? "name = [" : "guid = [", "]\n"));
                rules.put(kinds.size() == 1 ? type : type + which, kind);
            }
        });
        return rules;
    }

    private void walls(String selectors, List<WallResult> results) {
        WallResult first =
                results.stream().filter(WallResult::loadBearing).findFirst().orElse(results.get(0));
        Wall wall = Objects.requireNonNull(first.wall());
        long bearing = results.stream().filter(WallResult::loadBearing).count();
        String cores = results.stream()
                .map(result ->
                        Math.round(Objects.requireNonNull(result.wall()).core().thickness() * 1000))
                .distinct()
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        begin("walls", results.size(), first.id(), ", " + bearing + " load-bearing, core " + cores + " mm", selectors);
        String system = wall.system();
        offer("system", system == null ? Keys.NO_SYSTEM : system, system == null ? "outside the checks" : "");
        offer(
                "load_bearing",
                bearing > 0,
                bearing > 0 && bearing < results.size()
                        ? "for only " + bearing + " of them; select by name or storey"
                        : wall.bearing() == null ? "inferred" : "from the model");
        material(wall.material());
        List<Material.Grade> grades = wall.material().grades();
        for (OptionKey key : system == null
                ? List.<OptionKey>of()
                : Engine.system(system).map(SystemInfo::keys).orElse(List.of())) {
            Object middle = grades.isEmpty()
                    ? null
                    : grades.get(grades.size() / 2).options().values().get(key.name());
            if (wall.options().has(key.name())) {
                offer(
                        key.name(),
                        Objects.requireNonNull(wall.options().values().get(key.name())),
                        "from Wallcheck_Input, which wins");
            } else if (middle != null && !key.name().equals("masonry_unit")) {
                offer(key.name(), middle, "an ordinary grade; set the real one");
            } else if (key.name().equals("lintel") && !key.choices().isEmpty()) {
                offer(key.name(), key.choices().get(0), String.join(", ", key.choices()));
            }
        }
    }

    private void slabs(String selectors, List<SlabResult> results) {
        SlabResult first = results.get(0);
        begin("slabs", results.size(), first.id(), "", selectors);
        offer("use", Keys.choice(Objects.requireNonNull(first.loads()).use()), "");
        offerCommonest("spans", results, loads -> Keys.choice(loads.spans()));
        offerCommonest("continuous", results, SlabLoads::continuous);
        material(Objects.requireNonNull(first.slab()).material());
    }

    private void offerCommonest(String key, List<SlabResult> results, Function<SlabLoads, Object> value) {
        Map<Object, Integer> counts = new LinkedHashMap<>();
        results.forEach(result -> counts.merge(value.apply(Objects.requireNonNull(result.loads())), 1, Integer::sum));
        Map.Entry<Object, Integer> most = Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
        offer(
                key,
                most.getKey(),
                counts.size() == 1 ? "" : "for only " + most.getValue() + " of them; select by name or storey");
    }

    private void begin(String table, int count, Identity example, String more, String selectors) {
        text.append("\n# ")
                .append(count)
                .append(" such as ")
                .append(Toml.value(example.label()))
                .append(more);
        text.append("\n[[").append(table).append("]]\n").append(selectors);
    }

    private void material(Material material) {
        offer("family", material.family(), "");
        offer("unit_weight", Math.max(0.1, material.unitWeight()), "kN/m³");
    }

    private void offer(String key, Object value, String remark) {
        text.append("# ")
                .append(Toml.line(key, value))
                .append(remark.isEmpty() ? "" : "  # " + remark)
                .append('\n');
    }
}
