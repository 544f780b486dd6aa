package org.wallcheck.bimserver.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.check.Input;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import picocli.CommandLine.Option;

/** The options that make up a project's settings. */
final class CheckOptions {
    /** Checking this is how settings are tried out. */
    private static final String EMPTY_MODEL = """
            ISO-10303-21;
            HEADER;
            FILE_SCHEMA(('IFC4'));
            ENDSEC;
            DATA;
            #1=IFCPROJECT('0000000000000000000000',$,'',$,$,$,$,$,$);
            ENDSEC;
            END-ISO-10303-21;
            """;

    @Option(names = "--config", paramLabel = "FILE", description = "Settings (TOML).")
    private @Nullable Path config;

    @Option(names = "--system", paramLabel = "ID", description = "The system of bearing walls that no rule matches.")
    private @Nullable String system;

    @Option(names = "--bcf", paramLabel = "VERSION", description = "2.1 (the default) or 3.0.")
    private @Nullable String bcf;

    @Option(names = "--write-back", negatable = true, description = "Check the property sets in as a new revision.")
    private @Nullable Boolean writeBack;

    /** Returns the given options laid over others. Faults in them are reported here, not attached to every revision. */
    Parameters over(Parameters base) throws Refusal {
        try {
            Parameters parameters = new Parameters(
                    config == null ? base.settings() : Files.readAllBytes(config),
                    Objects.requireNonNullElse(system, base.system()),
                    Objects.requireNonNullElse(bcf, base.bcfVersion()),
                    Objects.requireNonNullElse(writeBack, base.writeBack()));
            Wallcheck.check(parameters
                    .request()
                    .model(Input.of("empty.ifc", EMPTY_MODEL))
                    .build());
            return parameters;
        } catch (IOException e) {
            throw new Refusal("The settings file " + config + " cannot be read");
        } catch (WallcheckException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }
}
