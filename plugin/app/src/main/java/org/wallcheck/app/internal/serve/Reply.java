package org.wallcheck.app.internal.serve;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.wallcheck.check.Outcome;

/** Sends one response. */
final class Reply {
    private static final String POLICY = "Content-Security-Policy";
    private static final String PAGE_POLICY =
            "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=utf-8",
            "css",
            "text/css; charset=utf-8",
            "js",
            "text/javascript; charset=utf-8",
            "csv",
            "text/csv; charset=utf-8",
            "json",
            "application/json",
            "png",
            "image/png",
            "zip",
            "application/zip");
    private static final String RETRY_SECONDS = "10";

    private final HttpExchange exchange;
    private final Headers headers;

    Reply(HttpExchange exchange) {
        this.exchange = exchange;
        headers = exchange.getResponseHeaders();
        headers.set(POLICY, PAGE_POLICY);
        headers.set("Cache-Control", "no-store");
        headers.set("X-Content-Type-Options", "nosniff");
        // A job's address is its key.
        headers.set("Referrer-Policy", "same-origin");
    }

    static String encode(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
    }

    void json(int status, byte[] body) throws IOException {
        send(status, "json", body);
    }

    void empty() throws IOException {
        exchange.sendResponseHeaders(204, -1);
    }

    /** Sends the refusal, then reads on for a while: a browser that is still uploading sees only a reset otherwise. */
    void refuse(Refusal refusal, long patienceBytes) throws IOException {
        if (refusal.status() == 429) {
            headers.set("Retry-After", RETRY_SECONDS);
        }
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(refusal.status(), -1);
            return;
        }
        json(refusal.status(), Json.error(String.valueOf(refusal.getMessage())));
        InputStream rest = exchange.getRequestBody();
        byte[] buffer = new byte[1 << 16];
        long left = 2 * patienceBytes;
        for (int read = 0; read >= 0 && left > 0; read = rest.read(buffer)) {
            left -= read;
        }
    }

    void asset(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Reply.class.getResourceAsStream(name), name)) {
            send(200, name, in.readAllBytes());
        }
    }

    void file(Path file) throws IOException {
        String name = file.getFileName().toString();
        boolean report = name.equals(Outcome.REPORT);
        if (report) {
            // The report carries its own policy, which lets it load nothing at all.
            headers.set(POLICY, "frame-ancestors 'none'");
        }
        describe(name, report ? "inline" : "attachment");
        exchange.sendResponseHeaders(200, Files.size(file));
        Files.copy(file, exchange.getResponseBody());
    }

    void archive(String name, List<Path> files) throws IOException {
        describe(name, "attachment");
        exchange.sendResponseHeaders(200, 0);
        try (ZipOutputStream zip = new ZipOutputStream(exchange.getResponseBody())) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Path file : files) {
                zip.putNextEntry(new ZipEntry(file.getFileName().toString()));
                Files.copy(file, zip);
            }
        }
    }

    private void describe(String name, String disposition) {
        headers.set("Content-Type", typeOf(name));
        String plain = name.replaceAll("[^\\w.-]", "_");
        headers.set(
                "Content-Disposition", disposition + "; filename=\"" + plain + "\"; filename*=UTF-8''" + encode(name));
    }

    private void send(int status, String name, byte[] body) throws IOException {
        headers.set("Content-Type", typeOf(name));
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.getResponseBody().flush();
    }

    private static String typeOf(String name) {
        return TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream");
    }
}
