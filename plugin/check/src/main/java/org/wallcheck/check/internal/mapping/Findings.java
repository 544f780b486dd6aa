package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.model.Identity;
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
    void add(String rule, Finding.Severity severity, String message, Predicate<Item> concerned) {
        List<Identity> elements =
                items.stream().filter(concerned).map(item -> item.id).toList();
        if (!elements.isEmpty()) {
            findings.add(new Finding(rule, severity, message, elements));
        }
    }

    void addProblems(List<IfcModel> models) {
        for (int file = 0; file < models.size(); file++) {
            IfcModel model = models.get(file);
            Map<String, List<Identity>> byGuid = model.problems().isEmpty() ? Map.of() : identities(file);
            for (IfcProblem problem : model.problems()) {
                findings.add(new Finding(
                        problem.rule(),
                        // Most proxies are furniture, trees or markers.
                        problem.rule().equals("proxy-not-read") ? Finding.Severity.INFO : Finding.Severity.WARNING,
                        (models.size() > 1 ? model.source().fileName() + ": " : "") + problem.message(),
                        problem.guids().stream()
                                .distinct()
                                .flatMap(guid -> byGuid.getOrDefault(guid, List.of()).stream())
                                .toList()));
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
    void addRules(List<Rule> rules) {
        IdentityHashMap<Rule, Set<String>> unusedKeys = new IdentityHashMap<>();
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
            String subject = rule.place() + ": this [[" + rule.target().table() + "]] rule";
            if (unused == null) {
                findings.add(new Finding(
                        "unused-rule",
                        Finding.Severity.WARNING,
                        subject + selectors(rule) + " matches nothing in the model.",
                        List.of()));
            } else if (!unused.isEmpty()) {
                findings.add(new Finding(
                        "unused-setting",
                        Finding.Severity.WARNING,
                        subject + " sets " + String.join(", ", unused)
                                + " to no effect: no system of the elements that it matches takes that.",
                        List.of()));
            }
        }
        for (String key : unusedOwn) {
            add(
                    "unused-setting",
                    Finding.Severity.WARNING,
                    "Wallcheck_Input sets " + key + " to no effect: the system of these elements does not take that.",
                    item -> item.own.has(key) && item.unused.contains(key));
        }
    }

    private static String selectors(Rule rule) {
        return rule.selectors().entrySet().stream()
                .filter(selector -> !selector.getValue().isEmpty())
                .map(selector -> " for " + selector.getKey() + " "
                        + Toml.value(selector.getValue().get(0)))
                .collect(Collectors.joining(" and"));
    }
}
