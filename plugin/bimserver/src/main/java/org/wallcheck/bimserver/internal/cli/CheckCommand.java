package org.wallcheck.bimserver.internal.cli;

import java.io.IOException;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.client.ClientCheck;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.revision.Basis;
import org.wallcheck.bimserver.internal.revision.RevisionCheck;
import org.wallcheck.engine.result.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Check a revision here, and attach the results to it.")
final class CheckCommand extends ServerCommand {
    @Mixin
    private RevisionChoice choice = new RevisionChoice();

    @Mixin
    private BasisOptions options = new BasisOptions();

    @Override
    int run(Connection connection, RemoteServer server) throws ServiceException, IOException, Refusal {
        options.validate();
        SRevision revision = choice.find(server.api(), choice.project(server.api()));
        Basis basis = options.of(server, revision.getProjectId());
        System.out.println(ClientCheck.describe(basis));
        RevisionCheck.Ending ending = ClientCheck.run(server, basis, revision.getOid());
        String line = "Revision " + revision.getId() + ": " + ending.summary();
        Verdict verdict = ending.verdict();
        if (verdict == null) {
            throw new Refusal(line);
        }
        System.out.println(line);
        return ExitCode.of(verdict);
    }
}
