package org.wallcheck.app.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.ifcopenshell.Installer;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wallcheck setup ifcopenshell}. */
@CommandLine.Command(name = "setup", description = "Install a private IfcOpenShell with pip.")
final class SetupCommand extends Command {
    @Parameters(paramLabel = "ifcopenshell", description = "The geometry kernel for the shapes that Java cannot read.")
    String name = "";

    @Option(
            names = "--python",
            paramLabel = "PROGRAM",
            description = "The Python to build on; by default the one on PATH.")
    @Nullable
    String python;

    @Override
    int run(PrintWriter out, PrintWriter err) throws WallcheckException {
        if (!name.equalsIgnoreCase("ifcopenshell")) {
            throw new WallcheckException("Cannot set up " + name + "; did you mean `wallcheck setup ifcopenshell`?");
        }
        try {
            out.println("Checks now use the IfcOpenShell of " + Installer.install(python, err::println));
            return 0;
        } catch (IOException e) {
            throw new WallcheckException("Cannot install IfcOpenShell: " + e.getMessage(), e);
        }
    }
}
