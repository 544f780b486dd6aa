package org.wallcheck.bimserver.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.client.Trial;
import org.wallcheck.bimserver.internal.revision.Results;
import org.wallcheck.check.Input;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "review", description = "Attach a reviewed BCF file, for the next check to merge.")
final class ReviewCommand extends ServerCommand {
    @Mixin
    private RevisionChoice choice = new RevisionChoice();

    @CommandLine.Parameters(index = "1", paramLabel = "FILE", description = "BCF 2.1 or 3.0.")
    private Path file = Path.of("");

    @Override
    int run(Connection connection, RemoteServer server) throws ServiceException, Refusal {
        String name = String.valueOf(file.getFileName());
        byte[] bcf;
        try {
            bcf = Files.readAllBytes(file);
        } catch (IOException e) {
            throw new Refusal(file + " cannot be read");
        }
        Trial.review(Input.of(name, bcf));
        SRevision revision = choice.find(server.api(), choice.project(server.api()));
        new Results(server.api()).attachReview(revision.getOid(), name, bcf);
        System.out.println("Attached " + name + " to revision " + revision.getId()
                + ". The next commit's check merges it; `check` does so now");
        return 0;
    }
}
