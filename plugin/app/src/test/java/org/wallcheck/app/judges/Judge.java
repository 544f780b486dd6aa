package org.wallcheck.app.judges;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;
import org.wallcheck.testkit.PythonTools;
import org.wallcheck.testkit.Samples;

/** Runs src/test/python/judge.py. */
final class Judge {
    static final Path ROOT = Path.of(System.getProperty("wallcheck.root"));

    private Judge() {}

    /** Returns the rows that a command prints. */
    static List<List<String>> ask(String command, List<Path> files) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(List.of(
                PythonTools.python(),
                "-X",
                "utf8",
                ROOT.resolve("plugin/app/src/test/python/judge.py").toString(),
                command));
        files.forEach(file -> line.add(file.toString()));
        Path errors = Files.createTempFile("judge", ".log");
        try {
            Process process =
                    new ProcessBuilder(line).redirectError(errors.toFile()).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int exit = process.waitFor();
            assertThat(exit).as(Files.readString(errors)).isZero();
            return output.lines().map(row -> List.of(row.split("\t", -1))).toList();
        } finally {
            Files.delete(errors);
        }
    }

    /** A sample with its settings. */
    static Request.Builder request(Samples sample) {
        return Request.builder().model(Input.of(sample.model())).settings(Input.of(sample.settings()));
    }
}
