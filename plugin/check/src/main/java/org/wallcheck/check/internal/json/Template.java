package org.wallcheck.check.internal.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A formula's template taken apart, once for all its uses: the escaped texts around each value, and how it is rounded. */
public record Template(List<byte[]> texts, int[] decimals, double[] scales) {
    public static Template of(String template) {
        List<byte[]> texts = new ArrayList<>();
        int[] decimals = new int[template.length() / 3];
        double[] scales = new double[decimals.length];
        int done = 0;
        for (int i = 0; i + 2 < template.length(); i++) {
            int digit = template.charAt(i + 1) - '0';
            if (template.charAt(i) == '{' && digit >= 0 && digit <= 9 && template.charAt(i + 2) == '}') {
                decimals[texts.size()] = digit;
                scales[texts.size()] = Math.pow(10, digit);
                texts.add(JsonStream.escaped(template.substring(done, i)));
                done = i + 3;
            }
        }
        int count = texts.size();
        texts.add(JsonStream.escaped(template.substring(done)));
        return new Template(texts, Arrays.copyOf(decimals, count), Arrays.copyOf(scales, count));
    }
}
