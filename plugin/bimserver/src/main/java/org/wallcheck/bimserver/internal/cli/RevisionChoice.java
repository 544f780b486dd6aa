package org.wallcheck.bimserver.internal.cli;

import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.client.Projects;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.revision.History;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A project and one of its revisions. */
final class RevisionChoice {
    @Parameters(index = "0", paramLabel = "PROJECT", description = "Its name, or a path such as Tower/Structure.")
    private String project = "";

    @Option(names = "--revision", paramLabel = "N", description = "A revision's number or tag. Default: the latest.")
    private @Nullable String revision;

    SProject project(ServiceInterface server) throws ServiceException, Refusal {
        return Projects.named(server, project);
    }

    /** Returns the revision that is meant. A copy that write-back made stands for the one that it was made from. */
    SRevision find(ServiceInterface server, SProject in) throws ServiceException, Refusal {
        SRevision named = Projects.revision(server, in, revision);
        SRevision subject = new History(server, in.getOid()).subject(named);
        if (subject.getOid() != named.getOid()) {
            System.out.println("The revision numbered " + named.getId() + " only adds Wallcheck's property sets to "
                    + subject.getId());
        }
        return subject;
    }
}
