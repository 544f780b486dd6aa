package org.wallcheck.check.internal.settings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;

/** Writes rules that select given elements in the plainest way: by type, material and storey, then name, then GlobalId. */
public final class Selectors {
    private static final List<List<String>> BY_KIND = List.of(
            List.of("type"),
            List.of("material"),
            List.of("type", "material"),
            List.of("type", "storey"),
            List.of("material", "storey"),
            List.of("type", "material", "storey"));
    private static final List<List<String>> BY_NAME =
            List.of(List.of("name"), List.of("name", "storey"), List.of("name", "type", "storey"));

    private final Target target;
    private final Map<Identity, List<Rule.Labels>> labels;
    private final Predicate<Identity> indifferent;

    /** For each selector, the elements by the text that it compares. */
    private final Map<String, Map<String, List<Identity>>> index = new HashMap<>();

    /**
     * Takes every element that the rules could match, with the labels of each of its copies.
     *
     * @param indifferent those that a rule may take in beside its own, if they are of the same type and material
     */
    public Selectors(Target target, Map<Identity, List<Rule.Labels>> labels, Predicate<Identity> indifferent) {
        this.target = target;
        this.labels = labels;
        this.indifferent = indifferent;
    }

    public Rule.Labels labels(Identity id) {
        return copies(id).get(0);
    }

    /** Returns the rules that give the elements these settings. */
    public String rules(Collection<Identity> chosen, Options settings) {
        return rules(heads(chosen), settings);
    }

    /** Returns rules that begin with these heads. */
    public static String rules(List<String> heads, Options settings) {
        return heads.stream().map(head -> head + Toml.lines(settings)).collect(Collectors.joining("\n"));
    }

    /** Returns the beginning of a rule that names each of its elements. */
    public static String byGuid(Target target, Collection<Identity> chosen) {
        return "[[" + target.table() + "]]\n"
                + Toml.list("guid", chosen.stream().map(Identity::guid).toList()) + "\n";
    }

    /** Returns the beginning of each of the rules that together select the elements. */
    public List<String> heads(Collection<Identity> chosen) {
        String whole = first(BY_KIND, chosen);
        if (whole != null) {
            return List.of(whole);
        }
        Map<List<String>, Map<String, List<Identity>>> kinds = new LinkedHashMap<>();
        for (Identity id : chosen) {
            kinds.computeIfAbsent(kind(id), key -> new LinkedHashMap<>())
                    .computeIfAbsent(labels(id).storey(), key -> new ArrayList<>())
                    .add(id);
        }
        List<String> heads = new ArrayList<>();
        List<Identity> rest = new ArrayList<>();
        for (Map<String, List<Identity>> storeys : kinds.values()) {
            List<Identity> full = new ArrayList<>();
            storeys.values().forEach(storey -> (first(BY_KIND, storey) != null ? full : rest).addAll(storey));
            String head = full.isEmpty() ? null : first(BY_KIND, full);
            if (head == null) {
                rest.addAll(full);
            } else {
                heads.add(head);
            }
        }
        if (!rest.isEmpty()) {
            heads.add(Objects.requireNonNullElseGet(first(BY_NAME, rest), () -> head(List.of("guid"), rest)));
        }
        return heads;
    }

    private @Nullable String first(List<List<String>> candidates, Collection<Identity> chosen) {
        Set<Identity> own = new HashSet<>(chosen);
        for (List<String> selectors : candidates) {
            if (selectsOnly(selectors, own)) {
                return head(selectors, chosen);
            }
        }
        return null;
    }

    private boolean selectsOnly(List<String> selectors, Set<Identity> chosen) {
        Map<String, Set<String>> texts = new HashMap<>();
        Set<List<String>> kinds = new HashSet<>();
        for (Identity id : chosen) {
            kinds.add(kind(id));
            for (String selector : selectors) {
                String text = compared(labels(id), selector);
                // A star would match more than itself, and a rule for a blank type or name tells its reader nothing.
                if (text.contains("*") || (text.isEmpty() && !selector.equals("material"))) {
                    return false;
                }
                texts.computeIfAbsent(selector, key -> new HashSet<>()).add(text);
            }
        }
        String leading = selectors.get(0);
        for (String text : texts.getOrDefault(leading, Set.of())) {
            for (Identity other : index(leading).getOrDefault(text, List.of())) {
                boolean welcome = chosen.contains(other) || (indifferent.test(other) && kinds.contains(kind(other)));
                if (!welcome && copies(other).stream().anyMatch(copy -> matches(copy, texts))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean matches(Rule.Labels copy, Map<String, Set<String>> texts) {
        return texts.entrySet().stream()
                .allMatch(wanted -> wanted.getValue().contains(compared(copy, wanted.getKey())));
    }

    private Map<String, List<Identity>> index(String selector) {
        return index.computeIfAbsent(selector, key -> {
            Map<String, List<Identity>> byText = new HashMap<>();
            labels.forEach((id, copies) ->
                    copies.forEach(copy -> byText.computeIfAbsent(compared(copy, selector), text -> new ArrayList<>())
                            .add(id)));
            return byText;
        });
    }

    private String head(List<String> selectors, Collection<Identity> chosen) {
        StringBuilder head = new StringBuilder("[[" + target.table() + "]]\n");
        for (String selector : selectors) {
            Set<String> texts = new TreeSet<>();
            chosen.forEach(id -> texts.add(Rule.tidy(labels(id).get(selector))));
            head.append(Toml.list(selector, texts)).append('\n');
        }
        return head.toString();
    }

    private List<String> kind(Identity id) {
        return List.of(labels(id).type(), labels(id).material());
    }

    private List<Rule.Labels> copies(Identity id) {
        return Objects.requireNonNull(labels.get(id), id::label);
    }

    private static String compared(Rule.Labels copy, String selector) {
        return Rule.tidy(copy.get(selector)).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
