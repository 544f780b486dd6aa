package org.wallcheck.bimserver.internal.demo;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wallcheck.bimserver.internal.client.Refusal;

/** The folder that the build lays out around the plugin jar, which these commands run from. */
public record Bundle(Path pluginJar) {
    public static Bundle find() throws Refusal {
        try {
            return new Bundle(Path.of(Bundle.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (URISyntaxException e) {
            throw new Refusal("The plugin jar cannot be found: " + e.getMessage());
        }
    }

    /** Returns a file that only the demonstration needs. */
    Path demo(String name) throws Refusal {
        Path file = pluginJar.resolveSibling("demo").resolve(name);
        if (!Files.exists(file)) {
            throw new Refusal(file + " is missing: build plugin/bimserver, or unpack its archive again");
        }
        return file;
    }

    /** Returns BIMserver's own class path, with nothing of ours: a server prefers its own classes to a plugin's. */
    String serverClassPath() throws Refusal {
        return demo("server") + File.pathSeparator + pluginJar.resolveSibling("lib") + File.separator + "*";
    }
}
