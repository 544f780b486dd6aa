package org.wallcheck.testkit;

import java.nio.file.Files;
import java.nio.file.Path;

/** The Python in which .ci/install-python-tools puts IfcOpenShell and the other independent tools. */
public final class PythonTools {
    private PythonTools() {}

    /** Returns the interpreter. Where it is missing the test fails, since a skipped judge would pass for a content one. */
    public static String python() {
        Path python = Path.of(System.getProperty("wallcheck.root", "."), ".venv", "bin", "python")
                .toAbsolutePath();
        if (!Files.isExecutable(python)) {
            throw new IllegalStateException(python + " is missing: run .ci/install-python-tools");
        }
        return python.toString();
    }
}
