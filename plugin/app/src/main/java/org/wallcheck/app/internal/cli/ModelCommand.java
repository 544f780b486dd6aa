package org.wallcheck.app.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.GeometryReader;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Verdict;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A subcommand that reads models. */
abstract class ModelCommand extends Command {
    @Parameters(
            paramLabel = "MODEL",
            arity = "1..*",
            description = "An .ifc or .ifczip file. Several are one building.")
    List<String> models = new ArrayList<>();

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "TOML settings; see `wallcheck init`. Of several, later ones win.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--system",
            paramLabel = "ID",
            description = "The system of load-bearing walls that no rule gives one; see `wallcheck systems`.")
    @Nullable
    String system;

    @Option(
            names = "--geometry",
            paramLabel = "READER",
            description = "auto (the default: Java, then IfcOpenShell for the rest), builtin or ifcopenshell.")
    String geometry = "auto";

    static int exitCode(Verdict verdict) {
        return switch (verdict) {
            case PASS -> 0;
            case FAIL -> 1;
            case INCOMPLETE -> 3;
        };
    }

    final Request.Builder request() throws WallcheckException {
        Request.Builder request = Request.builder()
                .system(system)
                .trustSettings(true)
                .geometry(choice(
                        "--geometry",
                        geometry,
                        List.of(GeometryReader.values()),
                        reader -> reader.name().toLowerCase(Locale.ROOT)));
        for (String model : models) {
            request.model(Input.of(FileNames.path(model)));
        }
        for (String file : settings) {
            request.settings(Input.of(FileNames.path(file)));
        }
        return request;
    }
}
