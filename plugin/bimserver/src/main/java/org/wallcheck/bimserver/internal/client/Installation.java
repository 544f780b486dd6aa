package org.wallcheck.bimserver.internal.client;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.activation.DataHandler;
import javax.activation.FileDataSource;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.bimserver.interfaces.objects.SAccessMethod;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SPluginBundleVersion;
import org.bimserver.interfaces.objects.SPluginDescriptor;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.STrigger;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.wallcheck.bimserver.internal.revision.Faults;
import org.wallcheck.bimserver.internal.revision.Parameters;

/** Puts the plugin on a server and attaches its service to projects. */
public final class Installation {
    private static final String NAME = "Wallcheck";
    private static final String POM = "META-INF/maven/org.wallcheck/wallcheck-plugin/pom.xml";
    private static final long NONE = -1;

    private final ServiceInterface server;
    private final PluginInterface plugins;

    public Installation(BimServerClientInterface client) {
        server = client.getServiceInterface();
        plugins = client.getPluginInterface();
    }

    /**
     * Installs the jar unless that version is there, and returns what it did.
     *
     * @param replace whether to install it even then
     */
    public String install(Path jar, boolean replace) throws ServiceException, Refusal {
        String version = versionOf(jar);
        // getInstalledPluginBundles would make the server ask a repository on the internet.
        SPluginDescriptor present = plugins.getPluginDescriptorByName(NAME);
        if (present == null) {
            upload(jar);
            return "Installed Wallcheck " + version;
        }
        SPluginBundleVersion old = plugins.getPluginBundleVersionById(present.getPluginBundleVersionId());
        if (old.getVersion().equals(version) && !replace) {
            return "Wallcheck " + version + " is already installed";
        }
        // Uninstalling deletes every configuration, and would leave the projects with services that lead nowhere.
        Map<Long, Parameters> settings = new TreeMap<>();
        List<SService> services = new ArrayList<>();
        for (SProject project : server.getAllProjects(false, true)) {
            for (SService service : ours(project, present)) {
                settings.put(service.getInternalServiceId(), parametersOf(service));
                services.add(service);
            }
        }
        Set<Long> configurations = new TreeSet<>(present.getConfigurations());
        configurations(present).forEach(configuration -> configurations.add(configuration.getOid()));
        for (SService service : services) {
            if (pluginOf(service) != NONE) {
                configurations.add(service.getInternalServiceId());
            }
            server.deleteService(service.getOid());
        }
        for (long configuration : configurations) {
            plugins.deleteInternalService(configuration);
        }
        plugins.uninstallPluginBundle(old.getRepository(), old.getGroupId(), old.getArtifactId(), old.getVersion());
        upload(jar);
        for (Map.Entry<Long, Parameters> shared : settings.entrySet()) {
            List<SProject> projects = new ArrayList<>();
            for (SService service : services) {
                if (service.getInternalServiceId() == shared.getKey()) {
                    projects.add(server.getProjectByPoid(service.getProjectId()));
                }
            }
            projects.sort(Comparator.comparingLong(SProject::getOid));
            attach(projects, shared.getValue());
        }
        return "Replaced Wallcheck " + old.getVersion() + " by " + version + ", keeping the settings of "
                + services.size() + " projects";
    }

    /** Installs any bundle for all users: after a restart, the server registers only such services. */
    public void upload(Path jar) throws ServiceException {
        plugins.installPluginBundleFromFile(new DataHandler(new FileDataSource(jar.toFile())), true, true);
    }

    private static String versionOf(Path jar) throws Refusal {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry pom = zip.getEntry(POM);
            if (pom == null || zip.getEntry("plugin/plugin.xml") == null) {
                throw new Refusal(jar + " is not the Wallcheck plugin");
            }
            return new MavenXpp3Reader().read(zip.getInputStream(pom)).getVersion();
        } catch (IOException | XmlPullParserException e) {
            throw new Refusal(jar + " cannot be read as a jar: " + Faults.cause(e));
        }
    }

    /** Returns the settings that a project has now, or the defaults. */
    public Parameters parametersOf(SProject project) throws ServiceException, Refusal {
        List<SService> services = ours(project, descriptor());
        return services.isEmpty() ? Parameters.DEFAULT : parametersOf(services.get(0));
    }

    private Parameters parametersOf(SService service) throws ServiceException {
        return pluginOf(service) == NONE
                ? Parameters.DEFAULT
                : Parameters.of(plugins.getPluginSettings(service.getInternalServiceId()));
    }

    /** Attaches the service to a project and its subprojects, with one configuration named after the first. */
    public void attach(List<SProject> projects, Parameters parameters) throws ServiceException, Refusal {
        SPluginDescriptor descriptor = descriptor();
        List<SInternalServicePluginConfiguration> mine = configurations(descriptor);
        if (mine.isEmpty()) {
            throw new Refusal("The Wallcheck plugin is not installed for this account: install it with --replace");
        }
        SProject top = projects.get(0);
        String name = NAME + " for " + top.getName() + " (" + top.getId() + ")";
        Optional<Long> existing = mine.stream()
                .filter(configuration -> configuration.getName().equals(name))
                .map(SInternalServicePluginConfiguration::getOid)
                .findFirst();
        long own = existing.isPresent() ? existing.get() : configuration(name, descriptor);
        plugins.setPluginSettings(own, parameters.stored());
        for (SProject project : projects) {
            List<SService> present = ours(project, descriptor);
            if (present.size() == 1 && present.get(0).getInternalServiceId() == own) {
                continue;
            }
            for (SService service : present) {
                server.deleteService(service.getOid());
            }
            // After a restart only a user's first configuration has a handler. It is given the project's own settings.
            server.addLocalServiceToProject(
                    project.getOid(), service(mine.get(0).getOid(), project), own);
        }
    }

    private long configuration(String name, SPluginDescriptor descriptor) throws ServiceException {
        SInternalServicePluginConfiguration configuration = new SInternalServicePluginConfiguration();
        configuration.setName(name);
        configuration.setDescription(descriptor.getDescription());
        configuration.setPluginDescriptorId(descriptor.getOid());
        configuration.setEnabled(true);
        return plugins.addInternalService(configuration);
    }

    private static SService service(long handler, SProject project) {
        SService service = new SService();
        service.setName(NAME);
        service.setServiceName(NAME);
        service.setProviderName("BIMserver");
        service.setServiceIdentifier(Long.toString(handler));
        service.setNotificationProtocol(SAccessMethod.INTERNAL);
        service.setTrigger(STrigger.NEW_REVISION);
        service.setReadRevision(true);
        service.setWriteRevisionId(project.getOid());
        return service;
    }

    private SPluginDescriptor descriptor() throws ServiceException, Refusal {
        SPluginDescriptor descriptor = plugins.getPluginDescriptorByName(NAME);
        if (descriptor == null) {
            throw new Refusal("The server took the jar but does not list the plugin: see its log");
        }
        return descriptor;
    }

    private List<SService> ours(SProject project, SPluginDescriptor descriptor) throws ServiceException {
        List<SService> ours = new ArrayList<>();
        for (SService service : server.getAllServicesOfProject(project.getOid())) {
            long plugin = pluginOf(service);
            if (plugin == descriptor.getOid() || (plugin == NONE && NAME.equals(service.getName()))) {
                ours.add(service);
            }
        }
        return ours;
    }

    /** A descriptor's own list of configurations lacks those that were added later, so this asks the other way round. */
    private long pluginOf(SService service) throws ServiceException {
        try {
            long configuration = service.getInternalServiceId();
            return configuration == NONE
                    ? NONE
                    : plugins.getInternalServiceById(configuration).getPluginDescriptorId();
        } catch (UserException e) {
            if (Faults.isUnreachable(e)) {
                throw e;
            }
            // Uninstalling by hand leaves services whose configuration is gone.
            return NONE;
        }
    }

    /** Returns this account's configurations of the plugin, the oldest first. */
    private List<SInternalServicePluginConfiguration> configurations(SPluginDescriptor descriptor)
            throws ServiceException {
        return plugins.getAllInternalServices(false).stream()
                .filter(configuration -> configuration.getPluginDescriptorId() == descriptor.getOid())
                .sorted(Comparator.comparingLong(SInternalServicePluginConfiguration::getOid))
                .toList();
    }
}
