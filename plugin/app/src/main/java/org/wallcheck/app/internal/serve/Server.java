package org.wallcheck.app.internal.serve;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The running server: its socket, its threads and its jobs. */
final class Server implements AutoCloseable {
    /** Threads for pages, polls and downloads, beside one for each job whose caller uploads or waits. */
    private static final int SPARE_THREADS = 32;

    private final HttpServer http;
    private final ExecutorService threads;
    private final Jobs jobs;

    private Server(HttpServer http, ExecutorService threads, Jobs jobs) {
        this.http = http;
        this.threads = threads;
        this.jobs = jobs;
    }

    /** Starts to listen. Uploads and results go in a private folder inside {@code temporary}. */
    static Server start(InetSocketAddress address, List<String> hostNames, Limits limits, Path temporary, Clock clock)
            throws IOException {
        HttpServer http = HttpServer.create(address, 0);
        Jobs jobs;
        try {
            jobs = new Jobs(Workspace.open(temporary), limits, clock);
        } catch (IOException e) {
            http.stop(0);
            throw new IOException("no working folder can be made in " + temporary, e);
        }
        ExecutorService threads = Executors.newFixedThreadPool(limits.running() + limits.waiting() + SPARE_THREADS);
        http.setExecutor(threads);
        http.createContext("/", new Routes(new Guard(hostNames), jobs, limits));
        http.start();
        return new Server(http, threads, jobs);
    }

    /** Returns the page's address as seen from this computer. */
    URI uri() {
        InetAddress address = http.getAddress().getAddress();
        String host = address.isAnyLocalAddress() ? "localhost" : address.getHostAddress();
        try {
            return new URI("http", null, host, http.getAddress().getPort(), "/", null, null);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
        jobs.close();
    }
}
