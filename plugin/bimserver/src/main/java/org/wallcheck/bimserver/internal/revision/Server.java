package org.wallcheck.bimserver.internal.revision;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.ServiceInterface;

/** A BIMserver as a check needs it, whether it is reached over the network or from inside. */
public interface Server {
    ServiceInterface api();

    PluginInterface plugins();

    /** Writes what a download yields to a file. */
    void save(long topic, Path file) throws ServiceException, IOException;

    /** Returns the oid of the newest attachment of each of a project's revisions that has any. */
    Map<Long, Long> newestAttachments(SProject project) throws ServiceException;
}
