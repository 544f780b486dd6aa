package org.wallcheck.app.internal.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What each address does. docs/serve.md describes them. */
final class Routes implements HttpHandler {
    static final String JOBS = "/api/jobs";
    static final String ARCHIVE = "wallcheck-results.zip";
    private static final Pattern JOB = Pattern.compile(JOBS + "/([\\w-]+)(?:/files/(.+))?");
    private static final Set<String> ASSETS = Set.of("/page.css", "/form.js", "/job.js", "/questions.js");

    private final Guard guard;
    private final Jobs jobs;
    private final Limits limits;

    Routes(Guard guard, Jobs jobs, Limits limits) {
        this.guard = guard;
        this.jobs = jobs;
        this.limits = limits;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = new Reply(exchange);
            try {
                guard.admit(exchange.getRequestMethod(), exchange.getRequestHeaders());
                route(exchange, reply);
            } catch (Refusal refusal) {
                reply.refuse(refusal, limits.uploadBytes());
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void route(HttpExchange exchange, Reply reply) throws IOException, Refusal, InterruptedException {
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
        Matcher job = JOB.matcher(path);
        if (path.equals("/") || ASSETS.contains(path)) {
            allow(exchange, "GET");
            reply.asset(path.equals("/") ? "page.html" : path.substring(1));
        } else if (path.equals("/api/options")) {
            allow(exchange, "GET");
            reply.json(200, Json.options(limits));
        } else if (path.equals(JOBS)) {
            allow(exchange, "POST");
            submit(exchange, reply);
        } else if (!job.matches()) {
            throw new Refusal(404, "There is nothing at this address.");
        } else if (job.group(2) != null) {
            allow(exchange, "GET");
            download(jobs.find(job.group(1)), job.group(2), reply);
        } else if (exchange.getRequestMethod().equals("DELETE")) {
            jobs.discard(jobs.find(job.group(1)));
            reply.empty();
        } else {
            allow(exchange, "GET", "DELETE");
            Job found = jobs.find(job.group(1));
            reply.json(200, Json.job(found.id(), found.state()));
        }
    }

    private void submit(HttpExchange exchange, Reply reply) throws IOException, Refusal, InterruptedException {
        boolean wait = waits(exchange.getRequestURI().getQuery());
        Upload upload = new Upload(exchange.getRequestHeaders(), limits.uploadBytes());
        Job job = jobs.reserve();
        boolean started = false;
        try {
            Submission submission = upload.receive(exchange.getRequestBody(), job.uploads());
            String after = submission.round().after();
            jobs.start(job, after == null ? submission : job.follow(jobs.find(after), submission));
            started = true;
        } finally {
            if (!started) {
                jobs.abandon(job);
            }
        }
        if (wait) {
            job.awaitEnd();
        }
        Job.State state = job.state();
        exchange.getResponseHeaders().set("Location", JOBS + "/" + job.id());
        reply.json(!wait ? 202 : state instanceof Job.Done ? 200 : 422, Json.job(job.id(), state));
    }

    private static boolean waits(@Nullable String query) throws Refusal {
        return switch (query == null ? "" : query) {
            case "", "wait=false" -> false;
            case "wait", "wait=true" -> true;
            default -> throw new Refusal(400, "The only query is ?wait=true. Everything else goes in form fields.");
        };
    }

    private static void download(Job job, String name, Reply reply) throws IOException, Refusal {
        if (!(job.state() instanceof Job.Done done)) {
            throw new Refusal(409, "This check has no results: it has not finished, or it could not be made.");
        }
        if (name.equals(ARCHIVE)) {
            reply.archive(ARCHIVE, done.results().files());
            return;
        }
        reply.file(done.results()
                .file(name)
                .orElseThrow(() -> new Refusal(404, "This check wrote no file of that name.")));
    }

    private static void allow(HttpExchange exchange, String... methods) throws Refusal {
        if (!List.of(methods).contains(exchange.getRequestMethod())) {
            exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
            throw new Refusal(405, "Use " + String.join(" or ", methods) + " at this address.");
        }
    }
}
