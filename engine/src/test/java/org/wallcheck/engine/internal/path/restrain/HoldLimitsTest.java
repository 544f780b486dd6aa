package org.wallcheck.engine.internal.path.restrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Slab;

/** Just within and just beyond each limit on what holds a wall and what presses it. L is 3.26 m. */
class HoldLimitsTest {
    private final Sketch sketch = new Sketch();

    private List<Sketch.WallSketch> house(double foot, double head) {
        sketch.slab("Roof", 0.1, 0.1, 11.9, 4.9, 2.5).use(Slab.Use.ROOF);
        return sketch.box("", 12, 5, foot, head);
    }

    private List<Pier> free(String wall) {
        return sketch.solve().wall(wall).piers().stream()
                .filter(pier -> pier.head() == Pier.Head.FREE)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"2.79, 0", "2.81, 1"})
    void anUpstandCountsFrom100mm(double head, int count) {
        house(0, head);
        assertThat(free("South")).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"3.9, 0.9, 0", "4.1, 0.9, 1", "4.1, 0.45, 0"})
    void theWallUnderAnOpeningStandsFreeBeyond122PerCentOfTheSpan(double width, double sill, int count) {
        List<Sketch.WallSketch> walls = house(0, 2.7);
        walls.get(0).opening(3, 3 + width, sill, 2.1);
        walls.get(2).opening(0, width, sill, 2.1);
        assertThat(free("North")).hasSize(count);
        // M = w·0.9²/2 + w·1.2/2·0.9.
        assertThat(free("South"))
                .hasSize(count)
                .allSatisfy(pier -> assertThat(new double[] {
                            pier.height(),
                            pier.wind(),
                            pier.stretch().from(),
                            pier.stretch().to()
                        })
                        .containsExactly(new double[] {0.9, 0.5 * (1 + 1.2 / 0.9), 3, 3 + width}, within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource({"3.15, 0", "3.25, 0.55", "4.05, 1.35"})
    void aFacingStandsFreeFromHalfAMetreAboveItsBacking(double head, double height) {
        house(0, 2.7);
        sketch.wall("Facing", 0, -0.25, 12, -0.25)
                .levels(0, head)
                .thickness(0.1)
                .inferred();
        assertThat(free("Facing").stream().mapToDouble(Pier::height).sum()).isBetween(height, height + 0.1);
    }

    @ParameterizedTest
    @CsvSource({"1.2, 0", "1.8, 1"})
    void aFreeEndIsHeldForFourTenthsOfTheSpan(double overrun, int count) {
        sketch.wall("Long", -overrun, 0, 6 + overrun, 0);
        sketch.wall("Other", 0, 4, 6, 4);
        sketch.slab("Roof", 0, -0.1, 6, 4.1, 2.5).use(Slab.Use.ROOF);
        assertThat(free("Long")).hasSize(2 * count);
    }

    @ParameterizedTest
    @CsvSource({"3.2, 1.5, 1, 0", "3.4, 1.5, 1, 1", "3.2, 0.8, 1, 1", "3.2, 1.5, 0.35, 1"})
    void aParapetSpansBetweenReturnsThatAreCloseHighAndLong(double spacing, double height, double length, int count) {
        sketch.wall("Screen", -0.1, 0, spacing + 0.1, 0).levels(0, 1.5).inferred();
        sketch.wall("Left", 0, 0.1, 0, length).levels(0, height).inferred();
        sketch.wall("Right", spacing, 0.1, spacing, length).levels(0, height).inferred();
        assertThat(free("Screen")).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"0.24, 2.5, LIGHT", "0.4, 2.5, FREE", "0, 2.54, LIGHT", "0, 2.56, FREE"})
    void aBeamOnColumnsHoldsAWallThatItTouches(double y, double underside, Pier.Head head) {
        sketch.wall("Wall", 0, 0, 6, 0).bearing(false);
        sketch.column("Left", -0.5, y, 0, underside);
        sketch.column("Right", 6.5, y, 0, underside);
        sketch.beam("Beam", -0.6, y, 6.6, y, underside);
        assertThat(sketch.solve().pier("Wall").head()).isEqualTo(head);
    }

    @Test
    void aConcreteFloorClampsWhereATimberOneLiesOnTheOtherSide() {
        sketch.wall("Middle", 0, 0, 6, 0).levels(0, 2.7);
        sketch.wall("Near", 0, -4, 6, -4).levels(0, 2.6);
        sketch.wall("Far", 0, 4, 6, 4);
        sketch.slab("Timber", 0, -4.1, 6, -0.1, 2.6).of(Sketch.TIMBER).depth(0.1);
        sketch.slab("Concrete", 0, 0.1, 6, 4.1, 2.5);
        assertThat(sketch.solve().pier("Middle").head()).isEqualTo(Pier.Head.CONCRETE);
    }

    @Test
    void ofTwoLikeFloorsTheHigherUndersideEndsTheSpan() {
        sketch.wall("Middle", 0, 0, 6, 0).levels(0, 2.8);
        sketch.wall("Near", 0, -4, 6, -4).levels(0, 2.6);
        sketch.wall("Far", 0, 4, 6, 4);
        sketch.slab("Lower", 0, 0.1, 6, 4.1, 2.5);
        sketch.slab("Higher", 0, -4.1, 6, -0.1, 2.6);
        assertThat(sketch.solve().pier("Middle").height()).isCloseTo(2.6, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1.59, false", "1.61, true"})
    void aBearingWallLacksItsFloorFromAStoreysHeightOn(double height, boolean bare) {
        sketch.wall("A", 0, 0, 6, 0).levels(0, height);
        assertThat(sketch.solve().found("no-floor")).hasSize(bare ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"2.61, 0", "2.63, 1"})
    void aGapBetweenTwoWallsShowsAMissingFloorBeyondTheGap(double foot, int count) {
        sketch.wall("Lower", 0, 0, 6, 0);
        sketch.wall("Upper", 0, 0, 6, 0).levels(foot, foot + 1);
        assertThat(sketch.solve().found("no-floor")).hasSize(count);
    }

    @Test
    void theEndOfAWallSpansSidewaysToTheShorterWallAboveIt() {
        sketch.wall("Lower", 0, 0, 6, 0);
        sketch.wall("Upper", 0, 0, 5.1, 0).levels(2.5, 5);
        sketch.wall("Other", 0, 4, 6, 4).levels(0, 5);
        sketch.slab("Roof", 0, -0.1, 5.1, 4.1, 5).use(Slab.Use.ROOF);
        assertThat(sketch.solve().wall("Lower").piers())
                .extracting(Pier::height)
                .containsExactly(5.0);
    }

    @ParameterizedTest
    @CsvSource({"0.04, 5", "0.06, 2"})
    void wallsInLineJoinAcrossAJointOnly(double joint, double length) {
        sketch.wall("A", 0, 0, 2, 0);
        sketch.wall("B", 2 + joint, 0, 5 + joint, 0);
        assertThat(sketch.solve().pier("A").joinedLength()).isCloseTo(length, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"35, 1", "25, 0"})
    void aWallCrossesFromThirtyDegreesOn(double degrees, int count) {
        sketch.wall("A", 0, 0, 8, 0);
        sketch.wall("Skew", 3, 0, 3 + 3 * Math.cos(Math.toRadians(degrees)), 3 * Math.sin(Math.toRadians(degrees)));
        assertThat(sketch.solve().pier("A").crossWalls())
                .hasSize(count)
                .allSatisfy(wall ->
                        assertThat(wall.length()).isCloseTo(3 * Math.sin(Math.toRadians(degrees)) - 0.1, within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource({"0.29, 1", "0.31, 0"})
    void aCrossWallMayStartOnAScreed(double foot, int count) {
        sketch.wall("A", 0, 0, 8, 0);
        sketch.wall("Cross", 3, 0.1, 3, 3).levels(foot, 2.5);
        assertThat(sketch.solve().pier("A").crossWalls()).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"0.29, 0", "0.31, 0.31"})
    void soilPressesFrom300mmOn(double depth, double backfill) {
        house(-depth, 2.7);
        sketch.slab("Floor", -0.1, -0.1, 12.1, 5.1, -depth - 0.2).inferred();
        assertThat(sketch.solve().pier("South").backfill()).isCloseTo(backfill, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"2.39, 0.5", "2.41, 0"})
    void theWindReachesAWallThatStands300mmOutOfTheGround(double ground, double wind) {
        house(0, 2.7).get(2).external(true);
        sketch.slab("Floor", -0.1, -0.1, 12.1, 5.1, -0.2).inferred();
        sketch.groundLevel = ground;
        assertThat(List.of(
                        sketch.solve().pier("South").wind(),
                        sketch.solve().pier("North").wind()))
                .containsOnly(wind);
    }

    @ParameterizedTest
    @CsvSource({"-2, 2", "-3, 0"})
    void aYardIsDugOutIfItsFloorReaches2500mmFromTheWall(double edge, double backfill) {
        house(0, 2.7);
        sketch.slab("Floor", -0.1, edge, 12.1, 5.1, -0.2).inferred();
        sketch.groundLevel = 2;
        assertThat(sketch.solve().pier("South").backfill()).isCloseTo(backfill, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.85, 0", "1.4, 1"})
    void planksBridgeAGapAsWideAsOneOfThem(double width, int count) {
        sketch.wall("Open", 0, 0, 6, 0).opening(2, 2 + width, 0, 2.5);
        sketch.wall("Sliver", 0, 4, 6, 4).opening(2, 2 + width, 0, 2.44);
        sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);
        assertThat(sketch.solve().found("no-lintel")).hasSize(2 * count);
    }

    @ParameterizedTest
    @CsvSource({"2.35, 1", "2.33, 0"})
    void aLintelIsAtLeastATwentyFifthOfItsSpanDeep(double soffit, int count) {
        sketch.wall("A", 0, 0, 6, 0).opening(1, 5, 0, soffit);
        sketch.wall("B", 0, 4, 6, 4);
        sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);
        assertThat(sketch.solve().found("no-lintel")).hasSize(count);
    }

    @Test
    void aWallOfUnknownMaterialIsNotBondedToConcrete() {
        sketch.wall("A", 0, 0, 8, 0).of(Sketch.UNKNOWN).system("masonry", Options.NONE);
        sketch.wall("Concrete", 3, 0.1, 3, 3).of(Sketch.CONCRETE);
        sketch.wall("Brick", 5, 0.1, 5, 3);
        assertThat(sketch.solve().pier("A").crossWalls())
                .extracting(CrossWall::station)
                .containsExactly(5.0);
    }

    @Test
    void aWallWithBothAFloorAndAWallOnItsHeadLacksNoFloor() {
        sketch.wall("A", 0, 0, 8, 0);
        sketch.slab("Balanced", 0, -1, 8, 1, 2.5);
        assertThat(sketch.solve().found("no-floor")).containsExactly("A");
        sketch.wall("Upper", 3, 0, 3.9, 0).levels(2.7, 3.7);
        sketch.wall("Other", 5, 0, 7, 0).levels(2.7, 3.7);
        assertThat(sketch.solve().found("no-floor")).isEmpty();
    }

    @Test
    void planksThatRunOnToTheNextWallNeedNoLintel() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("Middle", 0, 2, 6, 2).opening(1, 4, 0, 2.5);
        sketch.wall("B", 0, 4, 6, 4);
        sketch.slab("Floor", -1.5, -0.1, 6, 4.1, 2.5).oneWay(90);
        assertThat(sketch.solve().found("no-lintel")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"3.8, true", "4.4, false"})
    void aSlabThatReachesOverFourMetresFromOneWallBringsNoMoment(double reach, boolean moment) {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.slab("Roof", 0, 0.1, 6, reach, 2.3).use(Slab.Use.ROOF).of(Sketch.TIMBER);
        assertThat(sketch.solve().pier("A").hanging() != null).isEqualTo(moment);
        assertThat(sketch.solve().found("cantilever")).containsExactly("Roof");
    }
}
