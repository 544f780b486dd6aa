package org.wallcheck.check.internal.output;

import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.json.Generators;
import org.wallcheck.check.internal.json.Scales;
import org.wallcheck.engine.result.Formula;

/** Words formulas that print alike once. In a large building, that is nineteen lines in twenty. */
final class WordedLines {
    /** Bounds the memory, at some hundred bytes a line. */
    private static final int MOST_KEPT = 50_000;

    private final Scales scales = new Scales();
    private final Map<Printed, SerializableString> lines = new HashMap<>();

    /** A template with the digits that its values print as. */
    private record Printed(String template, long[] digits) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Printed line
                    && template.equals(line.template)
                    && Arrays.equals(digits, line.digits);
        }

        @Override
        public int hashCode() {
            return 31 * template.hashCode() + Arrays.hashCode(digits);
        }
    }

    /** Returns a formula's text as a JSON string, with its quotes. */
    SerializableString of(Formula formula) {
        double[] values = formula.values();
        double[] scale = scales.of(formula.template());
        long[] digits = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            if (scale.length != values.length || !Double.isFinite(values[i])) {
                return worded(formula);
            }
            digits[i] = (values[i] < 0 ? -1 : 1) * Math.round(Math.abs(values[i]) * scale[i]);
        }
        if (lines.size() > MOST_KEPT) {
            lines.clear();
        }
        return lines.computeIfAbsent(new Printed(formula.template(), digits), unused -> worded(formula));
    }

    private static SerializableString worded(Formula formula) {
        return new SerializedString(Generators.quoted(formula.text()));
    }
}
