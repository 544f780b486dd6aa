package org.wallcheck.check.internal.settings;

import java.util.List;
import java.util.Map;
import org.wallcheck.engine.model.Options;

/**
 * Settings for the elements that every selector matches.
 *
 * @param place the file and line, for messages
 * @param selectors for each of name, material, type, storey and guid that it uses, the patterns of which one must match
 */
public record Rule(Target target, String place, Map<String, List<String>> selectors, Options values) {
    /** What rules know an element by. */
    public record Labels(String name, String material, String type, String storey, String guid) {
        String get(String selector) {
            return switch (selector) {
                case "name" -> name;
                case "material" -> material;
                case "type" -> type;
                case "storey" -> storey;
                default -> guid;
            };
        }
    }

    public boolean matches(Labels labels) {
        for (Map.Entry<String, List<String>> selector : selectors.entrySet()) {
            String text = labels.get(selector.getKey()).replace('\u00A0', ' ').strip();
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
