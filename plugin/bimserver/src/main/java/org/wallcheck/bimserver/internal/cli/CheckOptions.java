package org.wallcheck.bimserver.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.client.Trial;
import org.wallcheck.bimserver.internal.revision.Basis;
import org.wallcheck.bimserver.internal.revision.History;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.Services;
import picocli.CommandLine.Option;

/** The options that make up a project's settings. */
final class CheckOptions {
    @Option(names = "--config", paramLabel = "FILE", description = "Settings (TOML), in place of the installed file.")
    private @Nullable Path config;

    @Option(names = "--system", paramLabel = "ID", description = "The system of bearing walls that no rule matches.")
    private @Nullable String system;

    @Option(names = "--bcf", paramLabel = "VERSION", description = "2.1 (the default) or 3.0.")
    private @Nullable String bcf;

    @Option(names = "--write-back", negatable = true, description = "Check the property sets in as a new revision.")
    private @Nullable Boolean writeBack;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "How long one check may run. Default: 600.")
    private @Nullable Long timeLimit;

    @Option(names = "--defaults", description = "Start from the defaults, not from the project's installed settings.")
    private boolean defaults;

    private byte @Nullable [] file;

    boolean areGiven() {
        return config != null || system != null || bcf != null || writeBack != null || timeLimit != null || defaults;
    }

    /** Reports faults in the options themselves, which would otherwise be attached to every revision. */
    void validate() throws Refusal {
        Trial.settings(over(Parameters.DEFAULT));
    }

    /** Returns the options laid over the settings that the service has on a project, if it is there. */
    Basis basis(Services services, Optional<SService> service, History building) throws ServiceException, Refusal {
        boolean installed = service.isPresent() && !defaults;
        Optional<Parameters> stored = installed ? services.parameters(service.get()) : Optional.empty();
        if (installed && stored.isEmpty() && config == null) {
            throw new Refusal("The project's installed settings have been deleted." + " Give --config or --defaults");
        }
        String source;
        if (config != null) {
            source = "given settings";
        } else {
            source =
                    (installed ? Basis.INSTALLED : "default settings") + (system == null ? "" : " with a given system");
        }
        return new Basis(building, over(stored.orElse(Parameters.DEFAULT)), source);
    }

    private Parameters over(Parameters base) throws Refusal {
        if (config != null && file == null) {
            try {
                file = Files.readAllBytes(config);
            } catch (IOException e) {
                throw new Refusal("The settings file " + config + " cannot be read");
            }
        }
        return new Parameters(
                Objects.requireNonNullElse(file, base.settings()),
                Objects.requireNonNullElse(system, base.system()),
                Objects.requireNonNullElse(bcf, base.bcfVersion()),
                Objects.requireNonNullElse(writeBack, base.writeBack()),
                Objects.requireNonNullElse(timeLimit, base.timeLimit()));
    }
}
