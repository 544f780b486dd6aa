package org.wallcheck.check.internal.json;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Remembers, for each value in a formula's template, the power of ten that keeps its printed decimals. It is for one thread. */
public final class Scales {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    private final Map<String, double[]> known = new HashMap<>();

    /** Returns other than one for each value if the template has a brace that is no placeholder. */
    public double[] of(String template) {
        return known.computeIfAbsent(template, Scales::read);
    }

    private static double[] read(String template) {
        return PLACEHOLDER
                .matcher(template)
                .results()
                .mapToDouble(decimals -> Math.pow(10, Integer.parseInt(decimals.group(1))))
                .toArray();
    }
}
