package org.wallcheck.check.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallcheck.check.GeometryReader;
import org.wallcheck.check.Input;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.MemberLoads;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.Samples;
import org.wallcheck.testkit.StoreyDraft;
import org.wallcheck.testkit.WallDraft;

/** What the report says without its scripts. The browser tests in the app cover the rest. */
class HtmlReportTest {
    @TempDir
    Path out;

    @Test
    void theVerdictTheFixAndTheScopeReadWithoutScript() throws Exception {
        Result result = check(Input.of(Samples.LAMMI_HOUSE.model()), Files.readString(Samples.LAMMI_HOUSE.settings()));
        Fix fix = result.walls().stream()
                .flatMap(wall -> wall.members().stream())
                .map(Member::fix)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();

        assertThat(text("verdict")).containsSubsequence("FAIL", "What to do next", "failing member", fix.description());
        assertThat(result.assumptions())
                .isNotEmpty()
                .allSatisfy(assumption -> assertThat(text("assumptions"))
                        .contains(assumption.subject(), assumption.setting().strip()));
        assertThat(text("quantities")).contains("Blocks", "Cast concrete");
        assertThat(text("scope")).contains("earthquake", "does not replace their signature");
    }

    @Test
    void theLinesOfAFixMakeTheMemberPass() throws Exception {
        String settings = Files.readString(Samples.LAMMI_HOUSE.settings());
        check(Input.of(Samples.LAMMI_HOUSE.model()), settings);

        assertThat(check(Input.of(Samples.LAMMI_HOUSE.model()), settings + firstSettingsIn("verdict"))
                        .walls())
                .noneMatch(wall -> wall.status() == Status.FAIL);
    }

    @Test
    void theLinesOfTheAssumptionsAreValidSettings() throws Exception {
        Input model = Input.of("shed.ifc", shed("Brick", "Wall").bytes());
        List<Assumption> assumed = check(model, "").assumptions();

        assertThat(assumed)
                .isNotEmpty()
                .allSatisfy(assumption ->
                        assertThat(check(model, assumption.setting()).walls()).hasSize(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Default \"Wall\" \\ 1", "", "Brick"})
    void theLinesForUncheckedWallsGetThemChecked(String material) throws Exception {
        // Heavy enough that the weakest brickwork would not hold, and the strongest would.
        String loads = """
                [loads]
                roof_finishes = 50.0
                wind = 0.0

                [[walls]]
                name = "*"
                floor_joint = "pinned"
                """;
        Input model = Input.of("shed.ifc", shed(material, "Wall").bytes());
        assertThat(check(model, loads).walls()).allMatch(wall -> wall.status() == Status.NOT_CHECKED);
        assertThat(text("unchecked")).as("one cause, one entry").containsOnlyOnce("2 walls");

        assertThat(check(model, loads + firstSettingsIn("unchecked")).walls())
                .allMatch(wall -> wall.status() == Status.PASS || wall.status() == Status.FAIL);
    }

    @Test
    void anUnreadSlabAndTheWallsUnderItAreInPlainSight() throws Exception {
        String ifc = new String(shed("Brick", "Wall").bytes(), StandardCharsets.UTF_8);
        int solid = ifc.lastIndexOf("IFCEXTRUDEDAREASOLID");
        String broken = ifc.substring(0, solid) + "IFCNOSUCHSOLID" + ifc.substring(ifc.indexOf('(', solid));
        check(Input.of("shed.ifc", broken), "");

        assertThat(text("verdict")).contains("INCOMPLETE");
        assertThat(text("unchecked")).containsSubsequence("unread elements (1)", "Roof", "Wall");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no floor or roof", "high strength", "set fk", "could not be read", "ground level"})
    void aSlabsNameDoesNotChangeTheAdvice(String name) throws Exception {
        String ifc = new String(shed("Brick", "Wall").bytes(), StandardCharsets.UTF_8);
        int solid = ifc.lastIndexOf("IFCEXTRUDEDAREASOLID");
        String broken = ifc.substring(0, solid) + "IFCNOSUCHSOLID" + ifc.substring(ifc.indexOf('(', solid));
        check(Input.of("shed.ifc", broken.replace("'Roof'", "'Xyz'")), "");
        String plain = text("unchecked");
        check(Input.of("shed.ifc", broken.replace("'Roof'", "'" + name + "'")), "");

        assertThat(text("unchecked")).isEqualTo(plain.replace("Xyz", name));
    }

    @Test
    void aPiersPeakLiesUnderTheCrossWallThatItCarries() throws Exception {
        BuildingDraft shed = shed("Brick", "Wall");
        shed.storey("Loft", 2.8)
                .wall("Cross wall", 2, 0, 2, 6)
                .thickness(0.2)
                .height(2)
                .material("Concrete")
                .loadBearing(true);
        String byHand = "[[slabs]]\nmethod = \"tributary\"\n";
        MemberLoads.Peak peak = check(Input.of("shed.ifc", shed.bytes()), byHand).walls().stream()
                .filter(wall -> wall.id().name().equals("Wall"))
                .findFirst()
                .orElseThrow()
                .members()
                .get(0)
                .loads()
                .peak();

        // Half of 2.5 m, at 30 degrees to the vertical.
        assertThat(peak.reach()).isCloseTo(0.722, within(0.001));
        assertThat(peak.station()).isCloseTo(2, within(0.722));
        assertThat(peak.holes() * peak.bond()).isEqualTo(1);
    }

    @Test
    void aShortPiersLoadAddsUpFromItsRoofAndItsLintels() throws Exception {
        BuildingDraft shed = new BuildingDraft("Shed");
        StoreyDraft ground = shed.storey("Ground", 0);
        ground.wall("Front", 0, 0.1, 6, 0.1)
                .thickness(0.2)
                .height(2.5)
                .material("Brick")
                .loadBearing(true)
                .door(1.7, 1, 2)
                .door(3.3, 1, 2);
        ground.wall("Back", 0, 5.9, 6, 5.9)
                .thickness(0.2)
                .height(2.5)
                .material("Brick")
                .loadBearing(true);
        ground.slab("Roof", 0, 0, 6, 6).thickness(0.3).underside(2.5).material("Concrete");
        String settings = "[[slabs]]\nmethod = \"tributary\"\nspans = \"one-way\"\ndirection = 90\n";
        List<MemberLoads.Source> sources = check(Input.of("shed.ifc", shed.bytes()), settings).walls().stream()
                .filter(wall -> wall.id().name().equals("Front"))
                .findFirst()
                .orElseThrow()
                .members()
                .get(1)
                .loads()
                .peak()
                .sources();

        // 3 m of roof at 7.5 + 0.5 kN/m². Each lintel adds half of 1 m of that and of 0.5 m of brick, on 0.6 m of pier.
        assertThat(sources)
                .filteredOn(source -> source.spread() == 1)
                .singleElement()
                .satisfies(roof -> assertThat(roof.load().permanent()).isCloseTo(24, within(0.1)));
        assertThat(sources)
                .filteredOn(source -> source.spread() != 1)
                .hasSize(2)
                .allSatisfy(lintel -> {
                    assertThat(lintel.load().permanent()).isCloseTo((24 + 0.5 * 0.2 * 18) / 2, within(0.1));
                    assertThat(lintel.spread()).isCloseTo(1 / 0.6, within(0.001));
                });
        assertThat(text("materials"))
                .contains("0.45·7.5^0.70·2.5^0.3 = 2.43, taken as 2.4 MPa", "0.800·1·1·1.00 = 0.80");
    }

    @Test
    void quantitiesFollowFromTheGeometry() throws Exception {
        check(Input.of("shed.ifc", shed("Brick", "Wall").bytes()), "[[walls]]\nname = \"*\"\nunit_weight = 20.0\n");

        // Two walls of 6 m by 2.5 m by 0.2 m.
        assertThat(text("quantities")).contains("All walls 2 12.0 30.0 6.00 120");
    }

    @Test
    void aNameCannotBecomeMarkupAndTheSameInputGivesTheSameBytes() throws Exception {
        Input model = Input.of(
                "<x-file>.ifc",
                shed("<x-material>", "</script><x-name><!--@scripts-->").bytes());
        check(model, "");
        String first = report();
        check(model, "");

        assertThat(first).doesNotContain("<x-", "<!--").contains("&lt;x-name&gt;");
        assertThat(undated(report())).isEqualTo(undated(first));
    }

    @Test
    void aModelWithoutWallsSaysThatNothingWasChecked() throws Exception {
        BuildingDraft yard = new BuildingDraft("Yard");
        yard.storey("Ground", 0).slab("Paving", 0, 0, 5, 5).top(0);
        check(Input.of("yard.ifc", yard.bytes()), "");

        assertThat(text("verdict")).contains("INCOMPLETE", "No load-bearing wall was found");
    }

    @Test
    void aBareFailureNeverReadsAsOne() {
        assertThat(Stream.of(0.874, 1.0, 1.0002, 1.004, 1.26, 99.0).map(Words::utilisation))
                .containsExactly("0.87", "1.00", "1.001", "1.004", "1.26", "∞");
    }

    @Test
    void theScriptIsGivenWhatRoundsAsEveryOtherOutputDoes() {
        assertThat(Stream.of(1.7647, 1.765, 0.9996, 1.0002, 1.0096).map(DataWriter::thousandths))
                .containsExactly(1764L, 1765L, 999L, 1001L, 1010L);
    }

    private static BuildingDraft shed(String material, String name) {
        BuildingDraft shed = new BuildingDraft(name);
        StoreyDraft ground = shed.storey("Ground", 0);
        for (double y : new double[] {0.1, 5.9}) {
            WallDraft wall =
                    ground.wall(name, 0, y, 6, y).thickness(0.2).height(2.5).loadBearing(true);
            if (!material.isEmpty()) {
                wall.material(material);
            }
        }
        ground.slab("Roof", 0, 0, 6, 6).thickness(0.3).underside(2.5).material("Concrete");
        return shed;
    }

    private Result check(Input model, String settings) throws WallcheckException {
        return Wallcheck.check(Request.builder()
                        .model(model)
                        .settings(Input.of("test.toml", settings))
                        .geometry(GeometryReader.BUILTIN)
                        .outputFolder(out)
                        .build())
                .result();
    }

    private String report() throws IOException {
        return Files.readString(out.resolve(Outcome.REPORT));
    }

    private String section(String id) throws IOException {
        String report = report();
        int start = report.indexOf("<section id=\"" + id + "\"");
        return report.substring(start, report.indexOf("</section>", start));
    }

    private String text(String id) throws IOException {
        return unescaped(section(id).replaceAll("(<[^>]*>)+", " "));
    }

    private String firstSettingsIn(String id) throws IOException {
        return Pattern.compile("<pre>([^<]*)</pre>")
                .matcher(section(id))
                .results()
                .limit(1)
                .map(match -> "\n" + unescaped(match.group(1)))
                .collect(Collectors.joining());
    }

    private static String unescaped(String html) {
        return html.replace("&quot;", "\"")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }

    private static String undated(String report) {
        return report.replaceFirst("[\\d-]+ [\\d:]+ UTC", "");
    }
}
