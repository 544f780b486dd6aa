package org.wallcheck.bimserver.internal.client;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.revision.Kind;
import org.wallcheck.check.Outcome;

/** A folder that holds the results of one check, and never some of another's. Other files in it are left alone. */
public record ResultFolder(Path path) {
    private static final List<String> FIXED_NAMES = List.of(
            Outcome.REPORT,
            Outcome.ISSUES,
            Outcome.FOUNDATION_LOADS,
            Kind.MESSAGE_FILE,
            Kind.UNREAD_FILE,
            Outcome.RESULT);
    private static final Pattern REVIEW = Pattern.compile("wallcheck-review-\\d+\\.bcf");

    public static String reviewName(int number) {
        return "wallcheck-review-" + number + ".bcf";
    }

    /** The name is the server's word, and must not lead out of the folder. */
    public static String safeName(@Nullable String name) {
        return String.valueOf(name).replaceAll("[^\\w.-]|^\\.|^$", "_");
    }

    /** Replaces the earlier results by these files. If one cannot be written, none is left. */
    public void replace(Map<String, byte[]> files) throws Refusal {
        try {
            clear();
            try {
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    Files.write(Files.createDirectories(path).resolve(part(file.getKey())), file.getValue());
                }
                for (String name : files.keySet()) {
                    Files.move(path.resolve(part(name)), path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException e) {
                for (String name : Files.isDirectory(path) ? files.keySet() : Set.<String>of()) {
                    Files.deleteIfExists(path.resolve(part(name)));
                }
                clear();
                throw e;
            }
        } catch (IOException e) {
            throw new Refusal("Cannot write to " + path + ": " + e);
        }
    }

    private static String part(String name) {
        return "." + name + ".part";
    }

    private void clear() throws IOException {
        if (!Files.isDirectory(path)) {
            return;
        }
        Set<String> stale = checkedModels();
        stale.addAll(FIXED_NAMES);
        try (Stream<Path> listed = Files.list(path)) {
            for (Path file : listed.filter(Files::isRegularFile).toList()) {
                String name = String.valueOf(file.getFileName());
                if (stale.contains(name) || REVIEW.matcher(name).matches()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Returns the names of the checked models that go with the earlier result, which lists its models at its head. */
    private Set<String> checkedModels() throws IOException {
        Set<String> names = new HashSet<>();
        Path result = path.resolve(Outcome.RESULT);
        if (!Files.isRegularFile(result)) {
            return names;
        }
        try (JsonParser json = new JsonFactory().createParser(result.toFile())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                String pointer = json.getParsingContext().pathAsPointer().toString();
                if (token == JsonToken.VALUE_STRING && pointer.matches("/models/\\d+/file")) {
                    names.add(json.getText().replaceFirst("\\.[^.]*$", "") + "-checked.ifc");
                } else if (token == JsonToken.END_ARRAY && pointer.equals("/models")) {
                    break;
                }
            }
        } catch (JsonProcessingException damaged) {
            // It is deleted all the same, with the models that it named before the damage.
        }
        return names;
    }
}
