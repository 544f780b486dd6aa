package org.wallcheck.bimserver.internal.client;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.wallcheck.bimserver.internal.revision.Faults;

/** A file that has been read through and found to be the plugin. */
public record PluginJar(Path file, String version) {
    private static final String POM = "META-INF/maven/org.wallcheck/wallcheck-plugin/pom.xml";
    private static final Set<String> NEEDED =
            Set.of(POM, "plugin/plugin.xml", "org/wallcheck/bimserver/WallcheckService.class");

    public static PluginJar read(Path file) throws Refusal {
        Set<String> names = new HashSet<>();
        // Opening it finds a file that was cut short, and reading it as a stream tests every checksum.
        try (ZipFile zip = new ZipFile(file.toFile());
                ZipInputStream in = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                names.add(entry.getName());
            }
            String version = names.containsAll(NEEDED)
                    ? new MavenXpp3Reader()
                            .read(zip.getInputStream(zip.getEntry(POM)))
                            .getVersion()
                    : null;
            if (version == null) {
                throw new Refusal(file + " is not the Wallcheck plugin");
            }
            return new PluginJar(file, version);
        } catch (IOException | XmlPullParserException e) {
            throw new Refusal(file + " cannot be read as a jar: " + Faults.cause(e));
        }
    }

    boolean isOlderThan(String other) {
        return new ComparableVersion(version).compareTo(new ComparableVersion(other)) < 0;
    }
}
