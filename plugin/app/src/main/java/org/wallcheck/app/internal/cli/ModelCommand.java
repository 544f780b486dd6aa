package org.wallcheck.app.internal.cli;

import java.util.List;
import org.wallcheck.check.GeometryReader;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;
import org.wallcheck.check.WallcheckException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A subcommand that reads models. */
abstract class ModelCommand extends Command {
    private final PositionalParamSpec models = PositionalParamSpec.builder()
            .paramLabel("MODEL")
            .arity("1..*")
            .required(true)
            .type(String[].class)
            .description("An .ifc or .ifczip file. Several are one building.")
            .build();
    private final OptionSpec system = option(
            "--system", "ID", "The system of load-bearing walls that no rule gives one; see `wallcheck systems`.");
    private final OptionSpec geometry = option(
            "--geometry",
            "READER",
            "auto (the default: Java, then IfcOpenShell for the rest), builtin or ifcopenshell.");

    ModelCommand(String name, String... description) {
        super(name, description);
        spec.addPositional(models);
    }

    final String[] models() {
        return models.getValue();
    }

    final Request.Builder request() throws WallcheckException {
        Request.Builder request = Request.builder()
                .system(system.getValue())
                .geometry(GeometryReader.values()[choice(geometry, List.of("auto", "builtin", "ifcopenshell"))]);
        for (String model : models()) {
            request.model(Input.of(FileNames.path(model)));
        }
        return request;
    }
}
