package org.wallcheck.bimserver.internal.client;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.activation.DataHandler;
import javax.activation.FileDataSource;
import org.bimserver.interfaces.objects.SPluginDescriptor;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.revision.Faults;
import org.wallcheck.bimserver.internal.revision.Services;

/** Puts the plugin on a server, or exchanges it so that no project loses its settings. */
public final class Installation {
    /** When a jar takes the place of the installed one. */
    public enum Replace {
        IF_NEWER,
        IF_NOT_OLDER,
        ALWAYS
    }

    private final RemoteServer server;
    private final Services services;
    private final Replacement replacement;
    private final Path backupFile;
    private final Path spare;

    /**
     * Prepares to install.
     *
     * @param backupFile holds the configurations while they are off the server
     * @param spare the jar to install if the server refuses the one that was asked for. It gives back none.
     */
    public Installation(RemoteServer server, Path backupFile, Path spare) {
        this.server = server;
        this.backupFile = backupFile;
        this.spare = spare;
        services = new Services(server);
        replacement = new Replacement(server);
    }

    /** Returns the version on a server. The list of installed bundles would make it ask a repository on the internet. */
    public static Optional<String> version(RemoteServer server) throws ServiceException {
        SPluginDescriptor plugin = new Services(server).descriptor();
        return plugin == null
                ? Optional.empty()
                : Optional.of(server.plugins()
                        .getPluginBundleVersionById(plugin.getPluginBundleVersionId())
                        .getVersion());
    }

    /** Installs any bundle for all users: after a restart, the server registers only such services. */
    public static void upload(RemoteServer server, Path jar) throws ServiceException {
        server.plugins().installPluginBundleFromFile(new DataHandler(new FileDataSource(jar.toFile())), true, true);
    }

    /** Installs the jar if it should be, and returns what it did. */
    public String install(PluginJar jar, Replace when) throws ServiceException, Refusal {
        String old = version(server).orElse(null);
        if (old != null && jar.isOlderThan(old) && when != Replace.ALWAYS) {
            throw new Refusal("The server has Wallcheck " + old + ", and this jar is the older " + jar.version()
                    + ". Give --no-upload to keep the server's, or --downgrade to replace it");
        }
        String resumed = Files.exists(backupFile) ? resume(jar) + "\n" : "";
        if (old == null && !resumed.isEmpty()) {
            return resumed + "Installed Wallcheck " + jar.version();
        }
        if (jar.version().equals(old) && when == Replace.IF_NEWER) {
            return resumed + "Wallcheck " + old + " is already installed (--replace uploads this jar all the same)";
        }
        Rights.requireAdministrator(server, old == null ? "install the plugin" : "replace the plugin");
        SPluginDescriptor plugin = services.descriptor();
        if (plugin == null) {
            load(jar.file());
            return "Installed Wallcheck " + jar.version();
        }
        return resumed + "Replaced Wallcheck " + old + " by " + jar.version() + ", keeping the settings of "
                + count(replace(plugin, jar));
    }

    private int replace(SPluginDescriptor plugin, PluginJar jar) throws ServiceException, Refusal {
        Backup backup = replacement.save();
        try {
            backup.write(backupFile);
        } catch (IOException e) {
            throw new Refusal("The settings cannot be saved in " + backupFile + ", so nothing was changed: " + e);
        }
        try {
            replacement.remove(plugin);
            if (services.descriptor() != null) {
                throw new Refusal("The server did not uninstall the plugin: see its log");
            }
            load(jar.file());
            return restore(backup);
        } catch (ServiceException | Refusal | RuntimeException e) {
            throw new Refusal("The plugin's replacement failed: " + Faults.cause(e) + ". " + recover(backup));
        }
    }

    private String recover(Backup backup) {
        try {
            if (services.descriptor() == null) {
                load(spare);
            }
            int projects = restore(backup);
            return "The server now has Wallcheck " + version(server).orElse("") + " and the settings of "
                    + count(projects) + ", as before";
        } catch (ServiceException | Refusal | RuntimeException e) {
            return "No commit may be checked until you run install again, which restores the settings from "
                    + backupFile;
        }
    }

    /** Finishes a replacement that was cut off. */
    private String resume(PluginJar jar) throws ServiceException, Refusal {
        Rights.requireAdministrator(server, "finish the replacement that is saved in " + backupFile);
        Backup backup;
        try {
            backup = Backup.read(backupFile);
        } catch (IOException e) {
            throw new Refusal("The settings saved in " + backupFile + " cannot be read: " + Faults.cause(e));
        }
        if (services.descriptor() == null) {
            load(jar.file());
        }
        return "Restored the settings of " + count(restore(backup)) + " from a replacement that was cut off";
    }

    private void load(Path jar) throws ServiceException, Refusal {
        upload(server, jar);
        if (services.descriptor() == null) {
            throw new Refusal("The server took the jar but does not list the plugin: see its log");
        }
    }

    private int restore(Backup backup) throws ServiceException, Refusal {
        int projects = replacement.restore(backup);
        replacement.catchUp();
        try {
            Files.deleteIfExists(backupFile);
        } catch (IOException e) {
            throw new Refusal("The settings are restored, but " + backupFile + " cannot be deleted: " + e);
        }
        return projects;
    }

    private static String count(int projects) {
        return projects + (projects == 1 ? " project" : " projects");
    }
}
