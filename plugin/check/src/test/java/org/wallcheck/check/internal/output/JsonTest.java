package org.wallcheck.check.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.result.Formula;

class JsonTest {
    /** Jackson's parser reads what is written, across many ends of the buffer. */
    @Test
    void textsAndFormulasReadBackAsTheyWere() throws IOException {
        Random random = new Random(3);
        List<Formula> formulas = new ArrayList<>();
        formulas.add(new Formula("\"</script>\\\n\u0001 Ściana 🧱 ".repeat(5000)));
        formulas.add(new Formula("{1} < {0}", Double.NaN, Double.NEGATIVE_INFINITY));
        for (int i = 0; i < 20_000; i++) {
            double size = Math.pow(10, random.nextInt(16) - 5);
            formulas.add(new Formula(
                    "Φ·\"{0}\" < {3}/{1}", random.nextGaussian() * size, random.nextGaussian() * size, i % 3));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Json json = new Json(out)) {
            json.begin();
            json.formulas(formulas);
            json.text("last", formulas.get(0).text());
            json.end();
        }
        List<String> read = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(out.toByteArray())) {
            while (parser.nextToken() != null) {
                if (parser.hasToken(JsonToken.VALUE_STRING)) {
                    read.add(parser.getText());
                }
            }
        }
        formulas.add(formulas.get(0));
        assertThat(read).isEqualTo(formulas.stream().map(Formula::text).toList());
        assertThat(out.toString(StandardCharsets.UTF_8)).doesNotContain("<");
    }

    @Test
    void numbersAreRoundedAndAlwaysValid() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Json json = new Json(out)) {
            json.numbers(
                    0,
                    -1e-9,
                    0.0000123,
                    -0.5,
                    0.9999999,
                    100,
                    6543210.12345678,
                    Double.NaN,
                    Double.POSITIVE_INFINITY,
                    1e20);
        }
        assertThat(out.toString(StandardCharsets.UTF_8))
                .isEqualTo("[0,0,0.000012,-0.5,1,100,6543210.1235,null,null,1.0E20]\n");
    }
}
