package org.wallcheck.ifcopenshell.internal;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where to look for a Python. */
public final class Pythons {
    private static final List<String> ON_PATH = List.of("python3", "python");
    private static final String ADVICE = "; run `wallcheck setup ifcopenshell`";

    private Pythons() {}

    /** The virtual environment that `wallcheck setup ifcopenshell` fills. */
    public static Path privateEnvironment() {
        String home = System.getenv("WALLCHECK_HOME");
        Path folder =
                home == null || home.isBlank() ? Path.of(System.getProperty("user.home"), ".wallcheck") : Path.of(home);
        return folder.toAbsolutePath().resolve("ifcopenshell");
    }

    public static Path executableIn(Path environment) {
        return environment.resolve(File.separatorChar == '\\' ? "Scripts/python.exe" : "bin/python");
    }

    /** Returns the named Python, or else the first with IfcOpenShell of the private one and those on PATH. */
    public static Interpreter find(@Nullable String named) throws IOException {
        List<String> candidates = new ArrayList<>(named == null ? ON_PATH : List.of(named));
        Path own = executableIn(privateEnvironment());
        if (named == null && Files.exists(own)) {
            candidates.add(0, own.toString());
        }
        try {
            return first(candidates, Interpreter::hasKernel);
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            throw new IOException(
                    "IfcOpenShell is not installed (" + e.getMessage() + ")" + ADVICE
                            + (named == null ? "" : " and name no Python"),
                    e);
        }
    }

    /** Returns a Python on which a private environment can be built. */
    public static Interpreter base(@Nullable String named) throws IOException {
        try {
            return first(named == null ? ON_PATH : List.of(named), interpreter -> true);
        } catch (IOException e) {
            throw new IOException("IfcOpenShell needs Python 3.10 or later: " + e.getMessage(), e);
        }
    }

    private static Interpreter first(List<String> candidates, Predicate<Interpreter> fit) throws IOException {
        List<String> faults = new ArrayList<>();
        for (String candidate : candidates) {
            try {
                Interpreter interpreter = Interpreter.probe(candidate);
                if (fit.test(interpreter)) {
                    return interpreter;
                }
                faults.add(candidate + " lacks it");
            } catch (InterruptedIOException e) {
                throw e;
            } catch (IOException e) {
                faults.add(e.getMessage());
            }
        }
        throw new IOException(faults.get(0));
    }
}
