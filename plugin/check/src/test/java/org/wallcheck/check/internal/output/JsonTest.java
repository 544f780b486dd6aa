package org.wallcheck.check.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class JsonTest {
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
