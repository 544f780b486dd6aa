package org.wallcheck.bimserver.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.revision.Results;
import org.wallcheck.bimserver.internal.revision.WriteBack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "fetch", description = "Save the results that are attached to a revision.")
final class FetchCommand extends ServerCommand {
    @Mixin
    private RevisionChoice choice = new RevisionChoice();

    @Option(names = "--out", paramLabel = "DIR", description = "Default: wallcheck-out.")
    private Path out = Path.of("wallcheck-out");

    @Override
    int run(Connection connection, BimServerClientInterface client) throws ServiceException, Refusal {
        ServiceInterface server = client.getServiceInterface();
        SRevision revision = choice.find(server);
        Results results = new Results(client);
        List<SExtendedData> attached = results.of(WriteBack.source(server, revision));
        if (attached.isEmpty()) {
            throw new Refusal("Revision " + revision.getId() + " has no results yet");
        }
        for (SExtendedData data : attached) {
            SFile file = results.file(data);
            // The name is the server's word, and must not lead out of the folder.
            String name = String.valueOf(file.getFilename()).replaceAll("[^\\w.-]|^\\.|^$", "_");
            System.out.println(save(name, file.getData()) + "  " + data.getTitle());
        }
        return 0;
    }

    private Path save(String name, byte[] content) throws Refusal {
        try {
            Path part = Files.write(Files.createDirectories(out).resolve("." + name + ".part"), content);
            return Files.move(part, out.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new Refusal("Cannot write to " + out + ": " + e);
        }
    }
}
