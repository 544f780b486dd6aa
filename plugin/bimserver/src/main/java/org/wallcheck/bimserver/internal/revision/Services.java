package org.wallcheck.bimserver.internal.revision;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bimserver.interfaces.objects.SAccessMethod;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SPluginDescriptor;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.jspecify.annotations.Nullable;

/** Finds Wallcheck among the services of projects, and the settings and the building that go with each. */
public final class Services {
    public static final String NAME = Results.PRODUCT;
    /** How the server writes a reference to nothing. */
    public static final long NONE = -1;

    private final Server server;
    private final Map<Long, Boolean> ourDescriptors = new HashMap<>();

    public Services(Server server) {
        this.server = server;
    }

    /** Returns a project's own services, with those whose configuration has been deleted. */
    public List<SService> of(SProject project) throws ServiceException {
        List<SService> ours = new ArrayList<>();
        for (long soid : project.getServices()) {
            SService service = server.api().getService(soid);
            if (service != null && isOurs(service)) {
                ours.add(service);
            }
        }
        return ours;
    }

    /**
     * Returns whether a configuration is the plugin's. It may name the descriptor of a bundle that was uninstalled: the
     * server goes on using those, even for the configuration of a new account.
     */
    public boolean isOurs(SInternalServicePluginConfiguration configuration) throws ServiceException {
        long oid = configuration.getPluginDescriptorId();
        if (oid != NONE && !ourDescriptors.containsKey(oid)) {
            SPluginDescriptor descriptor = server.plugins().getPluginDescriptor(oid);
            ourDescriptors.put(oid, descriptor != null && NAME.equals(descriptor.getName()));
        }
        return ourDescriptors.getOrDefault(oid, false);
    }

    private boolean isOurs(SService service) throws ServiceException {
        SInternalServicePluginConfiguration configuration = configuration(service.getInternalServiceId());
        return (configuration != null && isOurs(configuration))
                || (NAME.equals(service.getName()) && service.getNotificationProtocol() == SAccessMethod.INTERNAL);
    }

    /** Returns the service whose settings hold for a project: its own, or else that of the nearest project above. */
    public Optional<SService> governing(long poid) throws ServiceException {
        for (long at = poid; at != NONE; ) {
            SProject project = server.api().getProjectByPoid(at);
            List<SService> services = of(project);
            if (!services.isEmpty()) {
                return Optional.of(services.get(0));
            }
            at = project.getParentId();
        }
        return Optional.empty();
    }

    /** Returns a service, and then those with the same configuration on the projects above it. */
    public List<SService> chain(SService own) throws ServiceException {
        List<SService> chain = new ArrayList<>(List.of(own));
        long parent = server.api().getProjectByPoid(own.getProjectId()).getParentId();
        while (parent != NONE) {
            SProject project = server.api().getProjectByPoid(parent);
            for (long soid : project.getServices()) {
                SService service = server.api().getService(soid);
                if (service != null && service.getInternalServiceId() == own.getInternalServiceId()) {
                    chain.add(service);
                }
            }
            parent = project.getParentId();
        }
        return chain;
    }

    /** Returns what a service checks as one building: the highest project of its chain, and all below that. */
    public History building(SService service) throws ServiceException {
        List<SService> chain = chain(service);
        return new History(server.api(), chain.get(chain.size() - 1).getProjectId());
    }

    /** Returns a service's settings, unless its configuration is gone. */
    public Optional<Parameters> parameters(SService service) throws ServiceException {
        long oid = service.getInternalServiceId();
        return configuration(oid) == null
                ? Optional.empty()
                : Optional.of(Parameters.of(server.plugins().getPluginSettings(oid)));
    }

    public @Nullable SPluginDescriptor descriptor() throws ServiceException {
        return server.plugins().getPluginDescriptorByName(NAME);
    }

    /** Returns the configuration with this oid, or null if there is none. */
    public @Nullable SInternalServicePluginConfiguration configuration(long oid) throws ServiceException {
        try {
            return oid == NONE ? null : server.plugins().getInternalServiceById(oid);
        } catch (UserException e) {
            if (Faults.says(e, "No InternalServicePluginConfiguration found")) {
                return null;
            }
            throw e;
        }
    }
}
