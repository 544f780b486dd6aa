package org.wallcheck.bimserver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SUserType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wallcheck.bimserver.internal.client.ProjectSetup;
import org.wallcheck.bimserver.internal.client.Projects;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.Results;

/** What an administrator or a build script does from day to day. */
class AdministrationIT {
    private static Rig rig;

    @TempDir
    private Path folder;

    @BeforeAll
    static void startTheServer() throws Exception {
        rig = Rig.get();
    }

    @Test
    void checkAndWatchUseTheInstalledSettingsUnlessToldOtherwise() throws Exception {
        SProject project = rig.server.addProject("Weak", "ifc4");
        rig.commit(project, Room.MODEL);
        rig.attach(project, Room.WEAK);
        String used = "installed settings " + Room.WEAK.fingerprint();
        try (Run watch = rig.command("watch", "Weak")) {
            assertThat(watch.until("Revision 1: FAIL").output()).contains(used);
        }
        assertThat(rig.says(1, "check", "Weak", "--bcf", "3.0")).contains(used, "BCF 3.0", "0 new", "0 resolved");
        assertThat(rig.says(0, "check", "Weak", "--defaults")).contains("default settings", "PASS");
        assertThat(rig.says(0, "status", "Weak")).contains("fk = 0.3", "PASS", "(default settings");
    }

    @Test
    void aProjectsLifeNeedsNoOtherClient() throws Exception {
        Path model = Files.write(folder.resolve("room.ifc"), Room.MODEL);
        Path weak = Files.writeString(folder.resolve("weak.toml"), Room.WEAK_TOML);
        assertThat(rig.says(0, "checkin", "Life/Walls", model, "--create")).contains("revision 1", "not attached");
        assertThat(rig.says(0, "install", "Life", "--jar", Run.JAR))
                .contains("already installed", "Life, Walls", "no settings file", "Revision 1: PASS");
        assertThat(rig.says(0, "install", "Life", "--no-upload", "--config", weak))
                .contains("a settings file of 8 lines", "Revision 1: FAIL");
        assertThat(rig.says(1, "checkin", "Walls", model, "--wait")).contains("Revision 2: FAIL");
        assertThat(rig.says(0, "status", "Walls", "--settings")).isEqualTo(Room.WEAK_TOML);
        assertThat(rig.says(0, "status")).contains("Life/Walls: service attached; revision 2 FAIL");

        String guest = rig.account("guest", SUserType.USER, Projects.named(rig.server, "Walls"));
        assertThat(rig.saysTo(guest, 2, "detach", "Life")).contains("no right");
        assertThat(rig.says(0, "detach", "Life")).contains("Life, Walls");
        assertThat(rig.says(0, "status", "Walls")).contains("not attached", "FAIL");
        assertThat(rig.remote.plugins().getAllInternalServices(false))
                .noneMatch(configuration -> configuration.getName().contains("Life"));
        Files.writeString(model, new String(Room.MODEL, StandardCharsets.UTF_8).replace("IFCWALL(", "IFCNOTHING("));
        assertThat(rig.says(2, "checkin", "Walls", model)).contains("refused");
        assertThat(rig.says(2, "checkin", "Walls", weak)).contains("not an IFC file");
    }

    @Test
    void fetchLeavesNothingStaleAndNeverGivesZeroWithoutAVerdict() throws Exception {
        SProject project = rig.project("Fetched", "ifc4", Room.WEAK);
        Files.writeString(folder.resolve("my-checked.ifc"), "someone's own file");
        rig.commit(project, Room.MODEL);
        rig.says(1, "fetch", "Fetched", "--out", folder, "--wait", "--verdict");
        rig.says(0, "fetch", "Fetched", "--out", folder);
        assertThat(folder.toFile().list()).contains("result.json", "Fetched-checked.ifc");

        rig.attach(project, new Parameters(new byte[0], "no-such-system", "2.1", false));
        rig.commit(project, Room.MODEL);
        assertThat(rig.says(2, "fetch", "Fetched", "--out", folder, "--wait")).contains("NOT CHECKED");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("message.txt", "my-checked.ifc");

        new ProjectSetup(rig.remote).detach(List.of(rig.server.getProjectByPoid(project.getOid())));
        rig.commit(project, Room.MODEL);
        assertThat(rig.says(2, "fetch", "Fetched", "--out", folder, "--wait", "--timeout", 0))
                .contains("no result");
        assertThat(folder.toFile().list()).containsExactly("my-checked.ifc");
    }

    @Test
    void fetchAndCheckAgreeOnTheLatestRevisionAfterAWriteBack() throws Exception {
        SProject project = rig.server.addProject("Copied", "ifc4");
        rig.commit(project, Room.MODEL);
        rig.says(0, "check", "Copied", "--write-back");
        assertThat(rig.revisions(project)).hasSize(2);
        rig.attach(project, Room.WEAK);
        assertThat(rig.says(1, "check", "Copied")).contains("Revision 1: FAIL");
        assertThat(rig.says(1, "fetch", "Copied", "--out", folder, "--verdict"))
                .contains("Revision 1: FAIL")
                .doesNotContain("PASS");
    }

    @Test
    void everyReviewIsMergedAndADamagedOneIsNamed() throws Exception {
        SProject project = rig.project("Reviewed", "ifc4", Room.WEAK);
        long first = rig.commit(project, Room.MODEL);
        byte[] issues = rig.files(first).get("issues.bcf");
        Results results = new Results(rig.server);
        results.attachReview(first, "issues.bcf", withRemark(issues, 1));
        rig.says(0, "review", "Reviewed", Files.write(folder.resolve("second.bcf"), withRemark(issues, 2)));
        long second = rig.commit(project, Room.MODEL);
        assertThat(markup(second)).contains("Remark 1", "Remark 2");

        byte[] cut = Arrays.copyOf(issues, issues.length / 2);
        assertThat(rig.says(2, "review", "Reviewed", Files.write(folder.resolve("cut.bcf"), cut)))
                .contains("cut.bcf");
        results.attachReview(second, "cut.bcf", cut);
        results.attachReview(first, "late.bcf", withRemark(issues, 3));
        long third = rig.commit(project, Room.MODEL);
        assertThat(markup(third)).contains("Remark 1", "Remark 2", "Remark 3");
        assertThat(rig.titles(third))
                .anyMatch(
                        title -> title.contains("0 new") && title.contains("cut.bcf from Administrator on revision 2"));

        // A reviewer's file of the same name does not take the place of the check's.
        rig.says(0, "fetch", "Reviewed", "--revision", 1, "--out", folder);
        assertThat(folder.resolve("issues.bcf")).hasBinaryContent(issues);
        assertThat(folder.resolve("wallcheck-review-3.bcf")).exists();
    }

    private static String markup(long roid) throws Exception {
        return Zips.text(rig.files(roid).get("issues.bcf"), "markup.bcf");
    }

    private static byte[] withRemark(byte[] issues, int number) throws IOException {
        String comment = "<Comment Guid=\"11111111-2222-4333-8444-00000000000" + number + "\">"
                + "<Date>2026-01-01T10:00:00Z</Date><Author>a@example.com</Author><Comment>Remark " + number
                + "</Comment></Comment>";
        return Zips.edited(issues, "markup.bcf", markup -> markup.replace("</Topic>", "</Topic>" + comment));
    }
}
