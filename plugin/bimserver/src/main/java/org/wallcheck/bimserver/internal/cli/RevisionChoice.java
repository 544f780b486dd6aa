package org.wallcheck.bimserver.internal.cli;

import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.client.Projects;
import org.wallcheck.bimserver.internal.client.Refusal;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A project and one of its revisions. */
final class RevisionChoice {
    @Parameters(paramLabel = "PROJECT", description = "Its name, or a path such as Tower/Structure.")
    private String project = "";

    @Option(names = "--revision", paramLabel = "N", description = "A revision's number or tag. Default: the latest.")
    private @Nullable String revision;

    SRevision find(ServiceInterface server) throws ServiceException, Refusal {
        return Projects.revision(server, Projects.named(server, project), revision);
    }
}
