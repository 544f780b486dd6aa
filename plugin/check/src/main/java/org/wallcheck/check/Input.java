package org.wallcheck.check;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.output.FileFaults;

/** A model, settings or a BCF file: on disk or in memory. */
public final class Input {
    private final String name;
    private final @Nullable Path path;
    private final byte @Nullable [] bytes;

    private Input(String name, @Nullable Path path, byte @Nullable [] bytes) {
        this.name = name;
        this.path = path;
        this.bytes = bytes;
    }

    /** A file, which is read when the check runs and is never changed. */
    public static Input of(Path file) {
        return new Input(file.toString(), file, null);
    }

    /**
     * A file's content. The array is not copied, so leave it alone until the check returns.
     *
     * @param name for messages; a model's checked copy is named after it
     */
    public static Input of(String name, byte[] content) {
        return new Input(name, null, content);
    }

    /** Text, such as settings typed into a form. */
    public static Input of(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    String name() {
        return name;
    }

    @Nullable
    Path path() {
        return path;
    }

    /** Returns the name without folders, whichever system it came from. */
    String fileName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    byte[] read() throws WallcheckException {
        try {
            return bytes != null ? bytes : Files.readAllBytes(Objects.requireNonNull(path));
        } catch (IOException e) {
            throw new WallcheckException("Cannot read " + name + ": " + FileFaults.describe(e), e);
        }
    }
}
