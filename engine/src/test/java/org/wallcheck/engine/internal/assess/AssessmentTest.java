package org.wallcheck.engine.internal.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.lintel;
import static org.wallcheck.engine.internal.system.Fixtures.options;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.FixCause;
import org.wallcheck.engine.internal.system.Fixtures;
import org.wallcheck.engine.internal.system.PierBuilder;
import org.wallcheck.engine.internal.system.SystemCause;
import org.wallcheck.engine.internal.system.Systems;
import org.wallcheck.engine.internal.system.WallBuilder;
import org.wallcheck.engine.internal.system.masonry.MasonryCause;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Unread;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.engine.result.WallResult;

/** The piers are stocky and evenly loaded, so that N_Rd = 0.9·200·f_k/2 = 90·f_k, against 1.35 times their load. */
class AssessmentTest {
    private static final Material BRICK = new Material(
            "clay",
            "Brick \"A\"",
            Material.Kind.MASONRY,
            18,
            List.of(grade("weak", 2), grade("usual", 5), grade("strong", 10)));

    private static Material.Grade grade(String name, double fk) {
        return new Material.Grade(name, options("fk", fk, "masonry_unit", "clay"));
    }

    private static PierBuilder needing(double fk) {
        return pier(1, 0.5).above(actions(90 * fk / 1.35, 0), 0);
    }

    private static WallBuilder brick(double fk) {
        return wall("masonry", 0.2).material(BRICK).with(needing(fk).build());
    }

    private static LoadPath path(WallBuilder... walls) {
        return Fixtures.path(
                Basis.DEFAULT, Stream.of(walls).map(WallBuilder::demand).toList(), List.of());
    }

    private static Result assess(WallBuilder... walls) {
        return Assessment.of(path(walls), Systems.all());
    }

    private static WallResult only(WallBuilder wall) {
        return assess(wall).walls().get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "1.9,PASS,0.95,PASS",
        "2.1,NOT_CHECKED,0.42,INCOMPLETE",
        "9.9,NOT_CHECKED,1.98,INCOMPLETE",
        "10.1,FAIL,1.01,FAIL"
    })
    void anUnknownStrengthIsBracketed(double needs, Status status, double utilisation, Verdict verdict) {
        Result result = assess(brick(needs));
        WallResult wall = result.walls().get(0);
        assertThat(wall.status()).isEqualTo(status);
        assertThat(wall.utilisation()).isCloseTo(utilisation, within(1e-6));
        assertThat(wall.members().get(0).checks().get(0).status()).isEqualTo(status);
        assertThat(result.verdict()).isEqualTo(verdict);
    }

    @Test
    void betweenTheGradesItNamesTheStrengthThatItNeeds() {
        WallResult wall = only(brick(6.5).with(needing(1).at("P2", 2, 0).build()));
        assertThat(wall.reason()).contains("needs f_k = 7.0 MPa", "at usual");
        assertThat(wall.members()).extracting(Member::status).containsExactly(Status.NOT_CHECKED, Status.PASS);
        assertThat(wall.members().get(1).utilisation()).isCloseTo(0.2, within(1e-6));
    }

    @Test
    void aMemberInBetweenDoesNotPassBesideOneThatFails() {
        assertThat(only(brick(11).with(needing(6).at("P2", 2, 0).build())).members())
                .extracting(Member::status)
                .containsExactly(Status.FAIL, Status.NOT_CHECKED);
    }

    @Test
    void aStrengthFromUnitsIsNotOverriddenByAGrade() {
        // 0.55·10^0.7·10^0.3 = 5.5 MPa.
        assertThat(only(brick(5).options("fb", 10, "fm", 10, "unit_group", 1)).utilisation())
                .isCloseTo(5 / 5.5, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0.5", "30"})
    void anUnknownMaterialGetsNumbersButNoVerdict(double needs) {
        WallBuilder wall =
                brick(needs).material(new Material("unknown", "Default Wall", Material.Kind.UNKNOWN, 18, List.of()));
        WallResult result = only(wall);
        assertThat(result.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(result.reason()).contains("Default Wall", "5.0 MPa");
        assertThat(result.utilisation()).isCloseTo(needs / 5, within(1e-6));
        assertThat(result.members().get(0).checks()).noneMatch(check -> check.status() == Status.FAIL);
        assertThat(only(wall.options("fk", 5)).status()).isEqualTo(needs < 5 ? Status.PASS : Status.FAIL);
    }

    @Test
    void doubtForbidsAPassAndOnlyADoubtfulShapeExcusesAFailure() {
        for (double needs : new double[] {1, 20}) {
            WallResult carrying = only(wall("masonry", 0.2)
                    .material(BRICK)
                    .with(needing(needs).doubt("unread slab").build()));
            assertThat(carrying.status()).isEqualTo(needs == 1 ? Status.NOT_CHECKED : Status.FAIL);
            WallResult misshapen = only(brick(needs).doubt("it leans"));
            assertThat(misshapen.status()).isEqualTo(Status.NOT_CHECKED);
            assertThat(misshapen.reason()).isEqualTo("it leans");
            assertThat(misshapen.utilisation()).isPositive();
        }
        assertThat(only(brick(1).with(lintel(1, 0.3).doubt("unread beam").build()))
                        .reason())
                .isEqualTo("unread beam");
    }

    @Test
    void wallsThatAreNotCheckedSayWhy() {
        Result result = assess(
                wall("masonry", 0.1).key(4).notBearing(),
                wall(null, 0.2).key(3),
                wall("masonry", 0.2).material(BRICK).key(2),
                brick(1).key(1));
        assertThat(result.walls())
                .extracting(WallResult::status)
                .containsExactly(Status.PASS, Status.NOT_CHECKED, Status.NOT_CHECKED, Status.NOT_APPLICABLE);
        assertThat(result.walls().subList(1, 4)).allMatch(wall -> wall.reason() != null && wall.utilisation() == null);
        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void theVerdictNeedsABearingWallAndSupport() {
        assertThat(assess(wall("masonry", 0.1).notBearing()).verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(assess(brick(1), wall("masonry", 0.1).key(2).notBearing()).verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(only(brick(1).unsupported()).status()).isEqualTo(Status.FAIL);
    }

    @Test
    void anUnreadWallIsListedAndAnErrorFindingFails() {
        LoadPath sound = path(brick(1));
        Building drawn = sound.building();
        Unread unread = new Unread(new Identity(0, "g", "Swept", ""), Unread.Kind.WALL, "no reader", null);
        Building building = new Building(drawn.storeys(), 0, drawn.walls(), List.of(), List.of(), List.of(unread));
        for (Finding.Severity severity : List.of(Finding.Severity.WARNING, Finding.Severity.ERROR)) {
            List<Finding> findings = List.of(new Finding("unsupported", severity, "A beam floats.", List.of()));
            Result result = Assessment.of(
                    new LoadPath(
                            building,
                            sound.basis(),
                            sound.walls(),
                            List.of(),
                            sound.equilibrium(),
                            List.of(),
                            findings,
                            List.of()),
                    Systems.all());
            assertThat(result.walls().get(0).wall()).isNull();
            assertThat(result.walls().get(0).reason()).isEqualTo("no reader");
            assertThat(result.verdict())
                    .isEqualTo(severity == Finding.Severity.ERROR ? Verdict.FAIL : Verdict.INCOMPLETE);
        }
    }

    @Test
    void theFixIsTheFirstChangeThatPasses() {
        Fix fix = only(brick(6.5).options("fk", 5)).members().get(0).fix();
        assertThat(fix.settings()).isEqualTo(options("fk", 7));
        assertThat(fix.utilisation()).isCloseTo(6.5 / 7, within(1e-6));
    }

    @Test
    void aCheckThatIsWorstOnAnotherStretchStatesItsLoads() {
        Pier loaded = needing(4).build();
        Pier tall = pier(1, 2).above(actions(10, 0), 0).stretch(0.5, 1).build();
        Member member = only(wall("masonry", 0.2).options("fk", 5).with(loaded).with(tall))
                .members()
                .get(0);

        assertThat(member.loads().heaviest().above().permanent()).isCloseTo(360 / 1.35, within(1e-6));
        assertThat(member.checks())
                .filteredOn(check -> check.formulas()
                        .get(0)
                        .text()
                        .startsWith("On another stretch, from 0.50 to 1.00 m along the wall: G = 10.0 kN/m"))
                .extracting(Check::id)
                .contains("slenderness")
                .doesNotContain("vertical");
    }

    @ParameterizedTest
    @EnumSource(FixCause.class)
    void everyChangeHasItsWords(FixCause change) {
        Cause cause = change.to(1);
        for (String figure : List.of("mm", "length", "change", "changes", "members", "lintel", "grade")) {
            cause = cause.with(figure, "x");
        }
        assertThat(cause.text()).isNotBlank();
    }

    @Test
    void aQuestionQuotesAReasonWithoutItsKeysAndSymbols() {
        Cause reason = AssessCause.NEEDS_STRENGTH_AND_DETAILS
                .cause()
                .with("weakest", "<<weak>>")
                .with("shown", "usual")
                .with("grade", MasonryCause.STRENGTH.cause().with("fk", 7))
                .with("conditions", List.of(SystemCause.RING_BEAMS.cause()));
        Cause quoted = new Cause("question.why-one", List.of(), Map.of("wall", "A", "reason", reason), Resolution.NONE);

        assertThat(reason.text()).contains("<<weak>>", "needs f_k = 7.0 MPa", "no floor does (set ring_beams).");
        assertThat(quoted.text()).contains("<<weak>>", "needs masonry of 7.0 MPa", "no floor does.");
    }

    @Test
    void aWiderPierSpreadsItsLoad() {
        WallBuilder wall = wall("masonry", 0.2)
                .options("fk", 14)
                .with(needing(15.4).openings(1, 1).build());
        Fix fix = only(wall).members().get(0).fix();
        assertThat(fix.description()).isEqualTo("widen the pier by 125 mm to 1125 mm");
        assertThat(fix.cause().code()).isEqualTo("fix.wider-to");
        assertThat(fix.cause().figures()).containsEntry("mm", 125L);
        assertThat(fix.utilisation()).isCloseTo(1.1 / 1.125, within(1e-6));
    }

    @Test
    void aFixAtAnAssumedGradeSaysSoAndAHopelessMemberHasNone() {
        assertThat(only(brick(14.5)).members().get(0).fix().description())
                .isEqualTo("thicken the wall to 300 mm, with strong");
        assertThat(only(brick(100)).members().get(0).fix().found()).isFalse();
        assertThat(only(brick(1)).members().get(0).fix()).isNull();
    }

    @Test
    void aWiderPierDrawsLoadFromTheLintelBesideIt() {
        // 4158 kN/m on 1 m, beside a lintel under 2430 kN/m: 3831 kN/m at 1.125 m and 3569 at 1.25 m, against 3780.
        WallBuilder wall = wall("masonry", 0.6)
                .options("fk", 14, "unit_group", 1, "lintel_bearing", 1)
                .with(needing(46.2).openings(0, 1).build())
                .with(lintel(1, 0.3)
                        .load(Fixtures.actions(1800, 0), Actions.ZERO, Actions.ZERO)
                        .build());
        Fix fix = only(wall).members().get(0).fix();
        assertThat(fix.description()).isEqualTo("widen the pier by 250 mm to 1250 mm");
        assertThat(fix.utilisation()).isCloseTo(3569.4 / 3780, within(1e-4));
    }

    @Test
    void aSlenderWallIsToldTheLeastGradeThatServes() {
        WallBuilder slender = wall("masonry", 0.1)
                .material(BRICK)
                .with(pier(4, 3)
                        .head(Pier.Head.LIGHT)
                        .above(Fixtures.actions(10, 0), 0)
                        .build());
        Fix fix = only(slender).fix();
        assertThat(fix.description()).isEqualTo("thicken the wall to 115 mm");
        assertThat(fix.settings()).isEqualTo(Options.NONE);
    }

    @Test
    void twoChangesAreMadeTogetherAndServeTheWholeWall() {
        // The first pier is too slender and crushes under its beam, and the second is overloaded.
        Pier tall = pier(4, 3)
                .head(Pier.Head.LIGHT)
                .above(Fixtures.actions(40, 0), 0)
                .point(2, 0.1, 0.1, Fixtures.actions(100, 0))
                .build();
        WallResult wall = only(wall("masonry", 0.1)
                .material(BRICK)
                .options("fk", 10, "unit_group", 2)
                .with(tall)
                .with(needing(6.5).at("P2", 5, 0).build()));
        assertThat(wall.fix().description())
                .isEqualTo("put a padstone 300 mm long under the beam or column and thicken the wall to 150 mm");
        assertThat(wall.members())
                .allMatch(member -> member.fix().description().equals(wall.fix().description()));
    }

    @ParameterizedTest
    @CsvSource({
        "precast-panel,0.15,ring_beam,monolithic",
        "izoblok-30/7,0.3,ring_beam,4x10",
        "lammi-ll400,0.4,horizontal_bars,8@400"
    })
    void aCheckOfTheWholeWallGetsItsFix(String system, double thickness, String key, String value) {
        WallBuilder wall = wall(system, thickness)
                .options("concrete", "C25/30", key, "none")
                .with(pier(4, 2.6).selfWeight(10).build());
        WallResult result = only(wall);
        assertThat(result.status()).isEqualTo(Status.FAIL);
        assertThat(result.fix().settings()).isEqualTo(options(key, value));
    }

    @Test
    void assumptionsAreGroupedAndEndWhenTheValueIsSet() {
        assertThat(assess(brick(1), brick(1).key(2), brick(1).key(3).options("fk", 5))
                        .assumptions())
                .filteredOn(assumption -> assumption.subject().startsWith("Strength of"))
                .singleElement()
                .satisfies(assumption -> {
                    assertThat(assumption.elements()).extracting(Identity::key).containsExactly(1, 2);
                    assertThat(assumption.setting()).isEmpty();
                });
    }

    @Test
    void manyWallsKeepTheirOrderAndTheirOwnResults() {
        Result result = assess(IntStream.range(0, 600)
                .mapToObj(i -> brick(0.001 * (i + 1)).key(i))
                .toArray(WallBuilder[]::new));
        for (int i = 0; i < 600; i++) {
            assertThat(result.walls().get(i).utilisation()).isCloseTo(0.0005 * (i + 1), within(1e-6));
        }
    }
}
