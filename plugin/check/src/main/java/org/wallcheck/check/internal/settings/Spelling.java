package org.wallcheck.check.internal.settings;

import java.util.List;
import java.util.Locale;

/** Finds what a mistyped word was meant to be. */
final class Spelling {
    private Spelling() {}

    /** Returns the candidate with the fewest edits, preferring one that holds the word whole, or that it holds. */
    static String nearest(String word, List<String> candidates) {
        String typed = bare(word);
        String best = candidates.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (String candidate : candidates) {
            String known = bare(candidate);
            boolean part =
                    Math.min(typed.length(), known.length()) > 3 && (known.contains(typed) || typed.contains(known));
            double cost = edits(typed, known) * (part ? 0.4 : 1);
            if (cost < least) {
                least = cost;
                best = candidate;
            }
        }
        return best;
    }

    /** Returns a key without case or separators, so that LoadBearing and load_bearing are alike. */
    static String bare(String key) {
        return key.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
    }

    // Insertions, deletions, replacements and swaps of neighbours.
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
