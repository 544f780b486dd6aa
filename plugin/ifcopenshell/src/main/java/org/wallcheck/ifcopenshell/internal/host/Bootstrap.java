package org.wallcheck.ifcopenshell.internal.host;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Starts the child JVM. A plugin's class loader may have no file to put on a class path, so the child begins with this
 * one class and has the parent copy out each further class and native library as it is needed.
 */
public final class Bootstrap extends URLClassLoader {
    public static final String MARK = "<wallcheck>";
    public static final String END = "</wallcheck>";
    public static final String NEED = "need ";
    public static final String FETCHED = "classes";

    private static final BufferedReader REQUESTS =
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));

    private Bootstrap(Path folder) throws IOException {
        super(new URL[] {folder.toUri().toURL()});
    }

    /** Takes the name of a main class and the path of libpython. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        // A host that hangs in native code must not outlive a parent that was killed.
        ProcessHandle.current()
                .parent()
                .ifPresent(parent -> parent.onExit()
                        .thenRun(() -> Runtime.getRuntime().halt(1))
                        .isDone());
        try (Bootstrap loader = new Bootstrap(Files.createDirectories(Path.of(FETCHED)))) {
            loader.loadClass(args[0]).getMethod("main", String[].class).invoke(null, (Object) new String[] {args[1]});
        }
    }

    /** Sends the parent one line. */
    public static void say(String message) {
        byte[] line = ("\n" + MARK + message + END + "\n").getBytes(StandardCharsets.UTF_8);
        System.out.write(line, 0, line.length);
        System.out.flush();
    }

    /** Returns the parent's next line, or null if it has gone. */
    public static @Nullable String hear() {
        try {
            return REQUESTS.readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        fetch(name.replace('.', '/') + ".class");
        return super.findClass(name);
    }

    @Override
    public @Nullable URL findResource(String name) {
        fetch(name);
        return super.findResource(name);
    }

    private static synchronized void fetch(String resource) {
        say(NEED + resource);
        hear();
    }
}
