package org.wallcheck.bimserver.internal.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What the commands that log in to a server share. Credentials are never options, which other users could see. */
abstract class ServerCommand implements Callable<Integer> {
    static final String PASSWORD = "BIMSERVER_PASSWORD";

    @CommandLine.ParentCommand
    private @Nullable Commands parent;

    @Option(names = "--server", paramLabel = "URL", description = "The server's address. Default: BIMSERVER_URL.")
    private @Nullable String url;

    abstract int run(Connection connection, RemoteServer server)
            throws ServiceException, IOException, Refusal, InterruptedException;

    @Override
    public Integer call() throws Refusal, InterruptedException {
        String address = url != null ? url : environment().get("BIMSERVER_URL");
        if (address == null || address.isBlank()) {
            throw new Refusal("Name the server with --server or in BIMSERVER_URL");
        }
        Connection connection = new Connection(
                address.strip(),
                ask(environment(), "BIMSERVER_USER", "User"),
                ask(environment(), PASSWORD, "Password"));
        try {
            return run(connection, connection.logIn());
        } catch (ServiceException | IOException e) {
            throw new Refusal(connection.explain(e));
        }
    }

    /** Returns where a server's configurations are saved while its plugin is replaced. */
    Path backupFile(Connection connection) {
        String home = environment().getOrDefault("WALLCHECK_HOME", "");
        Path folder = home.isBlank() ? Path.of(System.getProperty("user.home"), ".wallcheck") : Path.of(home);
        return folder.resolve("bimserver")
                .resolve(connection.address().replaceAll("[^A-Za-z0-9.]+", "-") + ".properties");
    }

    private Map<String, String> environment() {
        return Objects.requireNonNull(parent).environment();
    }

    @SuppressWarnings("SystemConsoleNull") // On Java 17 it is null without a terminal.
    static String ask(Map<String, String> environment, String variable, String prompt) throws Refusal {
        String value = environment.get(variable);
        Console console = System.console();
        if ((value == null || value.isEmpty()) && console != null) {
            if (variable.equals(PASSWORD)) {
                char[] typed = console.readPassword("%s: ", prompt);
                value = typed == null ? null : new String(typed);
            } else {
                value = console.readLine("%s: ", prompt);
            }
        }
        if (value == null || value.isEmpty()) {
            throw new Refusal("Set " + variable + ", or run this on a terminal to be asked");
        }
        return value;
    }
}
