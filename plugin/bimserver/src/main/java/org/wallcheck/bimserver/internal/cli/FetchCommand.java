package org.wallcheck.bimserver.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.client.ResultFolder;
import org.wallcheck.bimserver.internal.revision.Results;
import org.wallcheck.bimserver.internal.revision.Run;
import org.wallcheck.engine.result.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "fetch", description = "Save the results that are attached to a revision, in place of earlier ones.")
final class FetchCommand extends ServerCommand {
    @Mixin
    private RevisionChoice choice = new RevisionChoice();

    @Option(names = "--out", paramLabel = "DIR", description = "Default: wallcheck-out.")
    private Path out = Path.of("wallcheck-out");

    @Option(names = "--verdict", description = "Exit with the verdict's code, as check does.")
    private boolean exitWithVerdict;

    @Option(names = "--wait", description = "Wait until the revision has a result.")
    private boolean wait;

    @Mixin
    private WaitOptions waiting = new WaitOptions();

    @Override
    int run(Connection connection, RemoteServer server) throws ServiceException, Refusal, InterruptedException {
        SProject project = choice.project(server.api());
        // Whatever goes wrong from here on, no earlier verdict is left to be taken for this revision's.
        ResultFolder folder = new ResultFolder(out);
        folder.replace(Map.of());
        SRevision revision = choice.find(server.api(), project);
        if (wait && waiting.on(connection).forCheck(server, revision.getOid()).isEmpty()) {
            throw new Refusal(waiting.expired(revision));
        }
        Results results = new Results(server.api());
        Results.Attached attached = results.on(revision.getOid());
        Run run =
                attached.last().orElseThrow(() -> new Refusal("Revision " + revision.getId() + " has no results yet"));

        Map<String, byte[]> files = new LinkedHashMap<>();
        List<String> lines = new ArrayList<>();
        for (SExtendedData data :
                Stream.concat(run.files().stream(), attached.reviews().stream()).toList()) {
            SFile file = results.file(data);
            int review = attached.reviews().indexOf(data) + 1;
            String name = review > 0 ? ResultFolder.reviewName(review) : ResultFolder.safeName(file.getFilename());
            files.put(name, file.getData());
            lines.add(out.resolve(name) + "  " + data.getTitle());
        }
        folder.replace(files);
        lines.forEach(System.out::println);
        Verdict verdict = ExitCode.verdict(revision, run);
        System.out.println(ExitCode.line(revision, run));
        return exitWithVerdict ? ExitCode.of(verdict) : 0;
    }
}
