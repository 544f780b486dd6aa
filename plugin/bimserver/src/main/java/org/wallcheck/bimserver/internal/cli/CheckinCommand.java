package org.wallcheck.bimserver.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.client.CheckIn;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Projects;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.client.Rights;
import org.wallcheck.bimserver.internal.revision.Run;
import org.wallcheck.bimserver.internal.revision.Services;
import org.wallcheck.bimserver.internal.revision.WriteBack;
import org.wallcheck.engine.result.Verdict;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "checkin", description = "Commit a model to a project as its new revision.")
final class CheckinCommand extends ServerCommand {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "PROJECT",
            description = "Its name, or a path such as Tower/Structure.")
    private String project = "";

    @CommandLine.Parameters(index = "1", paramLabel = "MODEL", description = "An .ifc or .ifczip file.")
    private Path model = Path.of("");

    @Option(names = "--comment", paramLabel = "TEXT", description = "Default: the file's name.")
    private @Nullable String comment;

    @Option(names = "--create", description = "Make the project or subproject if there is none of that name.")
    private boolean create;

    @Option(names = "--wait", description = "Wait for its check, and exit with the verdict's code.")
    private boolean wait;

    @Mixin
    private WaitOptions waiting = new WaitOptions();

    @Override
    int run(Connection connection, RemoteServer server)
            throws ServiceException, IOException, Refusal, InterruptedException {
        String text = Objects.requireNonNullElse(comment, String.valueOf(model.getFileName()));
        if (WriteBack.marks(text)) {
            throw new Refusal("That comment marks Wallcheck's own revisions, which are not checked: choose another");
        }
        CheckIn checkIn = new CheckIn(model);
        SProject target = create
                ? Projects.namedOrNew(server.api(), project, checkIn.schema())
                : Projects.named(server.api(), project);
        Rights.requireMember(server, target);
        SRevision revision = checkIn.to(server, target, text);
        System.out.println("Checked " + model + " in as revision " + revision.getId() + " of " + target.getName());
        if (new Services(server).of(target).isEmpty()) {
            System.out.println("The service is not attached to it, so only `check` or `watch` will check it");
        }
        if (!wait) {
            return 0;
        }
        Run run = waiting.on(connection)
                .forCheck(server, revision.getOid())
                .orElseThrow(() -> new Refusal(waiting.expired(revision)));
        Verdict verdict = ExitCode.verdict(revision, run);
        System.out.println(ExitCode.line(revision, run));
        return ExitCode.of(verdict);
    }
}
