package org.wallcheck.app.internal.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Stage;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.SystemInfo;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.result.Status;

/** The bodies of the responses. */
final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    private interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    static byte[] error(String message) throws IOException {
        return object(json -> json.writeStringField("error", message));
    }

    static byte[] options(Limits limits) throws IOException {
        return object(json -> {
            json.writeStringField("version", Wallcheck.version());
            json.writeNumberField("maxUploadBytes", limits.uploadBytes());
            json.writeNumberField("keepMinutes", limits.keep().toMinutes());
            json.writeObjectFieldStart("systems");
            for (SystemInfo system : Engine.systems()) {
                json.writeStringField(system.id(), system.title());
            }
            json.writeEndObject();
            json.writeObjectFieldStart("annexes");
            for (Map.Entry<String, String> annex : Engine.annexes().entrySet()) {
                json.writeStringField(annex.getKey(), annex.getValue());
            }
            json.writeEndObject();
            json.writeObjectFieldStart("categories");
            for (Category category : Category.values()) {
                json.writeNumberField(category.name(), category.imposed());
            }
            json.writeEndObject();
            json.writeObjectFieldStart("defaults");
            json.writeNumberField("finishes", Basis.DEFAULT.finishes());
            json.writeNumberField("snow", Basis.DEFAULT.snow());
            json.writeNumberField("wind", Basis.DEFAULT.wind());
            json.writeEndObject();
        });
    }

    static byte[] job(String id, Job.State state) throws IOException {
        String url = Routes.JOBS + "/" + id;
        return object(json -> {
            json.writeStringField("id", id);
            json.writeStringField("url", url);
            if (state instanceof Job.Running running) {
                json.writeStringField("state", "running");
                json.writeStringField("stage", running.stage().title());
                List<Stage> stages = List.of(Stage.values());
                json.writeNumberField("progress", stages.indexOf(running.stage()) / (double) stages.size());
            } else if (state instanceof Job.Failed failed) {
                json.writeStringField("state", "error");
                json.writeStringField("error", failed.message());
            } else if (state instanceof Job.Done done) {
                json.writeStringField("state", "done");
                results(done, url + "/files/", json);
            } else {
                json.writeStringField("state", "queued");
            }
        });
    }

    private static void results(Job.Done done, String folder, JsonGenerator json) throws IOException {
        json.writeStringField("verdict", done.verdict().name());
        json.writeObjectFieldStart("walls");
        for (Status status : Status.values()) {
            json.writeNumberField(status.name(), done.walls().getOrDefault(status, 0));
        }
        json.writeEndObject();
        json.writeStringField(
                "expires", done.expires().truncatedTo(ChronoUnit.SECONDS).toString());
        json.writeStringField("report", folder + Outcome.REPORT);
        json.writeStringField("archive", folder + Routes.ARCHIVE);
        json.writeObjectFieldStart("files");
        for (Path file : done.files()) {
            String name = file.getFileName().toString();
            json.writeStringField(name, folder + Reply.encode(name));
        }
        json.writeEndObject();
    }

    private static byte[] object(Fields fields) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(bytes).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
        return bytes.toByteArray();
    }
}
