package org.wallcheck.bimserver.internal.demo;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.wallcheck.bimserver.internal.client.Refusal;

/** A running BIMserver. It ends with this process at the latest, since it watches its standard input. */
public final class DemoServer implements AutoCloseable {
    private static final Duration START = Duration.ofMinutes(10);
    private static final Duration STOP = Duration.ofSeconds(30);
    private static final String FASTUTIL = "fastutil-8.5.15.jar";

    private final Path home;
    private final Process process;

    /** Starts it; port 0 is any that is free. */
    public DemoServer(Bundle bundle, Path folder, int port) throws IOException, Refusal {
        home = Files.createDirectories(folder).toAbsolutePath();
        Files.deleteIfExists(home.resolve(ServerMain.PORT_FILE));
        // The server resolves IfcPlugins' one dependency at every start, here from a Maven repository of its own.
        Path repository = Files.createDirectories(home.resolve(".m2/repository/it/unimi/dsi/fastutil/8.5.15"));
        Files.copy(bundle.demo(FASTUTIL), repository.resolve(FASTUTIL), StandardCopyOption.REPLACE_EXISTING);
        String main = DemoServer.class.getPackageName() + ".ServerMain";
        Path launcher = home.resolve("launcher/" + main.replace('.', '/') + ".class");
        Files.createDirectories(launcher.getParent());
        try (InputStream in = DemoServer.class.getResourceAsStream("ServerMain.class")) {
            Files.copy(Objects.requireNonNull(in), launcher, StandardCopyOption.REPLACE_EXISTING);
        }
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx3g",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.home=" + home,
                "-Dorg.apache.cxf.Logger=org.apache.cxf.common.logging.Slf4jLogger",
                "-cp",
                home.resolve("launcher") + File.pathSeparator + bundle.serverClassPath(),
                main,
                home.toString(),
                Integer.toString(port),
                bundle.demo("server").toString());
        // The private home must not hide the IfcOpenShell that the user has set up.
        builder.environment()
                .putIfAbsent(
                        "WALLCHECK_HOME",
                        Path.of(System.getProperty("user.home"), ".wallcheck").toString());
        builder.environment().remove("BIMSERVER_PASSWORD");
        process = builder.directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()))
                .start();
    }

    public Path log() {
        return home.resolve("server.log");
    }

    /** Waits until it listens, and returns where. */
    public String address() throws IOException, Refusal, InterruptedException {
        Path port = home.resolve(ServerMain.PORT_FILE);
        Instant deadline = Instant.now().plus(START);
        while (!Files.exists(port)) {
            if (process.waitFor(200, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
                List<String> lines = Files.readAllLines(log(), StandardCharsets.ISO_8859_1);
                throw new Refusal("BIMserver did not start: " + (lines.isEmpty() ? "" : lines.get(lines.size() - 1)));
            }
        }
        return "http://" + ServerMain.LOOPBACK + ":" + Files.readString(port);
    }

    public void awaitEnd() throws InterruptedException {
        process.waitFor();
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        try {
            if (!process.waitFor(STOP.toSeconds(), TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor();
            }
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
        }
    }
}
