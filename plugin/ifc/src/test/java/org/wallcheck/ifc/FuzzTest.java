package org.wallcheck.ifc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 1500);
    private static final Pattern TOKEN = Pattern.compile("#\\d+|IFC\\w+|\\.[A-Z]+\\.|-?\\d[\\d.]*|\\([^()]*\\)|[$,;']");
    private static final List<String> ODD = List.of("", "$", "()", "0", "-1", "1.E-9", "1.E8", "1.E300", "'", ".F.");

    @Test
    void whatFuzzingFoundStaysMended() throws IOException {
        for (byte[] finding : ReaderFuzzer.files("fuzz")) {
            assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(finding)).doesNotThrowAnyException();
        }
    }

    /** Swapping whole tokens keeps the syntax sound, and so reaches the geometry more often than changing bytes does. */
    @Test
    void survivesSwappedTokens() throws IOException {
        List<byte[]> seeds = ReaderFuzzer.seeds();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(31L * seed * seed + seed);
            String text = new String(seeds.get(seed % seeds.size()), ISO_8859_1);
            for (int i = random.nextInt(3); i >= 0; i--) {
                text = mutated(text, random);
            }
            byte[] bytes = text.getBytes(ISO_8859_1);
            assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(bytes))
                    .as(() -> new String(bytes, ISO_8859_1))
                    .doesNotThrowAnyException();
        }
    }

    private static String mutated(String text, Random random) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        MatchResult token = tokens.get(random.nextInt(tokens.size()));
        List<String> alike = tokens.stream()
                .map(MatchResult::group)
                .filter(other -> other.charAt(0) == token.group().charAt(0))
                .toList();
        List<String> choices = random.nextBoolean() ? alike : ODD;
        return text.substring(0, token.start())
                + choices.get(random.nextInt(choices.size()))
                + text.substring(token.end());
    }
}
