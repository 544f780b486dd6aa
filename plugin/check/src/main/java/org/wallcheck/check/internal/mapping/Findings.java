package org.wallcheck.check.internal.mapping;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.PlacedLoad;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcProblem;

/** Gathers the findings about the files and the settings, one for each cause. */
final class Findings {
    private final List<Item> items;
    private final List<Finding> findings = new ArrayList<>();

    Findings(List<Item> items) {
        this.items = items;
    }

    List<Finding> list() {
        return List.copyOf(findings);
    }

    /** Adds one finding for all the items concerned, if there are any. */
    void add(String rule, Finding.Severity severity, Cause cause, Predicate<Item> concerned) {
        List<Identity> elements =
                items.stream().filter(concerned).map(item -> item.id).toList();
        if (!elements.isEmpty()) {
            findings.add(new Finding(rule, severity, elements, cause));
        }
    }

    void addExtra(Rule rule, List<PlacedLoad> loads) {
        findings.add(new Finding(
                "extra-load",
                Finding.Severity.INFO,
                loads.stream().map(PlacedLoad::id).distinct().toList(),
                MappingCause.EXTRA_LOAD
                        .cause()
                        .with("place", rule.place())
                        .with(
                                "permanent",
                                loads.stream()
                                        .mapToDouble(PlacedLoad::permanent)
                                        .sum())
                        .with(
                                "imposed",
                                loads.stream().mapToDouble(PlacedLoad::imposed).sum())));
    }

    /** Adds one finding, with its stack trace, for each place at which our own code failed. */
    void addBugs() {
        Map<String, List<Item>> byPlace = new TreeMap<>();
        for (Item item : items) {
            if (item.bug != null) {
                String place = Arrays.stream(item.bug.getStackTrace())
                        .limit(1)
                        .toList()
                        .toString();
                byPlace.computeIfAbsent(place, key -> new ArrayList<>()).add(item);
            }
        }
        for (List<Item> failed : byPlace.values()) {
            StringWriter trace = new StringWriter();
            Objects.requireNonNull(failed.get(0).bug).printStackTrace(new PrintWriter(trace));
            findings.add(new Finding(
                    "internal-error",
                    Finding.Severity.WARNING,
                    failed.stream().map(item -> item.id).toList(),
                    MappingCause.INTERNAL_ERROR.cause().with("trace", trace.toString())));
        }
    }

    void addProblems(List<IfcModel> models) {
        for (int file = 0; file < models.size(); file++) {
            IfcModel model = models.get(file);
            Map<String, List<Identity>> byGuid = model.problems().isEmpty() ? Map.of() : identities(file);
            for (IfcProblem problem : model.problems()) {
                findings.add(new Finding(
                        problem.rule(),
                        Finding.Severity.WARNING,
                        problem.guids().stream()
                                .distinct()
                                .flatMap(guid -> byGuid.getOrDefault(guid, List.of()).stream())
                                .toList(),
                        ReadingCause.of(
                                problem, models.size() > 1 ? model.source().fileName() : "")));
            }
        }
    }

    private Map<String, List<Identity>> identities(int file) {
        Map<String, List<Identity>> byGuid = new HashMap<>();
        for (Item item : items) {
            for (Occurrence occurrence : item.same) {
                if (occurrence.file() == file) {
                    byGuid.computeIfAbsent(occurrence.element().guid(), guid -> new ArrayList<>())
                            .add(item.id);
                }
            }
        }
        return byGuid;
    }

    /** Reports the settings that had no effect: a user who relies on one must know. */
    void addRules(List<Rule> rules, List<Rule> used) {
        IdentityHashMap<Rule, Set<String>> unusedKeys = new IdentityHashMap<>();
        used.forEach(rule -> unusedKeys.put(rule, new TreeSet<>()));
        Set<String> unusedOwn = new TreeSet<>();
        for (Item item : items) {
            for (Rule rule : item.matched) {
                unusedKeys
                        .computeIfAbsent(
                                rule,
                                key -> new TreeSet<>(rule.values().values().keySet()))
                        .retainAll(item.unused);
            }
            if (!item.unused.isEmpty()) {
                item.unused.stream().filter(item.own::has).forEach(unusedOwn::add);
            }
        }
        for (Rule rule : rules) {
            Set<String> unused = unusedKeys.get(rule);

            if (unused == null) {
                findings.add(new Finding(
                        "unused-rule",
                        Finding.Severity.WARNING,
                        List.of(),
                        about(rule, MappingCause.UNUSED_RULE).with("selectors", selectors(rule))));
            } else if (!unused.isEmpty()) {
                findings.add(new Finding(
                        "unused-setting",
                        Finding.Severity.WARNING,
                        List.of(),
                        about(rule, MappingCause.UNUSED_SETTING).with("keys", List.copyOf(unused))));
            }
        }
        for (String key : unusedOwn) {
            add(
                    "unused-setting",
                    Finding.Severity.WARNING,
                    MappingCause.UNUSED_INPUT.cause().with("key", key),
                    item -> item.own.has(key) && item.unused.contains(key));
        }
    }

    private static Cause about(Rule rule, MappingCause kind) {
        return kind.cause()
                .with("place", rule.place())
                .with("table", rule.target().table());
    }

    private static List<Cause> selectors(Rule rule) {
        return rule.selectors().entrySet().stream()
                .filter(selector -> !selector.getValue().isEmpty())
                .map(selector -> MappingCause.SELECTOR
                        .cause()
                        .with("key", selector.getKey())
                        .with("pattern", Toml.value(selector.getValue().get(0))))
                .toList();
    }
}
