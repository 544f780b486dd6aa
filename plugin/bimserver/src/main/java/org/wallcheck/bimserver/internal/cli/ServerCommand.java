package org.wallcheck.bimserver.internal.cli;

import java.io.Console;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Refusal;
import picocli.CommandLine.Option;

/** What the commands that log in to a server share. Credentials are never options, which other users could see. */
abstract class ServerCommand implements Callable<Integer> {
    static final String PASSWORD = "BIMSERVER_PASSWORD";

    @Option(names = "--server", paramLabel = "URL", description = "The server's address. Default: BIMSERVER_URL.")
    private @Nullable String server;

    abstract int run(Connection connection, BimServerClientInterface client)
            throws ServiceException, IOException, Refusal, InterruptedException;

    @Override
    public Integer call() throws Refusal, InterruptedException {
        String address = server != null ? server : System.getenv("BIMSERVER_URL");
        if (address == null || address.isBlank()) {
            throw new Refusal("Name the server with --server or in BIMSERVER_URL");
        }
        Connection connection =
                new Connection(address.strip(), ask("BIMSERVER_USER", "User"), ask(PASSWORD, "Password"));
        try {
            return run(connection, connection.logIn());
        } catch (ServiceException | IOException e) {
            throw new Refusal(connection.explain(e));
        }
    }

    @SuppressWarnings("SystemConsoleNull") // On Java 17 it is null without a terminal.
    static String ask(String variable, String prompt) throws Refusal {
        String value = System.getenv(variable);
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
