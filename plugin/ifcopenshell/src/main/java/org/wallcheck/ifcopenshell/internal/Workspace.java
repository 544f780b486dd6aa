package org.wallcheck.ifcopenshell.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A private temporary folder, which is removed on closing and also when the JVM is told to stop. */
final class Workspace implements AutoCloseable {
    private final Path folder;
    private final Thread hook;

    Workspace() throws IOException {
        Path made = Files.createTempDirectory("wallcheck-ifcopenshell");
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

    private static void remove(File file) {
        File[] children = file.listFiles();
        if (children != null) {
            Arrays.stream(children).forEach(Workspace::remove);
        }
        file.delete();
    }
}
