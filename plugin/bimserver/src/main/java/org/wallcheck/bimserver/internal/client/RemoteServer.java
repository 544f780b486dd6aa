package org.wallcheck.bimserver.internal.client;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.interfaces.objects.SUser;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServerException;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.wallcheck.bimserver.internal.revision.Server;

/** A server that an account is logged in to over the network. */
public record RemoteServer(BimServerClientInterface client) implements Server {
    @Override
    public ServiceInterface api() {
        return client.getServiceInterface();
    }

    @Override
    public PluginInterface plugins() {
        return client.getPluginInterface();
    }

    public SUser account() throws ServiceException {
        return client.getAuthInterface().getLoggedInUser();
    }

    @Override
    public void save(long topic, Path file) throws ServiceException, IOException {
        try (InputStream in = client.getDownloadData(topic)) {
            if (in == null) {
                // The library gives null for a refusal and for a dead server alike. This call fails only for the
                // second.
                account();
                throw new ServerException("It answers, but did not send the model: see its log, and any proxy's");
            }
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    @Override
    public Map<Long, Long> newestAttachments(SProject project) throws ServiceException {
        Map<Long, Long> newest = new HashMap<>();
        for (SRevision revision : api().getAllRevisionsOfProject(project.getOid())) {
            revision.getExtendedData().forEach(oid -> newest.merge(revision.getOid(), oid, Math::max));
        }
        return newest;
    }
}
