package org.wallcheck.bimserver.internal.service;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.activation.DataSource;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.plugins.serializers.ExtendedDataSource;
import org.bimserver.plugins.serializers.ProgressReporter;
import org.bimserver.shared.ServiceMapInterface;
import org.bimserver.shared.exceptions.ServerException;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.wallcheck.bimserver.internal.revision.Server;

/**
 * The server that the plugin runs in, called directly. A service's token lists every revision of its project, and from
 * about the 500th it is too long for the URL of a download over HTTP.
 */
record LocalServer(ServiceMapInterface session) implements Server {
    private static final ProgressReporter UNHEARD = new ProgressReporter() {
        @Override
        public void update(long progress, long max) {
            // The check reports its own progress.
        }

        @Override
        public void setTitle(String stage) {
            // Likewise.
        }
    };

    @Override
    public ServiceInterface api() {
        return session.get(ServiceInterface.class);
    }

    @Override
    public PluginInterface plugins() {
        return session.get(PluginInterface.class);
    }

    @Override
    public void save(long topic, Path file) throws ServiceException, IOException {
        DataSource source = api().getDownloadData(topic).getFile().getDataSource();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            if (source instanceof ExtendedDataSource model) {
                model.writeToOutputStream(out, UNHEARD);
            } else {
                try (InputStream in = source.getInputStream()) {
                    in.transferTo(out);
                }
            }
        } catch (IOException e) {
            throw e;
        } catch (Exception e) {
            throw new ServerException("The model could not be exported", e);
        }
    }

    /** A service may not list a project's revisions in one call, but calls are cheap in here. */
    @Override
    public Map<Long, Long> newestAttachments(SProject project) throws ServiceException {
        Map<Long, Long> newest = new HashMap<>();
        for (long roid : project.getRevisions()) {
            api().getAllExtendedDataOfRevision(roid).forEach(data -> newest.merge(roid, data.getOid(), Math::max));
        }
        return newest;
    }
}
