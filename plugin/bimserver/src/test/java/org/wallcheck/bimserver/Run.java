package org.wallcheck.bimserver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One {@code wallcheck bimserver} process, on the class path that the launchers give it. */
final class Run implements AutoCloseable {
    static final Path BUNDLE = Path.of(System.getProperty("wallcheck.bundle"));

    static final Path JAR = BUNDLE.resolve("wallcheck-plugin.jar");

    private final Path log;
    private final Process process;

    Run(Path folder, Map<String, String> environment, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                BUNDLE + "/*" + File.pathSeparator + BUNDLE + "/lib/*",
                BimserverMain.class.getName()));
        command.addAll(List.of(args));
        log = Files.createTempFile(folder, args[0], ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("BIMSERVER_")
                        || name.endsWith("JAVA_OPTIONS")
                        || name.equals("JAVA_TOOL_OPTIONS"));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    int exitCode() throws Exception {
        Rig.await("the command's end", () -> !process.isAlive());
        return process.exitValue();
    }

    Run until(String text) throws Exception {
        Rig.await(text, () -> !process.isAlive() || output().contains(text));
        assertThat(output()).contains(text);
        return this;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
