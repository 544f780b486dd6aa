package org.wallcheck.engine.internal.path.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.path.Solved.about;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Hanging;
import org.wallcheck.engine.internal.demand.InPlane;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.FoundationLoad;

/** Doubts, floors, lintels and foundations as they are handed to the checks. A floor spans 4 m from A to B. */
class DescribedTest {
    private final Sketch sketch = new Sketch();
    private final Sketch.WallSketch wall = sketch.wall("A", 0, 0, 6, 0);
    private final Sketch.WallSketch far = sketch.wall("B", 0, 4, 6, 4);
    private final Sketch.SlabSketch floor =
            sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);

    @ParameterizedTest
    @CsvSource({"5.05, 1.2, true", "5.05, 0.8, false", "4.97, 1.2, false"})
    void aWallWhoseMiddleMissesTheSlabsEdgeCannotPass(double x, double well, boolean doubted) {
        floor.without(5, 1, 6, 1 + well);
        sketch.wall("On edge", x, 0.5, x, 2.5).levels(2.7, 3.7);
        Cause doubt = sketch.solve().pier("On edge").doubt();
        assertThat(doubt != null && doubt.is(PathCause.FOOT_OVERHANGS)).isEqualTo(doubted);
    }

    @Test
    void aLintelUnderNoFloorIsAsUnreliableAsItsPiers() {
        sketch.wall("Bare", 10, 0, 16, 0).opening(2, 3, 0, 2);
        assertThat(sketch.solve().wall("Bare").unreliable()).containsOnlyKeys("P1", "P2", "L1");
    }

    @Test
    void aFoundationTakesTheWindOfAllItsPiers() {
        wall.opening(2, 3, 0, 2);
        sketch.wall("Rest", 6, 0, 8, 0);
        sketch.wall("Cross", 3, 1, 3, 3);
        floor.outline(List.of(
                new Point(0, -0.1), new Point(8, -0.1), new Point(6, 4.1), new Point(0, 4.1), new Point(0, -0.1)));
        Solved solved = sketch.solve();
        InPlane.Forces first = solved.wall("A").bracing().get("P1").get(0).forces();
        InPlane.Forces second = solved.wall("A").bracing().get("P2").get(0).forces();
        FoundationLoad foot = solved.path().foundations().get(0);
        near(foot.windShear(), first.windShear() + 0.6 * second.windShear());
        near(foot.windMoment(), first.windMoment() + 0.6 * second.windMoment());
    }

    /** Each pier takes 20.5 kN/m and half of the lintel's 12.5 kN/m, spread evenly by its foot. */
    @ParameterizedTest
    @CsvSource({"0.5, 4.6, 0.5", "1.3, 5.3, 0.7"})
    void theMostLoadedMetreDoesNotBridgeADoor(double from, double to, double pier) {
        wall.opening(from, to, 0, 2);
        about(sketch.solve().path().foundations().get(0).peak().permanent(), 20.5 + 12.5 * (to - from) / 2 / pier, 0.5);
    }

    /** A post at an end spreads over 1.44 m, and what would pass the end is mirrored back. */
    @ParameterizedTest
    @CsvSource({"0.1", "5.9"})
    void theMostLoadedMetreMayLieAtEitherEnd(double x) {
        sketch.column("Post", x, 0, 2.7, 102.7);
        about(sketch.solve().path().foundations().get(0).peak().permanent(), 20.5 + 100 / 1.443, 1);
    }

    @Test
    void whatRestsOnAWallIsListedHeaviestFirst() {
        sketch.column("Light", 1, 0, 2.7, 3.7);
        sketch.wall("Heavy", 0, 0, 6, 0).levels(2.7, 6.7);
        assertThat(sketch.solve().wall("A").loads().sources())
                .extracting(source -> source.id().name())
                .containsExactly("Heavy", "Floor", "Light");
    }

    @Test
    void anEvenLoadIsOneStretchOfTheDiagramAndOneStripOnALintel() {
        far.opening(2, 4, 0, 2);
        Solved solved = sketch.solve();
        assertThat(solved.wall("A").loads().diagram()).hasSize(1);
        assertThat(solved.lintel("B").strips()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"1.9, 4.1, 2, 0", "2.1, 3.9, 2, 0", "2.2, 4.1, 2, 1", "1.9, 3.8, 2, 1", "1.9, 4.1, 2.35, 1"})
    void aDrawnBeamStandsForTheLintelIfItSpansTheOpening(double from, double to, double underside, int lintels) {
        wall.opening(2, 4, 0, 2);
        sketch.bar("Beam", Carrier.Kind.BEAM, new Point(from, 0), new Point(to, 0), 0.2, underside, 0.1);
        assertThat(sketch.solve().wall("A").lintels()).hasSize(lintels);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "2, 0"})
    void aBeamOverASliverCarriesThePlanks(double beam, int findings) {
        wall.opening(1.5, 4.5, 0, 2.45);
        sketch.bar(
                "Beam",
                Carrier.Kind.BEAM,
                new Point(beam > 0 ? 1.4 : 0, 0),
                new Point(beam > 0 ? 4.6 : 1.4, 0),
                0.2,
                2.45,
                0.05);
        assertThat(sketch.solve().found("no-lintel")).hasSize(findings);
    }

    @Test
    void aPitchedFloorIsAsThickAsItIsSquareToItsSlope() {
        floor.pitched(0, 0.75).depth(0.25);
        far.levels(0, 5.6);
        near(sketch.solve().pier("A").left().thickness(), 0.2);
    }

    @Test
    void ofTwoFloorsBesideAPierTheHeavierCounts() {
        floor.without(0, -0.1, 3, 4.1);
        sketch.wall("Near", 0, 2, 3, 2);
        sketch.slab("Heavy", 0, -0.1, 3, 2.1, 2.5).oneWay(90).imposed(20);
        assertThat(sketch.solve().pier("A").left().slab().id().name()).isEqualTo("Heavy");
    }

    @ParameterizedTest
    @CsvSource({"3.5, Floor", "2,"})
    void aFloorFarFromAPierIsNotItsFloor(double end, String slab) {
        floor.without(end, -0.1, 6, 4.1);
        wall.opening(4, 5, 0, 2);
        Floor found = sketch.solve().wall("A").piers().stream()
                .filter(pier -> pier.extent().from() == 5)
                .findFirst()
                .orElseThrow()
                .left();
        assertThat(found == null ? null : found.slab().id().name()).isEqualTo(slab);
    }

    @Test
    void theGreaterOfTwoCanopiesGovernsOverTheLengthThatItCovers() {
        sketch.wall("Free", 10, 0, 16, 0).levels(0, 3);
        sketch.slab("Small", 10, 0.1, 16, 0.7, 2).use(Slab.Use.ROOF);
        sketch.slab("Great", 12, -1.1, 14, -0.1, 2).use(Slab.Use.ROOF);
        Hanging hanging = sketch.solve().wall("Free").piers().stream()
                .map(Pier::hanging)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        assertThat(hanging.side()).isEqualTo(Side.RIGHT);
        assertThat(hanging.moment().permanent() / (5 * 1.0 / 2)).isBetween(1.0, 1.15);
    }

    /** Only a floor that is cast with it, or framed into it, holds a balcony down. */
    @ParameterizedTest
    @CsvSource({"2.5, false, false", "2.4, false, false", "2.3, false, true", "2.5, true, true"})
    void aBalconyHangsOnItsWallUnlessItsMomentCanPassIntoTheFloor(
            double underside, boolean timberFloor, boolean hangs) {
        floor.of(timberFloor ? Sketch.TIMBER : Sketch.CONCRETE);
        sketch.slab("Balcony", 0, -1.6, 6, -0.1, underside).continuous(false);
        Solved solved = sketch.solve();
        assertThat(solved.handed("Balcony", "B").permanent() == 0).isEqualTo(hangs);
        assertThat(solved.wall("A").piers().stream().anyMatch(pier -> pier.hanging() != null))
                .isEqualTo(hangs);
    }

    @ParameterizedTest
    @CsvSource({"0.09, true", "0.1, false"})
    void aSliverThatCarriesNothingIsNoPier(double width, boolean dropped) {
        sketch.wall("Garden", 10, 0, 13, 0).levels(0, 2).opening(width, 1, 0, 2);
        assertThat(sketch.solve().wall("Garden").piers()).hasSize(dropped ? 1 : 2);
    }

    @Test
    void slabsAndStairsAreListedInTheModelsOrderWithTheirOwnWeight() {
        sketch.slab("Stair", 6, 0, 8, 2, 0).climbing(2.7);
        sketch.slab("Ground", 0, 0, 6, 4, -0.2);
        Solved solved = sketch.solve();
        assertThat(solved.path().slabs())
                .extracting(slab -> slab.slab().id().name())
                .containsExactly("Floor", "Stair", "Ground");
        assertThat(solved.path().slabs()).allSatisfy(slab -> near(slab.loads().selfWeight(), 5));
        assertThat(solved.slab("Stair").loads().tributaries())
                .extracting(end -> end.support().name())
                .containsExactly("Floor");
    }

    @ParameterizedTest
    @CsvSource({"true, path.partitions-drawn", "false, path.partitions-allowed"})
    void theAllowanceSaysWhetherPartitionsAreDrawn(boolean drawn, String code) {
        sketch.partitions = null;
        sketch.wall("West", 0, 0, 0, 4);
        sketch.wall("East", 6, 0, 6, 4);
        if (drawn) {
            sketch.wall("Partition", 3, 0.1, 3, 3.9).thickness(0.1).bearing(false);
        }
        assertThat(sketch.solve().path().assumptions().get(0).cause().code()).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1, false"})
    void anInferredFloorWithSnowOnItCannotBeRestated(double snow, boolean restated) {
        sketch.snow = snow;
        floor.inferred();
        sketch.slab("Cover", 0, -0.1, 3, 4.1, 5.2).use(Slab.Use.ROOF);
        assertThat(sketch.solve().path().assumptions())
                .filteredOn(assumption -> assumption.cause().is(PathCause.USE_FLOOR))
                .singleElement()
                .matches(assumption -> assumption.setting().isEmpty() != restated);
    }

    /** The roof weighs 1 kN/m², and lifts where 1.5·U is more than 0.9 of that. */
    @ParameterizedTest
    @CsvSource({"0.58, 0", "0.62, 1"})
    void aRoofThatLiftsOffIsReported(double uplift, int findings) {
        floor.of(Sketch.TIMBER).use(Slab.Use.ROOF);
        sketch.wind *= uplift / sketch.solve().slab("Floor").area().uplift();
        assertThat(sketch.solve().found("roof-uplift")).hasSize(findings);
    }

    @Test
    void aPartitionInTheAirIsLooseButNoFault() {
        sketch.wall("Floating", 20, 0, 24, 0).levels(3, 5.5).bearing(false);
        assertThat(sketch.solve().path().findings()).noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
    }

    @ParameterizedTest
    @CsvSource({"0.13, 0", "0.17, 1"})
    void aRecessIsFilledByWhatLiesInItsMiddle(double end, int open) {
        wall.thickness(0.4).recess(new Extent(2.9, 3.1, 1, 2), Side.LEFT, 0.12);
        sketch.wall("Cross", 3, end, 3, 2).levels(0, 2).bearing(false);
        assertThat(sketch.solve().wall("A").wall().shape().recesses()).hasSize(open);
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 0.5"})
    void aPartyWallAboveItsRoofIsOutsideUnlessAHigherOneCoversIt(boolean covered, double wind) {
        floor.use(Slab.Use.ROOF);
        sketch.wall("Party", 3, 0.1, 3, 3.9).levels(0, 3.1).external(false);
        if (covered) {
            sketch.slab("Higher", 0, 1.5, 6, 2.5, 6);
        }
        assertThat(sketch.solve().wall("Party").piers().stream()
                        .mapToDouble(Pier::wind)
                        .max()
                        .orElseThrow())
                .isEqualTo(wind);
    }

    /** A stairwell behind a balcony leaves nothing for its bars to run into. */
    @ParameterizedTest
    @CsvSource({"2, false", "4, true"})
    void aBalconyBeforeAVoidHangsOnItsWall(double well, boolean hangs) {
        floor.without(0, -0.1, well, 2.5);
        sketch.slab("Balcony", 0, -1.6, 6, -0.1, 2.5).continuous(false);
        assertThat(sketch.solve().wall("A").piers().stream().anyMatch(pier -> pier.hanging() != null))
                .isEqualTo(hangs);
    }

    @Test
    void aBentWallHasItsFloorOnTheInsideOfEveryLeg() {
        sketch.wall("L", List.of(new Point(10, 4), new Point(10, 0), new Point(16, 0)));
        sketch.wall("Far", 16, 0.1, 16, 4);
        sketch.slab("Room", 9.9, -0.1, 16.1, 4, 2.5).oneWay(0);
        // Its heaviest place is in the corner, between the columns of two legs.
        sketch.tied("L.piers.heaviest");
        Pier pier = sketch.solve().pier("L");
        assertThat(pier.right()).isNull();
        assertThat(pier.left().span()).isCloseTo(6, within(0.15));
    }
}
