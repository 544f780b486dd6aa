package org.wallcheck.check.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.result.Formula;

class WordedLinesTest {
    private final WordedLines lines = new WordedLines();

    @Test
    void linesThatPrintAlikeAreWordedOnce() {
        assertThat(lines.of(new Formula("t = {2} m", 0.241))).isSameAs(lines.of(new Formula("t = {2} m", 0.2449)));
    }

    @Test
    void noLineTakesTheWordsOfAnother() {
        Random random = new Random(20);
        double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, -0.04, 0.05, -0.05};
        for (int i = 0; i < 5000; i++) {
            String template = random.nextBoolean() ? "σ = {1}/{0}" : "σ = {0}/{1}";
            Formula formula = new Formula(template, random.nextDouble(-1, 1), odd[random.nextInt(odd.length)]);
            assertThat(lines.of(formula).getValue()).isEqualTo('"' + formula.text() + '"');
        }
    }

    @Test
    void aLineIsQuotedAndHoldsNoMarkup() {
        assertThat(lines.of(new Formula("\"a\" < {0}", 3)).getValue()).isEqualTo("\"\\\"a\\\" \\u003C 3\"");
    }
}
