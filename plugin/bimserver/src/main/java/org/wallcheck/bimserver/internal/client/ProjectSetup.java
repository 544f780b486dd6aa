package org.wallcheck.bimserver.internal.client;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.bimserver.interfaces.objects.SAccessMethod;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SPluginDescriptor;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.STrigger;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.revision.Backlog;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.Services;

/** Attaches the service to projects and detaches it. A building's projects share one configuration. */
public final class ProjectSetup {
    private final RemoteServer server;
    private final Services services;

    public ProjectSetup(RemoteServer server) {
        this.server = server;
        services = new Services(server);
    }

    /**
     * Attaches the service to a project and its subprojects, with one configuration named after the first.
     *
     * @param from the oid of the first revision that a new service answers for
     */
    public void attach(List<SProject> projects, Parameters parameters, long from) throws ServiceException, Refusal {
        descriptor();
        long handler = handler();
        long own = configure(nameFor(projects.get(0)), parameters);
        List<SService> replaced = new ArrayList<>();
        for (SProject listed : projects) {
            SProject project = server.api().getProjectByPoid(listed.getOid());
            List<SService> present = services.of(project);
            if (present.size() == 1
                    && present.get(0).getInternalServiceId() == own
                    && Long.toString(handler).equals(present.get(0).getServiceIdentifier())) {
                continue;
            }
            String mark = present.isEmpty()
                    ? Backlog.from(from)
                    : Backup.Use.of(project, present.get(0)).from();
            for (SService service : present) {
                server.api().deleteService(service.getOid());
            }
            add(project, own, new Backup.Use("", Services.NAME, mark, true));
            replaced.addAll(present);
        }
        discardConfigurations(replaced, projects, own);
    }

    /** Detaches the service from these projects, and returns those that had it. Their results stay. */
    public List<SProject> detach(List<SProject> projects) throws ServiceException {
        List<SProject> had = new ArrayList<>();
        List<SService> removed = new ArrayList<>();
        for (SProject project : projects) {
            List<SService> present = services.of(project);
            for (SService service : present) {
                server.api().deleteService(service.getOid());
            }
            removed.addAll(present);
            if (!present.isEmpty()) {
                had.add(project);
            }
        }
        discardConfigurations(removed, projects, Services.NONE);
        return had;
    }

    /** Has the server announce again what the projects' services have missed, and returns those revisions. */
    public Set<Long> catchUp(List<SProject> projects) throws ServiceException {
        Map<Long, Long> serviceByRevision = new TreeMap<>();
        for (SProject project : projects) {
            for (SService service : services.of(server.api().getProjectByPoid(project.getOid()))) {
                Backlog.of(server, service).forEach(roid -> serviceByRevision.put(roid, service.getOid()));
            }
        }
        for (Map.Entry<Long, Long> missed : serviceByRevision.entrySet()) {
            server.api().triggerNewRevision(missed.getKey(), missed.getValue());
        }
        return serviceByRevision.keySet();
    }

    /** Only a configuration that was made for one of these projects is sure to serve no other. */
    private void discardConfigurations(List<SService> removed, List<SProject> projects, long kept)
            throws ServiceException {
        for (SService service : removed) {
            SInternalServicePluginConfiguration configuration = services.configuration(service.getInternalServiceId());
            if (configuration != null
                    && configuration.getOid() != kept
                    && projects.stream().anyMatch(project -> nameFor(project).equals(configuration.getName()))) {
                server.plugins().deleteInternalService(configuration.getOid());
            }
        }
    }

    private static String nameFor(SProject top) {
        return Services.NAME + " for " + top.getName() + " (" + top.getId() + ")";
    }

    /** Stores settings in this account's configuration of that name, which is made if need be. */
    long configure(String name, Parameters parameters) throws ServiceException, Refusal {
        Optional<Long> existing = configurations().stream()
                .filter(configuration -> name.equals(configuration.getName()))
                .map(SInternalServicePluginConfiguration::getOid)
                .findFirst();
        long oid = existing.isPresent() ? existing.get() : create(name);
        server.plugins().setPluginSettings(oid, parameters.stored());
        return oid;
    }

    long create(String name) throws ServiceException, Refusal {
        SPluginDescriptor descriptor = descriptor();
        SInternalServicePluginConfiguration configuration = new SInternalServicePluginConfiguration();
        configuration.setName(name);
        configuration.setDescription(descriptor.getDescription());
        configuration.setPluginDescriptorId(descriptor.getOid());
        configuration.setEnabled(true);
        return server.plugins().addInternalService(configuration);
    }

    void add(SProject project, long configuration, Backup.Use use) throws ServiceException, Refusal {
        SService service = new SService();
        service.setName(use.name());
        service.setServiceName(Services.NAME);
        service.setProviderName("BIMserver");
        service.setServiceIdentifier(Long.toString(handler()));
        service.setToken(use.from());
        service.setNotificationProtocol(SAccessMethod.INTERNAL);
        service.setTrigger(STrigger.NEW_REVISION);
        service.setReadRevision(true);
        service.setWriteRevisionId(use.mayCommit() ? project.getOid() : Services.NONE);
        server.api().addLocalServiceToProject(project.getOid(), service, configuration);
    }

    /**
     * Returns this account's first configuration, the only one that has a handler after a restart. That is given each
     * project's own settings. It is made if a replacement that failed has deleted it.
     */
    long handler() throws ServiceException, Refusal {
        List<SInternalServicePluginConfiguration> mine = configurations();
        if (!mine.isEmpty()) {
            return mine.get(0).getOid();
        }
        long first = create(Services.NAME);
        // Storing settings is what activates a configuration.
        server.plugins().setPluginSettings(first, Parameters.DEFAULT.stored());
        return first;
    }

    /** Returns this account's configurations of the plugin, the oldest first. */
    private List<SInternalServicePluginConfiguration> configurations() throws ServiceException {
        List<SInternalServicePluginConfiguration> mine = new ArrayList<>();
        for (SInternalServicePluginConfiguration configuration :
                server.plugins().getAllInternalServices(false)) {
            if (services.isOurs(configuration)) {
                mine.add(configuration);
            }
        }
        mine.sort(Comparator.comparingLong(SInternalServicePluginConfiguration::getOid));
        return mine;
    }

    private SPluginDescriptor descriptor() throws ServiceException, Refusal {
        SPluginDescriptor descriptor = services.descriptor();
        if (descriptor == null) {
            throw new Refusal("The server does not have the Wallcheck plugin");
        }
        return descriptor;
    }
}
