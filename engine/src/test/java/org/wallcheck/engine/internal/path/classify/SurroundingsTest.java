package org.wallcheck.engine.internal.path.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.RoleCause;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;

/** What lies beside a wall, and so the wind and soil on it. A box's walls run anticlockwise, with the outside on their right. */
class SurroundingsTest {
    private final Sketch sketch = new Sketch();

    private List<Sketch.WallSketch> house(double eaves) {
        sketch.slab("Ground floor", -0.1, -0.1, 10.1, 8.1, -0.2).inferred();
        sketch.slab("Roof", -0.1 - eaves, -0.1 - eaves, 10.1 + eaves, 8.1 + eaves, 2.5)
                .inferred();
        return sketch.box("", 10, 8, 0, 2.5);
    }

    private List<Sketch.WallSketch> cellar() {
        sketch.slab("Cellar floor", -0.4, -0.4, 10.4, 8.4, -2.5).inferred();
        sketch.slab("Cellar roof", -0.1, -0.1, 10.1, 8.1, 0.2).inferred();
        return sketch.box("", 10, 8, -2.3, 0.2);
    }

    private List<Region> regions(String wall) {
        Solved solved = sketch.solve();
        Faces.Place place = solved.analysis()
                .connections()
                .layout()
                .faces(solved.panel(wall))
                .nearest(solved.panel(wall).length() / 2);
        return List.of(place.left().region(), place.right().region());
    }

    @Test
    void outerWallsTakeWindAndInnerOnesDoNot() {
        house(0);
        sketch.wall("Spine", 0.1, 4, 9.9, 4);
        Solved solved = sketch.solve();
        assertThat(regions("South")).containsExactly(Region.ROOM, Region.OUTSIDE);
        assertThat(solved.wall("South").outside()).isEqualTo(Side.RIGHT);
        assertThat(solved.pier("West").wind()).isEqualTo(0.5);
        assertThat(solved.wall("Spine").outside()).isNull();
        assertThat(solved.pier("Spine").wind()).isZero();
    }

    @Test
    void wideEavesDoNotMakeAWallAnInnerOne() {
        house(1.5);
        assertThat(sketch.solve().pier("South").wind()).isEqualTo(0.5);
    }

    @Test
    void farInUnderACoverOnlyBearingWallsTakeWind() {
        house(5).get(0).bearing(false);
        assertThat(regions("North")).containsExactly(Region.ROOM, Region.SHELTERED);
        assertThat(sketch.solve().pier("North").wind()).isEqualTo(0.5);
        assertThat(sketch.solve().wall("South").piers()).isEmpty();
    }

    @Test
    void aGapForADoorDoesNotLetTheOutsideInButAnOpenFrontDoes() {
        sketch.slab("Roof", -0.1, -0.1, 10.1, 8.1, 2.5).inferred();
        sketch.wall("North", 10, 8, 0, 8);
        sketch.wall("West", 0, 8, 0, 0);
        sketch.wall("East", 10, 0, 10, 8);
        sketch.wall("South", 0, 0, 4, 0);
        assertThat(regions("North")).containsExactly(Region.SHELTERED, Region.OUTSIDE);
        sketch.wall("South too", 6, 0, 10, 0);
        assertThat(regions("North")).containsExactly(Region.ROOM, Region.OUTSIDE);
    }

    @Test
    void theMapTurnsWithTheBuilding() {
        sketch.tied("Inner.");
        sketch.wall("A", 0, 0, 6, 8);
        sketch.wall("B", 6, 8, 2, 11);
        sketch.wall("C", 2, 11, -4, 3);
        sketch.wall("D", -4, 3, 0, 0);
        sketch.wall("Inner", 3, 4, -1, 7);
        sketch.slab("Roof", -4.5, -0.5, 6.5, 11.5, 2.5).inferred();
        assertThat(Stream.of("A", "B", "C", "D")
                        .map(name -> sketch.solve().wall(name).outside()))
                .containsOnly(Side.RIGHT);
        assertThat(regions("Inner")).containsOnly(Region.ROOM);
    }

    @Test
    void aCourtyardIsOpenToTheWind() {
        sketch.box("", 10, 8, 0, 2.5);
        sketch.wall("Yard wall", 5, 0.1, 5, 7.9);
        sketch.slab("Roof", -0.1, -0.1, 5.1, 8.1, 2.5).inferred();
        assertThat(regions("Yard wall")).containsExactly(Region.ROOM, Region.YARD);
        assertThat(sketch.solve().pier("Yard wall").wind()).isEqualTo(0.5);
    }

    @Test
    void theInnerWallOfAStoreyWithNoRoofTakesNoWind() {
        sketch.box("", 10, 8, 0, 2.5);
        sketch.wall("Inner", 5, 0.1, 5, 7.9);
        assertThat(sketch.solve().wall("Inner").outside()).isNull();
        assertThat(sketch.solve().wall("East").outside()).isEqualTo(Side.RIGHT);
    }

    @Test
    void aPitchedRoofEnclosesAnAttic() {
        sketch.wall("West", 0, 0, 0, 8).levels(0, 3);
        sketch.wall("East", 10, 0, 10, 8).levels(0, 3);
        sketch.wall("Inner", 5, 2, 5, 6).levels(0, 2);
        sketch.slab("South half", 0, 0, 10, 4, 0).pitched(0, 1);
        sketch.slab("North half", 0, 4, 10, 8, 4).pitched(0, -1);
        assertThat(regions("Inner")).containsOnly(Region.ROOM);
    }

    @Test
    void eavesThatHangBelowAKneeWallsHeadEncloseNothing() {
        sketch.box("", 10, 8, 0, 2.5);
        sketch.slab("Floor", -0.1, -0.1, 10.1, 8.1, 2.5).inferred();
        sketch.box(" knee", 10, 8, 2.7, 3.5);
        sketch.slab("South half", -0.5, -1, 10.5, 4, 2.5).pitched(0, 1);
        sketch.slab("North half", -0.5, 4, 10.5, 9, 7.5).pitched(0, -1);
        assertThat(regions("South knee")).containsExactly(Region.ROOM, Region.OUTSIDE);
    }

    @Test
    void whatTheModelSaysOfExternalWins() {
        house(0).get(0).external(false);
        sketch.wall("Spine", 0.1, 4, 9.9, 4).external(true);
        assertThat(sketch.solve().pier("South").wind()).isZero();
        assertThat(sketch.solve().pier("Spine").wind()).isEqualTo(0.5);
    }

    @Test
    void ofALoneWallTheOutsideIsAwayFromTheFloorOrElseFromTheOtherWalls() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("B", 0, 4, 6, 4);
        assertThat(sketch.solve().wall("A").outside()).isEqualTo(Side.RIGHT);
        assertThat(sketch.solve().wall("B").outside()).isEqualTo(Side.LEFT);
        sketch.slab("Terrace", 0, -2, 6, 0.1, -0.2).inferred();
        assertThat(sketch.solve().wall("A").outside()).isEqualTo(Side.LEFT);
    }

    @Test
    void aGardenWallAndAParapetAreCheckedThoughTheyBearNothing() {
        house(0);
        sketch.wall("Garden", 0, -6, 10, -6).levels(0, 1.8).inferred();
        sketch.box(" parapet", 10, 8, 2.7, 3.5).forEach(Sketch.WallSketch::inferred);
        for (String name : List.of("Garden", "South parapet")) {
            WallDemand wall = sketch.solve().wall(name);
            assertThat(wall.bearing()).isFalse();
            assertThat(wall.bearingReason().is(RoleCause.FREE_STANDING)).isTrue();
            assertThat(wall.piers()).extracting(Pier::head).containsExactly(Pier.Head.FREE);
            assertThat(wall.piers().get(0).wind()).isEqualTo(0.5);
            assertThat(wall.unreliable()).isEmpty();
        }
    }

    @Test
    void partitionsKerbsCladdingAndFacingsHaveNoPiers() {
        house(0);
        sketch.wall("Partition", 0.1, 4, 9.9, 4).thickness(0.1).inferred();
        sketch.wall("Facing", 0, -0.3, 10, -0.3).thickness(0.1).inferred();
        sketch.wall("Kerb", 0, -6, 10, -6).levels(0, 0.25).inferred();
        sketch.wall("Screen", 0, -9, 10, -9).thickness(0.05).of(Sketch.UNKNOWN).inferred();
        sketch.wall("Fence", 0, -12, 10, -12).of(Sketch.TIMBER).inferred();
        Solved solved = sketch.solve();
        assertThat(Stream.of("Partition", "Facing", "Kerb", "Screen", "Fence").map(solved::wall))
                .noneMatch(WallDemand::checked);
        assertThat(solved.wall("Facing").bearingReason().is(RoleCause.FACING)).isTrue();
        assertThat(solved.pier("South").wind()).isEqualTo(0.5);
    }

    @Test
    void aFacingLeansOnTimberThroughInsulationAndACasingIndoorsIsNone() {
        house(0).get(0).of(Sketch.TIMBER);
        sketch.wall("Wool", 0, -0.25, 10, -0.25).thickness(0.3).of(Sketch.WOOL);
        sketch.wall("Veneer", 0, -0.5, 10, -0.5).thickness(0.1).inferred();
        sketch.wall("Casing", 2, 7.55, 4, 7.55).thickness(0.115).inferred();
        Solved solved = sketch.solve();
        assertThat(solved.wall("Veneer").bearingReason().is(RoleCause.FACING)).isTrue();
        assertThat(solved.wall("Wool").bearingReason().is(RoleCause.LINING)).isTrue();
        assertThat(solved.wall("Casing").bearingReason().is(RoleCause.THIN)).isTrue();
        assertThat(regions("Casing")).containsExactly(Region.SHIELDED, Region.ROOM);
    }

    @Test
    void aCellarWallRetainsTheSoilUpToGroundLevelPastTheRaftsToe() {
        cellar();
        sketch.wall("Inner", 0.9, 0.1, 0.9, 7.9).levels(-2.3, 0.2);
        Solved solved = sketch.solve();
        assertThat(solved.pier("South").backfill()).isCloseTo(2.3, within(1e-9));
        assertThat(solved.pier("South").wind()).isZero();
        assertThat(solved.wall("South").outside()).isEqualTo(Side.RIGHT);
        assertThat(solved.pier("Inner").backfill()).isZero();
    }

    @Test
    void neitherADoorstepNorASettingTakesTheSoilAway() {
        cellar().get(0).bearing(false).external(false);
        sketch.slab("Doorstep", 2, -1.6, 8, -0.1, -0.2).inferred();
        assertThat(sketch.solve().pier("South").backfill()).isCloseTo(2.3, within(1e-9));
    }

    @Test
    void fillUnderARaisedTerraceLiesHigher() {
        cellar();
        sketch.groundLevel = -1;
        sketch.slab("Terrace", 2, -3, 8, -0.1, -0.2).use(Slab.Use.GROUND);
        assertThat(sketch.solve().pier("South").backfill()).isCloseTo(2.1, within(1e-9));
        assertThat(sketch.solve().pier("North").backfill()).isCloseTo(1.3, within(1e-9));
        assertThat(sketch.solve().pier("North").wind()).isEqualTo(0.5);
    }

    @Test
    void aSunkenYardTakesTheSoilAway() {
        cellar();
        sketch.slab("Yard", -1, -4, 11, -0.4, -2.5).inferred();
        assertThat(sketch.solve().pier("South").backfill()).isZero();
        assertThat(sketch.solve().pier("South").wind()).isEqualTo(0.5);
    }

    @Test
    void thePartOfAHouseThatHasNoCellarIsSoil() {
        sketch.box("", 10, 8, -2.3, 0);
        sketch.wall("Divide", 5, 0.1, 5, 7.9).levels(-2.3, 0);
        sketch.slab("Cellar floor", -0.1, -0.1, 5.1, 8.1, -2.5).inferred();
        sketch.slab("Floor", -0.1, -0.1, 10.1, 8.1, 0).inferred();
        assertThat(sketch.solve().pier("Divide").backfill()).isCloseTo(2.3, within(1e-9));
        assertThat(sketch.solve().wall("Divide").outside()).isEqualTo(Side.RIGHT);
    }

    @Test
    void aCellarWhoseFloorIsNotDrawnIsStillEmpty() {
        sketch.box("", 10, 8, -2.3, 0.2);
        sketch.slab("Cellar roof", -0.1, -0.1, 10.1, 8.1, 0.2).inferred();
        assertThat(sketch.solve().pier("South").backfill()).isCloseTo(2.3, within(1e-9));
    }

    @Test
    void aFoundationWallHasSoilOnBothFaces() {
        sketch.box(" footing", 10, 8, -1.2, 0);
        sketch.box("", 10, 8, 0, 2.5);
        sketch.slab("Roof", -0.1, -0.1, 10.1, 8.1, 2.5).inferred();
        Pier pier = sketch.solve().pier("South footing");
        assertThat(pier.backfill() + pier.wind()).isZero();
        assertThat(pier.head()).isEqualTo(Pier.Head.LIGHT);
        assertThat(sketch.solve().pier("South").height()).isEqualTo(2.5);
    }

    @Test
    void aGardenWallStandsFreeFromTheGroundUp() {
        sketch.wall("Garden", 0, 0, 10, 0).levels(-0.8, 1.5).inferred();
        Pier pier = sketch.solve().pier("Garden");
        assertThat(pier.height()).isCloseTo(1.5, within(1e-9));
        assertThat(pier.backfill()).isZero();
    }
}
