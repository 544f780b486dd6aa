package org.wallcheck.ifcopenshell.internal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/**
 * What a Python says of itself, which is all that is needed to embed it.
 *
 * @param library its shared libpython
 * @param home the value for PYTHONHOME
 * @param path the value for PYTHONPATH
 */
public record Interpreter(String executable, String library, String home, String path, boolean hasKernel) {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String MARK = "interpreter ";
    private static final int LEAST_MINOR_VERSION = 10;

    /** Asks a Python, and throws if it cannot be started or embedded. */
    static Interpreter probe(String command) throws IOException {
        String[] facts = Command.run(List.of(command, "-"), script(), PATIENCE).stream()
                .filter(line -> line.startsWith(MARK))
                .findFirst()
                .orElseThrow(() -> new IOException(command + " is not Python 3"))
                .substring(MARK.length())
                .split(" ", -1);
        Arrays.setAll(facts, i -> URLDecoder.decode(facts[i], StandardCharsets.UTF_8));
        if (Integer.parseInt(facts[0]) < LEAST_MINOR_VERSION) {
            throw new IOException(
                    command + " is Python 3." + facts[0] + ", and 3." + LEAST_MINOR_VERSION + " or later is needed");
        }
        if (facts[2].isEmpty()) {
            throw new IOException(command
                    + " has no shared library (on Debian and Ubuntu it is in the package libpython3." + facts[0] + ")");
        }
        return new Interpreter(facts[1], facts[2], facts[3], facts[4], facts[5].equals("True"));
    }

    private static String script() throws IOException {
        try (InputStream in = Interpreter.class.getResourceAsStream("probe.py")) {
            if (in == null) {
                throw new FileNotFoundException("probe.py is missing from Wallcheck's jar");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
