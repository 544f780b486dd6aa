package org.wallcheck.check.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.result.Formula;

/** Counts and numbers as the templates print them. */
final class Words {
    private Words() {}

    /** Returns such as "1 wall" or "3 walls". */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String utilisation(@Nullable Double value) {
        return value == null ? "–" : Formula.utilisation(value);
    }

    static List<String> numbers(int decimals, double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Formula.number(value, decimals))
                .toList();
    }

    /** Turns CURTAIN_WALL into "curtain wall". */
    static String spoken(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
