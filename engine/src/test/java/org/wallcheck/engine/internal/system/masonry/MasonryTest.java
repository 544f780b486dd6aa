package org.wallcheck.engine.internal.system.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.check;
import static org.wallcheck.engine.internal.system.Fixtures.crossWall;
import static org.wallcheck.engine.internal.system.Fixtures.figure;
import static org.wallcheck.engine.internal.system.Fixtures.floor;
import static org.wallcheck.engine.internal.system.Fixtures.lintel;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.assess.Judged;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.PierBuilder;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.WallBuilder;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

class MasonryTest {
    private static final Masonry MASONRY = new Masonry();

    private static WallBuilder masonry(double thickness, double fk) {
        return wall("masonry", thickness).options("fk", fk, "gamma_m", 2);
    }

    private static Check of(WallBuilder wall, PierBuilder pier, String id) {
        return of(wall, pier.build(), id);
    }

    private static Check of(WallBuilder wall, Pier pier, String id) {
        return check(Judged.first(wall.withOnly(pier).unfactored()), id);
    }

    private static MasonryPier section(WallBuilder wall, PierBuilder pier) {
        Subject subject = wall.unfactored();
        return new MasonryPier(subject, pier.build(), Strength.of(subject));
    }

    @Test
    void robertsCavityWall() {
        WallBuilder wall = wall("masonry", 0.14).options("fb", 3.77, "fm", 4, "k_masonry", 0.75, "tied_leaf", 0.1025);
        PierBuilder pier =
                pier(4, 3).above(actions(120, 0), 0).left(actions(10, 0), floor(4, 0.14, false, actions(5, 0)));
        MasonryPier section = section(wall, pier);
        assertThat(section.strength.fk()).isCloseTo(2.88, within(0.005));
        assertThat(section.effectiveThickness).isCloseTo(0.156, within(0.0005));
        assertThat(of(wall, pier, "slenderness").demand()).isCloseTo(2250 / 156.3, within(0.01));
        assertThat(section.end(130, 10 * 0.14 / 6, 0.75, false).phi()).isCloseTo(0.90, within(0.005));
        assertThat(of(wall, pier, "vertical").resistance() / section.squashLoad())
                .isCloseTo(0.76, within(0.005));
    }

    @Test
    void openAecWall() {
        WallBuilder wall = wall("masonry", 0.12).options("fk", 5.94, "gamma_m", 1.7, "k_e", 700, "creep", 0);
        PierBuilder pier = pier(4, 2.8).above(actions(200, 0), 0);
        MasonryPier section = section(wall, pier);
        assertThat(of(wall, pier, "vertical").resistance() / section.squashLoad())
                .isCloseTo(0.605, within(0.0005));
        assertThat(section.end(200, 5, 0.75, false).phi()).isCloseTo(0.506, within(0.0005));
        assertThat(section.end(200, 5, 0.75, false).resistance()).isCloseTo(211.9, within(0.15));
        assertThat(section.middle(200, 1, 0.75).phi()).isCloseTo(0.539, within(0.0006));
        assertThat(section.middle(200, 1, 0.75).resistance()).isCloseTo(225.8, within(0.15));
        Check overturned = of(wall, pier(4, 2.8).above(actions(200, 0), 0.1), "vertical");
        assertThat(overturned.resistance()).isZero();
        assertThat(overturned.status()).isEqualTo(Status.FAIL);
    }

    @Test
    void openAecConcentratedLoad() {
        PierBuilder pier = pier(4, 2.55).point(0.4, 0.2, 0.16, actions(150, 0));
        Check solid = of(masonry(0.2, 7.92).options("unit_group", 1), pier, "concentrated");
        assertThat(solid.resistance()).isCloseTo(165.8, within(0.1));
        assertThat(solid.formulas().get(4).text()).contains("1.31", "1.236");
        Check hollow = of(masonry(0.2, 7.92).options("unit_group", 2), pier, "concentrated");
        assertThat(hollow.resistance()).isCloseTo(126.72, within(0.01));
        assertThat(hollow.status()).isEqualTo(Status.FAIL);
        Check unknown = of(masonry(0.2, 7.92), pier, "concentrated");
        assertThat(unknown.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(unknown.reason()).contains("unit_group").doesNotContain("head_held");
    }

    @Test
    void creepCountsOnlyAboveASlendernessOfFifteen() {
        MasonryPier section = section(masonry(0.2, 5).options("creep", 1.5), pier(4, 4));
        assertThat(section.middle(100, 2, 0.75).creep()).isZero();
        // 0.002·1.5·20·√(200·(20 + 8.89)) mm.
        assertThat(section.middle(100, 2, 1).creep()).isCloseTo(0.004561, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"2.7,PASS", "2.7000001,PASS", "2.71,FAIL"})
    void slendernessEndsAt27(double height, Status status) {
        assertThat(of(masonry(0.1, 5), pier(4, height).head(Pier.Head.LIGHT), "slenderness")
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"0.049,11.25", "0.051,15"})
    void aConcreteFloorShortensTheWallUpToAnEccentricityOfAQuarter(double offset, double slenderness) {
        assertThat(of(masonry(0.2, 5), pier(4, 3).above(actions(50, 0), offset), "slenderness")
                        .demand())
                .isCloseTo(slenderness, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.061,0.61,12", "0.059,0.61,15", "0.061,0.59,15"})
    void aCrossWallMustBeThickAndLongEnough(double thickness, double length, double slenderness) {
        PierBuilder pier = pier(2, 3).head(Pier.Head.LIGHT).crossWall(crossWall(0, thickness, length));
        assertThat(of(masonry(0.2, 5), pier, "slenderness").demand()).isCloseTo(slenderness, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"9.5,PASS", "10.5,FAIL"})
    void aLightlyLoadedHeadRestsOnTheStressBlock(double area, Status status) {
        // 0.1·t·f_d = 0.1·400·1 = 40 kN/m.
        PierBuilder pier = pier(4, 2.5).left(actions(4 * area, 0), floor(8, 0.4, true, actions(area, 0)));
        assertThat(of(masonry(0.4, 2), pier, "vertical").status()).isNotEqualTo(Status.FAIL);
        Check check = of(masonry(0.4, 2).options("floor_joint", "clamped"), pier, "vertical");
        assertThat(check.resistance()).isCloseTo(40, within(1e-6));
        assertThat(check.status()).isEqualTo(status);
    }

    @Test
    void aSmallPierIsWeakerAndATinyOneIsNotCovered() {
        Check small = of(masonry(0.2, 5), pier(0.25, 0.4).above(actions(50, 0), 0), "vertical");
        assertThat(small.resistance()).isCloseTo(0.9 * 200 * 2.5 * 0.85, within(1e-6));
        assertThat(MASONRY.pier(masonry(0.2, 5).subject(), pier(0.2, 2).build()).checks())
                .extracting(Check::id)
                .doesNotContain("least-area");
        assertThat(of(masonry(0.2, 5), pier(0.19, 2), "least-area").status()).isEqualTo(Status.NOT_CHECKED);
    }

    @Test
    void aStrengthOffTable3Point3IsNotChecked() {
        WallBuilder wall =
                wall("masonry", 0.2).options("fb", 10, "masonry_unit", "natural-stone", "mortar", "thin-layer");
        assertThat(MASONRY.pier(wall.subject(), pier(2, 3).build()).checks())
                .extracting(Check::status)
                .containsExactly(Status.NOT_CHECKED);
    }

    @ParameterizedTest
    @CsvSource({"0.28,PASS", "0.32,FAIL"})
    void anUnloadedWallCarriesWindByBending(double wind, Status status) {
        // M_Rd = 50·0.2²/6 = 0.333 against w·3²/8.
        Check check = of(
                masonry(0.2, 5).options("fxk1", 0.1, "fixed_edges", false),
                pier(4, 3).wind(wind),
                "wind");
        assertThat(check.resistance()).isCloseTo(1 / 3.0, within(1e-9));
        assertThat(check.demand()).isCloseTo(wind * 9 / 8, within(1e-9));
        assertThat(check.status()).isEqualTo(status);
    }

    @Test
    void windThatOnlyGoodMortarWouldCarryIsNotChecked() {
        Check check = of(masonry(0.2, 5), pier(4, 3).wind(0.5), "wind");
        assertThat(check.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(check.reason()).contains("fxk1");
        assertThat(of(masonry(0.2, 5), pier(4, 3).wind(2.7), "wind").status()).isEqualTo(Status.FAIL);
    }

    @Test
    void crossWallsLetTheWallSpanBothWaysOrArch() {
        PierBuilder pier = pier(3, 3).wind(1).crossWall(crossWall(0, 0.2, 2)).crossWall(crossWall(3, 0.2, 2));
        WallBuilder wall = masonry(0.2, 5).options("fxk1", 0.1, "fxk2", 0.1, "fixed_edges", false);
        assertThat(of(wall, pier, "wind").demand()).isCloseTo(9 / 24.0, within(1e-9));
        assertThat(of(wall, pier, "wind").reason()).contains("arching");
        assertThat(of(wall.options("arching", true), pier, "wind").resistance()).isCloseTo(2500 / 225.0, within(1e-6));
    }

    @Test
    void fixedEdgesAndATiedLeafHelpAgainstWind() {
        // A propped cantilever collapses at w·h²/11.66, and the leaf adds 50·0.1²/6.
        Check check = of(
                masonry(0.2, 5).options("fxk1", 0.1, "fixed_edges", true, "tied_leaf", 0.1),
                pier(4, 3).wind(1),
                "wind");
        assertThat(check.demand()).isCloseTo(9 / 11.657, within(1e-4));
        assertThat(check.resistance()).isCloseTo(1 / 3.0 + 1 / 12.0, within(1e-9));
    }

    @Test
    void aThinOuterWallMayBeAnInnerLeaf() {
        PierBuilder pier = pier(4, 3).head(Pier.Head.LIGHT);
        assertThat(of(masonry(0.1, 5).outside(Side.LEFT), pier, "slenderness").reason())
                .contains("tied_leaf");
        assertThat(of(masonry(0.1, 5), pier, "slenderness").status()).isEqualTo(Status.FAIL);
    }

    @ParameterizedTest
    @CsvSource({"4.9,PASS", "5.1,FAIL"})
    void theSlendernessLimitFailsOnlyAWallThatCarriesMoreThanItself(double load, Status status) {
        PierBuilder pier = pier(4, 3).head(Pier.Head.LIGHT).selfWeight(5).above(actions(load, 0), 0);
        assertThat(of(masonry(0.1, 5), pier, "slenderness").status()).isEqualTo(status);
    }

    @Test
    void aWallBesideAVoidMayBeHeldByRingBeams() {
        Pier pier = pier(4, 3).head(Pier.Head.LIGHT).build().withHeight(6);
        assertThat(of(masonry(0.2, 5), pier, "slenderness").reason()).contains("ring_beams");
        assertThat(check(
                                MASONRY.pier(
                                        masonry(0.2, 5)
                                                .options("ring_beams", true)
                                                .subject(),
                                        pier),
                                "slenderness")
                        .demand())
                .isCloseTo(15, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.05,11,PASS", "0.06,9,PASS", "0.06,11,NOT_CHECKED"})
    void aLoadNearTheFaceMustFitTheStressBlock(double offset, double load, Status status) {
        // 200·20·2.5 = 10 kN.
        PierBuilder pier = pier(4, 3).point(2, 0.2, 0.08, offset, actions(load, 0));
        assertThat(of(masonry(0.2, 5), pier, "concentrated").status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"false,2.8125", "true,1.125"})
    void aPierTakesTheWindOnHalfOfEachOpeningUnlessPostsDo(boolean posts, double moment) {
        assertThat(of(
                                masonry(0.2, 5).options("wind_posts", posts),
                                pier(1, 3).openings(1, 2).wind(1),
                                "wind")
                        .demand())
                .isCloseTo(moment, within(1e-9));
    }

    @Test
    void missingLoadExcusesWindButNotCrushing() {
        assertThat(of(masonry(0.2, 5), pier(4, 3).wind(5).doubt("no roof"), "wind")
                        .status())
                .isEqualTo(Status.NOT_CHECKED);
        assertThat(of(masonry(0.2, 5), pier(4, 3).selfWeight(900).doubt("no roof"), "vertical")
                        .status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void anOverloadedSliverIsNotCheckedButASmallPierFails() {
        assertThat(of(masonry(0.2, 5), pier(0.19, 2).selfWeight(900), "vertical")
                        .reason())
                .contains("0.04 m²");
        assertThat(of(masonry(0.2, 5), pier(0.2, 2).selfWeight(900), "vertical").status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void verticalLoadCarriesWindWithNoTension() {
        // The foot takes w·h²/12, which leaves 2/3·2.25 kNm/m at mid-height: e = 25 + 6.67 mm, and Φ_m = 0.492.
        PierBuilder pier =
                pier(4, 3).head(Pier.Head.LIGHT).above(actions(60, 0), 0).wind(2);
        Check check = of(masonry(0.2, 5).options("fxk1", 0), pier, "wind");
        assertThat(check.resistance())
                .isCloseTo(0.6833 * Math.exp(-0.5 * Math.pow(0.4113 / 0.5448, 2)) * 500, within(0.1));
        assertThat(check.status()).isEqualTo(Status.PASS);
    }

    @Test
    void aFreeHeadThatWouldHoldIfHeldIsNotChecked() {
        PierBuilder pier = pier(4, 3).head(Pier.Head.FREE).above(actions(10, 0), 0);
        assertThat(of(masonry(0.2, 5), pier, "slenderness").status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(of(masonry(0.2, 5).options("head_held", true), pier, "slenderness")
                        .status())
                .isEqualTo(Status.PASS);
        assertThat(of(masonry(0.2, 5).options("head_held", false), pier, "slenderness")
                        .status())
                .isEqualTo(Status.FAIL);
    }

    @ParameterizedTest
    @CsvSource({
        // For t = 0.3, h = 2.5 and 2 m of soil: at least 18·2.5·2²/(20·0.3) = 30 and at most 300·2.5/3 = 250 kN/m.
        "0.3,2.5,2,29,FAIL",
        "0.3,2.5,2,31,PASS",
        "0.3,2.5,2,249,PASS",
        "0.3,2.5,2,251,FAIL",
        "0.3,2.6,2,100,PASS",
        "0.3,2.62,2,100,PASS",
        "0.3,2.62,2,5,FAIL",
        "0.2,2.5,2,100,PASS",
        "0.19,2.5,2,10,FAIL",
        "0.3,2.5,2.5,100,PASS",
        "0.3,2.5,2.52,100,PASS"
    })
    void basementWallsAreJudgedWithinTheSimpleMethodsRangeAndBeyondIt(
            double t, double height, double soil, double load, Status status) {
        assertThat(of(masonry(t, 5), pier(8, height).backfill(soil).above(actions(load, 0), 0), "basement")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void shallowSoilIsALateralLoadThatGetsNoTension() {
        WallBuilder wall = masonry(0.3, 5).options("fxk1", 1);
        assertThat(of(wall, pier(8, 3).backfill(0.9).above(actions(60, 0), 0), "wind")
                        .status())
                .isEqualTo(Status.PASS);
        assertThat(of(wall, pier(8, 3).backfill(0.9), "wind").status()).isEqualTo(Status.FAIL);
    }

    @Test
    void aLintelGetsItsDesignLoadAndItsBearingIsChecked() {
        Lintel lintel = lintel(2, 0.3)
                .load(actions(10, 0), actions(10, 6), Actions.ZERO)
                .selfWeight(1)
                .build();
        Calculation calculation = MASONRY.lintel(masonry(0.2, 5).subject(), lintel);
        assertThat(figure(calculation.figures(), "lintel-load").value()).isCloseTo(1.35 * 21 + 9, within(1e-9));
        assertThat(check(calculation, "lintel-bearing").demand()).isCloseTo(37.35, within(1e-9));
        assertThat(check(calculation, "lintel-bearing").resistance()).isCloseTo(0.2 * 0.2 * 2500, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.09,lintel-bearing-length,PASS", "0.08,lintel-bearing-length,FAIL", "0,lintel-cantilever,NOT_CHECKED"
    })
    void aLintelNeedsWallUnderBothEnds(double room, String id, Status status) {
        Calculation calculation = MASONRY.lintel(
                masonry(0.2, 5).subject(), lintel(1, 0.3).bearings(0.5, room).build());
        assertThat(check(calculation, id).status()).isEqualTo(status);
    }
}
