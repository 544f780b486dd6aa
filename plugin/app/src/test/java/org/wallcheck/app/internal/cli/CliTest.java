package org.wallcheck.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.LammiHouse;
import org.wallcheck.testkit.Samples;
import org.wallcheck.testkit.StoreyDraft;
import org.wallcheck.testkit.WallDraft;

class CliTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... args) {
        return Cli.run(args, new PrintWriter(out), new PrintWriter(err));
    }

    private int check(BuildingDraft draft, String... more) {
        String model = draft.write(folder.resolve("house.ifc")).toString();
        return run(Stream.concat(
                        Stream.of("check", model, "--out", folder.resolve("out").toString()), Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void aFailureExitsOneAndNamesTheMemberItsFixAndTheFiles() {
        assertThat(check(
                        LammiHouse.draft(),
                        "--config",
                        Samples.LAMMI_HOUSE.settings().toString()))
                .isEqualTo(1);
        assertThat(out.toString())
                .startsWith("FAIL")
                .contains(LammiHouse.FAILING_WALL + ", lintel", "Fix: ", "report.html");
        assertThat(err.toString()).isEmpty();
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder(
                        "result.json", "report.html", "issues.bcf", "foundation-loads.csv", "house-checked.ifc");
    }

    @Test
    void theCorrectedHouseExitsZeroAndResolvesItsIssue() {
        String settings = Samples.LAMMI_HOUSE.settings().toString();
        check(LammiHouse.draft(), "--config", settings);
        String previous = folder.resolve("out/issues.bcf").toString();
        assertThat(check(
                        LammiHouse.corrected(), "--config", settings, "--previous", previous, "--bcf=3.0", "--timings"))
                .isZero();
        assertThat(out.toString()).containsPattern("Issues: 0 new, \\d+ remaining, [1-9] resolved");
        assertThat(err.toString()).containsPattern("stage reading \\d+\\.\\d{3}");
    }

    @Test
    void explainTellsWhatAWallRestsOnCarriesAndIsHeldBy() {
        BuildingDraft draft = new BuildingDraft("Shed");
        StoreyDraft ground = draft.storey("Ground", 0);
        ground.wall("South\nwall", 0, 0, 6, 0).height(2.5).material("Brick").loadBearing(true);
        WallDraft north =
                ground.wall("North", 0, 4, 6, 4).height(2.5).material("Brick").loadBearing(true);
        ground.slab("Deck", 0, -0.1, 6, 4.1).underside(2.5).material("Concrete");
        String model = draft.write(folder.resolve("shed.ifc")).toString();
        assertThat(run("explain", model, north.guid())).isZero();
        assertThat(out.toString())
                .contains("North", "0.00 to 6.00 m: the ground. Rule: ", "Deck, clamped, over a clear height of 2.50 m")
                .containsPattern("Deck: [\\d.]+ kN permanent")
                .doesNotContain("South");
        assertThat(run("explain", model, "south\nwall")).isZero();
        assertThat(out.toString()).contains("South wall");
        assertThat(run("explain", model, "East")).isEqualTo(2);
        assertThat(run("explain", model)).isEqualTo(2);
        assertThat(err.toString())
                .contains("No wall has the GlobalId, mark or name East", "Name a model and then a wall");
    }

    @Test
    void aWallOutsideTheChecksExitsThreeWithTheReason() {
        BuildingDraft draft = new BuildingDraft("Cabin");
        draft.storey("Ground", 0)
                .wall("Log\u001B[2J wall", 0, 0, 4, 0)
                .material("Timber")
                .loadBearing(true);
        assertThat(check(draft)).isEqualTo(3);
        assertThat(out.toString()).startsWith("INCOMPLETE").contains("Not checked:", "Log [2J wall");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check                               | MODEL
            chek a.ifc                          | did you mean check?
            check a.ifc --confg b               | did you mean --config?
            check missing.ifc                   | missing.ifc
            check a.ifc --config missing.toml   | Cannot read missing.toml: no such file
            check a.ifc --system lami-ll400     | did you mean "lammi-ll400"?
            check a.ifc --bcf 2                 | 2.1, 3.0
            check a.ifc --geometry cad          | auto, builtin, ifcopenshell
            systems straw                       | no wall system straw
            setup revit                         | setup ifcopenshell
            serve --port 70000                  | --port
            """)
    void badUsageExitsTwoWithOneMessage(String line, String cause) {
        assertThat(run(line.split(" "))).isEqualTo(2);
        assertThat(err.toString()).startsWith("wallcheck: ").contains(cause).hasLineCount(1);
        assertThat(out.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --version           | wallcheck \\d+\\.\\d+\\.\\d+
            --help              | (?s)check.*init.*systems.*setup.*serve.*bimserver
            check --help        | --previous=FILE
            systems             | izoblok-30/7
            systems lammi-ll400 | lintel = "plain"
            """)
    void itExplainsItself(String line, String pattern) {
        assertThat(run(line.split(" "))).isZero();
        assertThat(out.toString()).containsPattern(pattern);
    }

    @Test
    void initNeverReplacesSettings() throws IOException {
        Path settings = folder.resolve("wallcheck.toml");
        String[] init = {"init", Samples.LAMMI_HOUSE.model().toString(), "--out", settings.toString()};
        assertThat(run(init)).isZero();
        assertThat(Files.readString(settings)).contains("[[walls]]", "# system = \"lammi-ll400\"", "[[slabs]]");
        Files.writeString(settings, "# mine");
        assertThat(run(init)).isEqualTo(2);
        assertThat(settings).hasContent("# mine");
    }
}
