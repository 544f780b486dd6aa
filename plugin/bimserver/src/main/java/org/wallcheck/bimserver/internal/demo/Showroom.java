package org.wallcheck.bimserver.internal.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SServerState;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.AdminInterface;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.bimserver.shared.interfaces.SettingsInterface;
import org.wallcheck.bimserver.internal.client.CheckIn;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Installation;
import org.wallcheck.bimserver.internal.client.ProjectSetup;
import org.wallcheck.bimserver.internal.client.Projects;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.Results;

/** Furnishes a new server: an administrator, the plugins, and the sample house with its results. */
public final class Showroom {
    public static final String USER = "admin@example.com";
    public static final String PROJECT = "Sample house";

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private Showroom() {}

    /** Returns the titles of what is attached to the sample's first revision. A server that is set up stays as it is. */
    public static List<String> furnish(Bundle bundle, Connection connection, String password)
            throws ServiceException, IOException, Refusal, InterruptedException {
        AdminInterface admin = connection.anonymous().getAdminInterface();
        boolean fresh = admin.getServerInfo().getServerState() == SServerState.NOT_SETUP;
        if (fresh) {
            admin.setup(connection.address(), "Wallcheck", "A demonstration", "", "Administrator", USER, password);
        }
        RemoteServer remote = connection.logIn();
        // The port may differ from the last run's.
        remote.client().getSettingsInterface().setSiteAddress(connection.address());
        if (fresh) {
            install(bundle, connection, remote);
        }
        ServiceInterface server = remote.api();
        long roid =
                Projects.revision(server, Projects.named(server, PROJECT), "1").getOid();
        Results results = new Results(server);
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!results.isChecked(roid)) {
            if (Instant.now().isAfter(deadline)) {
                throw new Refusal("The service attached nothing to the sample house");
            }
            Thread.sleep(300);
        }
        return results.of(roid).stream().map(SExtendedData::getTitle).toList();
    }

    private static void install(Bundle bundle, Connection connection, RemoteServer remote)
            throws ServiceException, IOException, Refusal, InterruptedException {
        SettingsInterface settings = remote.client().getSettingsInterface();
        // The server's own geometry engine and its list of plugins would both come from the internet.
        settings.setGenerateGeometryOnCheckin(false);
        settings.setServiceRepositoryUrl(connection.address());
        Installation.upload(remote, bundle.demo("ifcplugins.jar"));
        Installation.upload(remote, bundle.pluginJar());

        SProject project = remote.api().addProject(PROJECT, "ifc4");
        byte[] toml = Files.readAllBytes(bundle.demo("lammi-house.toml"));
        new ProjectSetup(remote)
                .attach(List.of(project), new Parameters(toml, "", Parameters.DEFAULT.bcfVersion(), false), 0);
        new CheckIn(bundle.demo("lammi-house.ifc")).to(remote, project, "As designed");
    }
}
