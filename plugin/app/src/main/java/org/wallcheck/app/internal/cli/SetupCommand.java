package org.wallcheck.app.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.ifcopenshell.Installer;

/** {@code wallcheck setup ifcopenshell}. */
final class SetupCommand extends Command {
    private final Argument what =
            operand(Form.OPERAND, "ifcopenshell", "The geometry kernel for the shapes that Java cannot read.");
    private final Argument python =
            option("--python", "PROGRAM", "The Python to build on; by default the one on PATH.");

    SetupCommand() {
        super("setup", "Install a private IfcOpenShell with pip.");
    }

    @Override
    int run(PrintWriter out, PrintWriter err) throws WallcheckException {
        String name = what.value("");
        if (!name.equalsIgnoreCase("ifcopenshell")) {
            throw new WallcheckException("Cannot set up " + name + "; did you mean `wallcheck setup ifcopenshell`?");
        }
        try {
            out.println("Checks now use the IfcOpenShell of " + Installer.install(python.value(), err::println));
            return 0;
        } catch (IOException e) {
            throw new WallcheckException("Cannot install IfcOpenShell: " + e.getMessage(), e);
        }
    }
}
