package org.wallcheck.engine.internal.system.lammi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.check;
import static org.wallcheck.engine.internal.system.Fixtures.floor;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.PierBuilder;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.WallBuilder;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

class LammiPierTest {
    private static final LammiSystem SYSTEM = LammiSystem.ALL.get(1);

    @Test
    void floorOnTheInnerLeafGetsTable5At10Mm() {
        Check check = check(run(pier(3, 2.6).left(actions(100, 0), null)), "vertical");
        assertThat(check.demand()).isEqualTo(100);
        assertThat(check.resistance()).isCloseTo(158, within(0.7));
        assertThat(check.formulas().get(0).text()).startsWith("Inner leaf");
    }

    @Test
    void loadFromAboveIsCentralAndStaysInTheInnerLeaf() {
        Check check = check(run(pier(3, 2.6).above(actions(100, 0), 0)), "vertical");
        assertThat(check.demand()).isEqualTo(100);
        assertThat(check.resistance()).isCloseTo(293, within(0.7));
    }

    @ParameterizedTest
    @CsvSource({"0.4, 293", "0.105, 226", "0.085, 91"})
    void floorActsAtTheMiddleOfItsDrawnBearing(double bearing, double resistance) {
        Pier pier = pier(3, 2.6)
                .left(actions(50, 0), floor(4, bearing, false, Actions.ZERO))
                .build();
        assertThat(check(SYSTEM.pier(wall(SYSTEM.id(), 0.4).unfactored(), pier), "vertical")
                        .resistance())
                .isCloseTo(resistance, within(0.7));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 1", "0.4, 2", "1.2, 2", "1.6, 3", "1.7, 0"})
    void shortPierHasColumnBars(double length, int bars) {
        assertThat(Strut.columnBars(
                        Options.NONE, pier(length, 2.6).openings(1, 1).build()))
                .isEqualTo(bars);
    }

    @Test
    void strongerWindMayTakeTable7AtAGreaterLength() {
        // 0.8 kNm/m is the table's moment at 4.0 m.
        assertThat(check(run(pier(3, 2).left(actions(10, 0), null).wind(3.2), "bars", "8@400"), "wind")
                        .resistance())
                .isEqualTo(75);
    }

    @Test
    void innerWallCarriesEachFloorOnItsOwnLeafWithoutStiffening() {
        Pier pier = pier(3, 2.6)
                .left(actions(60, 0), null)
                .right(actions(60, 0), null)
                .build();
        Check check = check(SYSTEM.pier(wall(SYSTEM.id(), 0.4).unfactored(), pier), "vertical");
        assertThat(check.demand()).isEqualTo(60);
        assertThat(check.resistance())
                .isCloseTo(698 * (1.14 * (1 - 2 * (7.5 + 6.5) / 74) - 0.015 * 2600 / 115) / 1.6, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "none, 3.6, 3.6, PASS", "none, 3.62, 3.6, FAIL", "8@400, 4.4, 4.4, PASS", "8@400, 4.45, 4.4, FAIL",
        "8@200, 5.2, 5.2, PASS", "10@250, 5.3, 5.2, FAIL", "12@200, 6.0, 6.0, PASS", "12@200, 6.1, 6.0, FAIL"
    })
    void heightIsLimited(String bars, double height, double allowed, Status status) {
        Check check = check(run(pier(3, height), "bars", bars), "height");
        assertThat(check.resistance()).isEqualTo(allowed);
        assertThat(check.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"0.8, 0.2, 2.0", "0.79, 0.2, 4.0", "0.8, 0.07, 4.0"})
    void crossWallsShortenTheEffectiveLength(double length, double thickness, double effective) {
        PierBuilder pier =
                pier(4, 4).crossWall(crossWall(0, thickness, length)).crossWall(crossWall(4, thickness, length));
        assertThat(check(run(pier), "height").demand()).isCloseTo(effective, within(1e-9));
    }

    @Test
    void theWidestBayGoverns() {
        PierBuilder pier =
                pier(4, 3).openings(0, 1).crossWall(crossWall(0, 0.2, 2)).crossWall(crossWall(1, 0.2, 2));
        assertThat(check(run(pier), "height").demand()).isCloseTo(0.9 * 3, within(1e-9));
    }

    @Test
    void barsGiveTable6AndTable7() {
        Calculation result = run(pier(3, 3).left(actions(100, 0), null).wind(0.8), "bars", "8@400");
        assertThat(check(result, "vertical").resistance()).isEqualTo(231);
        assertThat(check(result, "wind").resistance()).isEqualTo(208);
    }

    @Test
    void windAboveTable7GoesToTable6() {
        // e = 10 + 0.9/(0.6·100) = 25 mm.
        Check check = check(run(pier(3, 3).left(actions(100, 0), null).wind(1.6), "bars", "12@200"), "wind");
        assertThat(check.clause()).contains("table 6");
        assertThat(check.status()).isEqualTo(Status.PASS);
        assertThat(check.resistance()).isEqualTo(184);
    }

    @Test
    void windOnALightlyLoadedLeafBendsItsBars() {
        Check check = check(run(pier(3, 3).selfWeight(20).wind(4), "bars", "8@400"), "wind");
        double compression = 54.81 + 5;
        assertThat(check.demand()).isCloseTo(2.25 + 5 * 0.062 * 44 / 37, within(1e-9));
        assertThat(check.resistance()).isCloseTo(compression * (0.037 - compression / 11_800 / 2), within(0.001));
        assertThat(check.status()).isEqualTo(Status.FAIL);
    }

    @Test
    void recessesWeakenTheLeaves() {
        Subject holed = outer().with(new WallShape.Recess(new Extent(1, 1.3, 1, 2), Side.LEFT, 0.1))
                .unfactored();
        Pier pier = pier(3, 2.6).left(actions(100, 0), null).build();
        assertThat(check(SYSTEM.pier(holed, pier), "vertical").resistance())
                .isCloseTo((1 - 0.3 / 2.6) * 158, within(0.7));
    }

    @Test
    void plainLeafInWindGetsTable7AndItsBlanks() {
        assertThat(check(run(pier(3, 2.4).left(actions(100, 0), null).wind(0.8)), "wind")
                        .resistance())
                .isCloseTo(124, within(1.5));
        assertThat(check(run(pier(3, 2.6).left(actions(10, 0), null).wind(0.8)), "wind")
                        .status())
                .isEqualTo(Status.FAIL);
    }

    @ParameterizedTest
    @CsvSource({"2.1, PASS", "2.3, FAIL"})
    void anUnloadedLeafMustNotCrack(double wind, Status status) {
        Check check = check(run(pier(3, 2).wind(wind * 2)), "least-load");
        assertThat(check.demand()).isCloseTo(wind / 2, within(1e-9));
        assertThat(check(run(pier(3, 2).wind(wind)), "least-load").status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"0.076, none, false", "0.074, none, true", "0.074, 8@400, false"})
    void eccentricityOver20MmNeedsBars(double bearing, String bars, boolean fails) {
        Calculation result = run(pier(3, 2).left(actions(20, 0), null), "floor_bearing", bearing, "bars", bars);
        assertThat(failures(result)).isEqualTo(fails ? List.of("upright-bars") : List.of());
    }

    @Test
    void pierUnder400MmHasHalfTheResistance() {
        assertThat(check(run(pier(0.4, 2.6).openings(1, 1).left(actions(50, 0), null)), "vertical")
                        .resistance())
                .isEqualTo(287);
        assertThat(check(run(pier(0.39, 2.6).openings(1, 1).left(actions(50, 0), null)), "vertical")
                        .resistance())
                .isEqualTo(278 / 2.0);
    }

    @ParameterizedTest
    @CsvSource({"0.2, true, PASS", "0.19, true, FAIL", "0.39, false, FAIL"})
    void pierHasALeastWidth(double length, boolean small, Status status) {
        assertThat(check(run(pier(length, 2.6), "small_house", small), "pier-width")
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"none, 9.4", "8@400, 11.8"})
    void localBearingIsOnOneCore(String bars, double strength) {
        Check check = check(run(pier(3, 2.6).point(1, 0.2, 0.2, 0.1, actions(150, 0)), "bars", bars), "local-bearing");
        assertThat(check.demand()).isEqualTo(150);
        assertThat(check.resistance()).isCloseTo(Math.sqrt(2) * 200 * 74 * strength / 1000, within(0.01));
    }

    @Test
    void freeHeadIsACantileverUnlessItIsSaidToBeHeld() {
        PierBuilder free = pier(3, 2.6).head(Pier.Head.FREE);
        assertThat(check(run(free), "height").demand()).isEqualTo(5.2);
        assertThat(check(run(free), "height").status()).isEqualTo(Status.FAIL);
        assertThat(check(run(free, "head_held", true), "height").status()).isEqualTo(Status.PASS);
        assertThat(SYSTEM.unknowns(outer().with(free.build()).subject())).containsExactly(Heads.MAY_BE_HELD);
    }

    /** M = w·h²/2 on both leaves, against 0.55 kNm/m on each. */
    @ParameterizedTest
    @CsvSource({"1.0, 0.25, PASS", "1.6, 0.64, FAIL"})
    void aParapetBendsAtItsFoot(double height, double moment, Status status) {
        Check check = check(run(pier(3, height).head(Pier.Head.FREE).wind(1)), "least-load");
        assertThat(check.demand()).isCloseTo(moment, within(1e-9));
        assertThat(check.status()).isEqualTo(status);
    }

    /** The foot's moment is 0.307·(18·h³/6 + 2.5·h²/2): 1.3 and 8.9 kNm/m, against about 4.6 without load. */
    @ParameterizedTest
    @CsvSource({"1.0, NOT_CHECKED", "2.0, FAIL"})
    void aFreeHeadAgainstSoilNeverPasses(double height, Status status) {
        assertThat(check(run(pier(3, height).head(Pier.Head.FREE).backfill(height)), "earth")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void whatHangsFromALeafTurnsItsHead() {
        // e_02 = (0.425 + 10·0.0575)/100 m is the 10 mm of table 5.
        PierBuilder pier =
                pier(3, 2.6).above(actions(90, 0), 0).left(actions(10, 0), null).hanging(Side.LEFT, actions(0.425, 0));
        assertThat(check(run(pier), "vertical").resistance()).isCloseTo(158, within(0.7));
    }

    @Test
    void aWallAboveThatIsOffTheCoresMiddleIsEccentric() {
        assertThat(check(run(pier(3, 2.6).above(actions(100, 0), 0.01)), "vertical")
                        .resistance())
                .isCloseTo(158, within(0.7));
    }

    /** A bearing of 100 mm on the whole core, with 0, 50 and 100 mm or more of wall beyond it. */
    @ParameterizedTest
    @CsvSource({"0.05, 1", "0.1, 2", "0.15, 3", "1.5, 3"})
    void aBearingSpreadsNoFurtherThanAFreeEnd(double station, double squared) {
        Check check = check(run(pier(3, 2.6).point(station, 0.1, 0.2, 0.1, actions(50, 0))), "local-bearing");
        assertThat(check.resistance()).isCloseTo(Math.sqrt(squared) * 100 * 74 * 9.4 / 1000, within(1e-6));
    }

    @Test
    void aShortPierSetToHaveNoBarsHasNone() {
        PierBuilder pier = pier(1.2, 2.6).openings(1.5, 1.5).wind(0.9);
        assertThat(failures(run(pier))).isEmpty();
        assertThat(failures(run(pier, "bars", "none"))).contains("least-load");
    }

    @ParameterizedTest
    @CsvSource({"0.075, false", "0.074, true"})
    void exactly20MmOfEccentricityNeedsNoBars(double bearing, boolean needed) {
        Calculation result = run(pier(3, 2).left(actions(50, 0), null), "floor_bearing", bearing);
        assertThat(failures(result).contains("upright-bars")).isEqualTo(needed);
    }

    @Test
    void aCentralLoadTakesTheColumnFor0MmOfTable7() {
        assertThat(check(run(pier(3, 3).above(actions(250, 0), 0).wind(0.5), "bars", "10@200"), "wind")
                        .resistance())
                .isEqualTo(306);
    }

    @Test
    void chasesInALeafAddUp() {
        WallBuilder wall = outer();
        for (double from : new double[] {0.5, 2}) {
            wall.with(new WallShape.Recess(new Extent(from, from + 0.3, 0.5, 2), Side.LEFT, 0.1));
        }
        Pier pier = pier(3, 2.6).left(actions(100, 0), null).build();
        assertThat(check(SYSTEM.pier(wall.unfactored(), pier), "vertical").resistance())
                .isCloseTo((1 - 0.6 / 2.6) * 158, within(0.7));
    }

    @ParameterizedTest
    @CsvSource({"50, 1.8, 1.8, PASS", "50, 1.85, 1.8, FAIL", "100, 1.4, 1.5, PASS", "75, 1.7, 1.65, FAIL"})
    void basementTakesTable8WithTheLeastBars(double load, double backfill, double allowed, Status status) {
        Check check = check(run(pier(5, 2.6).above(actions(load, 0), 0).backfill(backfill)), "earth");
        assertThat(check.resistance()).isCloseTo(allowed, within(1e-9));
        assertThat(check.status()).isEqualTo(status);
    }

    @Test
    void basementBeyondTable8sLoadIsCalculated() {
        Calculation result = run(pier(5, 2.6).above(actions(120, 0), 0).backfill(2.6), "bars", "12@200");
        double active = Math.pow(Math.tan(Math.toRadians(29)), 2);
        double triangle = active * 18 * Math.pow(2.6, 3) / (9 * Math.sqrt(3));
        double even = active * 2.5 * 2.6 * 2.6 / 8;
        assertThat(check(result, "earth").demand()).isCloseTo(triangle + even + 120 * 0.053, within(0.03));
        assertThat(check(result, "earth-shear").demand())
                .isCloseTo(active * (18 * 2.6 * 2.6 / 3 + 2.5 * 1.3), within(0.01));
    }

    @Test
    void basementSpansBothWaysOnlyBetweenCloseCrossWalls() {
        double pressure = 3.8 * 2;
        double factor = Math.sqrt(1 - Math.sqrt(6 * 4.65 / pressure) / 5.2);
        assertThat(earthBetweenWalls(5.2).demand()).isCloseTo(2 * factor, within(1e-6));
        assertThat(earthBetweenWalls(5.3).demand()).isEqualTo(2);
        assertThat(Basement.reduction(17.5, 8, 3)).isCloseTo(Math.sqrt(0.5), within(1e-9));
    }

    @Test
    void basementNeedsBarsAndAHeldFoot() {
        PierBuilder pier = pier(5, 2.6).above(actions(50, 0), 0).backfill(1.5);
        assertThat(failures(run(pier, "bars", "none"))).containsExactly("upright-bars");
        assertThat(failures(run(pier, "bars", "10@200", "starter_bars", "10@500")))
                .containsExactly("starter-bars");
        assertThat(failures(run(pier, "bars", "10@200", "starter_bars", "10@400")))
                .isEmpty();
        assertThat(check(run(pier, "foot", "kerb"), "foot-kerb").resistance()).isGreaterThan(Bars.D12_200.shear);
        assertThat(check(run(pier(5, 4.1).backfill(1)), "earth").status()).isEqualTo(Status.NOT_CHECKED);
    }

    @Test
    void moreLoadAtEqualEccentricityNeverLowersUtilisation() {
        Random random = new Random(7);
        for (int i = 0; i < 500; i++) {
            Subject subject = wall(SYSTEM.id(), 0.4)
                    .options("bars", Bars.LABELS.get(random.nextInt(7)), "floor_bearing", random.nextDouble(0.04, 0.12))
                    .subject();
            double length = random.nextDouble(0.2, 4);
            double height = random.nextDouble(1.5, 6.5);
            double[] loads = random.doubles(3, 0, 60).toArray();
            double last = 0;
            for (double factor = 0.1; factor < 8; factor *= 1.6) {
                Pier pier = pier(length, height)
                        .above(actions(loads[0], 5).times(factor), 0)
                        .left(actions(loads[1], 8).times(factor), null)
                        .right(actions(loads[2], 0).times(factor), null)
                        .selfWeight(5.4 * height)
                        .build();
                double utilisation =
                        check(SYSTEM.pier(subject, pier), "vertical").utilisation();
                assertThat(utilisation).isGreaterThanOrEqualTo(last);
                last = utilisation;
            }
        }
    }

    @Test
    void nothingPassesOffTheEndOfTable6() {
        Random random = new Random(8);
        for (int i = 0; i < 300; i++) {
            Bars bars = Bars.ALL.get(1 + random.nextInt(6));
            boolean tall = random.nextBoolean();
            double height = tall ? bars.greatestLength() + random.nextDouble(0.01, 3) : random.nextDouble(1, 4);
            double bearing = tall ? 0.095 : random.nextDouble(0.02, 0.034);
            PierBuilder pier = pier(3, height).left(actions(random.nextDouble(0.1, 5), 0), null);
            assertThat(failures(run(pier, "bars", bars.label, "floor_bearing", bearing)))
                    .contains("vertical");
        }
    }

    private static Check earthBetweenWalls(double span) {
        PierBuilder pier =
                pier(span, 2.6).backfill(2).crossWall(crossWall(0, 0.2, 1)).crossWall(crossWall(span, 0.2, 1));
        return check(run(pier, "earth_span", "two-way"), "earth");
    }

    private static List<String> failures(Calculation calculation) {
        return calculation.checks().stream()
                .filter(each -> each.status() != Status.PASS)
                .map(Check::id)
                .toList();
    }

    /** Its floor acts 10 mm off the leaf's middle. */
    private static WallBuilder outer() {
        return wall(SYSTEM.id(), 0.4).outside(Side.RIGHT).options("floor_bearing", 0.095);
    }

    private static Calculation run(PierBuilder pier, Object... settings) {
        Calculation calculation = SYSTEM.pier(outer().options(settings).unfactored(), pier.build());
        calculation
                .checks()
                .forEach(each ->
                        each.formulas().forEach(line -> assertThat(line.text()).doesNotContain("{")));
        return calculation;
    }

    private static CrossWall crossWall(double station, double thickness, double length) {
        return new CrossWall(wall("concrete", thickness).key(2000).build(), true, station, length);
    }
}
