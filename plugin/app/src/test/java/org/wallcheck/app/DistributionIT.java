package org.wallcheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.testkit.ApartmentBlock;

/** The archive, unpacked outside the checkout and started through a link. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
    private static final String NAME = "wallcheck-" + Wallcheck.version();

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() throws Exception {
        Shell unpacked = Shell.run(
                folder,
                "mkdir 'my tools' && tar -xzf \"$TARGET/" + NAME + ".tar.gz\" -C 'my tools' && ln -s 'my tools/" + NAME
                        + "' home && ln -s home/bin/wallcheck wallcheck && cp home/ifc-samples/lammi-house.* .");
        assertThat(unpacked.code()).as(unpacked.err()).isZero();
    }

    @Test
    void itChecksTheSampleHouse() throws Exception {
        Shell check = Shell.run(folder, "./wallcheck check lammi-house.ifc --config lammi-house.toml");
        assertThat(check.code()).isEqualTo(1);
        assertThat(check.out()).startsWith("FAIL");
        assertThat(check.err()).isEmpty();
        assertThat(folder.resolve("wallcheck-out/lammi-house-checked.ifc")).isNotEmptyFile();
    }

    /** From a copy, because Java 17 archives no class whose jar has a space in its path. */
    @Test
    void itKeepsClassDataForTheNextStart() throws Exception {
        Shell check = Shell.run(
                folder,
                "cp -R home/ plain && WALLCHECK_OPTS=-Xlog:class+load plain/bin/wallcheck check lammi-house.ifc --out again"
                        + " | grep -E 'org.wallcheck|awt'");
        assertThat(check.out())
                .contains("org.wallcheck.engine.Engine source: shared objects file")
                .doesNotContain("java.awt");
    }

    @Test
    void verboseLogsTheStagesToStandardErrorAlone() throws Exception {
        Shell check =
                Shell.run(folder, "./wallcheck check lammi-house.ifc --config lammi-house.toml --out v --verbose");
        assertThat(check.err()).contains("INFO  Reading: Reading the model", "DEBUG Takedown: restrain:");
        assertThat(check.out()).startsWith("FAIL").doesNotContain("DEBUG");
    }

    /** Returns this Java, and any others of 17 or later that are installed beside it. */
    static List<Path> javas() throws IOException {
        Path own = Path.of(System.getProperty("java.home")).toRealPath();
        List<Path> homes = new ArrayList<>(List.of(own));
        try (DirectoryStream<Path> others = Files.newDirectoryStream(own.getParent())) {
            for (Path other : others) {
                Path release = other.resolve("release");
                if (Files.isRegularFile(release)
                        && !homes.contains(other.toRealPath())
                        && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")) {
                    homes.add(other.toRealPath());
                }
            }
        }
        return homes;
    }

    @ParameterizedTest
    @MethodSource("javas")
    void itRunsQuietlyOnEachJava(Path java) throws Exception {
        Shell check = Shell.run(
                folder, "JAVA_HOME='" + java + "' ./wallcheck check lammi-house.ifc --config lammi-house.toml --out j");
        assertThat(check.err()).isEmpty();
        assertThat(check.out()).startsWith("FAIL");
        assertThat(check.code()).isEqualTo(1);
    }

    @Test
    void itsReadmeNamesItsOwnLauncherAndItsNoticesEveryLibrary() throws IOException {
        assertThat(Files.readString(folder.resolve("home/README.md")))
                .contains("bin/wallcheck check")
                .doesNotContain("./wallcheck");
        List<String> listed = Pattern.compile("`([a-z0-9-]+)`")
                .matcher(Files.readString(folder.resolve("home/NOTICES.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(folder.resolve("home/lib").toFile().list((parent, name) -> name.endsWith(".jar")))
                .isNotEmpty()
                .allMatch(jar -> listed.stream().anyMatch(jar::startsWith));
    }

    @Test
    void theWorkingFolderIsNotOnTheClassPath() throws Exception {
        Shell check = Shell.run(folder, "CLASSPATH=. WALLCHECK_OPTS=-XshowSettings:properties ./wallcheck --version");
        assertThat(check.err()).containsPattern("java.class.path = .*/lib/wallcheck-app.jar\n");
    }

    @Test
    void anyFileNameWorksInTheCLocale() throws Exception {
        // Ż in UTF-8, then a folder with an é in Latin-1.
        Shell check = Shell.run(
                folder,
                "name=$(printf '\\305\\273 a.IFC'); old=$(printf 'caf\\351'); mkdir $old && cp lammi-house.ifc \"$old/$name\";"
                        + " LC_ALL=C ./wallcheck check \"$old/$name\" --out c; test -s \"c/${name%.IFC}-checked.ifc\"; found=$?; rm -r $old c; exit $found");
        assertThat(check.code()).as(check.err()).isZero();
    }

    @Test
    void runningOutOfMemoryIsNoVerdict() throws Exception {
        ApartmentBlock.draft(3000, ApartmentBlock.Slabs.BY_BAY).write(folder.resolve("block.ifc"));
        Shell check = Shell.run(folder, "WALLCHECK_OPTS=-Xmx24m ./wallcheck check block.ifc --out small");
        assertThat(check.code()).isEqualTo(2);
        assertThat(check.err()).containsIgnoringCase("memory").hasLineCount(1);
        assertThat(folder.resolve("small/result.json")).doesNotExist();
    }

    @Test
    void aModelThatOutgrowsTheFirstHeapCostsFewFullCollections() throws Exception {
        ApartmentBlock.draft(3000, ApartmentBlock.Slabs.BY_BAY).write(folder.resolve("outgrowing.ifc"));
        Shell check = Shell.run(
                folder,
                "WALLCHECK_OPTS='-XX:OldSize=32m -Xlog:gc:file=gc.log' ./wallcheck check outgrowing.ifc --out grown");
        assertThat(check.code()).as(check.err()).isZero();
        // Doubling from 32 MB passes the 130 MB that it needs in three steps.
        assertThat(Files.readAllLines(folder.resolve("gc.log")))
                .filteredOn(line -> line.contains("Pause Full"))
                .hasSizeBetween(1, 8);
    }

    @Test
    void aReadOnlyFolderLeavesEarlierOutputsWhole() throws Exception {
        // Root may write anywhere, so it gives that right up for the second check.
        Shell check = Shell.run(
                folder,
                "./wallcheck check lammi-house.ifc --out kept >/dev/null; cp -R kept copy; chmod a-w kept;"
                        + " bound=; [ $(id -u) != 0 ] || bound='setpriv --bounding-set=-dac_override --inh-caps=-dac_override';"
                        + " $bound ./wallcheck check lammi-house.ifc --config lammi-house.toml --out kept; code=$?; chmod u+w kept; diff -r kept copy && exit $code");
        assertThat(check.code()).as(check.out()).isEqualTo(2);
        assertThat(check.err()).contains("Cannot write").hasLineCount(1);
    }

    @Test
    void aJavaThatCannotStartIsNoVerdict() throws Exception {
        assertThat(Shell.run(folder, "WALLCHECK_OPTS=-Xmx1k ./wallcheck check lammi-house.ifc")
                        .code())
                .isEqualTo(2);
        Shell none = Shell.run(folder, "JAVA_HOME=$PWD/nowhere ./wallcheck --version");
        assertThat(none.code()).isEqualTo(2);
        assertThat(none.err()).contains("Java 17");
    }

    @Test
    void theZipHasTheWindowsLauncher() throws IOException {
        try (ZipFile zip = new ZipFile("target/" + NAME + ".zip")) {
            assertThat(zip.getInputStream(zip.getEntry(NAME + "/bin/wallcheck.cmd")))
                    .asString(StandardCharsets.US_ASCII)
                    .startsWith("@echo off\r\n");
        }
    }

    /** They run on only the jars that a Maven dependency on wallcheck-check brings. */
    @Test
    void theExamplesOfTheLibraryPagePrintWhatItSays() throws Exception {
        String page = Files.readString(Path.of(System.getProperty("wallcheck.root"), "docs", "library.md"));
        assertThat(page).contains("<version>" + Wallcheck.version() + "</version>");
        Matcher example =
                Pattern.compile("(?s)```java\n(.*?)```.*?```text\n(.*?)```").matcher(page);
        int count = 0;
        for (; example.find(); count++) {
            Files.writeString(folder.resolve("Example.java"), example.group(1));
            Shell run = Shell.run(
                    folder,
                    "jars=$(ls home/lib/*.jar | grep -Ev 'app|ifcopenshell|jna|picocli|fileupload|commons-io' | tr '\\n' :);"
                            + " \"${JAVA_HOME:+$JAVA_HOME/bin/}java\" -XX:TieredStopAtLevel=1 -cp \"$jars\" Example.java");
            assertThat(run.out()).as(run.err()).isEqualTo(example.group(2));
        }
        assertThat(count).isEqualTo(2);
    }
}
