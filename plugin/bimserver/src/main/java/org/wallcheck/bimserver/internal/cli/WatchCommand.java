package org.wallcheck.bimserver.internal.cli;

import java.time.Duration;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Projects;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.client.Watch;
import org.wallcheck.bimserver.internal.revision.Parameters;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "watch", description = "Check every new revision here, and attach the results to it.")
final class WatchCommand extends ServerCommand {
    @CommandLine.Parameters(paramLabel = "PROJECT", description = "Its name, or a path such as Tower/Structure.")
    private String project = "";

    @Option(names = "--interval", paramLabel = "SECONDS", description = "Between looks at the project. Default: 5.")
    private int interval = 5;

    @Mixin
    private CheckOptions options = new CheckOptions();

    @Override
    int run(Connection connection, BimServerClientInterface client)
            throws ServiceException, Refusal, InterruptedException {
        if (interval < 1) {
            throw new Refusal("--interval must be at least 1");
        }
        long poid = Projects.named(client.getServiceInterface(), project).getOid();
        new Watch(connection, poid, options.over(Parameters.DEFAULT), System.out::println)
                .run(client, Duration.ofSeconds(interval));
        return 0;
    }
}
