package org.wallcheck.app.internal.serve;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.BcfVersion;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;

/**
 * What a form asks for.
 *
 * @param typedSettings the form's annex and loads as TOML
 */
record Submission(
        List<Stored> files,
        String typedSettings,
        @Nullable String system,
        @Nullable BcfVersion bcf,
        Round round) {
    static final List<String> FILE_FIELDS = List.of("model", "settings", "previous");
    private static final String FORM = "the form";
    private static final List<String> LOAD_FIELDS = List.of("imposed", "finishes", "partitions", "snow", "wind");
    private static final List<String> CHOICE_FIELDS = List.of("system", "annex", "category", "bcf");

    /** An uploaded file, with the name that its sender gave it. */
    record Stored(String field, String name, Path path) {}

    static Submission of(List<Stored> files, Map<String, String> fields) throws Refusal {
        for (String field : fields.keySet()) {
            if (!LOAD_FIELDS.contains(field) && !CHOICE_FIELDS.contains(field) && !Round.FIELDS.contains(field)) {
                List<String> known = Stream.of(FILE_FIELDS, CHOICE_FIELDS, LOAD_FIELDS, Round.FIELDS)
                        .flatMap(List::stream)
                        .toList();
                throw new Refusal(
                        400, "There is no field \"" + field + "\". The fields are " + String.join(", ", known) + ".");
            }
        }
        Round round = Round.of(fields);
        boolean model = files.stream().anyMatch(file -> file.field().equals("model"));
        if (model && round.after() != null) {
            throw new Refusal(400, "Send a model or name an earlier check in \"after\", but not both.");
        }
        if (!model && round.after() == null) {
            throw new Refusal(400, "There is no model: send an .ifc or .ifczip file in the field \"model\".");
        }
        StringBuilder toml =
                new StringBuilder(choice(fields, "annex")).append("[loads]\n").append(choice(fields, "category"));
        for (String field : LOAD_FIELDS) {
            toml.append(load(fields, field));
        }
        String system = fields.getOrDefault("system", "");
        BcfVersion bcf =
                switch (fields.getOrDefault("bcf", "")) {
                    case "", "2.1" -> BcfVersion.V2_1;
                    case "3.0" -> BcfVersion.V3_0;
                    default -> throw new Refusal(400, "bcf must be 2.1 or 3.0.");
                };
        return new Submission(
                List.copyOf(files),
                toml.toString(),
                system.isEmpty() ? null : system,
                fields.containsKey("bcf") ? bcf : null,
                round);
    }

    /** Returns it with an earlier round's files and settings beneath its own. They are linked into a folder, as that round may be deleted first. */
    Submission after(Submission earlier, Path folder) throws IOException {
        List<Stored> all = new ArrayList<>();
        for (Stored file : earlier.files) {
            Path own = folder.resolve("earlier-" + all.size());
            try {
                Files.createLink(own, file.path());
            } catch (UnsupportedOperationException | FileSystemException noLinks) {
                Files.copy(file.path(), own);
            }
            all.add(new Stored(file.field(), file.name(), own));
        }
        all.add(new Stored("settings", FORM, Files.writeString(folder.resolve("earlier-form"), earlier.typedSettings)));
        all.addAll(files);
        return new Submission(
                List.copyOf(all),
                typedSettings,
                system == null ? earlier.system : system,
                bcf == null ? earlier.bcf : bcf,
                round);
    }

    /** Reads the files into a request. What was typed into the form wins over a settings file. */
    Request.Builder request() throws IOException {
        Request.Builder request = Request.builder().system(system).bcfVersion(bcf == null ? BcfVersion.V2_1 : bcf);
        for (Stored file : files) {
            Input input = Input.of(file.name(), Files.readAllBytes(file.path()));
            switch (file.field()) {
                case "model" -> request.model(input);
                case "settings" -> request.settings(input);
                default -> request.previousIssues(input);
            }
        }
        return request.settings(Input.of(FORM, typedSettings));
    }

    // Only a word or a number gets into the TOML. The check itself says whether it is an allowed one.
    private static String choice(Map<String, String> fields, String field) throws Refusal {
        String word = fields.getOrDefault(field, "");
        if (!word.matches("\\w*")) {
            throw new Refusal(400, field + " cannot be \"" + word + "\".");
        }
        return word.isEmpty() ? "" : field + " = \"" + word + "\"\n";
    }

    private static String load(Map<String, String> fields, String field) throws Refusal {
        String number = fields.getOrDefault(field, "");
        if (number.isEmpty()) {
            return "";
        }
        if (!number.matches("\\d+[.,]?|\\d*[.,]\\d+")) {
            throw new Refusal(400, field + " must be a load in kN/m², such as 2.5, not \"" + number + "\".");
        }
        return field + " = " + Double.parseDouble(number.replace(',', '.')) + "\n";
    }
}
