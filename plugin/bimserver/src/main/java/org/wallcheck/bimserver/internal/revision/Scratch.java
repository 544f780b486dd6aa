package org.wallcheck.bimserver.internal.revision;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;

/** A temporary folder that goes with all that is in it. Its name holds the number of its process. */
public record Scratch(Path path) implements AutoCloseable {
    private static final String PREFIX = "wallcheck-bimserver-";
    private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{1,18})-.*");

    /** Makes one, and removes those that a killed process left. */
    public static Scratch create() throws IOException {
        Path own = Files.createTempDirectory(PREFIX + ProcessHandle.current().pid() + "-");
        try (DirectoryStream<Path> others = Files.newDirectoryStream(own.resolveSibling("."), PREFIX + "*")) {
            for (Path other : others) {
                Matcher name = NAME.matcher(String.valueOf(other.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
                        && Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
                        && Files.getOwner(other).equals(Files.getOwner(own))) {
                    new Scratch(other).close();
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // What a killed run left is only untidy.
        }
        return new Scratch(own);
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(path)) {
            FileUtils.deleteDirectory(path.toFile());
        }
    }
}
