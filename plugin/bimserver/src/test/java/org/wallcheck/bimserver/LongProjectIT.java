package org.wallcheck.bimserver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.bimserver.interfaces.objects.SProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * A project of many years. It takes minutes, so it runs only with {@code -Dwallcheck.revisions=5000}. The server takes
 * ever longer over a commit, and {@code -Dwallcheck.depth=25} makes each give that many revisions, in nested projects.
 */
@EnabledIfSystemProperty(named = "wallcheck.revisions", matches = "\\d+")
class LongProjectIT {
    @Test
    void theLastOfManyRevisionsIsChecked(@TempDir Path out) throws Exception {
        int depth = Integer.getInteger("wallcheck.depth", 1);
        int count = Integer.getInteger("wallcheck.revisions") / depth;
        Rig rig = Rig.get();
        SProject project = rig.server.addProject("Long", "ifc4");
        for (int i = 1; i < depth; i++) {
            project = rig.server.addProjectAsSubProject("Long " + i, project.getOid(), "ifc4");
        }
        for (int i = 0; i < count; i++) {
            rig.commit(project, Room.MODEL);
        }
        Path weak = Files.writeString(out.resolve("weak.toml"), Room.WEAK_TOML);
        assertThat(rig.says(0, "install", "Long", "--no-upload", "--config", weak))
                .contains("Revision " + count + ": FAIL");
        assertThat(rig.titles(rig.commit(project, Room.MODEL)))
                .anyMatch(title -> title.contains("FAIL: issues (0 new"));
        rig.says(1, "check", "Long");
        rig.says(1, "fetch", "Long", "--out", out, "--verdict");
    }
}
