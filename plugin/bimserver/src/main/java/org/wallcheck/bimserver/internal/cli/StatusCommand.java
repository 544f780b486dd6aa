package org.wallcheck.bimserver.internal.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SObjectState;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.SUser;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Installation;
import org.wallcheck.bimserver.internal.client.Projects;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.revision.History;
import org.wallcheck.bimserver.internal.revision.Kind;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.Results;
import org.wallcheck.bimserver.internal.revision.Run;
import org.wallcheck.bimserver.internal.revision.Services;
import org.wallcheck.bimserver.internal.revision.WriteBack;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "status", description = "Show a project's settings and last verdicts, or a line for every project.")
final class StatusCommand extends ServerCommand {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

    @CommandLine.Parameters(
            paramLabel = "PROJECT",
            arity = "0..1",
            description = "Its name, or a path such as Tower/Structure.")
    private @Nullable String project;

    @Option(names = "--last", paramLabel = "N", description = "How many revisions to list. Default: 10.")
    private int last = 10;

    @Option(names = "--settings", description = "Print only the project's settings file, as it was installed.")
    private boolean onlySettings;

    @Override
    int run(Connection connection, RemoteServer server) throws ServiceException, Refusal {
        if (last < 0) {
            throw new Refusal("--last must not be negative");
        }
        SProject named = project == null ? null : Projects.named(server.api(), project);
        if (onlySettings) {
            printFile(new Services(server), named);
            return 0;
        }
        System.out.println(Installation.version(server)
                .map(version -> "The server has Wallcheck " + version)
                .orElse("The server does not have the Wallcheck plugin"));
        if (Files.exists(backupFile(connection))) {
            System.out.println(
                    "A replacement of the plugin was cut off: run install to restore the projects' settings");
        }
        if (named == null) {
            printProjects(server);
        } else {
            printService(server, named);
            printRevisions(server, named);
        }
        return 0;
    }

    private static void printFile(Services services, @Nullable SProject project) throws ServiceException, Refusal {
        if (project == null) {
            throw new Refusal("--settings needs a project");
        }
        Optional<SService> service = services.governing(project.getOid());
        Optional<Parameters> parameters = service.isEmpty() ? Optional.empty() : services.parameters(service.get());
        System.out.writeBytes(parameters
                .orElseThrow(() -> new Refusal("\"" + project.getName() + "\" has no installed settings"))
                .settings());
        System.out.flush();
    }

    private static void printProjects(RemoteServer server) throws ServiceException {
        Services services = new Services(server);
        for (Map.Entry<String, SProject> entry : Projects.byPath(server.api()).entrySet()) {
            SProject project = entry.getValue();
            List<SService> own = services.of(project);
            String line = entry.getKey() + ": "
                    + (own.isEmpty() ? "no service" : fault(server, own.get(0)).orElse("service attached"));
            if (project.getLastRevisionId() != Services.NONE) {
                SRevision latest = new History(server.api(), project.getOid())
                        .subject(server.api().getRevision(project.getLastRevisionId()));
                line += "; revision " + latest.getId() + " " + result(new Results(server.api()).on(latest.getOid()));
            }
            System.out.println(line);
        }
    }

    private static void printService(RemoteServer server, SProject project) throws ServiceException {
        Services services = new Services(server);
        Optional<SService> service = services.governing(project.getOid());
        if (service.isEmpty()) {
            System.out.println("The service is not attached to " + project.getName());
            return;
        }
        List<String> names = new ArrayList<>();
        for (SProject part : services.building(service.get()).projects()) {
            names.add(part.getName() + (services.of(part).isEmpty() ? " (its commits set off no check)" : ""));
        }
        System.out.println("Building: " + String.join(", ", names));
        fault(server, service.get()).ifPresent(fault -> System.out.println("Fault: " + fault));
        services.parameters(service.get()).ifPresent(parameters -> {
            System.out.println("Settings " + parameters.fingerprint() + ": " + parameters.describe());
            new String(parameters.settings(), StandardCharsets.UTF_8)
                    .lines()
                    .forEach(line -> System.out.println("  | " + line));
        });
    }

    /** Returns why the server cannot call a service, which it would tell only its log. */
    private static Optional<String> fault(RemoteServer server, SService service) throws ServiceException {
        Services services = new Services(server);
        if (services.descriptor() == null) {
            return Optional.of("the service checks nothing without the plugin, so run install");
        }
        if (services.parameters(service).isEmpty()) {
            return Optional.of("the service has lost its settings and checks nothing, so run install with --config");
        }
        SUser owner = server.api().getUserByUoid(service.getUserId());
        return owner == null || owner.getState() != SObjectState.ACTIVE
                ? Optional.of("the account that attached the service was deleted, so run install again")
                : Optional.empty();
    }

    private void printRevisions(RemoteServer server, SProject project) throws ServiceException {
        History history = new History(server.api(), project.getOid());
        Results results = new Results(server.api());
        List<Long> roids = History.newestFirst(project.getRevisions(), Long.MAX_VALUE);
        for (long roid : roids.subList(0, Math.min(last, roids.size()))) {
            SRevision revision = server.api().getRevision(roid);
            Results.Attached attached = results.on(roid);
            String state = WriteBack.made(history.origin(roid)) ? "Wallcheck's property sets" : result(attached);
            System.out.println("Revision " + revision.getId() + "  "
                    + TIME.format(revision.getDate().toInstant()) + "  " + state);
            for (SExtendedData data : attached.last().map(Run::files).orElse(List.of())) {
                int details = data.getTitle().indexOf('(');
                if (results.kindOf(data) == Kind.RESULT && details >= 0) {
                    System.out.println("  " + data.getTitle().substring(details));
                }
            }
        }
    }

    private static String result(Results.Attached attached) {
        int reviews = attached.reviews().size();
        return attached.last().map(Run::summary).orElse("no result")
                + (reviews == 0 ? "" : ", " + reviews + (reviews == 1 ? " review" : " reviews"));
    }
}
