package org.wallcheck.check.path;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wallcheck.check.path.Checked.ceiling;
import static org.wallcheck.check.path.Checked.wall;

import org.junit.jupiter.api.Test;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.FoundationLoad;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.engine.result.WallLoads;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.StoreyDraft;
import org.wallcheck.testkit.WallDraft;

/** Every expected load follows from statics. */
class WallTakedownTest {
    private final BuildingDraft building = new BuildingDraft("Walls");
    private final StoreyDraft ground = building.storey("Ground", 0);

    /** Adds walls A and B under a floor that gives each 4 kN/m of imposed load, and returns A. */
    private static WallDraft bay(StoreyDraft storey, String suffix) {
        wall(storey, "B" + suffix, 0, 4, 6, 4).loadBearing(true);
        ceiling(storey, "Floor" + suffix, 0, 0, 6, 4);
        return wall(storey, "A" + suffix, 0, 0, 6, 0).loadBearing(true);
    }

    @Test
    void eachPierTakesHalfOfTheOpeningsBesideIt() {
        bay(ground, "").window(1, 0.9, 1.2, 1.2).door(3.6, 1, 2.1);
        Checked checked = Checked.of(building, Checked.ONE_WAY);
        assertThat(checked.members("A", Member.Kind.PIER).stream()
                        .mapToDouble(pier -> pier.baseLoad().imposed())
                        .toArray())
                .containsExactly(new double[] {4 * 1.6, 4 * 2.5, 4 * 1.9}, within(0.01));
        assertThat(checked.members("A", Member.Kind.LINTEL).get(0).baseLoad().permanent())
                .isCloseTo(1.2 * (10 + 4 * 0.7), withinPercentage(0.1));
    }

    @Test
    void lintelAtAWallsEndRestsOnTheCrossWall() {
        bay(ground, "").door(0, 1, 2.1);
        wall(ground, "Cross", -0.1, -1, -0.1, 1).height(2.6).loadBearing(true);
        assertThat(Checked.of(building, Checked.ONE_WAY).base("Cross").imposed())
                .isCloseTo(4 * 0.5, withinPercentage(0.5));
    }

    @Test
    void lintelAtAFreeEndIsACantilever() {
        bay(ground, "").door(0, 1, 2.1);
        assertThat(Checked.of(building, Checked.ONE_WAY).members("A", Member.Kind.PIER))
                .singleElement()
                .satisfies(pier -> assertThat(pier.baseLoad().imposed()).isCloseTo(24, withinPercentage(0.1)));
    }

    @Test
    void pipeHoleAndNicheLeaveThePierWhole() {
        bay(ground, "").opening(1, 2, 0.2, 0.2).recess(3, 1, 0.6, 0.8, 0.12);
        Checked checked = Checked.of(building, Checked.ONE_WAY);
        assertThat(checked.wall("A").members()).hasSize(1);
        assertThat(checked.wall("A").wall().shape().recesses()).singleElement().satisfies(niche -> {
            assertThat(niche.depth()).isCloseTo(0.12, within(1e-6));
            assertThat(niche.extent().length()).isCloseTo(0.6, within(1e-6));
        });
    }

    @Test
    void gableHasTheWeightOfItsOutline() {
        wall(ground, "Gable", 0, 0, 6, 0).gable(2, 5).loadBearing(true);
        WallResult gable = Checked.of(building, Checked.BARE).wall("Gable");
        assertThat(gable.wall().shape().area()).isCloseTo(6 * 3.5, withinPercentage(0.01));
        assertThat(gable.loads().base().permanent()).isCloseTo(4 * 6 * 3.5, withinPercentage(0.01));
    }

    @Test
    void wallWithNoRoofOnItIsNotPassed() {
        wall(ground, "Alone", 0, 0, 6, 0).loadBearing(true);
        WallResult alone = Checked.of(building, Checked.BARE).wall("Alone");
        assertThat(alone.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(alone.reason()).contains("no floor or roof");
    }

    @Test
    void stackedWallsWithNoFloorBetweenBuckleAsOne() {
        wall(ground, "A0", 0, 0, 6, 0).height(3).thickness(0.12).loadBearing(true);
        wall(ground, "B0", 0, 4, 6, 4).height(3).loadBearing(true);
        bay(building.storey("Upper", 3), "1").thickness(0.12);
        // EN 1996-1-1 5.5.1.2 on the height of both, less the floor at the top.
        Check slenderness =
                Checked.of(building, Checked.ONE_WAY).members("A0", Member.Kind.PIER).get(0).checks().stream()
                        .filter(check -> check.id().equals("slenderness"))
                        .findFirst()
                        .orElseThrow();
        assertThat(slenderness.demand()).isBetween(0.75 * 5.8 / 0.12 - 0.01, 5.8 / 0.12 + 0.01);
        assertThat(slenderness.status()).isNotEqualTo(Status.PASS);
    }

    @Test
    void wallInTheAirIsReportedOnceWithAllThatItCarries() {
        bay(building.storey("Upper", 3), "1");
        bay(building.storey("Top", 6), "2");
        Checked checked = Checked.of(building, "ground_level = 0.0\n" + Checked.ONE_WAY);
        assertThat(checked.result().equilibrium().unsupported().permanent())
                .isCloseTo(2 * (2 * 67.2 + 120), withinPercentage(0.01));
        assertThat(checked.rules()).containsOnlyOnce("unsupported");
        assertThat(checked.result().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void steppedFootingsGroundAWallAboveGroundLevel() {
        ground.footing("Low", 0, 0, 3, 0, 0.6, 0.6, 0.3).material("Concrete");
        ground.footing("High", 3, 0, 6, 0, 1.4, 0.6, 0.3).material("Concrete");
        wall(ground, "Stepped", 0, 0, 6, 0).base(0.6).opening(3, 0, 3, 0.8).loadBearing(true);
        Checked checked = Checked.of(building, Checked.BARE);
        assertThat(checked.wall("Stepped").loads().grounded().permanent())
                .isCloseTo(4 * (6 * 2.8 - 2.4), withinPercentage(0.01));
        assertThat(checked.members("Stepped", Member.Kind.LINTEL)).isEmpty();
    }

    @Test
    void foundationLoadIsPerMetre() {
        bay(ground, "");
        FoundationLoad load =
                Checked.of(building, Checked.ONE_WAY).result().foundations().get(0);
        assertThat(load.mean().permanent()).isCloseTo(4 * 2.8 + 10, withinPercentage(0.1));
        assertThat(load.peak().imposed()).isCloseTo(4, withinPercentage(0.1));
    }

    @Test
    void imposedLoadIsReducedOverStoreys() {
        bay(ground, "0");
        for (int storey = 1; storey < 4; storey++) {
            bay(building.storey("Storey " + storey, 3 * storey), "" + storey);
        }
        // The precast notes 4.1.2 print 1, 0.72, 0.64 and 0.60; EN 1991-1-1 (6.2) gives (2 + 2 x 0.7) / 4.
        assertThat(alphas("storey-count")).containsExactly(new double[] {1, 0.72, 0.646, 0.6}, within(0.005));
        assertThat(alphas("en1991")).containsExactly(new double[] {0.85, 0.85, 0.85, 0.85}, within(1e-9));
    }

    private double[] alphas(String reduction) {
        return Checked.of(building, Checked.ONE_WAY.replace("none", reduction)).wall("A0").loads().takedown().stream()
                .mapToDouble(WallLoads.StoreyLoad::alpha)
                .toArray();
    }

    @Test
    void bearingIsInferredFromThicknessMaterialAndNeed() {
        Checked.room(ground, "", 6, 4);
        wall(ground, "Thin", 2, 0.1, 2, 3.9).thickness(0.1);
        ground.wall("Studs", 4, 0.1, 4, 3.9).material("Plasterboard");
        wall(ground, "Facing", 0, -0.25, 6, -0.25).thickness(0.1);
        ceiling(ground, "Roof", 0, 0, 6, 4);
        assertThat(Checked.of(building, Checked.BARE).result().walls())
                .filteredOn(WallResult::loadBearing)
                .extracting(wall -> wall.id().name())
                .containsExactlyInAnyOrder("S", "N", "W", "E");
    }

    @Test
    void thinWallsBearWhereAFloorHasNothingElse() {
        wall(ground, "A", 0, 0, 6, 0).thickness(0.08);
        wall(ground, "B", 0, 4, 6, 4).thickness(0.08);
        ceiling(ground, "Floor", 0, 0, 6, 4);
        assertThat(Checked.of(building, Checked.ONE_WAY).result().walls()).allMatch(WallResult::loadBearing);
    }

    @Test
    void wallThatCarriesAnUnreadSlabIsNotPassed() {
        bay(ground, "0");
        bay(building.storey("Upper", 3), "1");
        assertThat(Checked.of(building, Checked.ONE_WAY).result().verdict()).isEqualTo(Verdict.PASS);
        WallResult lowest =
                Checked.of(withUnreadBody("Floor1"), Checked.ONE_WAY).wall("A0");
        assertThat(lowest.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(lowest.reason()).contains("Floor1");
    }

    @Test
    void narrowPierBetweenFullHeightDoorsTakesItsShare() {
        bay(ground, "").opening(2, 0, 0.9, 2.8).opening(3.1, 0, 0.9, 2.8);
        assertThat(Checked.of(building, Checked.ONE_WAY)
                        .members("A", Member.Kind.PIER)
                        .get(1)
                        .baseLoad()
                        .imposed())
                .isCloseTo(4 * (0.2 + 0.9), withinPercentage(5));
    }

    @Test
    void wallDrawnTwiceIsCheckedForTheWholeLoad() {
        bay(ground, "");
        wall(ground, "Copy", 0.5, 0.02, 5.5, 0.02).loadBearing(true);
        Checked checked = Checked.of(building, Checked.ONE_WAY);
        assertThat(checked.base("A").imposed()).isCloseTo(24, withinPercentage(0.1));
        assertThat(checked.rules()).contains("overlap");
    }

    @Test
    void missingRoofCastsDoubtOnTheWallsBelow() {
        bay(ground, "0");
        wall(building.storey("Upper", 3), "A1", 0, 0, 6, 0).loadBearing(true);
        Checked checked = Checked.of(building, Checked.ONE_WAY);
        assertThat(checked.wall("A0").status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(checked.wall("A0").reason()).contains("A1");
        assertThat(checked.wall("B0").status()).isEqualTo(Status.PASS);
    }

    @Test
    void slabThatCannotSpanSoFarLeavesItsWallsUnjudgedUntilConfirmed() {
        wall(ground, "A", 0, 0, 16, 0);
        wall(ground, "B", 0, 15, 16, 15);
        ceiling(ground, "Floor", 0, 0, 16, 15);
        Checked checked = Checked.of(building, Checked.ONE_WAY);
        assertThat(checked.rules()).containsOnlyOnce("long-span");
        assertThat(checked.wall("A").status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(Checked.of(building, Checked.ONE_WAY + "direction = 90").rules())
                .doesNotContain("long-span");
    }

    @Test
    void basementWallTakesEarthAndUpperWallTakesWind() {
        Checked.room(building.storey("Basement", -3), "B", 6, 4);
        ground.slab("Floor", 0, 0, 6, 4).material("Concrete");
        Checked.room(ground, "", 6, 4);
        ceiling(ground, "Roof", 0, 0, 6, 4);
        Checked checked = Checked.of(building, Checked.BARE.replace("wind = 0.0", "wind = 0.5"));
        assertThat(checked.wall("S").outside()).isEqualTo(Side.RIGHT);
        assertThat(checked.wall("N").outside()).isEqualTo(Side.LEFT);
        assertThat(checked.members("SB", Member.Kind.PIER).get(0).checks())
                .extracting(Check::id)
                .contains("basement");
        assertThat(checked.members("S", Member.Kind.PIER).get(0).checks())
                .extracting(Check::id)
                .contains("wind")
                .doesNotContain("basement");
    }

    @Test
    void wallAcrossTheFloorFromAnUnreadOneIsNotPassed() {
        bay(ground, "");
        assertThat(Checked.of(withUnreadBody("A"), Checked.ONE_WAY).wall("B").status())
                .isEqualTo(Status.NOT_CHECKED);
    }

    @Test
    void wallUnderACantileverWithNoBackSpanIsNotPassed() {
        wall(ground, "A", 0, 0, 6, 0).loadBearing(true);
        ceiling(ground, "Canopy", 0, -0.1, 6, 1.5);
        Checked checked = Checked.of(building, Checked.ONE_WAY);
        assertThat(checked.rules()).contains("cantilever");
        assertThat(checked.wall("A").status()).isNotEqualTo(Status.PASS);
    }

    private byte[] withUnreadBody(String name) {
        String whole = new String(building.bytes(), UTF_8);
        String solid = "IFCEXTRUDEDAREASOLID";
        int last = whole.lastIndexOf(solid, whole.indexOf("'" + name + "'"));
        return (whole.substring(0, last) + "IFCUNHEARDOFSOLID" + whole.substring(last + solid.length()))
                .getBytes(UTF_8);
    }

    @Test
    void seaLevelStoreyIsNotTakenForTheGround() {
        bay(building.storey("Entrance", 112), "");
        assertThat(Checked.of(building, Checked.ONE_WAY)
                        .result()
                        .equilibrium()
                        .unsupported()
                        .total())
                .isZero();
    }
}
