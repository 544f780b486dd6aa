package org.wallcheck.ifcopenshell;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifcopenshell.internal.Command;
import org.wallcheck.ifcopenshell.internal.Interpreter;
import org.wallcheck.ifcopenshell.internal.Pythons;

/** Installs a private IfcOpenShell, which later checks find without any setting. */
public final class Installer {
    static final String REQUIREMENT = "ifcopenshell==0.9.0.post1";
    private static final Duration PATIENCE = Duration.ofMinutes(20);

    private Installer() {}

    /**
     * Makes a virtual environment in Wallcheck's own folder and installs the wheel there with pip. Running it again mends
     * an installation that was cut short and leaves a sound one as it is.
     *
     * @param python the interpreter to build on, or null for the one on PATH
     * @param progress hears one line for each step
     * @return the private interpreter
     * @throws IOException with a message that names the cause
     */
    public static Path install(@Nullable String python, Consumer<String> progress) throws IOException {
        return install(Pythons.privateEnvironment(), python, progress);
    }

    static Path install(Path folder, @Nullable String python, Consumer<String> progress) throws IOException {
        String own = Pythons.executableIn(folder).toString();
        if (python != null || !isUsable(own)) {
            Interpreter base = Pythons.base(python);
            progress.accept("Making a Python environment in " + folder);
            Command.run(List.of(base.executable(), "-I", "-m", "venv", "--clear", folder.toString()), "", PATIENCE);
        }
        progress.accept("Installing " + REQUIREMENT);
        Command.run(
                List.of(
                        own,
                        "-I",
                        "-m",
                        "pip",
                        "install",
                        "--disable-pip-version-check",
                        "--no-input",
                        "--only-binary=:all:",
                        REQUIREMENT),
                "",
                PATIENCE);
        Command.run(List.of(own, "-I", "-c", "import ifcopenshell.geom"), "", PATIENCE);
        return Path.of(own);
    }

    private static boolean isUsable(String python) {
        try {
            return Pythons.find(python).hasKernel();
        } catch (IOException e) {
            return false;
        }
    }
}
