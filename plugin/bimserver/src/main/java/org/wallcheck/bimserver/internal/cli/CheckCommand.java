package org.wallcheck.bimserver.internal.cli;

import java.io.IOException;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.revision.History;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.RevisionCheck;
import org.wallcheck.engine.result.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Check a revision here, and attach the results to it.")
final class CheckCommand extends ServerCommand {
    @Mixin
    private RevisionChoice choice = new RevisionChoice();

    @Mixin
    private CheckOptions options = new CheckOptions();

    @Override
    int run(Connection connection, BimServerClientInterface client) throws ServiceException, IOException, Refusal {
        ServiceInterface server = client.getServiceInterface();
        SRevision revision = choice.find(server);
        History history = new History(server, revision.getProjectId());
        RevisionCheck.Ending ending = new RevisionCheck(
                        client, history, options.over(Parameters.DEFAULT), percent -> {})
                .run(revision.getOid());
        String line = "Revision " + revision.getId() + ": " + ending.summary();
        Verdict verdict = ending.verdict();
        if (verdict == null) {
            throw new Refusal(line);
        }
        System.out.println(line);
        return switch (verdict) {
            case PASS -> 0;
            case FAIL -> 1;
            case INCOMPLETE -> 3;
        };
    }
}
