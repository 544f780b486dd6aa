package org.wallcheck.bimserver.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Installation;
import org.wallcheck.bimserver.internal.client.Projects;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.demo.Bundle;
import org.wallcheck.bimserver.internal.revision.History;
import org.wallcheck.bimserver.internal.revision.Parameters;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "install", description = "Upload the plugin, and attach its service to a project and its subprojects.")
final class InstallCommand extends ServerCommand {
    @CommandLine.Parameters(paramLabel = "PROJECT", arity = "0..1", description = "Without one, only upload.")
    private @Nullable String project;

    @Option(names = "--jar", paramLabel = "FILE", description = "Default: the plugin jar that this command runs from.")
    private @Nullable Path jar;

    @Option(names = "--replace", description = "Upload it even if that version is installed.")
    private boolean replace;

    @Mixin
    private CheckOptions options = new CheckOptions();

    @Override
    int run(Connection connection, BimServerClientInterface client) throws ServiceException, Refusal {
        ServiceInterface server = client.getServiceInterface();
        // Every mistake is found before the server is changed.
        SProject top = project == null ? null : Projects.named(server, project);
        options.over(Parameters.DEFAULT);
        Installation installation = new Installation(client);
        System.out.println(installation.install(jar == null ? Bundle.find().pluginJar() : jar, replace));
        if (top != null) {
            List<SProject> projects = History.tree(server, top.getOid());
            installation.attach(projects, options.over(installation.parametersOf(top)));
            System.out.println("It checks each new revision of: "
                    + projects.stream().map(SProject::getName).collect(Collectors.joining(", ")));
        }
        return 0;
    }
}
