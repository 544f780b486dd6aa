package org.wallcheck.bimserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bimserver.interfaces.objects.SPluginBundleVersion;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SUserType;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServerException;
import org.bimserver.shared.interfaces.PluginInterface;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Installation;
import org.wallcheck.bimserver.internal.client.PluginJar;
import org.wallcheck.bimserver.internal.client.ProjectSetup;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.Services;

/** However the plugin's replacement goes, a project is afterwards checked with the settings that it had. */
class ReplacementIT {
    private static final Parameters OTHER =
            new Parameters("# Wände\r\n".getBytes(StandardCharsets.UTF_8), "masonry", "3.0", true);
    private static Rig rig;
    private static SProject mine;
    private static SProject theirs;
    private static String user;

    @TempDir
    private Path folder;

    @BeforeAll
    static void twoAccountsAttachAProjectEach() throws Exception {
        rig = Rig.get();
        mine = rig.project("Mine", "ifc4", Room.WEAK);
        theirs = rig.server.addProject("Theirs", "ifc4");
        user = rig.account("user", SUserType.USER, theirs);
        new ProjectSetup(new Connection(rig.address, user, Rig.PASSWORD).logIn()).attach(List.of(theirs), OTHER, 0);
    }

    @AfterEach
    void bothAreAsTheyWere() throws Exception {
        assertThat(rig.installed(theirs)).usingRecursiveComparison().isEqualTo(OTHER);
        assertThat(rig.server.getAllServicesOfProject(mine.getOid())).hasSize(1);
        assertThat(rig.remote.plugins().getAllInternalServices(false))
                .filteredOn(configuration -> configuration.getName().contains("Mine"))
                .hasSizeLessThan(2);
        assertThat(rig.titles(rig.commit(mine, Room.MODEL))).contains("Wallcheck FAIL: report");
    }

    @Test
    void onlyAnAdministratorReplacesItAndOnlyByAJarThatIsNotOlder() throws Exception {
        assertThat(rig.saysTo(user, 2, "install", "Theirs", "--replace", "--jar", Run.JAR))
                .contains("Only an administrator");
        Path older = jar("pom.xml", pom -> pom.replaceFirst("<version>[^<]*", "<version>0.0.9"));
        assertThat(rig.says(2, "install", "--replace", "--jar", older)).contains("older 0.0.9", "--downgrade");

        String second = rig.account("second", SUserType.ADMIN);
        assertThat(rig.saysTo(second, 0, "install", "--downgrade", "--jar", older))
                .contains("by 0.0.9");
        assertThat(rig.says(0, "install", "--jar", Run.JAR)).contains("Replaced Wallcheck 0.0.9");
    }

    @Test
    void aJarThatTheServerRefusesLeavesAWorkingPlugin() throws Exception {
        Path broken = jar("plugin.xml", xml -> xml.replace("WallcheckService", "NoSuchService"));
        assertThatThrownBy(() -> installation(rig.remote).install(PluginJar.read(broken), Installation.Replace.ALWAYS))
                .hasMessageContainingAll("failed", "as before");
        assertThat(backup()).doesNotExist();
    }

    @Test
    void aReplacementThatWasCutOffIsFinishedByTheNextInstall() throws Exception {
        assertThatThrownBy(() -> installation(refusing("installPluginBundleFromFile"))
                        .install(PluginJar.read(Run.JAR), Installation.Replace.ALWAYS))
                .hasMessageContainingAll("run install again", backup().toString());
        long meanwhile = rig.commit(mine, Room.MODEL);
        assertThat(installation(rig.remote).install(PluginJar.read(Run.JAR), Installation.Replace.IF_NEWER))
                .contains("Restored");
        assertThat(rig.titles(meanwhile)).contains("Wallcheck FAIL: report");
    }

    @Test
    void anUninstallThatFailsIsUndone() {
        assertThatThrownBy(() -> installation(refusing("uninstallPluginBundle"))
                        .install(PluginJar.read(Run.JAR), Installation.Replace.ALWAYS))
                .hasMessageContaining("as before");
    }

    @Test
    void installMendsAnUninstallByHand() throws Exception {
        long bundle = new Services(rig.remote).descriptor().getPluginBundleVersionId();
        SPluginBundleVersion old = rig.remote.plugins().getPluginBundleVersionById(bundle);
        rig.remote
                .plugins()
                .uninstallPluginBundle(old.getRepository(), old.getGroupId(), old.getArtifactId(), old.getVersion());
        assertThat(rig.says(0, "status", "Mine")).contains("checks nothing");
        assertThat(rig.says(0, "install", "--jar", Run.JAR)).contains("Installed Wallcheck");
    }

    @Test
    @EnabledIfSystemProperty(named = "wallcheck.releaseJar", matches = ".+")
    void anUpgradeFromAReleasedJarKeepsSettingsAndTopics() throws Exception {
        rig.says(0, "install", "--downgrade", "--jar", System.getProperty("wallcheck.releaseJar"));
        assertThat(rig.titles(rig.commit(mine, Room.MODEL))).contains("Wallcheck FAIL: result");
        rig.says(0, "fetch", "Mine", "--out", folder);
        rig.says(0, "install", "--replace", "--jar", Run.JAR);
        assertThat(rig.titles(rig.commit(mine, Room.MODEL)))
                .anyMatch(title -> title.contains("installed settings"))
                .anyMatch(title -> title.matches(".*issues .* [1-9]\\d* remaining.*"));
    }

    private static RemoteServer refusing(String method) {
        PluginInterface plugins = Intercept.before(method, PluginInterface.class, rig.remote.plugins(), () -> {
            throw new ServerException("The disk is full");
        });
        return new RemoteServer(
                Intercept.before("getPluginInterface", BimServerClientInterface.class, rig.client, () -> plugins));
    }

    private Installation installation(RemoteServer server) {
        return new Installation(server, backup(), Run.JAR);
    }

    private Path backup() {
        return folder.resolve("backup.properties");
    }

    private Path jar(String entry, UnaryOperator<String> edit) throws IOException {
        return Files.write(folder.resolve("edited.jar"), Zips.edited(Files.readAllBytes(Run.JAR), entry, edit));
    }
}
