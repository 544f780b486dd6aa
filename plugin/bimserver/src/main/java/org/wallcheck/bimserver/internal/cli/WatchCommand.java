package org.wallcheck.bimserver.internal.cli;

import java.time.Duration;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Projects;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.client.Watch;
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
    private BasisOptions options = new BasisOptions();

    @Override
    int run(Connection connection, RemoteServer server) throws ServiceException, Refusal, InterruptedException {
        if (interval < 1) {
            throw new Refusal("--interval must be at least 1");
        }
        options.validate();
        long poid = Projects.named(server.api(), project).getOid();
        new Watch(connection, poid, options, System.out::println).run(server, Duration.ofSeconds(interval));
        return 0;
    }
}
