package org.wallcheck.bimserver.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.demo.Bundle;
import org.wallcheck.bimserver.internal.demo.DemoServer;
import org.wallcheck.bimserver.internal.demo.Showroom;
import org.wallcheck.bimserver.internal.revision.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Start a BIMserver on loopback, with the plugin and the sample house.")
final class DemoCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "N", description = "Default: any that is free.")
    private int port;

    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "Keep the server's data here. Default: nothing is kept.")
    private @Nullable Path home;

    @Override
    public Integer call() throws IOException, Refusal, InterruptedException {
        if (port < 0 || port > 0xFFFF) {
            throw new Refusal("--port must be between 0 and 65535");
        }
        boolean known = System.getenv(ServerCommand.PASSWORD) != null
                || (home != null && Files.exists(home.resolve("database")));
        // Any web page that the user has open can reach loopback, so the password is not a fixed one.
        String password = known
                ? ServerCommand.ask(System.getenv(), ServerCommand.PASSWORD, "Password")
                : UUID.randomUUID().toString();
        Bundle bundle = Bundle.find();
        Scratch scratch = Scratch.create();
        DemoServer server = start(bundle, scratch);
        System.out.println("Starting BIMserver, which takes up to a minute. Its log is " + server.log());
        Connection connection = new Connection(server.address(), Showroom.USER, password);
        try {
            List<String> titles = Showroom.furnish(bundle, connection, password);
            System.out.println("\nThe project \"" + Showroom.PROJECT + "\" was checked on its commit:");
            titles.forEach(title -> System.out.println("  " + title));
        } catch (ServiceException e) {
            throw new Refusal(connection.explain(e));
        }
        System.out.println("\nTo log in and fetch these results, in another terminal:");
        System.out.println("  export BIMSERVER_URL=" + connection.address());
        System.out.println("  export BIMSERVER_USER=" + Showroom.USER);
        System.out.println(
                "  export " + ServerCommand.PASSWORD + "=" + (known ? "...  # the one that you gave" : password));
        System.out.println("  wallcheck bimserver fetch \"" + Showroom.PROJECT + "\"");
        System.out.println("\nBIMserver is running; stop it with Ctrl+C.");
        server.awaitEnd();
        return 0;
    }

    /** The usual end is Ctrl+C, so a shutdown hook does the tidying. */
    private DemoServer start(Bundle bundle, Scratch scratch) throws IOException, Refusal {
        DemoServer server;
        try {
            server = new DemoServer(bundle, home == null ? scratch.path() : home, port);
        } catch (IOException | Refusal e) {
            scratch.close();
            throw new Refusal("BIMserver cannot be started: " + e.getMessage());
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try (scratch) {
                server.close();
            } catch (IOException e) {
                System.err.println("Cannot remove " + scratch.path() + ": " + e.getMessage());
            }
        }));
        return server;
    }
}
