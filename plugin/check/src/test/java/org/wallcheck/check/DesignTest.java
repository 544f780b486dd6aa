package org.wallcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.Samples;
import org.wallcheck.testkit.StoreyDraft;

/** Designs, questions and assumptions, each tried by giving its settings back to a check. */
class DesignTest {
    private static final String CALM = "[loads]\nwind = 0.0\n";
    private static final String HEAVY = CALM + "roof_finishes = 40.0\n";

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"Brick", "Aerated concrete", "Concrete", "Xyz \"1\" \\", ""})
    void aDesignPassesWhenItIsCheckedAgain(String material) throws Exception {
        BuildingDraft shed = shed(material, 0.24);
        Proposal proposal = Wallcheck.design(request(shed, CALM).build(), false);

        assertThat(proposal.proof().verdict()).isEqualTo(Verdict.PASS);
        assertThat(check(shed, CALM, proposal.settings()).verdict()).isEqualTo(Verdict.PASS);
        assertThat(proposal.settings())
                .doesNotContain("guid", "load_bearing", "designed_elsewhere", "[loads]", "gamma_m");
    }

    @ParameterizedTest
    @EnumSource(Samples.class)
    void everySystemIsDesignedWithoutLosingAWallThatPassed(Samples sample) throws Exception {
        Request request = Request.builder()
                .model(Input.of(sample.model()))
                .settings(Input.of(sample.settings()))
                .build();
        List<WallResult> before = Wallcheck.check(request).result().walls();
        List<WallResult> after =
                Wallcheck.design(request, false).proof().result().walls();

        for (int i = 0; i < before.size(); i++) {
            assertThat(after.get(i).loadBearing()).isEqualTo(before.get(i).loadBearing());
            assertThat(after.get(i).status())
                    .as(after.get(i).id().label())
                    .isIn(before.get(i).status(), Status.PASS);
        }
    }

    @Test
    void unitsAreTheWeakestThatHold() throws Exception {
        BuildingDraft shed = shed("Aerated concrete", 0.175);
        String light = Wallcheck.design(request(shed, CALM).build(), false).settings();
        String heavy = Wallcheck.design(request(shed, HEAVY).build(), false).settings();

        assertThat(light).contains("fb = 2.5");
        assertThat(check(shed, HEAVY, light).verdict()).isNotEqualTo(Verdict.PASS);
        assertThat(check(shed, HEAVY, heavy).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void whatNoSpecificationMendsIsListedWithItsChange() throws Exception {
        // EN 1996-1-1 5.5.1.4 limits the slenderness to 27, which 60 mm over 2.5 m exceeds in any masonry.
        Proposal proposal = Wallcheck.design(request(shed("Brick", 0.06), CALM).build(), false);

        assertThat(proposal.proof().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(proposal.changes())
                .isNotEmpty()
                .allMatch(change -> change.text().contains("thicken"));
    }

    @Test
    void theScheduleAndTheComparisonGiveQuantities() throws Exception {
        Proposal proposal = Wallcheck.design(
                request(shed("Brick", 0.3), CALM).outputFolder(out).build(), true);

        // 6 m by 2.5 m by 0.3 m, twice.
        assertThat(Files.readAllLines(out.resolve(Proposal.SCHEDULE)))
                .filteredOn(row -> row.contains(",15,,4.500,"))
                .hasSize(2);
        assertThat(proposal.alternatives())
                .anyMatch(one -> one.name().startsWith("IZOBLOK 30/") && one.concrete() > 0 && one.blocks() > 0)
                .anyMatch(one -> Math.abs(one.masonry() - 9) < 1e-6)
                .noneMatch(one -> one.name().contains("400"));
    }

    @Test
    void everyAnswerSettlesItsQuestionAndDropsNoWall() throws Exception {
        BuildingDraft shed = shed("Xyz", 0.24);
        List<Question> questions = check(shed).questions();

        assertThat(questions)
                .extracting(Question::text)
                .startsWith("Where is the site?")
                .anyMatch(text -> text.matches("What are the 240 mm .* made of\\?"));
        for (Question question : questions) {
            for (Question.Option option : question.options()) {
                Outcome answered = check(shed, option.settings());
                assertThat(answered.questions()).extracting(Question::id).doesNotContain(question.id());
                assertThat(answered.result().walls()).allMatch(WallResult::loadBearing);
            }
        }
    }

    @Test
    void aMissingRoofIsAskedFor() throws Exception {
        BuildingDraft box = new BuildingDraft("Box");
        StoreyDraft ground = box.storey("Ground", 0);
        double[][] corners = {{0, 0}, {5, 0}, {5, 4}, {0, 4}};
        for (int i = 0; i < 4; i++) {
            double[] from = corners[i];
            double[] to = corners[(i + 1) % 4];
            ground.wall("Wall", from[0], from[1], to[0], to[1])
                    .thickness(0.2)
                    .height(2.5)
                    .material("Concrete")
                    .loadBearing(true);
        }
        Question roof = check(box, CALM).questions().get(0);

        assertThat(roof.text()).contains("no roof");
        assertThat(check(box, CALM, roof.options().get(1).settings()).verdict()).isEqualTo(Verdict.PASS);

        Result open = check(box, CALM, roof.options().get(2).settings()).result();
        assertThat(open.slabs()).isEmpty();
        assertThat(open.findings()).noneMatch(finding -> finding.rule().equals("unused-setting"));
        // Each wall carries only itself: 0.2 m by 2.5 m at 25 kN/m³.
        assertThat(open.walls()).allSatisfy(wall -> {
            assertThat(wall.status()).isEqualTo(Status.PASS);
            assertThat(wall.loads().base().total() / wall.wall().shape().axis().length())
                    .isCloseTo(12.5, within(0.6));
        });
    }

    @Test
    void aWallDesignedElsewhereStillCarriesAndLetsTheVerdictPass() throws Exception {
        BuildingDraft shed = shed("Timber", 0.2);
        Outcome open = check(shed, CALM);
        Outcome handedOver = check(shed, CALM, "[[walls]]\nname = \"*\"\ndesigned_elsewhere = \"T-12\"\n");

        assertThat(open.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(handedOver.verdict()).isEqualTo(Verdict.PASS);
        assertThat(handedOver.designedElsewhere()).containsOnlyKeys("T-12");
        assertThat(handedOver.result().equilibrium()).isEqualTo(open.result().equilibrium());
    }

    @Test
    void aSlabThatHangsFromOneWallIsTiedBack() throws Exception {
        BuildingDraft shed = shed("Concrete", 0.24);
        shed.storey("Porch", 0)
                .slab("Canopy", 1, -1.2, 5, 0.1)
                .thickness(0.15)
                .underside(2)
                .material("Concrete");

        assertThat(check(shed, CALM).questions())
                .anyMatch(question -> question.text().contains("tied into a floor"));
        Proposal proposal = Wallcheck.design(request(shed, CALM).build(), false);
        assertThat(proposal.settings()).contains("tied_back = true");
        assertThat(proposal.proof().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aWallWithNoSystemSaysSo() throws Exception {
        assertThat(check(shed("Brick", 0.24), "[[walls]]\nname = \"*\"\nsystem = \"none\"\n")
                        .result()
                        .walls())
                .allMatch(wall -> wall.status() == Status.NOT_CHECKED
                        && String.valueOf(wall.reason()).startsWith("The settings give it no system"));
    }

    @ParameterizedTest
    @EnumSource(Samples.class)
    void confirmingEveryAssumptionChangesNoWall(Samples sample) throws Exception {
        Request.Builder request =
                Request.builder().model(Input.of(sample.model())).settings(Input.of(sample.settings()));
        Result before = Wallcheck.check(request.build()).result();
        before.assumptions().forEach(assumption -> request.settings(Input.of("confirmed", assumption.setting())));
        Result after = Wallcheck.check(request.build()).result();

        for (int i = 0; i < before.walls().size(); i++) {
            WallResult wall = before.walls().get(i);
            assertThat(after.walls().get(i).status()).as(wall.id().label()).isEqualTo(wall.status());
            assertThat(Objects.requireNonNullElse(after.walls().get(i).utilisation(), 0.0))
                    .as(wall.id().label())
                    .isCloseTo(Objects.requireNonNullElse(wall.utilisation(), 0.0), within(0.01));
        }
    }

    @Test
    void theDraftSettingsAskTheSameQuestionsAsComments() throws Exception {
        BuildingDraft shed = shed("Xyz", 0.24);
        String draft = Wallcheck.draftSettings(request(shed).build());

        assertThat(check(shed).questions())
                .isNotEmpty()
                .allMatch(question -> draft.contains("# == " + question.text()));
        assertThat(check(shed, draft).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    private static BuildingDraft shed(String material, double thickness) {
        BuildingDraft shed = new BuildingDraft("Shed");
        StoreyDraft ground = shed.storey("Ground", 0);
        for (double y : new double[] {thickness / 2, 4 - thickness / 2}) {
            ground.wall("Wall", 0, y, 6, y)
                    .thickness(thickness)
                    .height(2.5)
                    .material(material)
                    .loadBearing(true);
        }
        ground.slab("Roof", 0, 0, 6, 4).thickness(0.2).underside(2.5).material("Concrete");
        return shed;
    }

    private static Request.Builder request(BuildingDraft building, String... settings) {
        Request.Builder request = Request.builder().model(Input.of("model.ifc", building.bytes()));
        Stream.of(settings).forEach(text -> request.settings(Input.of("settings.toml", text)));
        return request;
    }

    private static Outcome check(BuildingDraft building, String... settings) throws WallcheckException {
        return Wallcheck.check(request(building, settings).build());
    }
}
