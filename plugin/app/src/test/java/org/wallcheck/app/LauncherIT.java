package org.wallcheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's launcher, on a copy of the sources, with a Maven that counts its runs and hands over this build. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String START = "PATH=$PWD/bin:$PATH ./link --version";

    @TempDir
    Path folder;

    @Test
    void itBuildsOnceAndAgainOnlyWhenSourcesChange() throws Exception {
        Files.createDirectories(folder.resolve("bin"));
        Files.writeString(folder.resolve("bin/mvn"), """
                #!/bin/sh
                echo run >> "$(dirname "$0")/runs"
                [ ! -e engine/src/main/broken ] || { echo 'cannot find symbol'; exit 1; }
                mkdir -p plugin/app/target && cp -R "$TARGET/dist" plugin/app/target/
                """);
        Shell copy = Shell.run(
                folder,
                "chmod +x bin/mvn && mkdir 'a clone' && ln -s 'a clone/wallcheck' link && (cd \"$CHECKOUT\" && tar -cf -"
                        + " wallcheck pom.xml .mvn descriptor ifc-samples work/pom.xml work/src/main engine/pom.xml engine/src/main plugin/*/pom.xml plugin/*/src/main) | tar -xf - -C 'a clone'");
        assertThat(copy.code()).as(copy.err()).isZero();

        Shell together = Shell.run(folder, START + " & " + START + "; wait");
        assertThat(together.out()).as(together.err()).matches("(wallcheck \\S+\n){2}");
        assertBuilds(1);

        assertThat(Shell.run(folder, "touch 'a clone/engine/pom.xml'; " + START).err())
                .isEmpty();
        assertBuilds(1);

        Shell broken = Shell.run(folder, "echo x > 'a clone/engine/src/main/broken'; " + START);
        assertThat(broken.code()).isEqualTo(2);
        assertThat(broken.err()).contains("cannot find symbol", "the build failed");
        assertBuilds(2);

        assertThat(Shell.run(folder, "mv 'a clone/engine/src/main/broken' 'a clone/engine/src/main/new'; " + START)
                        .code())
                .isZero();
        assertBuilds(3);
    }

    private void assertBuilds(int count) throws IOException {
        assertThat(Files.readAllLines(folder.resolve("bin/runs"))).hasSize(count);
    }
}
