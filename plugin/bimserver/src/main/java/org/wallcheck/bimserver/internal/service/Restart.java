package org.wallcheck.bimserver.internal.service;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.SUser;
import org.bimserver.interfaces.objects.SUserType;
import org.bimserver.models.log.AccessMethod;
import org.bimserver.shared.ServiceFactory;
import org.bimserver.shared.exceptions.ServerException;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.webservices.PublicInterfaceFactory;
import org.bimserver.webservices.ServiceMap;
import org.bimserver.webservices.authorization.Authorization;
import org.bimserver.webservices.authorization.UserAuthorization;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wallcheck.bimserver.internal.revision.Backlog;
import org.wallcheck.bimserver.internal.revision.Services;

/**
 * Finds the commits that have no result when the plugin starts, and has the server announce them again.
 *
 * <p>A plugin is given a token only with a commit. So this reads the lists of projects, services and attachments in an
 * administrator's name. It writes nothing: each check runs with the token that the server then gives its service.
 */
final class Restart {
    private static final Logger LOG = LoggerFactory.getLogger(Restart.class);
    private static final Duration LONGEST_START = Duration.ofMinutes(30);

    private final LocalServer server;

    private Restart(LocalServer server) {
        this.server = server;
    }

    /** Waits until the server can call services, which is some seconds after it has loaded them. */
    static Restart await(ServiceFactory sessions, Set<Long> users) throws ServiceException, InterruptedException {
        ServiceMap anonymous = (ServiceMap) sessions.get(AccessMethod.INTERNAL);
        Instant deadline = Instant.now().plus(LONGEST_START);
        do {
            if (Instant.now().isAfter(deadline)) {
                throw new ServerException("The server has not finished starting");
            }
            // Also lets the server finish activating the service for its other users.
            Thread.sleep(500);
        } while (anonymous.getBimServer().getReflectorFactory() == null);
        for (long uoid : new TreeSet<>(users)) {
            Authorization reader = new UserAuthorization(1, TimeUnit.HOURS);
            reader.setUoid(uoid);
            LocalServer server;
            // The factory guards its other methods in this way.
            synchronized (sessions) {
                server = new LocalServer(((PublicInterfaceFactory) sessions).get(reader, AccessMethod.INTERNAL));
            }
            SUser user = server.api().getUserByUoid(uoid);
            if (user != null && user.getUserType() == SUserType.ADMIN) {
                return new Restart(server);
            }
        }
        throw new ServerException("The plugin is installed for no administrator");
    }

    List<SService> services() throws ServiceException {
        List<SService> all = new ArrayList<>();
        Services services = new Services(server);
        for (SProject project : server.api().getAllProjects(false, true)) {
            all.addAll(services.of(project));
        }
        return all;
    }

    /** One project's trouble does not keep the others waiting. */
    List<Long> missedBy(SService service) {
        try {
            return Backlog.of(server, service);
        } catch (ServiceException e) {
            LOG.error("Wallcheck cannot look for missed commits in the project with oid {}", service.getProjectId(), e);
            return List.of();
        }
    }

    void announce(long roid, SService service) throws ServiceException {
        server.api().triggerNewRevision(roid, service.getOid());
    }
}
