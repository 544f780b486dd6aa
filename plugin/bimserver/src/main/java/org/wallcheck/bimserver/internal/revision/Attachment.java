package org.wallcheck.bimserver.internal.revision;

import java.util.ArrayList;
import java.util.List;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;

/** How far up a tree of projects one configuration of the service is attached. That much is one building. */
public final class Attachment {
    private Attachment() {}

    /** Returns a project's service, and then those with the same configuration on the projects above it. */
    public static List<SService> chain(ServiceInterface server, long soid) throws ServiceException {
        SService own = server.getService(soid);
        List<SService> chain = new ArrayList<>(List.of(own));
        long parent = server.getProjectByPoid(own.getProjectId()).getParentId();
        while (parent != -1) {
            SProject project = server.getProjectByPoid(parent);
            for (long other : project.getServices()) {
                SService service = server.getService(other);
                if (service.getInternalServiceId() == own.getInternalServiceId()) {
                    chain.add(service);
                }
            }
            parent = project.getParentId();
        }
        return chain;
    }
}
