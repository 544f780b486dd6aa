package org.wallcheck.bimserver.internal.client;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SService;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.Services;

/** The configurations of the plugin on one server, and the projects that use each. */
record Backup(List<Configuration> configurations) {
    record Configuration(String name, Parameters parameters, List<Use> uses) {}

    /**
     * One service on a project.
     *
     * @param project the project's UUID, so that a backup is never applied to another server at the same address
     * @param from what {@link Backlog} keeps in the service
     */
    record Use(String project, String name, String from, boolean mayCommit) {
        static Use of(SProject project, SService service) {
            return new Use(
                    String.valueOf(project.getUuid()),
                    Objects.requireNonNullElse(service.getName(), Services.NAME),
                    Objects.requireNonNullElse(service.getToken(), ""),
                    service.getWriteRevisionId() != Services.NONE);
        }
    }

    /** Writes a file that only its owner can read, whole or not at all. */
    void write(Path file) throws IOException {
        Properties all = new Properties();
        for (int i = 0; i < configurations.size(); i++) {
            Configuration configuration = configurations.get(i);
            Parameters parameters = configuration.parameters();
            all.setProperty(i + ".name", configuration.name());
            all.setProperty(i + ".settings", Base64.getEncoder().encodeToString(parameters.settings()));
            all.setProperty(i + ".system", parameters.system());
            all.setProperty(i + ".bcfVersion", parameters.bcfVersion());
            all.setProperty(i + ".writeBack", Boolean.toString(parameters.writeBack()));
            all.setProperty(i + ".timeLimit", Long.toString(parameters.timeLimit()));
            for (int j = 0; j < configuration.uses().size(); j++) {
                Use use = configuration.uses().get(j);
                String key = i + "." + j;
                all.setProperty(key + ".project", use.project());
                all.setProperty(key + ".name", use.name());
                all.setProperty(key + ".from", use.from());
                all.setProperty(key + ".mayCommit", Boolean.toString(use.mayCommit()));
            }
        }
        Path part = Files.createTempFile(
                Files.createDirectories(file.toAbsolutePath().getParent()), "backup", ".part");
        try (OutputStream out = Files.newOutputStream(part)) {
            all.store(out, "Saved by wallcheck bimserver install, which restores it when run again");
        }
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    }

    static Backup read(Path file) throws IOException {
        Properties all = new Properties();
        List<Configuration> configurations = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            all.load(in);
            for (int i = 0; all.containsKey(i + ".name"); i++) {
                Parameters parameters = new Parameters(
                        Base64.getDecoder().decode(value(all, i + ".settings")),
                        value(all, i + ".system"),
                        value(all, i + ".bcfVersion"),
                        Boolean.parseBoolean(value(all, i + ".writeBack")),
                        Long.parseLong(
                                all.getProperty(i + ".timeLimit", Long.toString(Parameters.DEFAULT.timeLimit()))));
                configurations.add(new Configuration(value(all, i + ".name"), parameters, uses(all, i)));
            }
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
        return new Backup(configurations);
    }

    private static List<Use> uses(Properties all, int configuration) throws IOException {
        List<Use> uses = new ArrayList<>();
        for (int j = 0; all.containsKey(configuration + "." + j + ".project"); j++) {
            String key = configuration + "." + j;
            uses.add(new Use(
                    value(all, key + ".project"),
                    value(all, key + ".name"),
                    value(all, key + ".from"),
                    Boolean.parseBoolean(value(all, key + ".mayCommit"))));
        }
        return uses;
    }

    private static String value(Properties all, String key) throws IOException {
        String value = all.getProperty(key);
        if (value == null) {
            throw new IOException(key + " is missing");
        }
        return value;
    }
}
