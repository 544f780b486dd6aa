package org.wallcheck.app.internal.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Proposal;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.SystemInfo;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Status;

/** The bodies of the responses. */
final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    private interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private interface Item<T> {
        void write(T item) throws IOException;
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
                json.writeStringField("stage", running.stage());
                json.writeNumberField("progress", running.progress());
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
        Results results = done.results();
        json.writeStringField("verdict", results.verdict().name());
        json.writeObjectFieldStart("walls");
        for (Status status : Status.values()) {
            json.writeNumberField(status.name(), results.walls().getOrDefault(status, 0));
        }
        json.writeEndObject();
        json.writeStringField(
                "expires", done.expires().truncatedTo(ChronoUnit.SECONDS).toString());
        json.writeStringField("report", folder + Outcome.REPORT);
        json.writeStringField("archive", folder + Routes.ARCHIVE);
        json.writeObjectFieldStart("files");
        for (Path file : results.files()) {
            String name = file.getFileName().toString();
            json.writeStringField(name, folder + Reply.encode(name));
        }
        json.writeEndObject();
        objects("designedElsewhere", results.elsewhere().entrySet(), json, reference -> {
            json.writeStringField("reference", reference.getKey());
            marks(reference.getValue(), json);
        });
        objects("questions", results.questions(), json, asked -> question(asked, folder, json));
        Results.Designed design = results.design();
        if (design != null) {
            json.writeObjectFieldStart("design");
            design(design, json);
            json.writeEndObject();
        }
    }

    private static void question(Results.Asked asked, String folder, JsonGenerator json) throws IOException {
        Question question = asked.question();
        json.writeStringField("id", question.id());
        json.writeStringField("text", question.text());
        json.writeStringField("why", question.why());
        marks(asked.marks(), json);
        if (asked.picture() != null) {
            json.writeStringField("picture", folder + Reply.encode(Outcome.pictureName(question)));
        }
        objects("options", question.options(), json, option -> {
            json.writeStringField("label", option.label());
            json.writeStringField("settings", option.settings());
        });
    }

    private static void design(Results.Designed design, JsonGenerator json) throws IOException {
        Item<Proposal.Line> line = one -> {
            json.writeStringField("walls", one.walls());
            json.writeStringField("text", one.text());
        };
        objects("specification", design.specification(), json, line);
        objects("changes", design.changes(), json, line);
        if (design.alternatives() != null) {
            objects("alternatives", design.alternatives(), json, one -> {
                json.writeStringField("name", one.name());
                json.writeNumberField("walls", one.walls());
                json.writeNumberField("passing", one.passing());
                json.writeNumberField("blocks", one.blocks());
                json.writeNumberField("masonry", one.masonry());
                json.writeNumberField("concrete", one.concrete());
                json.writeNumberField("steel", one.steel());
            });
        }
    }

    private static void marks(List<String> marks, JsonGenerator json) throws IOException {
        json.writeFieldName("marks");
        json.writeArray(marks.toArray(String[]::new), 0, marks.size());
    }

    private static <T> void objects(String name, Collection<T> items, JsonGenerator json, Item<T> fields)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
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
