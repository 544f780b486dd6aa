package org.wallcheck.engine.internal.system.lammi;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Reads the time of fire resistance from the free text of a model's FireRating. */
final class FireRating {
    private static final double SHORTEST_CLASS = 15;
    private static final double LONGEST_CLASS = 360;

    private FireRating() {}

    /** Returns the longest time in a text such as "REI 60", "F90-A", "1,5 h" or "90/60/60", in minutes. */
    static OptionalDouble minutes(String rating) {
        String text = rating.toLowerCase(Locale.ROOT).replace(',', '.');
        double longest = 0;
        int at = 0;
        while (at < text.length()) {
            int end = digits(text, at);
            if (end == at) {
                at++;
                continue;
            }
            if (text.startsWith(".", end) && digits(text, end + 1) > end + 1) {
                end = digits(text, end + 1);
            }
            String unit = text.substring(end).replace('-', ' ').strip();
            boolean hours = unit.startsWith("h") || unit.startsWith("std") || unit.startsWith("godz");
            double minutes = Double.parseDouble(text.substring(at, end)) * (hours ? 60 : 1);
            // Other numbers are classes of reaction to fire, as in A1, or the numbers of standards.
            if (minutes >= SHORTEST_CLASS && minutes <= LONGEST_CLASS) {
                longest = Math.max(longest, minutes);
            }
            at = end;
        }
        return longest > 0 ? OptionalDouble.of(longest) : OptionalDouble.empty();
    }

    /** Returns whether the text asks for something, but names no time that can be read. */
    static boolean unreadable(String rating) {
        String text = rating.strip().toLowerCase(Locale.ROOT);
        return !List.of("", "-", "0", "none", "n/a", "nr").contains(text)
                && minutes(text).isEmpty();
    }

    private static int digits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
