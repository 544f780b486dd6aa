package org.wallcheck.bimserver.internal.client;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SPluginBundleVersion;
import org.bimserver.interfaces.objects.SPluginDescriptor;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.Services;

/**
 * The steps of exchanging the plugin. BIMserver must uninstall a bundle before it takes another version, and that
 * leaves its configurations half deleted. So all are saved, deleted and made anew.
 */
final class Replacement {
    /** An oid is a serial number above these bits, which tell its class. */
    private static final int CLASS_BITS = 16;

    private final RemoteServer server;
    private final Services services;
    private final ProjectSetup setup;

    Replacement(RemoteServer server) {
        this.server = server;
        services = new Services(server);
        setup = new ProjectSetup(server);
    }

    /** Reads every configuration that a project uses or that someone has filled in. */
    Backup save() throws ServiceException, Refusal {
        Map<Long, List<Backup.Use>> uses = new HashMap<>();
        for (SProject project : projects()) {
            for (SService service : services.of(project)) {
                uses.computeIfAbsent(service.getInternalServiceId(), oid -> new ArrayList<>())
                        .add(Backup.Use.of(project, service));
            }
        }
        List<Backup.Configuration> saved = new ArrayList<>();
        // This name belongs to the configuration that the server makes for each user.
        Set<String> names = new HashSet<>(Set.of(Services.NAME));
        for (SInternalServicePluginConfiguration configuration : configurations()) {
            Parameters parameters = Parameters.of(server.plugins().getPluginSettings(configuration.getOid()));
            List<Backup.Use> used = uses.getOrDefault(configuration.getOid(), List.of());
            if (!used.isEmpty() || !parameters.isSameAs(Parameters.DEFAULT)) {
                String name = String.valueOf(configuration.getName());
                for (int copy = 2; !names.add(name); copy++) {
                    name = configuration.getName() + " " + copy;
                }
                saved.add(new Backup.Configuration(name, parameters, used));
            }
        }
        return new Backup(saved);
    }

    /** Takes the plugin off the server. A service whose configuration was lost before stays, for status to show. */
    void remove(SPluginDescriptor plugin) throws ServiceException, Refusal {
        List<SInternalServicePluginConfiguration> configurations = configurations();
        for (SProject project : projects()) {
            for (SService service : services.of(project)) {
                if (services.configuration(service.getInternalServiceId()) != null) {
                    server.api().deleteService(service.getOid());
                }
            }
        }
        // The newest go first: as long as a user has any, the first is there, which the services name as their handler.
        Collections.reverse(configurations);
        for (SInternalServicePluginConfiguration configuration : configurations) {
            server.plugins().deleteInternalService(configuration.getOid());
        }
        SPluginBundleVersion old = server.plugins().getPluginBundleVersionById(plugin.getPluginBundleVersionId());
        server.plugins()
                .uninstallPluginBundle(old.getRepository(), old.getGroupId(), old.getArtifactId(), old.getVersion());
    }

    /**
     * Puts back what is missing of a backup, and returns how many projects it covers. A project that has a working
     * service keeps that, so this can be repeated.
     */
    int restore(Backup backup) throws ServiceException, Refusal {
        // It must be older than the configurations that follow.
        setup.handler();
        Map<String, SProject> projects = new HashMap<>();
        projects().forEach(project -> projects.put(String.valueOf(project.getUuid()), project));
        Set<String> covered = new HashSet<>();
        for (Backup.Configuration configuration : backup.configurations()) {
            long oid = configuration.uses().isEmpty() ? configure(configuration) : Services.NONE;
            for (Backup.Use use : configuration.uses()) {
                SProject project = projects.get(use.project());
                if (project != null) {
                    covered.add(use.project());
                    if (!isServed(project, use)) {
                        oid = oid == Services.NONE ? configure(configuration) : oid;
                        setup.add(project, oid, use);
                    }
                }
            }
        }
        return covered.size();
    }

    /** Has the commits that came or waited during the exchange checked. */
    void catchUp() throws ServiceException {
        setup.catchUp(server.api().getAllProjects(false, true));
    }

    private long configure(Backup.Configuration configuration) throws ServiceException, Refusal {
        return setup.configure(configuration.name(), configuration.parameters());
    }

    private boolean isServed(SProject project, Backup.Use use) throws ServiceException {
        return services.of(project).stream().anyMatch(service -> use.name().equals(service.getName()));
    }

    /** Deleted projects count, since they can be brought back. */
    private List<SProject> projects() throws ServiceException {
        return server.api().getAllProjects(false, false);
    }

    /**
     * Returns every user's configurations of the plugin. No call lists other users', and a descriptor's own list lacks
     * those added later. But they are numbered in a row, and a new one shows how far.
     */
    private List<SInternalServicePluginConfiguration> configurations() throws ServiceException, Refusal {
        long end = setup.create(Services.NAME + " (being replaced)");
        server.plugins().deleteInternalService(end);
        List<SInternalServicePluginConfiguration> all = new ArrayList<>();
        for (long oid = end % (1L << CLASS_BITS); oid < end; oid += 1L << CLASS_BITS) {
            SInternalServicePluginConfiguration configuration = services.configuration(oid);
            if (configuration != null && services.isOurs(configuration)) {
                all.add(configuration);
            }
        }
        return all;
    }
}
