package org.wallcheck.bimserver.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Installation;
import org.wallcheck.bimserver.internal.client.PluginJar;
import org.wallcheck.bimserver.internal.client.ProjectSetup;
import org.wallcheck.bimserver.internal.client.Projects;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.client.Rights;
import org.wallcheck.bimserver.internal.demo.Bundle;
import org.wallcheck.bimserver.internal.revision.Basis;
import org.wallcheck.bimserver.internal.revision.History;
import org.wallcheck.bimserver.internal.revision.Results;
import org.wallcheck.bimserver.internal.revision.Services;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "install",
        description = "Upload the plugin, attach its service to a project and its subprojects, and have it checked.")
final class InstallCommand extends ServerCommand {
    @CommandLine.Parameters(paramLabel = "PROJECT", arity = "0..1", description = "Without one, only upload.")
    private @Nullable String project;

    @Option(names = "--jar", paramLabel = "FILE", description = "Default: the plugin jar that this command runs from.")
    private @Nullable Path jar;

    @Option(names = "--replace", description = "Upload it even if that version is installed.")
    private boolean replace;

    @Option(names = "--downgrade", description = "Upload it even if a newer version is installed.")
    private boolean downgrade;

    @Option(names = "--no-upload", description = "Keep the plugin that the server has.")
    private boolean keepPlugin;

    @Option(names = "--no-check", description = "Do not have the present revision checked.")
    private boolean skipCheck;

    @Mixin
    private CheckOptions options = new CheckOptions();

    @Mixin
    private WaitOptions waiting = new WaitOptions();

    @Override
    int run(Connection connection, RemoteServer server) throws ServiceException, Refusal, InterruptedException {
        // Every mistake is found before the server is changed.
        if (keepPlugin && (project == null || jar != null || replace || downgrade)) {
            throw new Refusal("--no-upload needs a project, and goes with none of --jar, --replace and --downgrade");
        }
        if (project == null && options.areGiven()) {
            throw new Refusal("Name the project that these settings are for");
        }
        SProject top = project == null ? null : Projects.named(server.api(), project);
        options.validate();
        if (top != null) {
            Rights.requireMember(server, top);
            basis(server, top);
        }
        if (!keepPlugin) {
            upload(connection, server);
        }
        if (top != null) {
            attach(connection, server, basis(server, top));
        }
        return 0;
    }

    private Basis basis(RemoteServer server, SProject top) throws ServiceException, Refusal {
        Services services = new Services(server);
        return options.basis(services, services.governing(top.getOid()), new History(server.api(), top.getOid()));
    }

    private void upload(Connection connection, RemoteServer server) throws ServiceException, Refusal {
        Path own = Bundle.find().pluginJar();
        Installation.Replace when = replace ? Installation.Replace.IF_NOT_OLDER : Installation.Replace.IF_NEWER;
        System.out.println(new Installation(server, backupFile(connection), own)
                .install(PluginJar.read(jar == null ? own : jar), downgrade ? Installation.Replace.ALWAYS : when));
    }

    private void attach(Connection connection, RemoteServer server, Basis basis)
            throws ServiceException, Refusal, InterruptedException {
        History building = basis.building();
        List<SProject> projects = building.projects();
        long latest = projects.get(0).getLastRevisionId();
        SRevision present = latest == Services.NONE || skipCheck
                ? null
                : building.subject(server.api().getRevision(latest));
        Results results = new Results(server.api());
        int had = present == null ? 0 : results.on(present.getOid()).runs().size();
        SRevision commit = present == null ? null : building.origin(present.getOid());

        ProjectSetup setup = new ProjectSetup(server);
        setup.attach(projects, basis.parameters(), commit == null ? latest + 1 : commit.getOid());
        System.out.println("It checks each new revision of: " + Projects.names(projects));
        System.out.println("Settings " + basis.parameters().fingerprint() + ": "
                + basis.parameters().describe());
        if (present == null || commit == null) {
            return;
        }
        if (!setup.catchUp(projects).contains(commit.getOid())) {
            SService service =
                    new Services(server).governing(commit.getProjectId()).orElseThrow();
            server.api().triggerNewRevision(commit.getOid(), service.getOid());
        }
        System.out.println(waiting.on(connection)
                .forCheck(server, present.getOid(), had, basis.parameters())
                .map(run -> ExitCode.line(present, run))
                .orElseGet(() -> waiting.expired(present)));
    }
}
