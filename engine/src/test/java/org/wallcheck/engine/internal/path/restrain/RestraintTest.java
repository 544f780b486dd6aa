package org.wallcheck.engine.internal.path.restrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.model.Slab;

/** What holds a wall, and over what height. A 200 mm wall under 0.5 kN/m² spans 3.26 m sideways, and 1.3 m to a free end. */
class RestraintTest {
    private final Sketch sketch = new Sketch();

    /** A hall 12 m by 5 m under a concrete roof. */
    private Sketch.SlabSketch hall(double height) {
        sketch.box("", 12, 5, 0, height);
        return sketch.slab("Roof", -0.1, -0.1, 12.1, 5.1, height).use(Slab.Use.ROOF);
    }

    /** Two storeys of 2.5 m, drawn storey by storey. */
    private Sketch.SlabSketch house() {
        sketch.box("", 12, 5, 0, 2.7);
        sketch.box(" above", 12, 5, 2.7, 5.2);
        sketch.slab("Roof", -0.1, -0.1, 12.1, 5.1, 5.2).use(Slab.Use.ROOF);
        return sketch.slab("Floor", 0.1, 0.1, 11.9, 4.9, 2.5);
    }

    private double[] heights(String wall) {
        return sketch.solve().wall(wall).piers().stream()
                .mapToDouble(Pier::height)
                .toArray();
    }

    private void assertHeights(String wall, double... expected) {
        assertThat(heights(wall)).containsExactly(expected, within(1e-6));
    }

    @Test
    void aFloorHoldsTheWallsOfBothStoreys() {
        house();
        assertHeights("South", 2.5);
        assertHeights("South above", 2.5);
    }

    @Test
    void aWallSpansSidewaysPastAShortVoid() {
        house().without(4, 0, 7, 2);
        assertHeights("South", 2.5);
        assertHeights("South above", 2.5);
    }

    @Test
    void besideALongVoidItStandsTwoStoreysHigh() {
        house().without(4, 0, 8, 2);
        assertThat(heights("South")).containsExactlyInAnyOrder(2.5, 2.5, 5.2);
        assertThat(heights("South above")).containsExactlyInAnyOrder(2.5, 2.5, 5.2);
        Pier tall = sketch.solve().wall("South").piers().get(2);
        assertThat(tall.id()).isEqualTo("P1.3");
        assertThat(tall.extent().length()).isCloseTo(12.2, within(1e-9));
        assertThat(tall.stretch().length()).isCloseTo(4 - 2 * 1.3, within(0.35));
        assertThat(tall.stretch().height()).isCloseTo(5.2, within(1e-9));
    }

    @Test
    void withLessWindItSpansFurther() {
        sketch.tied("South.piers.heaviest");
        house().without(4, 0, 7.8, 2);
        assertThat(heights("South")).contains(5.2);
        sketch.wind = 0.2;
        assertHeights("South", 2.5);
    }

    @Test
    void aVoidInACornerIsSpannedToTheCrossWall() {
        house().without(0, 0, 2.9, 2);
        assertHeights("South", 2.5);
    }

    @Test
    void aShaftsWallSpansBetweenItsCrossWalls() {
        house();
        for (String suffix : List.of("", " above")) {
            double foot = suffix.isEmpty() ? 0 : 2.7;
            sketch.wall("Back" + suffix, 3.9, -2, 6.1, -2).levels(foot, foot + 2.7);
            sketch.wall("Left" + suffix, 4, -1.9, 4, -0.1).levels(foot, foot + 2.7);
            sketch.wall("Right" + suffix, 6, -1.9, 6, -0.1).levels(foot, foot + 2.7);
        }
        assertHeights("Back", 2.7);
        assertThat(sketch.solve().pier("Back").head()).isEqualTo(Pier.Head.LIGHT);
        assertThat(sketch.solve().found("no-floor")).contains("Back above");
    }

    @ParameterizedTest
    @CsvSource({"0.14, 2.5", "0.16, 5.2"})
    void aFloorHoldsAcrossAJointButNotAcrossAGap(double edge, double height) {
        house().without(0, 0, 12, edge);
        assertHeights("South", height);
        assertThat(sketch.solve().found("floor-short")).hasSize(height > 3 ? 1 : 0);
    }

    @Test
    void aCanopyACeilingAndAFinishHoldNothing() {
        hall(6);
        sketch.slab("Canopy", 1, -0.9, 11, -0.1, 2.8).depth(0.1).use(Slab.Use.ROOF);
        sketch.slab("Ceiling", 0.1, 0.1, 11.9, 4.9, 2.8)
                .depth(0.02)
                .of(Sketch.BOARD)
                .inferred();
        assertThat(heights("South")).containsOnly(6);
        assertHeights("North", 6);
        assertThat(sketch.solve().handed("Ceiling", "Roof").permanent()).isCloseTo(0.2 * 11.8 * 4.8, within(1e-6));
    }

    @Test
    void aBoardThatIsCalledAFloorHoldsNothing() {
        hall(6);
        sketch.slab("Ceiling", 0.1, 0.1, 11.9, 4.9, 2.8).depth(0.02).of(Sketch.BOARD);
        assertThat(heights("South")).containsOnly(6);
    }

    @Test
    void aSmallRoofHoldsItsFourThickWalls() {
        sketch.box("", 1.6, 1.6, 0, 2.5).forEach(wall -> wall.thickness(0.3));
        sketch.slab("Roof", -0.15, -0.15, 1.75, 1.75, 2.5).use(Slab.Use.ROOF);
        assertThat(sketch.solve().pier("South").head()).isEqualTo(Pier.Head.CONCRETE);
    }

    @Test
    void aCopingLeavesAParapetFree() {
        sketch.tied("Coping.");
        hall(2.5);
        sketch.box(" parapet", 12, 5, 2.7, 3.9).forEach(Sketch.WallSketch::inferred);
        sketch.slab("Coping", -0.2, -0.2, 12.2, 5.2, 3.9)
                .without(0.2, 0.2, 11.8, 4.8)
                .depth(0.08)
                .inferred();
        sketch.beam("Band", -0.1, 0, 12.1, 0, 3.9);
        Pier pier = sketch.solve().pier("North parapet");
        assertThat(pier.head()).isEqualTo(Pier.Head.FREE);
        assertThat(pier.height()).isCloseTo(1.2, within(1e-9));
        assertThat(sketch.solve().pier("South parapet").head()).isEqualTo(Pier.Head.FREE);
        assertThat(sketch.solve().wall("North parapet").unreliable()).isEmpty();
    }

    @Test
    void twoHalvesOfAPitchedRoofHoldEachOther() {
        sketch.wall("A", 0, 0, 8, 0);
        sketch.wall("B", 0, 6, 8, 6);
        sketch.slab("South half", 0, 0, 8, 3, 2.5).pitched(0, 0.5).of(Sketch.TIMBER);
        assertThat(sketch.solve().found("no-floor")).contains("A");
        sketch.slab("North half", 0, 3, 8, 6, 4).pitched(0, -0.5).of(Sketch.TIMBER);
        assertThat(sketch.solve().found("no-floor")).isEmpty();
        assertThat(sketch.solve().pier("A").head()).isEqualTo(Pier.Head.LIGHT);
        assertThat(sketch.solve().pier("A").hanging()).isNull();
    }

    @Test
    void aBalconyThatAdjoinsTheFloorIsHeldByIt() {
        house().without(0, 0, 12, 0.1);
        sketch.slab("Balcony", 2, -1.5, 6, 0.1, 2.5);
        sketch.slab("Canopy", 8, -1.5, 10, -0.1, 2.5);
        Solved solved = sketch.solve();
        assertThat(solved.analysis().restraint().isHeld(solved.deck("Balcony"))).isTrue();
        assertThat(solved.analysis().restraint().isHeld(solved.deck("Canopy"))).isFalse();
    }

    @Test
    void aSlopingWallIsAsHighAsItsTallEnd() {
        sketch.wall("A", 0, 0, 8, 0).heads(2, 4);
        sketch.wall("B", 0, 4, 8, 4).heads(2, 4);
        sketch.slab("Roof", 0, -0.1, 8, 4.1, 2).pitched(0.25, 0);
        assertThat(heights("A")).containsExactly(new double[] {4}, within(0.04));
    }

    @Test
    void whatRunsOnAboveTheRoofIsACantilever() {
        sketch.box("", 12, 5, 0, 3.1);
        sketch.wall("Party", 6, 0.1, 6, 4.9).levels(0, 3.1);
        sketch.slab("Roof", 0.1, 0.1, 11.9, 4.9, 2.5).use(Slab.Use.ROOF);
        for (String name : List.of("South", "Party")) {
            assertHeights(name, 2.5, 0.4);
            Pier upstand = sketch.solve().wall(name).piers().get(1);
            assertThat(upstand.head()).isEqualTo(Pier.Head.FREE);
            assertThat(upstand.wind()).isEqualTo(0.5);
            assertThat(upstand.selfWeight()).isCloseTo(1.6, within(1e-6));
            assertThat(upstand.lightest()).isEqualTo(HeadLoad.ZERO);
            assertThat(upstand.stretch().bottom()).isCloseTo(2.7, within(1e-9));
            assertThat(upstand.stretch().length()).isCloseTo(upstand.length(), within(1e-9));
            assertThat(upstand.crossWalls()).isEmpty();
            assertThat(upstand.grounded()).isFalse();
        }
        assertThat(sketch.solve().pier("Party").wind()).isZero();
    }

    @Test
    void aTallParapetIsAPanelOfItsOwn() {
        sketch.box("", 12, 5, 0, 4.5);
        sketch.slab("Roof", 0.1, 0.1, 11.9, 4.9, 2.5).use(Slab.Use.ROOF);
        assertHeights("South", 2.5, 1.8);
        assertThat(sketch.solve().wall("South").piers().get(1).head()).isEqualTo(Pier.Head.FREE);
        assertThat(sketch.solve().found("no-floor")).isEmpty();
    }

    @Test
    void aWallOnAnUpstandSpansFromTheFloor() {
        sketch.box("", 12, 5, 0, 3.1);
        sketch.box(" above", 12, 5, 3.1, 5.2);
        sketch.slab("Floor", 0.1, 0.1, 11.9, 4.9, 2.5);
        sketch.slab("Roof", -0.1, -0.1, 12.1, 5.1, 5.2).use(Slab.Use.ROOF);
        assertHeights("South", 2.5);
        assertHeights("South above", 2.5);
    }

    @Test
    void aBeamHoldsOnlyTheStretchAroundIt() {
        sketch.wall("Long", 0, 0, 12, 0);
        sketch.wall("Other", 0, 4, 2, 4);
        sketch.beam("Beam", 1, -0.1, 1, 4.1, 2.5);
        sketch.column("Post", 11, 8, 0, 6);
        sketch.slab("High roof", -1, -1, 13, 9, 6).use(Slab.Use.ROOF);
        List<Pier> piers = sketch.solve().wall("Long").piers();
        assertThat(piers).extracting(Pier::head).containsExactly(Pier.Head.FREE, Pier.Head.LIGHT);
        assertThat(piers.get(1).stretch().to()).isCloseTo(1.2 + 1.3, within(0.3));
        assertThat(piers).extracting(pier -> pier.points().size()).containsExactly(0, 1);
    }

    @Test
    void aBeamThatLeadsNowhereHoldsNothing() {
        sketch.tied("Garden.piers.heaviest");
        sketch.wall("Garden", 0, 0, 6, 0).levels(0, 1.5);
        sketch.beam("Bracket", 1, -0.4, 1, 0.4, 1.5);
        assertThat(sketch.solve().wall("Garden").piers()).extracting(Pier::head).containsExactly(Pier.Head.FREE);
    }

    @Test
    void raftersUnderTheSkyShowAMissingRoof() {
        sketch.wall("A", 0, 0, 6, 0).levels(0, 1);
        sketch.wall("B", 0, 4, 6, 4).levels(0, 1);
        sketch.beam("Rafter", 1, -0.1, 1, 4.1, 1);
        assertThat(sketch.solve().found("no-floor")).containsExactly("A", "B");
    }

    @Test
    void aStoreyWithNoRoofHasOneAssumedAndIsNotJudged() {
        sketch.box("", 12, 5, 0, 2.5);
        sketch.box(" above", 12, 5, 2.7, 5.2).get(2).bearing(false);
        sketch.slab("Floor", -0.1, -0.1, 12.1, 5.1, 2.5);
        Solved solved = sketch.solve();
        assertThat(solved.pier("South above").head()).isEqualTo(Pier.Head.LIGHT);
        assertThat(solved.wall("South above").unreliable().get("P1").is(PathCause.NO_FLOOR))
                .isTrue();
        assertThat(solved.found("no-floor")).containsExactly("South above", "East above", "West above");
        assertThat(solved.wall("North above").unreliable().get("P1").is(PathCause.NOT_HELD))
                .isTrue();
        assertThat(solved.pier("South").doubt().is(PathCause.CARRIES_BARE_WALL)).isTrue();
        assertThat(solved.wall("South").unreliable()).isEmpty();
        assertThat(solved.pier("North").doubt()).isNull();
    }

    @Test
    void aGapOfAFloorsDepthBetweenTwoWallsShowsAMissingFloor() {
        sketch.box("", 12, 5, 0, 2.5);
        sketch.box(" above", 12, 5, 2.7, 5.2);
        sketch.slab("Roof", -0.1, -0.1, 12.1, 5.1, 5.2).use(Slab.Use.ROOF);
        assertThat(sketch.solve().found("no-floor")).containsExactly("South", "East", "North", "West");
        assertHeights("South above", 2.5);
    }

    @Test
    void wallsOnOneAnotherWithNoFloorSpanAsOne() {
        sketch.box("", 12, 5, 0, 2.5);
        sketch.box(" above", 12, 5, 2.5, 5);
        sketch.slab("Roof", -0.1, -0.1, 12.1, 5.1, 5).use(Slab.Use.ROOF);
        assertHeights("South", 5);
        assertHeights("South above", 5);
        assertThat(sketch.solve().pier("South").crossWalls()).hasSize(2);
    }

    @Test
    void aLightWallOnAPlinthLeavesItACantileverWithHalfItsWind() {
        sketch.box("", 12, 5, 0, 1);
        sketch.box(" above", 12, 5, 1, 3).forEach(wall -> wall.of(Sketch.TIMBER));
        sketch.slab("Roof", -0.1, -0.1, 12.1, 5.1, 3).use(Slab.Use.ROOF);
        Pier pier = sketch.solve().pier("South");
        assertThat(pier.head()).isEqualTo(Pier.Head.FREE);
        // M = w·1²/2 + w·2/2·1, which is 3·w·1²/2.
        assertThat(pier.wind()).isCloseTo(1.5, within(1e-9));
    }

    @Test
    void aFloorIndoorsShortensTheWallButATerraceDoesNot() {
        sketch.box("", 12, 5, -0.6, 2.5);
        sketch.slab("Roof", -0.1, -0.1, 12.1, 5.1, 2.5).use(Slab.Use.ROOF);
        sketch.groundLevel = -0.6;
        sketch.slab("Terrace", 0, -3, 12, -0.1, -0.2).use(Slab.Use.GROUND);
        assertHeights("South", 3.1);
        sketch.slab("Ground floor", 0.1, 0.1, 11.9, 4.9, -0.2).use(Slab.Use.GROUND);
        assertHeights("North", 2.5);
    }

    @Test
    void aWallThatBearsNothingIsHeldOnlyIfItReachesTheRoof() {
        sketch.wall("South", 0, 0, 12, 0);
        sketch.wall("North", 0, 5, 12, 5);
        sketch.wall("West", 0.1, 0.1, 0.1, 4.9).levels(0, 2.46).bearing(false);
        sketch.wall("East", 11.9, 0.1, 11.9, 4.9).levels(0, 2.4).bearing(false);
        sketch.slab("Roof", 0, -0.1, 12, 5.1, 2.5).use(Slab.Use.ROOF).oneWay(90);
        Solved solved = sketch.solve();
        assertThat(solved.pier("West").head()).isEqualTo(Pier.Head.LIGHT);
        assertThat(solved.wall("West").unreliable()).isEmpty();
        assertThat(solved.wall("East").unreliable()).containsKey("P1");
    }

    @Test
    void aShortWallInLineLeansOnItsNeighboursHold() {
        sketch.wall("Held", 0, 0, 6, 0);
        sketch.wall("End", 6, 0, 7, 0).bearing(false);
        sketch.wall("Start", -1, 0, 0, 0).bearing(false);
        sketch.wall("Other", 0, 4, 6, 4);
        sketch.slab("Roof", 0, -0.1, 6, 4.1, 2.5).use(Slab.Use.ROOF);
        assertThat(sketch.solve().wall("End").piers()).extracting(Pier::head).containsExactly(Pier.Head.CONCRETE);
        assertThat(sketch.solve().wall("Start").piers()).extracting(Pier::head).containsExactly(Pier.Head.CONCRETE);
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 2.0, 2.5, clay, 1",
        "0.1, 0.55, 2.5, clay, 0",
        "0.1, 0.65, 2.5, clay, 1",
        "0.1, 2.0, 2.2, clay, 0",
        "0.1, 2.0, 2.5, concrete, 0",
        "0.1, 2.0, 2.5, timber, 0",
        "0.14, 2.0, 2.5, clay, 1",
        "0.18, 2.0, 2.5, clay, 0"
    })
    void aCrossWallStiffensIfItIsLongHighBondableAndTouches(
            double start, double end, double height, String family, int count) {
        sketch.wall("A", 0, 0, 8, 0);
        sketch.wall("B", 0, 4, 8, 4);
        sketch.slab("Roof", 0, -0.1, 8, 4.1, 2.5).use(Slab.Use.ROOF);
        Sketch.WallSketch cross =
                sketch.wall("Cross", 3, start, 3, end).levels(0, height).bearing(false);
        if (!family.equals("clay")) {
            cross.of(family.equals("timber") ? Sketch.TIMBER : Sketch.CONCRETE);
        }
        assertThat(sketch.solve().pier("A").crossWalls()).hasSize(count).allSatisfy(wall -> {
            assertThat(new double[] {wall.station(), wall.length()})
                    .containsExactly(new double[] {3, end - 0.1}, within(1e-9));
            assertThat(wall.bearing()).isFalse();
        });
    }

    @Test
    void aCrossWallCountsUpToItsFirstOpeningAndOnlyForThePierThatItMeets() {
        sketch.wall("A", 0, 0, 8, 0).opening(4, 5, 0, 2.1);
        sketch.wall("B", 0, 4, 8, 4);
        sketch.wall("Cross", 3, 0.1, 3, 3.9).opening(1, 2, 0, 2.1);
        sketch.slab("Roof", 0, -0.1, 8, 4.1, 2.5).use(Slab.Use.ROOF);
        List<Pier> piers = sketch.solve().wall("A").piers();
        assertThat(piers.get(0).crossWalls().get(0).length()).isCloseTo(1, within(1e-9));
        assertThat(piers.get(1).crossWalls()).isEmpty();
        assertThat(sketch.solve().pier("B").crossWalls().get(0).length()).isCloseTo(1.8, within(1e-9));
    }

    @Test
    void wallsInLineJoinWithTheirCrossWallsButNotAcrossSystems() {
        sketch.wall("First", 2, 0, 0, 0);
        sketch.wall("Middle", 2, 0, 3, 0);
        sketch.wall("Next", 3, 0, 4, 0);
        sketch.wall("Last", 4, 0, 7, 0).opening(2, 2.5, 0, 2.1);
        sketch.wall("Other system", -2, 0, 0, 0).of(Sketch.CONCRETE);
        sketch.wall("West", 0.5, 0.1, 0.5, 3.9);
        sketch.wall("East", 5.5, 0.1, 5.5, 3.9);
        sketch.wall("B", -2, 4, 7, 4);
        sketch.slab("Roof", -2, -0.1, 7, 4.1, 2.5).use(Slab.Use.ROOF);
        Pier pier = sketch.solve().pier("Middle");
        assertThat(pier.joinedLength()).isCloseTo(6, within(1e-9));
        assertThat(pier.crossWalls().stream().mapToDouble(CrossWall::station).toArray())
                .containsExactly(new double[] {-1.5, 3.5}, within(1e-9));
    }
}
