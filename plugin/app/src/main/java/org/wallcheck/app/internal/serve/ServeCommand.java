package org.wallcheck.app.internal.serve;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the upload page until the process is stopped. */
@Command(
        name = "serve",
        description = "Starts a web page on which to drop a model and read its report.",
        sortOptions = false)
public final class ServeCommand implements Callable<Integer> {
    private static final int UNUSABLE = 2;
    private static final String LONGEST_UPLOAD_SECONDS = "900";

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port; 0 takes a free one. Default: ${DEFAULT-VALUE}.")
    private int port = 8765;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Default: ${DEFAULT-VALUE}, this computer only.")
    private String host = "127.0.0.1";

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A host name by which people reach the server. May be repeated.")
    private List<String> allowedHosts = new ArrayList<>();

    @Option(names = "--max-upload", paramLabel = "MB", description = "The largest upload. Default: ${DEFAULT-VALUE}.")
    private int maxUpload = 500;

    @Option(names = "--jobs", paramLabel = "N", description = "How many checks run at once. Default: ${DEFAULT-VALUE}.")
    private int jobs = 2;

    @Option(
            names = "--queue",
            paramLabel = "N",
            description = "How many more may be uploading or waiting. Default: ${DEFAULT-VALUE}.")
    private int queue = 8;

    @Option(
            names = "--keep",
            paramLabel = "MINUTES",
            description = "How long results are kept. Default: ${DEFAULT-VALUE}.")
    private int keep = 60;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "How long one check may run. Default: ${DEFAULT-VALUE}.")
    private int timeLimit = 300;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Override
    public Integer call() throws InterruptedException {
        require("--port", port, 0, 65_535);
        require("--max-upload", maxUpload, 1, 2000);
        require("--jobs", jobs, 1, 64);
        require("--queue", queue, 0, 1000);
        require("--keep", keep, 1, 525_600);
        require("--time-limit", timeLimit, 1, 86_400);
        // The JDK's server otherwise waits for ever on an upload that has stalled.
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", LONGEST_UPLOAD_SECONDS);
        Limits limits = new Limits(
                maxUpload * Limits.MEGABYTE, jobs, queue, Duration.ofMinutes(keep), Duration.ofSeconds(timeLimit));
        List<String> names = new ArrayList<>(allowedHosts);
        names.add(host);
        PrintWriter out = spec.commandLine().getOut();
        Server server;
        try {
            InetAddress address = InetAddress.getByName(host);
            Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
            server = Server.start(new InetSocketAddress(address, port), names, limits, temporary, Clock.systemUTC());
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            out.println("Wallcheck is at " + server.uri() + " (Ctrl+C stops it and deletes the results)");
            if (!address.isLoopbackAddress()) {
                out.println("Anyone who can reach this address can upload: there is no login and no encryption.");
            }
        } catch (IOException e) {
            spec.commandLine()
                    .getErr()
                    .println("wallcheck: cannot serve on " + host + " port " + port + ": " + e.getMessage());
            return UNUSABLE;
        }
        out.flush();
        new CountDownLatch(1).await();
        return 0;
    }

    private void require(String option, int value, int least, int greatest) {
        if (value < least || value > greatest) {
            throw new ParameterException(
                    spec.commandLine(), option + " must be from " + least + " to " + greatest + ", not " + value);
        }
    }
}
