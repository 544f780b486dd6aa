package org.wallcheck.ifcopenshell.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A private temporary folder, which is removed on closing and also when the JVM is told to stop. Its name holds the
 * number of its process, so that the next run can remove what a killed one left.
 */
final class Workspace implements AutoCloseable {
    private static final String PREFIX = "wallcheck-ifcopenshell-";
    private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{1,18})-.*");

    private final Path folder;
    private final Thread hook;

    Workspace() throws IOException {
        Path made = Files.createTempDirectory(PREFIX + ProcessHandle.current().pid() + "-");
        removeAbandoned(made);
        folder = made;
        hook = new Thread(() -> remove(made.toFile()));
        Runtime.getRuntime().addShutdownHook(hook);
    }

    Path folder() {
        return folder;
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() {
        remove(folder.toFile());
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The JVM is stopping, and the hook has nothing left to do.
        }
    }

    private static void removeAbandoned(Path own) {
        try (DirectoryStream<Path> others = Files.newDirectoryStream(own.resolveSibling("."), PREFIX + "*")) {
            for (Path other : others) {
                Matcher name = NAME.matcher(String.valueOf(other.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
                        && Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))) {
                    remove(other.toFile());
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // What a killed run left is only untidy.
        }
    }

    private static void remove(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Arrays.stream(children).forEach(Workspace::remove);
        }
        file.delete();
    }
}
