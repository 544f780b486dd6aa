package org.wallcheck.bimserver.internal.cli;

import java.util.List;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.ProjectSetup;
import org.wallcheck.bimserver.internal.client.Projects;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.client.Rights;
import org.wallcheck.bimserver.internal.revision.History;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "detach", description = "Take the service and its settings off a project and its subprojects.")
final class DetachCommand extends ServerCommand {
    @CommandLine.Parameters(paramLabel = "PROJECT", description = "Its name, or a path such as Tower/Structure.")
    private String project = "";

    @Override
    int run(Connection connection, RemoteServer server) throws ServiceException, Refusal {
        SProject top = Projects.named(server.api(), project);
        Rights.requireMember(server, top);
        List<SProject> detached = new ProjectSetup(server).detach(History.tree(server.api(), top.getOid()));
        System.out.println(
                detached.isEmpty()
                        ? "The service is not attached to " + top.getName()
                        : "Detached the service from: " + Projects.names(detached) + ". Their results stay");
        return 0;
    }
}
