package org.wallcheck.bimserver.internal.demo;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.bimserver.BimServer;
import org.bimserver.BimServerConfig;
import org.bimserver.EmbeddedWebServer;
import org.bimserver.Environment;
import org.bimserver.plugins.MavenPluginRepository;
import org.bimserver.resources.JarResourceFetcher;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.jetty.server.ServerConnector;

/** The server's process. This one class file is copied onto its class path, so it uses no other of ours. */
public final class ServerMain {
    static final String LOOPBACK = "127.0.0.1";
    static final String PORT_FILE = "port";

    private ServerMain() {}

    /** Takes the home folder, the port and the folder of web pages, and runs until standard input ends. */
    public static void main(String[] args) throws Exception {
        Path home = Path.of(args[0]);
        Path resources = Path.of(args[2]);
        BimServerConfig config = new BimServerConfig();
        config.setHomeDir(home);
        config.setPort(Integer.parseInt(args[1]));
        config.setClassPath(System.getProperty("java.class.path"));
        config.setEnvironment(Environment.JAR);
        config.setResourceFetcher(new JarResourceFetcher(resources));
        config.setStartEmbeddedWebServer(true);
        BimServer server = new BimServer(config);

        MavenPluginRepository maven = server.getMavenPluginRepository();
        ((DefaultRepositorySystemSession) maven.getSession()).setOffline(true);
        maven.getRepositories().removeIf(repository -> !repository.getProtocol().equals("file"));

        // The stock launcher listens on every interface.
        EmbeddedWebServer web =
                new EmbeddedWebServer(server, resources.resolve("www").toString(), false);
        ServerConnector connector =
                (ServerConnector) web.getContext().getServer().getConnectors()[0];
        connector.setHost(LOOPBACK);
        connector.setStopTimeout(1000);
        server.setEmbeddedWebServer(web);
        try {
            // Binding first makes a port that is taken fail at once, not after the start.
            connector.open();
            server.start();
            if (connector.isStarted()) {
                Path written =
                        Files.writeString(home.resolve(PORT_FILE + ".new"), Integer.toString(connector.getLocalPort()));
                Files.move(written, home.resolve(PORT_FILE), StandardCopyOption.ATOMIC_MOVE);
                System.in.transferTo(OutputStream.nullOutputStream());
            }
            server.stop();
        } catch (IOException e) {
            System.err.println(e.getMessage()
                    + (e.getCause() == null ? "" : ": " + e.getCause().getMessage()));
        } finally {
            // BIMserver leaves threads behind that would keep the process alive.
            System.exit(0);
        }
    }
}
