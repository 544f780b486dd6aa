package org.wallcheck.ifcopenshell.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifcopenshell.internal.host.Bootstrap;

/** A child JVM, and the lines that pass to and from it. A failure's message reads on from "it". */
final class HostProcess implements AutoCloseable {
    private static final String ENDED = "";
    private static final int EXIT_SECONDS = 5;
    private static final int GLANCE_MILLIS = 100;

    private final Path classes;
    private final Class<?> main;
    private final Process process;
    private final Writer requests;
    private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
    private BooleanSupplier cancelled = () -> false;

    HostProcess(Class<?> main, Interpreter python, Workspace workspace) throws IOException {
        classes = workspace.resolve(Bootstrap.FETCHED);
        this.main = main;
        extract(Bootstrap.class.getName().replace('.', '/') + ".class", workspace.resolve("boot"));
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:-UsePerfData",
                "-Xss16m", // Open CASCADE recurses deeply, on Java's stack.
                "-cp",
                "boot",
                Bootstrap.class.getName(),
                main.getName(),
                python.library());
        Map<String, String> environment = builder.environment();
        // The parent's agents and heap sizes are not meant for the child.
        environment.keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        environment.put("PYTHONHOME", python.home());
        environment.put("PYTHONPATH", python.path());
        environment.put("PYTHONUTF8", "1");
        environment.put("OPENBLAS_NUM_THREADS", "1");
        process = builder.directory(workspace.folder().toFile())
                .redirectErrorStream(true)
                .start();
        requests = process.outputWriter(StandardCharsets.UTF_8);
        Thread listener = new Thread(this::listen, "ifcopenshell-host");
        listener.setDaemon(true);
        listener.start();
    }

    void stopWhen(BooleanSupplier condition) {
        cancelled = condition;
    }

    void send(String line) throws IOException {
        try {
            requests.write(line + "\n");
            requests.flush();
        } catch (IOException e) {
            throw new IOException("crashed", e);
        }
    }

    /** Waits for the next reply, and meanwhile hands over the classes that the child asks for. */
    String reply(Duration patience) throws IOException, TimeoutException {
        try {
            while (true) {
                String line = next(patience);
                if (line == null) {
                    throw new TimeoutException("gave no answer in time and was stopped");
                }
                if (line.equals(ENDED)) {
                    throw new IOException("crashed");
                }
                if (!line.startsWith(Bootstrap.NEED)) {
                    return line;
                }
                extract(line.substring(Bootstrap.NEED.length()), classes);
                send("");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("was interrupted");
        }
    }

    private @Nullable String next(Duration patience) throws InterruptedException, InterruptedIOException {
        for (long left = patience.toMillis(); left > 0; left -= GLANCE_MILLIS) {
            if (cancelled.getAsBoolean()) {
                throw new InterruptedIOException("was cancelled");
            }
            String line = replies.poll(Math.min(left, GLANCE_MILLIS), TimeUnit.MILLISECONDS);
            if (line != null) {
                return line;
            }
        }
        return null;
    }

    @Override
    public void close() {
        try {
            // The host keeps nothing, and its files can be removed only once it is gone.
            process.destroyForcibly().waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Native code and the JVM print to the same stream, so only whole, marked lines are replies. */
    private void listen() {
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith(Bootstrap.MARK) && line.endsWith(Bootstrap.END)) {
                    replies.add(line.substring(Bootstrap.MARK.length(), line.length() - Bootstrap.END.length()));
                }
            }
        } catch (IOException e) {
            // The stream ends with the process, one way or the other.
        } finally {
            replies.add(ENDED);
        }
    }

    private void extract(String resource, Path folder) throws IOException {
        Path file = folder.resolve(resource).normalize();
        if (!file.startsWith(folder.normalize()) || Files.exists(file)) {
            return;
        }
        try (InputStream in = main.getResourceAsStream("/" + resource)) {
            if (in != null) {
                Files.createDirectories(file.getParent());
                Files.copy(in, file);
            }
        }
    }
}
