package org.wallcheck.ifcopenshell.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program to its end, with no shell. */
public final class Command {
    private static final int LINES_QUOTED = 4;

    private Command() {}

    /** Returns the lines that it printed, or throws with the last of them if it failed. */
    public static List<String> run(List<String> command, String input, Duration patience) throws IOException {
        try (Workspace workspace = new Workspace()) {
            Path output = workspace.resolve("output");
            Process process = new ProcessBuilder(command)
                    .redirectInput(
                            Files.writeString(workspace.resolve("input"), input).toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            try {
                if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                    throw new IOException(command.get(0) + " did not finish in " + patience.toSeconds() + " s");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            } finally {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
            List<String> lines = new String(Files.readAllBytes(output), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            if (process.exitValue() != 0) {
                List<String> last = lines.subList(Math.max(0, lines.size() - LINES_QUOTED), lines.size());
                throw new IOException(String.join(" ", command) + " failed: "
                        + String.join(" ", last).strip());
            }
            return lines;
        }
    }
}
