package org.wallcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.wallcheck.check.internal.settings.SettingsReader;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.Export;
import org.wallcheck.testkit.LammiHouse;
import org.wallcheck.testkit.Samples;
import org.wallcheck.testkit.StoreyDraft;

class WallcheckTest {
    private static final Path SCHEMA =
            Path.of(System.getProperty("wallcheck.root"), "descriptor", "result.schema.json");

    @TempDir
    Path folder;

    private Request.Builder request(BuildingDraft draft) {
        return Request.builder().model(Input.of("house.ifc", draft.bytes())).outputFolder(folder);
    }

    private Request.Builder request(Samples sample) {
        return Request.builder()
                .model(Input.of(sample.model()))
                .settings(Input.of(sample.settings()))
                .outputFolder(folder);
    }

    /** A flat roof of 4 by 6 m on two walls, of which the first has a window. */
    private static BuildingDraft shed(String building, String firstWall) {
        BuildingDraft draft = new BuildingDraft(building);
        StoreyDraft ground = draft.storey("Ground", 0);
        ground.wall(firstWall, 0, 0.1, 6, 0.1).material("Brick").window(2, 1, 1, 1);
        ground.wall("North", 0, 3.9, 6, 3.9).material("Brick");
        ground.slab("Roof", 0, 0, 6, 4).underside(2.8).material("Concrete");
        return draft;
    }

    private JsonNode validResult() throws IOException {
        String json = Files.readString(folder.resolve(Outcome.RESULT));
        // The published schema allows fields to come; here none may be missing from it.
        String strict = Files.readString(SCHEMA)
                .replaceAll(
                        "(\"(?:wall|slab|carrier|member|check|figure|foundation)\": \\{)",
                        "$1\"unevaluatedProperties\": false,");
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(strict)
                        .validate(json, InputFormat.JSON))
                .isEmpty();
        return new ObjectMapper().readTree(json);
    }

    @ParameterizedTest
    @EnumSource
    void aSamplesResultIsValidAndItsAssumptionsAreUsableSettings(Samples sample) throws Exception {
        Outcome outcome = Wallcheck.check(request(sample).build());
        assertThat(validResult().get("walls")).hasSameSizeAs(outcome.result().walls());
        assertThat(outcome.result().assumptions()).isNotEmpty();
        for (Assumption assumption : outcome.result().assumptions()) {
            new SettingsReader(false)
                    .read(assumption.setting(), assumption.setting().getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void theResultHoldsTheLoadsThatStaticsGives() throws Exception {
        String settings =
                "[loads]\nroof_finishes = 1.0\nsnow = 2.0\n[[walls]]\nunit_weight = 20\n[[slabs]]\nspans = 'one-way'\ndirection = 90";
        List<Stage> stages = new ArrayList<>();
        Wallcheck.check(request(shed("Shed", "South"))
                .settings(Input.of("s", settings))
                .progress(stages::add)
                .build());
        assertThat(stages).containsExactly(Stage.values());
        double permanent = 12 * (0.2 * 25 + 1.0) + 6 * 2.8 * 0.2 * 20;
        JsonNode north = validResult()
                .get("walls")
                .valueStream()
                .filter(wall -> wall.get("name").asText().equals("North"))
                .findFirst()
                .orElseThrow();
        assertThat(north.at("/baseLoad/permanent").asDouble()).isCloseTo(permanent, withinPercentage(0.5));
        assertThat(north.at("/baseLoad/snow").asDouble()).isCloseTo(12 * 0.8 * 2.0, withinPercentage(0.5));
        assertThat(north.at("/geometry/volume").asDouble()).isCloseTo(3.36, within(1e-4));
        String[] row = Files.readAllLines(folder.resolve(Outcome.FOUNDATION_LOADS)).stream()
                .filter(line -> line.contains("North"))
                .findFirst()
                .orElseThrow()
                .split(",");
        assertThat(Double.parseDouble(row[13])).isCloseTo(permanent / 6, withinPercentage(0.5));
    }

    @Test
    void entityOrderChangesNoByteOfTheResult() throws Exception {
        BuildingDraft house = LammiHouse.draft();
        Wallcheck.check(request(house).build());
        String first = Files.readString(folder.resolve(Outcome.RESULT));
        Wallcheck.check(Request.builder()
                .model(Input.of("house.ifc", house.bytes(Export.DEFAULT.shuffled(7))))
                .outputFolder(folder)
                .build());
        assertThat(Files.readString(folder.resolve(Outcome.RESULT))).isEqualTo(first);
    }

    @Test
    void aNameStaysTextInEveryFormat() throws Exception {
        String name = "=SUM(1,2) <b>\"Żółć\" & co";
        Path junit = folder.resolve("ci/junit.xml");
        Wallcheck.check(request(shed("Shed", name)).junitFile(junit).build());
        assertThat(validResult().get("walls").findValuesAsText("name")).contains(name);
        assertThat(Files.readString(folder.resolve(Outcome.FOUNDATION_LOADS)))
                .contains(",\"'=SUM(1,2) <b>\"\"Żółć\"\" & co\",");
        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(junit.toFile());
        assertThat(XPathFactory.newInstance().newXPath().evaluate("//testcase[starts-with(@name, '=')]/@name", xml))
                .startsWith(name);
    }

    @Test
    void junitIsRedWhenNothingCouldBeChecked() throws Exception {
        Path junit = folder.resolve("junit.xml");
        Outcome outcome = Wallcheck.check(request(shed("Shed", "South"))
                .settings(Input.of("s", "[[walls]]\nsystem = 'none'"))
                .junitFile(junit)
                .build());
        assertThat(outcome.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Files.readString(junit)).contains("errors=\"2\"");
    }

    @Test
    void bothFilesGetTheSetsOfAnElementThatIsCountedOnce() throws Exception {
        Wallcheck.check(request(shed("Architect", "South")).build());
        JsonNode alone = validResult().get("equilibrium");
        Outcome outcome = Wallcheck.check(request(shed("Architect", "South"))
                .model(Input.of("b/house.ifc", shed("Engineer", "S").bytes()))
                .build());
        JsonNode result = validResult();
        assertThat(result.get("equilibrium")).isEqualTo(alone);
        assertThat(result.get("walls")).hasSize(4);
        assertThat(result.get("walls").findValues("sameAs")).hasSize(2);
        assertThat(outcome.checkedModels())
                .containsExactly(folder.resolve("house-checked.ifc"), folder.resolve("house-2-checked.ifc"));
        for (Path checked : outcome.checkedModels()) {
            // Two walls, one opening and one slab.
            assertThat(Files.readAllLines(checked))
                    .filteredOn(line -> line.contains("IFCPROPERTYSET(") && line.contains("'Wallcheck_Result'"))
                    .hasSize(4);
        }
    }

    @Test
    void draftSettingsChangeNothingAndAreValidWithEveryLineSet() throws Exception {
        BuildingDraft house = shed("Shed", "South");
        house.storey("Base", 0).slab("Base", 0, 0, 6, 4).material("Concrete");
        Request.Builder request = request(house).outputFolder(null);
        String draft = Wallcheck.draftSettings(request.build());
        Result plain = Wallcheck.check(request.build()).result();
        Result drafted = Wallcheck.check(
                        request.settings(Input.of("draft", draft)).build())
                .result();
        assertThat(drafted.equilibrium()).isEqualTo(plain.equilibrium());
        assertThat(drafted.findings()).isEqualTo(plain.findings());
        String assumed = draft.split("# Questions that", -1)[0];
        Result set = Wallcheck.check(request.settings(Input.of("set", assumed.replaceAll("(?m)^# (\\w+ = )", "$1")))
                        .build())
                .result();
        assertThat(set.slabs())
                .extracting(slab -> slab.slab().use())
                .containsExactlyInAnyOrder(Slab.Use.GROUND, Slab.Use.ROOF);
        assertThat(set.assumptions())
                .extracting(Assumption::subject)
                .doesNotContain("Snow on the ground", "Slab material");
    }

    @Test
    void anInputIsNeverReplaced() throws Exception {
        Path model = shed("Shed", "South").write(folder.resolve("a.ifc"));
        Path second = Files.copy(model, folder.resolve("a-checked.ifc"));
        Request.Builder both =
                Request.builder().model(Input.of(model)).model(Input.of(second)).outputFolder(folder);
        assertThatThrownBy(() -> Wallcheck.check(both.build())).hasMessageContaining("would replace the input");
        assertThatThrownBy(() -> Wallcheck.check(Request.builder()
                        .model(Input.of(model))
                        .junitFile(model)
                        .build()))
                .hasMessageContaining("would replace the input");
        assertThat(second).hasSameBinaryContentAs(model);
    }

    @Test
    void anUnusablePreviousFileLeavesTheEarlierOutputs() throws Exception {
        Wallcheck.check(request(shed("Shed", "South")).build());
        String before = Files.readString(folder.resolve(Outcome.RESULT));
        assertThatThrownBy(() -> Wallcheck.check(request(shed("Shed", "Other"))
                        .previousIssues(Input.of("old.bcf", "not a zip"))
                        .build()))
                .isInstanceOf(WallcheckException.class);
        assertThat(Files.readString(folder.resolve(Outcome.RESULT))).isEqualTo(before);
        assertThat(folder.toFile().list()).hasSize(5);
    }
}
