package org.wallcheck.bimserver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.interfaces.objects.SLongCheckinActionState;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SUser;
import org.bimserver.interfaces.objects.SUserType;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.wallcheck.bimserver.internal.cli.Commands;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.ProjectSetup;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.demo.Showroom;
import org.wallcheck.bimserver.internal.revision.History;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.Results;
import org.wallcheck.bimserver.internal.revision.Services;
import org.wallcheck.testkit.PythonTools;
import org.wallcheck.testkit.Samples;

/** The one real BIMserver of all the tests, which {@code wallcheck bimserver demo} starts on loopback. */
final class Rig {
    static final String PASSWORD = "a password for the tests";

    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static Rig shared;

    final Path folder;
    BimServerClientInterface client;
    RemoteServer remote;
    ServiceInterface server;
    Run demo;
    String address;

    private Rig() throws IOException {
        folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "server");
    }

    static synchronized Rig get() throws Exception {
        if (shared == null) {
            shared = new Rig();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> shared.demo.close()));
            shared.start("0");
        }
        return shared;
    }

    private void start(String port) throws Exception {
        String path = Path.of(PythonTools.python()).getParent() + File.pathSeparator + System.getenv("PATH");
        Map<String, String> environment =
                Map.of("BIMSERVER_PASSWORD", PASSWORD, "PATH", path, "WALLCHECK_HOME", folder.toString());
        demo = new Run(
                folder,
                environment,
                "demo",
                "--port",
                port,
                "--home",
                folder.resolve("home").toString());
        Matcher url = Pattern.compile("BIMSERVER_URL=(\\S+)")
                .matcher(demo.until("BIMserver is running").output());
        assertThat(url.find()).isTrue();
        address = url.group(1);
        remote = new Connection(address, Showroom.USER, PASSWORD).logIn();
        client = remote.client();
        server = client.getServiceInterface();
    }

    void startAgain() throws Exception {
        start(address.substring(address.lastIndexOf(':') + 1));
    }

    Run command(String... args) throws IOException {
        return command(PASSWORD, List.of(args));
    }

    Run command(String password, List<String> args) throws IOException {
        return new Run(folder, environment(Showroom.USER, password), args.toArray(String[]::new));
    }

    private Map<String, String> environment(String user, String password) {
        return Map.of(
                "BIMSERVER_URL",
                address,
                "BIMSERVER_USER",
                user,
                "BIMSERVER_PASSWORD",
                password,
                "WALLCHECK_HOME",
                folder.toString());
    }

    /** Runs a command in this process, which spares a JVM's start, asserts its exit code and returns what it said. */
    String says(int code, Object... args) {
        return saysTo(Showroom.USER, code, args);
    }

    String saysTo(String user, int code, Object... args) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        System.setOut(new PrintStream(said, true, StandardCharsets.UTF_8));
        System.setErr(System.out);
        try {
            int actual = Commands.run(
                    environment(user, PASSWORD),
                    Stream.of(args).map(String::valueOf).toArray(String[]::new));
            assertThat(actual).as(said.toString(StandardCharsets.UTF_8)).isEqualTo(code);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        return said.toString(StandardCharsets.UTF_8);
    }

    /** Adds an account with the common password, and rights on these projects. */
    String account(String name, SUserType type, SProject... projects) throws ServiceException {
        client.getSettingsInterface().setSendConfirmationEmailAfterRegistration(false);
        SUser user = server.addUserWithPassword(name + "@example.com", PASSWORD, name, type, false, "");
        for (SProject project : projects) {
            server.addUserToProject(user.getOid(), project.getOid());
        }
        return user.getUsername();
    }

    Parameters installed(SProject project) throws ServiceException {
        Services services = new Services(remote);
        return services.parameters(services.governing(project.getOid()).orElseThrow())
                .orElseThrow();
    }

    void attach(SProject top, Parameters parameters) throws Exception {
        new ProjectSetup(remote).attach(History.tree(server, top.getOid()), parameters, 0);
    }

    static Parameters houseSettings(boolean writeBack) throws IOException {
        return new Parameters(Files.readAllBytes(Samples.LAMMI_HOUSE.settings()), "", "2.1", writeBack);
    }

    SProject project(String name, String schema, Parameters parameters) throws Exception {
        SProject project = server.addProject(name, schema);
        attach(project, parameters);
        return project;
    }

    /** Returns the new revision's oid. */
    long commit(SProject project, byte[] model) throws Exception {
        long poid = project.getOid();
        long deserializer =
                server.getSuggestedDeserializerForExtension("ifc", poid).getOid();
        SLongCheckinActionState state = client.checkinSync(
                poid, "A commit", deserializer, false, model.length, "model.ifc", new ByteArrayInputStream(model));
        assertThat(state.getErrors()).isEmpty();
        for (long roid : History.newestFirst(revisions(project), Long.MAX_VALUE)) {
            if (server.getRevision(roid).getComment().equals("A commit")) {
                return roid;
            }
        }
        throw new AssertionError("The commit made no revision");
    }

    List<Long> revisions(SProject project) throws ServiceException {
        return server.getProjectByPoid(project.getOid()).getRevisions();
    }

    /** Waits for a revision's results, and returns their titles. */
    List<String> titles(long roid) throws Exception {
        await("results", () -> new Results(server).isChecked(roid));
        return new Results(server)
                .of(roid).stream().map(SExtendedData::getTitle).toList();
    }

    /** Waits for a revision's results, and returns them by file name. */
    Map<String, byte[]> files(long roid) throws Exception {
        titles(roid);
        Map<String, byte[]> files = new TreeMap<>();
        for (SExtendedData data : server.getAllExtendedDataOfRevision(roid)) {
            SFile file = server.getFile(data.getFileId());
            files.put(file.getFilename(), file.getData());
        }
        return files;
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            assertThat(Instant.now()).as("waiting for " + what).isBefore(deadline);
            Thread.sleep(150);
        }
    }
}
