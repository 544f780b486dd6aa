package org.wallcheck.engine.internal.system.izoblok;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.check;
import static org.wallcheck.engine.internal.system.Fixtures.crossWall;
import static org.wallcheck.engine.internal.system.Fixtures.figure;
import static org.wallcheck.engine.internal.system.Fixtures.floor;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Fixtures;
import org.wallcheck.engine.internal.system.Guides;
import org.wallcheck.engine.internal.system.PierBuilder;
import org.wallcheck.engine.internal.system.Systems;
import org.wallcheck.engine.internal.system.WallBuilder;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

class IzoblokPierTest {
    /** f_cd,pl of C12/15, in kN/m². */
    private static final double FCD = 0.8 * 12_000 / 1.5;

    private static final Floor SLAB = floor(5, 0, true, actions(9, 3));

    @ParameterizedTest
    @CsvSource({"30/7, 0.15", "20/0, 0.13", "32/11/Z, 0.13", "35/0/R, 0.27", "38/12, 0.18"})
    void designationGivesTheCore(String designation, double core) {
        assertThat(Block.parse("izoblok-" + designation).orElseThrow().core()).isEqualTo(core);
        assertThat(Systems.byId("izoblok-" + designation)).isPresent();
    }

    @ParameterizedTest
    @CsvSource({"30", "30/", "30/25", "300/70", "30/7/X", "-30/7", "90/0"})
    void nonsenseIsNoSystem(String designation) {
        assertThat(Systems.byId("izoblok-" + designation)).isEmpty();
    }

    @Test
    void table1IsThePrintedOne() throws IOException {
        List<List<String>> guide = Guides.rows("izoblok-guideline-cs.md");
        int first = Guides.find(guide, "270", Guides.find(guide, "Tabulka 1", 0));
        for (int i = 0; i < 7; i++) {
            double[] printed = guide.get(first + i).stream()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(Block.HEIGHTS.get(6 - i)).containsExactly(printed[0] / 1000, printed[1], printed[2]);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "30/7, none, 3.5",
        "20/0, none, 3.0",
        "35/0, none, 6.25",
        "30/7, 8@250, 4.75",
        "35/0, 8@250, 6.25",
        "35/0, 10@250, 8.55",
        "28/0, none, 4.625",
        "45/0, none, 6.25"
    })
    void heightFollowsTable1(String block, String bars, double allowed) {
        Check within = check(run(block, pier(3, allowed), "bars", bars), "height");
        assertThat(within.resistance()).isCloseTo(allowed, within(1e-9));
        assertThat(within.status()).isEqualTo(Status.PASS);
        assertThat(check(run(block, pier(3, allowed + 0.01), "bars", bars), "height")
                        .status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void partialFixityAddsATenthOnlyWhenItIsClaimedAndReal() {
        PierBuilder clamped = pier(3, 3).above(actions(50, 0), 0).left(actions(30, 0), SLAB);
        assertThat(check(run("30/7", clamped), "height").resistance()).isEqualTo(3.5);
        assertThat(check(run("30/7", clamped, "joint", "clamped"), "height").resistance())
                .isCloseTo(3.85, within(1e-9));
        assertThat(check(run("30/7", pier(3, 3).left(actions(30, 0), SLAB), "joint", "clamped"), "height")
                        .resistance())
                .isEqualTo(3.5);
    }

    @Test
    void exampleOf311() {
        PierBuilder pier = pier(4.1, 2.75).crossWall(crossWall(0.15, 0.3, 3)).crossWall(crossWall(3.95, 0.3, 3));
        assertThat(figure(run("30/7", pier).figures(), "core-length").value()).isCloseTo(3.24, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.395, PASS", "0.39, FAIL"})
    void pierNeeds315MmOfCore(double length, Status status) {
        assertThat(check(run("30/7", pier(length, 2.75)), "pier-width").status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"0.12, 0, PASS", "0.119, 0, FAIL", "0.15, 1.5, PASS", "0.149, 1.5, FAIL"})
    void coreHasALeastThickness(double core, double backfill, Status status) {
        assertThat(check(run("30/7", pier(3, 2.5).backfill(backfill), "core", core), "core-thickness")
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "1.25, 1", "1, 0.7"})
    void resistanceIsSection12OnTheColumns(double length, double factor) {
        double phi = 1.14 * (1 - 2 * 7.5 / 150) - 0.02 * 3000 / 150;
        assertThat(check(run("30/7", pier(length, 3).above(actions(100, 0), 0)), "vertical")
                        .resistance())
                .isCloseTo(factor * phi * 0.84 * 0.15 * FCD, within(0.01));
    }

    @Test
    void restingFloorActsAQuarterOffTheMiddle() {
        Calculation result = run("30/7", pier(3, 2.75).left(actions(30, 0), SLAB));
        assertThat(figure(result.figures(), "node-moment").value()).isCloseTo(30 * 0.15 / 4, within(1e-9));
        assertThat(check(result, "section").resistance()).isCloseTo(0.84 * 0.075 * FCD, within(0.01));
    }

    @Test
    void clampedFloorGivesHalfTheLesserMoment() {
        double c = 5 / 2.75 * Math.pow(0.75, 3);
        double full = 12 * 25 * c / (8 * (2 * c + 1));
        assertThat(node(pier(3, 2.75).above(actions(300, 0), 0).left(actions(30, 0), SLAB)))
                .isCloseTo(full / 2, within(1e-9));
        PierBuilder light = pier(3, 2.75).above(actions(50, 0), 0).left(actions(30, 0), SLAB);
        assertThat(node(light)).isCloseTo(80 * 0.075 / 2, within(1e-9));
        assertThat(node(light, "joint", "fixed")).isCloseTo(full / 2, within(1e-9));
        assertThat(node(light, "joint", "pinned")).isCloseTo(30 * 0.15 / 4, within(1e-9));
        assertThat(node(light.openings(1.5, 1.5), "joint", "fixed")).isCloseTo(1.5 * full / 2, within(1e-9));
    }

    @Test
    void cantileverRelievesTheNode() {
        Floor balcony = new Floor(SLAB.slab(), 1.5, true, 0.2, 0.3, true, true, false, actions(6, 4));
        double c = 5 / 2.75 * Math.pow(0.75, 3);
        double difference = (12 * 25 - 6 * 6 * 2.25) / 12;
        PierBuilder pier = pier(3, 2.75)
                .above(actions(50, 0), 0)
                .left(actions(30, 0), SLAB)
                .right(actions(15, 0), balcony);
        assertThat(node(pier, "joint", "fixed")).isCloseTo(0.5 * 0.75 * difference * 2 * c / (2 * c + 1), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"4, false", "3.9, true"})
    void innerWallFeelsSpansThatDifferByOverAFifth(double span, boolean bent) {
        PierBuilder pier = pier(3, 2.75)
                .above(actions(50, 0), 0)
                .left(actions(30, 0), SLAB)
                .right(actions(29, 0), floor(span, 0, true, actions(9, 3)));
        assertThat(node(pier, "joint", "fixed"))
                .isCloseTo(bent ? 0.5 * (12 * 25 - 9 * span * span) / 12 : 3 * 0.15 / 8, within(1e-9));
    }

    @Test
    void lightlyLoadedCoreResistsWindUncracked() {
        Check check = check(run("30/7", pier(3, 2.75).selfWeight(10).wind(0.75)), "wind");
        double fctd = 0.8 * 700 * 0.3 * Math.cbrt(144) / 1.5;
        assertThat(check.resistance()).isCloseTo((fctd * 0.126 + 5) * 0.15 / 6, within(1e-6));
        assertThat(check.status()).isEqualTo(Status.PASS);
        assertThat(check(run("30/7", pier(3, 2.75).selfWeight(10).wind(2.5)), "wind")
                        .status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void basementNeedsWeightOrBars() {
        PierBuilder pier = pier(3, 2.5).above(actions(40, 0), 0).backfill(2.2);
        assertThat(check(run("30/7", pier), "earth").status()).isEqualTo(Status.FAIL);
        assertThat(check(run("30/7", pier, "bars", "10@250"), "earth").status()).isEqualTo(Status.PASS);
        assertThat(check(run("30/0", pier.above(actions(200, 0), 0)), "earth").status())
                .isEqualTo(Status.PASS);
    }

    @Test
    void beamBearsOnTheColumns() {
        assertThat(check(run("30/7", pier(3, 2.75).point(1, 0.2, 0.3, actions(50, 0))), "local-bearing")
                        .resistance())
                .isCloseTo(0.84 * 0.2 * 0.15 * FCD, within(1e-6));
    }

    /** The first row is the example of 3.4. Depths are into the core. */
    @ParameterizedTest
    @CsvSource({
        "cut, 0.2, 2, 0.015, 252, PASS",
        "cut, 0.26, 2, 0.015, 252, NOT_CHECKED",
        "cut, 0.1, 2, 0.016, 15, FAIL",
        "formed, 0.25, 2, 0.07, 70, PASS",
        "formed, 0.25, 2, 0.071, 70, NOT_CHECKED",
        "formed, 0.26, 2, 0.03, 250, NOT_CHECKED",
        "formed-reinforced, 0.25, 2, 0.1, 100, PASS",
        "formed-reinforced, 0.25, 2, 0.11, 100, NOT_CHECKED",
        "cut, 0.89, 0.1, 0.015, 3, PASS",
        "cut, 0.91, 0.1, 0.015, 3, FAIL"
    })
    void chasesAreLimited(String kind, double width, double height, double depth, double allowed, Status status) {
        WallBuilder wall = wall("izoblok-30/7", 0.3)
                .outside(Side.RIGHT)
                .options("chases", kind)
                .with(new WallShape.Recess(new Extent(1, 1 + width, 0.2, 0.2 + height), Side.LEFT, 0.04 + depth));
        Check check = check(system("30/7").pier(wall.subject(), pier(3, 2.75).build()), "chase");
        assertThat(check.resistance()).isCloseTo(allowed, within(0.001));
        assertThat(check.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "0.25, 0.25, 0, PASS",
        "0.26, 0.25, 0.26, PASS",
        "0.2, 0.1, 0.2, PASS",
        "0.26, 0.2, 0, PASS",
        "0.38, 0.3, 0.38, NOT_CHECKED"
    })
    void largerPenetrationsAreTakenOffTheSection(double width, double height, double lost, Status status) {
        Pier pier = pier(3, 3).above(actions(100, 0), 0).build();
        WallBuilder wall = wall("izoblok-30/7", 0.3);
        double whole =
                check(system("30/7").pier(wall.subject(), pier), "vertical").resistance();
        Calculation holed = system("30/7")
                .pier(wall.penetration(new Extent(1, 1 + width, 1, 1 + height)).subject(), pier);
        assertThat(check(holed, "penetration").status()).isEqualTo(status);
        assertThat(check(holed, "vertical").resistance()).isCloseTo(whole * (2.52 - lost) / 2.52, within(1e-6));
    }

    @Test
    void moreLoadAtEqualEccentricityNeverLowersUtilisation() {
        Random random = new Random(11);
        for (int i = 0; i < 300; i++) {
            String block = Block.USUAL.get(random.nextInt(8)).designation();
            String bars = Make.WALL_BARS.get(random.nextInt(5));
            double length = random.nextDouble(0.4, 4);
            double height = random.nextDouble(2, 6);
            double above = random.nextDouble(0, 80);
            double last = 0;
            for (double factor = 0.1; factor < 10; factor *= 1.6) {
                Actions area = actions(9, 3).times(factor);
                PierBuilder pier = pier(length, height)
                        .above(actions(above, 0).times(factor), 0)
                        .left(area.times(2.5), floor(5, 0, true, area));
                double utilisation = run(block, pier, "bars", bars).checks().stream()
                        .filter(each -> each.utilisation() != null)
                        .mapToDouble(Check::utilisation)
                        .max()
                        .orElseThrow();
                assertThat(utilisation).isGreaterThanOrEqualTo(last);
                last = utilisation;
            }
        }
    }

    @Test
    void nothingPassesOffTheEndOfTable1() {
        Random random = new Random(12);
        for (int i = 0; i < 200; i++) {
            PierBuilder pier = pier(3, 8.55 + random.nextDouble(0.01, 5));
            Calculation result = run("35/0", pier, "core", random.nextDouble(0.05, 0.45), "bars", "14@250");
            assertThat(check(result, "height").status()).isEqualTo(Status.FAIL);
        }
    }

    /** Each is 150 mm wide and 15 mm into the core, of the 252 mm that a metre may lose. */
    @ParameterizedTest
    @CsvSource({"1.5, 0.2, NOT_CHECKED", "2.0, 0.2, PASS", "1.5, 1.6, PASS"})
    void uprightChasesAddUpWithinAMetreAtOneLevel(double station, double level, Status status) {
        WallBuilder wall = outer().with(recess(1, 0.2, 0.15, 1, Side.LEFT, 0.055))
                .with(recess(station, level, 0.15, 1, Side.LEFT, 0.055));
        assertThat(chase(wall).status()).isEqualTo(status);
    }

    /** Each takes 2 % of the section. Load cannot swerve between two that are 50 mm apart in height. */
    @ParameterizedTest
    @CsvSource({"1.0, 4, FAIL", "1.1, 4, FAIL", "1.5, 2, PASS"})
    void levelChasesAddUpAtOneLevel(double level, double share, Status status) {
        WallBuilder wall = outer().with(recess(0.2, 1, 0.6, 0.05, Side.LEFT, 0.055))
                .with(recess(2, level, 0.6, 0.05, Side.LEFT, 0.055));
        assertThat(chase(wall).demand()).isCloseTo(share, within(1e-6));
        assertThat(chase(wall).status()).isEqualTo(status);
    }

    @Test
    void aChaseReachesTheCoreThroughWhatIsReallyThere() {
        WallShape.Recess outside = recess(1, 0.2, 0.1, 2, Side.RIGHT, 0.12);
        assertThat(chase(outer().with(outside)).status())
                .as("shell and insulation")
                .isEqualTo(Status.PASS);
        assertThat(chase(wall("izoblok-30/7", 0.3).with(outside)).demand())
                .as("facing either way")
                .isEqualTo(80);
        assertThat(chase(wall("izoblok-30/7", 0.15).outside(Side.RIGHT).with(outside))
                        .demand())
                .as("drawn as its core")
                .isEqualTo(120);
    }

    @Test
    void chasesBackToBackAreAsDeepAsBoth() {
        WallBuilder wall =
                outer().with(recess(1, 0.2, 0.05, 2, Side.LEFT, 0.05)).with(recess(1, 0.2, 0.05, 2, Side.RIGHT, 0.12));
        assertThat(chase(wall).demand()).isCloseTo(20, within(1e-6));
        assertThat(chase(wall).status()).isEqualTo(Status.FAIL);
    }

    @ParameterizedTest
    @CsvSource({"0.19, 150, PASS", "0.15, 110, NOT_CHECKED", "0.07, 30, NOT_CHECKED", "0.04, 0, FAIL"})
    void aFloorMustBearOnTheWholeCore(double drawn, double onCore, Status status) {
        Pier pier = pier(3, 2.75)
                .left(actions(20, 0), Fixtures.floor(5, drawn, false, actions(8, 0)))
                .build();
        Check check = check(system("30/7").pier(outer().subject(), pier), "floor-bearing");
        assertThat(check.resistance()).isCloseTo(onCore, within(1e-6));
        assertThat(check.status()).isEqualTo(status);
        assertThat(system("30/7")
                        .pier(outer().options("floor_bearing", 0.1).subject(), pier)
                        .checks())
                .allMatch(each -> each.status() == Status.PASS);
    }

    /** A 50 mm post on the core's middle may spread to three times its size, but not past the wall's end. */
    @ParameterizedTest
    @CsvSource({"1.5, 3", "0.05, 2", "0.025, 1"})
    void aBearingSpreadsNoFurtherThanAFreeEnd(double station, double gain) {
        Pier pier =
                pier(3, 2.75).point(station, 0.05, 0.05, 0.035, actions(10, 0)).build();
        assertThat(check(system("30/7").pier(outer().subject(), pier), "local-bearing")
                        .resistance())
                .isCloseTo(gain * 0.84 * 50 * 50 * 6.4 / 1000, within(1e-6));
    }

    @Test
    void whatHangsFromTheWallTurnsItsHead() {
        // The outer face is 40 + 70 + 75 mm from the core's middle.
        Pier pier = pier(3, 2.75)
                .right(actions(10, 0), null)
                .hanging(Side.RIGHT, actions(5, 0))
                .build();
        assertThat(figure(system("30/7").pier(outer().unfactored(), pier).figures(), "node-moment")
                        .value())
                .isCloseTo(5 + 10 * 0.185, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.16, false", "0.23, true", "0.4, true"})
    void aCoreThatDoesNotFitItsBlockIsRefused(double core, boolean refused) {
        assertThat(system("30/7").refusal(Fixtures.options("core", core)).isPresent())
                .isEqualTo(refused);
    }

    private static WallBuilder outer() {
        return wall("izoblok-30/7", 0.3).outside(Side.RIGHT);
    }

    private static WallShape.Recess recess(
            double from, double bottom, double width, double height, Side side, double depth) {
        return new WallShape.Recess(new Extent(from, from + width, bottom, bottom + height), side, depth);
    }

    private static Check chase(WallBuilder wall) {
        return check(system("30/7").pier(wall.subject(), pier(3, 2.75).build()), "chase");
    }

    private static double node(PierBuilder pier, Object... settings) {
        return figure(run("30/7", pier, settings).figures(), "node-moment").value();
    }

    private static WallSystem system(String block) {
        return IzoblokSystem.named("izoblok-" + block).orElseThrow();
    }

    private static Calculation run(String block, PierBuilder pier, Object... settings) {
        return system(block)
                .pier(wall("izoblok-" + block, 0.3).options(settings).unfactored(), pier.build());
    }
}
