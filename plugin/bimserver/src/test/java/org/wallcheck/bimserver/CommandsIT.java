package org.wallcheck.bimserver;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SUserType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.ProjectSetup;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.testkit.LammiHouse;
import org.wallcheck.testkit.Samples;

/** The commands, each in a process of its own, against a real server. */
class CommandsIT {
    private static final byte[] HOUSE = LammiHouse.draft().bytes();
    private static final byte[] CORRECTED = LammiHouse.corrected().bytes();
    private static final String SETTINGS = Samples.LAMMI_HOUSE.settings().toString();
    private static Rig rig;

    @BeforeAll
    static void startTheServer() throws Exception {
        rig = Rig.get();
    }

    @Test
    void whatTheDemoPrintsFetchesTheResults(@TempDir Path out) throws Exception {
        assertThat(rig.demo.output())
                .contains(
                        "BIMSERVER_URL=http://127.0.0.1:",
                        "Wallcheck FAIL: report",
                        "wallcheck bimserver fetch \"Sample house\"")
                .doesNotContain(Rig.PASSWORD);
        assertEnds(rig.command("fetch", "Sample house", "--revision", "1", "--out", out.toString()), 0, "issues.bcf");
        assertThat(out.resolve("result.json")).content().contains(LammiHouse.FAILING_WALL);
        assertThat(rig.folder.resolve("home/server.log"))
                .content(StandardCharsets.ISO_8859_1)
                .doesNotContain(Rig.PASSWORD);
    }

    @Test
    void checksANamedRevisionAndTheLatest() throws Exception {
        SProject project = rig.server.addProject("By hand", "ifc4");
        long first = rig.commit(project, HOUSE);
        long second = rig.commit(project, CORRECTED);
        Run old = rig.command("check", "By hand", "--revision", "1", "--config", SETTINGS, "--write-back");
        assertEnds(old, 1, "Revision 1: FAIL", "not checked in");
        assertThat(rig.revisions(project)).hasSize(2);
        assertThat(rig.files(first)).containsKeys("issues.bcf", "report.html", "result.json", "By-hand-checked.ifc");

        assertEnds(
                rig.command("check", "By hand", "--config", SETTINGS, "--bcf", "3.0"),
                0,
                "Revision 2: PASS",
                "1 resolved");
        assertThat(rig.titles(second)).contains("Wallcheck PASS: report");
    }

    @Test
    void eachMistakeGetsOneClearLine() throws Exception {
        int closed;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            closed = socket.getLocalPort();
        }
        Path typo = Files.writeString(rig.folder.resolve("typo.toml"), "anex = \"FI\"\n");
        assertRefused(rig.command("not the password", List.of("check", "Sample house")), "Wrong user name or password");
        assertRefused(rig.command("", List.of("check", "Sample house")), "Set BIMSERVER_PASSWORD");
        assertRefused(rig.command("watch", "Sample mouse"), "No project is named \"Sample mouse\"");
        assertRefused(rig.command("check", "Sample house", "--revision", "99"), "has no revision 99");
        assertRefused(rig.command("install", "Sample house", "--config", typo.toString()), "anex");
        assertRefused(
                rig.command("check", "Sample house", "--server", "http://127.0.0.1:" + closed),
                "No BIMserver answers at");
    }

    @Test
    void theWatchAndTheServiceOutliveARestartAndMissNothing() throws Exception {
        SProject served = rig.project("Served", "ifc4", new Parameters(new byte[0], "no-such-system", "2.1", false));
        SProject project = rig.server.addProject("Watched", "ifc4");
        SProject queued = rig.project("Queued", "ifc4", Rig.houseSettings(false));
        rig.says(0, "install", "--replace", "--jar", Run.JAR);
        // The service of this one is never told of its commits, as when the server stops the moment after one.
        SProject untold = rig.server.addProject("Untold", "ifc4");
        List<Long> missed = new ArrayList<>(List.of(rig.commit(untold, HOUSE), rig.commit(untold, CORRECTED)));
        // An account that is added after a replacement gets a configuration that names the former plugin.
        RemoteServer newcomer =
                new Connection(rig.address, rig.account("newcomer", SUserType.USER, untold), Rig.PASSWORD).logIn();
        new ProjectSetup(newcomer).attach(List.of(untold), Rig.houseSettings(false), 0);
        String[] args = {"watch", "Watched", "--config", SETTINGS, "--interval", "1"};
        try (Run watch = rig.command(args).until("Watching")) {
            rig.commit(project, HOUSE);
            watch.until("Revision 1: FAIL");
            missed.addAll(List.of(rig.commit(queued, HOUSE), rig.commit(queued, CORRECTED)));
            rig.demo.close();
            watch.until("trying again");
            rig.startAgain();
            rig.commit(project, CORRECTED);
            assertThat(watch.until("Revision 2: PASS").output())
                    .contains("1 resolved")
                    .doesNotContain(Rig.PASSWORD);
        }
        for (int i = 0; i < missed.size(); i += 2) {
            assertThat(rig.titles(missed.get(i))).contains("Wallcheck FAIL: report");
            assertThat(rig.titles(missed.get(i + 1))).anyMatch(title -> title.matches(".*PASS: issues.* 1 resolved.*"));
        }
        assertThat(rig.titles(rig.commit(served, HOUSE)))
                .singleElement()
                .asString()
                .contains("no-such-system");

        rig.commit(project, HOUSE);
        rig.commit(project, CORRECTED);
        try (Run watch = rig.command(
                Stream.concat(Stream.of(args), Stream.of("--write-back")).toArray(String[]::new))) {
            watch.until("property sets checked in");
            rig.commit(project, HOUSE);
            assertThat(watch.until("Revision 6: FAIL")
                            .output()
                            .lines()
                            .filter(line -> line.startsWith("Revision"))
                            .map(line -> line.substring(0, 16)))
                    .containsExactly("Revision 3: FAIL", "Revision 4: PASS", "Revision 6: FAIL");
        }
    }

    private static void assertRefused(Run run, String cause) throws Exception {
        assertEnds(run, 2, cause);
        assertThat(run.output()).hasLineCount(1).doesNotContain("not the password", "Exception");
    }

    private static void assertEnds(Run run, int code, String... said) throws Exception {
        try (run) {
            assertThat(run.exitCode()).as(run.output()).isEqualTo(code);
            assertThat(run.output()).contains(said).doesNotContain(Rig.PASSWORD);
        }
    }
}
