package org.wallcheck.check.internal.settings;

import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wallcheck.engine.model.Options;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcStorey;

/**
 * Settings for the elements that every selector matches.
 *
 * @param place the file and line, for messages
 * @param selectors for each of name, material, type, storey, guid and class that it uses, the patterns of which one must match
 * @param setsAside whether it overrides all that was said of a wall's material, as a comparison of systems must
 */
public record Rule(
        Target target, String place, Map<String, List<String>> selectors, Options values, boolean setsAside) {
    /** What stays true of a wall when it is built of something else. */
    private static final Set<String> OF_THE_PLACE =
            Set.of("load_bearing", "external", "core_thickness", "core_offset", "fire_rating", "roof");

    public Rule(Target target, String place, Map<String, List<String>> selectors, Options values) {
        this(target, place, selectors, values, false);
    }

    /** Returns it as a rule that sets aside what was said of its walls' material. */
    public Rule afresh() {
        return new Rule(target, place, selectors, values, true);
    }

    /** Returns an element's settings: later rules over earlier ones, and its own over all that do not set them aside. */
    public static Options combine(List<Rule> matched, Options own) {
        Map<String, Object> all = new HashMap<>();
        Options last = own;
        for (Rule rule : matched) {
            if (rule.setsAside) {
                all.putAll(last.values());
                all.keySet().retainAll(OF_THE_PLACE);
                last = Options.NONE;
            }
            all.putAll(rule.values.values());
        }
        return new Options(all).with(last);
    }

    public Rule {
        Map<String, List<String>> composed = new LinkedHashMap<>();
        selectors.forEach((key, patterns) ->
                composed.put(key, patterns.stream().map(Rule::composed).toList()));
        selectors = Collections.unmodifiableMap(composed);
    }

    /** Returns a name in one Unicode form: macOS writes é as two characters, and Windows as one. */
    public static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** What rules know an element by. */
    public record Labels(String name, String material, String type, String storey, String guid, String entity) {
        public static Labels of(IfcElement element, String material) {
            IfcStorey storey = element.storey();
            return new Labels(
                    element.name(),
                    material,
                    element.typeName(),
                    storey == null ? "" : storey.name(),
                    element.guid(),
                    element.entity());
        }

        String get(String selector) {
            return switch (selector) {
                case "name" -> name;
                case "material" -> material;
                case "type" -> type;
                case "storey" -> storey;
                case "class" -> entity;
                default -> guid;
            };
        }
    }

    public boolean matches(Labels labels) {
        for (Map.Entry<String, List<String>> selector : selectors.entrySet()) {
            String text = tidy(labels.get(selector.getKey()));
            boolean ignoreCase = !selector.getKey().equals("guid");
            boolean any = false;
            for (String pattern : selector.getValue()) {
                any = any || matches(pattern, text, ignoreCase);
            }
            if (!any) {
                return false;
            }
        }
        return true;
    }

    /** Returns a label as patterns are compared with it. */
    static String tidy(String label) {
        return composed(label).replace('\u00A0', ' ').strip();
    }

    // Going back only to the last star is enough, so no pattern takes exponential time.
    private static boolean matches(String pattern, String text, boolean ignoreCase) {
        int p = 0;
        int t = 0;
        int star = -1;
        int resume = 0;
        while (t < text.length()) {
            if (p < pattern.length() && pattern.charAt(p) == '*') {
                star = p++;
                resume = t;
            } else if (pattern.regionMatches(ignoreCase, p, text, t, 1)) {
                p++;
                t++;
            } else if (star >= 0) {
                p = star + 1;
                t = ++resume;
            } else {
                return false;
            }
        }
        while (p < pattern.length() && pattern.charAt(p) == '*') {
            p++;
        }
        return p == pattern.length();
    }
}
