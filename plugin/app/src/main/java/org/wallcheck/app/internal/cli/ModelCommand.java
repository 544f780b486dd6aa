package org.wallcheck.app.internal.cli;

import java.util.List;
import java.util.Locale;
import org.wallcheck.check.GeometryReader;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;
import org.wallcheck.check.WallcheckException;

/** A subcommand that reads models. */
abstract class ModelCommand extends Command {
    final Argument models = operand(Form.OPERANDS, "MODEL", "An .ifc or .ifczip file. Several are one building.");
    private final Argument system = option(
            "--system", "ID", "The system of load-bearing walls that no rule gives one; see `wallcheck systems`.");
    private final Argument geometry = option(
            "--geometry",
            "READER",
            "auto (the default: Java, then IfcOpenShell for the rest), builtin or ifcopenshell.");

    ModelCommand(String name, String description) {
        super(name, description);
    }

    final Request.Builder request() throws WallcheckException {
        Request.Builder request = Request.builder()
                .system(system.value())
                .geometry(geometry.choice(
                        List.of(GeometryReader.values()),
                        reader -> reader.name().toLowerCase(Locale.ROOT)));
        for (String model : models.values()) {
            request.model(Input.of(FileNames.path(model)));
        }
        return request;
    }
}
