package org.wallcheck.engine.internal.path.restrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** What holds a wall, at the limits of each rule. */
class HoldsTest {
    private final Sketch sketch = new Sketch();

    private Sketch.SlabSketch floor() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("B", 0, 4, 6, 4);
        return sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);
    }

    private Restraint.PanelRestraint held(String wall) {
        Solved solved = sketch.solve();
        return solved.analysis().restraint().of(solved.panel(wall));
    }

    private Span span(String wall) {
        return held(wall).pier(0).stretches().get(0).span();
    }

    private String holder(String wall) {
        Hold hold = span(wall).hold();
        return hold == null ? "free" : hold.rule() == Rule.FLOOR_ASSUMED ? "assumed" : Solved.nameOf(hold.by());
    }

    @ParameterizedTest
    @CsvSource({"0.04, 0.36, true", "0.04, 0.3, false", "0.08, 0.32, false"})
    void aWallPlateClosesTheGapToTheFloorOnlyIfItLiesOnTheWall(double gap, double depth, boolean holds) {
        floor();
        sketch.wall("Infill", 1, 2, 5, 2).levels(0, 2.1).bearing(false);
        sketch.bar("Plate", Carrier.Kind.BEAM, new Point(1, 2), new Point(5, 2), 0.2, 2.1 + gap, depth);
        assertThat(holder("Infill").equals("Floor")).isEqualTo(holds);
    }

    @ParameterizedTest
    @CsvSource({"0.14, true", "0.17, false"})
    void aPitchedRoofHoldsAWallWhoseLowerEdgeItTouches(double below, boolean holds) {
        sketch.wall("Low", 0, 0, 6, 0);
        sketch.wall("High", 0, 4, 6, 4).levels(0, 6.5);
        sketch.slab("Roof", 0, 0, 6, 4, 2.5).pitched(0, 1);
        sketch.wall("Infill", 1, 2, 5, 2).levels(0, 4.5 - below).bearing(false);
        Hold hold = span("Infill").hold();
        assertThat(hold != null && Solved.nameOf(hold.by()).equals("Roof")).isEqualTo(holds);
        near(span("Low").hold().top(), 2.8);
    }

    @ParameterizedTest
    @CsvSource({"2.2, ground", "2.15, free"})
    void soilOnBothFacesHoldsAHeadWithinAScreedOfIt(double ground, String holder) {
        sketch.groundLevel = ground;
        sketch.wall("Buried", 0, 0, 6, 0).bearing(false);
        assertThat(holder("Buried")).isEqualTo(holder);
        near(span("Buried").bottom(), holder.equals("free") ? ground : 0);
    }

    @ParameterizedTest
    @CsvSource({"0.04, 0", "0.08, 1"})
    void aFloorThatStopsShortIsNamed(double gap, int floors) {
        floor();
        sketch.wall("End", 6.1 + gap, 0, 6.1 + gap, 4);
        assertThat(held("End").shortFloors()).hasSize(floors);
    }

    @Test
    void aFloorThatTouchesPartOfAWallIsNotShortOfIt() {
        floor().without(5.92, 1, 6, 4.1);
        sketch.wall("End", 6.1, 0, 6.1, 12);
        assertThat(held("End").shortFloors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1.5, 0.7", "1.1, 0"})
    void aFloorHoldsTheFootIfHalfAMetreOfWallIsLeftAboveIt(double head, double bottom) {
        sketch.wall("A", 0, 0, 6, 0).levels(0, 0.5);
        sketch.wall("B", 0, 4, 6, 4).levels(0, 0.5);
        sketch.slab("Floor", 0, -0.1, 6, 4.1, 0.5).oneWay(90);
        sketch.wall("End", 6.1, 0, 6.1, 4).levels(0, head).bearing(false);
        assertThat(span("End").bottom()).isCloseTo(bottom, within(1e-9));
    }

    @Test
    void aBeamThatAFloorLiesOnHoldsAWallUnderIt() {
        floor();
        sketch.column("One", 0.1, 2, 0, 2.1);
        sketch.column("Other", 5.9, 2, 0, 2.1);
        sketch.beam("Beam", 0, 2, 6, 2, 2.1);
        sketch.wall("Infill", 0.2, 2, 5.8, 2).levels(0, 2.1).bearing(false);
        assertThat(holder("Infill")).isEqualTo("Beam");
    }

    @Test
    void aTieBeamOnARingBeamHoldsTheWall() {
        sketch.wall("A", 0, 0, 2, 0);
        sketch.wall("B", 0, 4, 2, 4);
        sketch.beam("Ring beam", 0, 0, 2, 0, 2.5);
        sketch.beam("Other ring beam", 0, 4, 2, 4, 2.5);
        sketch.beam("Tie", 1, -0.1, 1, 4.1, 2.9);
        sketch.slab("Hall roof", -1, -1, 5, 5, 8);
        assertThat(holder("A")).isEqualTo("Tie");
    }

    @ParameterizedTest
    @CsvSource({"-0.1, true, LIGHT", "0.14, false, LIGHT", "0.17, false, FREE"})
    void aLowWallUnderRaftersAwaitsItsRoof(double start, boolean rafters, Pier.Head head) {
        sketch.wall("Knee", 0, 0, 2, 0).levels(0, 1.2);
        sketch.wall("Other", 0, 4, 2, 4).levels(0, 1.2);
        sketch.column("Near", 1, 0.25, 0, rafters ? 0.3 : 1.2);
        sketch.beam("Rafter", 1, start, 1, 4.1, 1.2);
        assertThat(held("Knee").bare()).isEqualTo(rafters);
        assertThat(span("Knee").head()).isEqualTo(head);
    }

    @ParameterizedTest
    @CsvSource({"0.2, true", "0.04, false"})
    void aRingBeamFillsTheGapInWhichAFloorWouldBeMissed(double depth, boolean filled) {
        sketch.wall("Low", 0, 0, 6, 0);
        sketch.bar("Ring beam", Carrier.Kind.BEAM, new Point(0, 0), new Point(6, 0), 0.2, 2.5, depth);
        sketch.wall("High", 0, 0, 6, 0).levels(2.75, 5);
        assertThat(held("Low").bare()).isNotEqualTo(filled);
    }

    @ParameterizedTest
    @CsvSource({"true, true, false", "true, false, true", "false, true, true"})
    void aWallUnderBothACanopyAndACrossingWallLacksNoFloor(boolean canopy, boolean wall, boolean bare) {
        sketch.wall("A", 0, 0, 6, 0);
        if (canopy) {
            sketch.slab("Canopy", 0, -1, 2, 0.1, 2.5);
        }
        if (wall) {
            sketch.wall("Across", 4, -0.4, 4, 0.4).levels(2.5, 3.5);
        }
        assertThat(held("A").bare()).isEqualTo(bare);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.24, true", "0, 0.27, false", "0, -0.24, true", "0, -0.27, false", "0.08, 0, false"})
    void aBalconyIsHeldByTheFloorThatItMeets(double gap, double step, boolean held) {
        floor();
        sketch.slab("Balcony", 6 + gap, 1, 7.2, 3, 2.5 + step);
        Solved solved = sketch.solve();
        assertThat(solved.analysis().restraint().isHeld(solved.deck("Balcony"))).isEqualTo(held);
    }

    @Test
    void aPieceInTheNookOfAFloorIsNotHeldByIt() {
        floor().without(3, 1, 6, 3);
        sketch.slab("Island", 3.2, 1.2, 5, 2.8, 2.5);
        sketch.slab("Astray", 20, 0, 22, 2, 2.5);
        Solved solved = sketch.solve();
        assertThat(solved.analysis().restraint().isHeld(solved.deck("Astray"))).isFalse();
    }

    @Test
    void aSmallSlabIsHeldIfATenthOfItSpans() {
        sketch.wall("A", 0, 0, 1, 0);
        sketch.wall("B", 0, 1.2, 1, 1.2);
        sketch.slab("Lid", 0, -0.1, 1, 1.3, 2.5).oneWay(90);
        assertThat(holder("A")).isEqualTo("Lid");
    }

    @Test
    void crossWallsAreListedAlongTheWall() {
        floor();
        sketch.wall("Before", -3, 0, 0, 0);
        sketch.wall("Third", 5, 0.1, 5, 2);
        sketch.wall("Second", 1, 0.1, 1, 2);
        sketch.wall("First", -1, 0.1, -1, 2);
        assertThat(sketch.solve().pier("A").crossWalls())
                .extracting(cross -> cross.wall().id().name())
                .containsExactly("First", "Second", "Third");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0, 2.5, 1", "0.48, 0, 2.5, 0", "2, 0.3, 2.5, 1", "2, 0.32, 2.5, 0"})
    void aCrossWallStiffensIfItIsAFifthAsLongAndStartsWithinAScreed(
            double length, double foot, double head, int walls) {
        floor();
        sketch.wall("Cross", 3, 0.1, 3, 0.1 + length).levels(foot, head);
        assertThat(sketch.solve().pier("A").crossWalls()).hasSize(walls);
    }

    @Test
    void aRingBeamBringsACrossWallUpToTheFloor() {
        floor();
        sketch.wall("Cross", 3, 0.1, 3, 3.9).levels(0, 2.1);
        sketch.beam("Ring beam", 3, 0.1, 3, 3.9, 2.1);
        assertThat(sketch.solve().pier("A").crossWalls()).hasSize(1);
    }

    /** The heads may differ by the roof's fall over 0.3 m and both half thicknesses, which is 0.25 m, and by the gap. */
    @ParameterizedTest
    @CsvSource({"0.35, 1", "0.4, 0"})
    void underAPitchedRoofACrossWallMayBeALittleLower(double lower, int walls) {
        sketch.wall("Low", 0, 0, 6, 0);
        sketch.wall("High", 0, 4, 6, 4).levels(0, 4.5);
        sketch.slab("Roof", 0, 0, 6, 4.1, 2.5).pitched(0, 0.5);
        sketch.wall("Cross", 3, 2, 3, 3.9).levels(0, 4.5 - lower).bearing(false);
        assertThat(sketch.solve().pier("High").crossWalls()).hasSize(walls);
    }

    @ParameterizedTest
    @CsvSource({"0.19, 1", "0.22, 0"})
    void aWallRoundTheCornerMeetsItWithinHalfTheGap(double apart, int neighbours) {
        sketch.wall("A", 0, 0, 3, 0);
        sketch.wall("Corner", 3 + apart, -1, 3 + apart, 2);
        assertThat(held("A").pier(0).neighbours()).hasSize(neighbours);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void aWallInLineComesBeforeOneRoundTheCorner(boolean first) {
        sketch.wall("A", 0, 0, 3, 0);
        sketch.wall("One", 3, 0, first ? 6 : 3, first ? 0 : 3);
        sketch.wall("Other", 3, 0, first ? 3 : 6, first ? 3 : 0);
        assertThat(held("A").pier(0).neighbours()).extracting(Neighbour::inLine).containsExactly(true);
    }

    @Test
    void aSolidWallAboveComesBeforeALightOne() {
        sketch.wall("Low", 0, 0, 6, 0).thickness(0.4).bearing(false);
        sketch.wall("Studs", 0, 0.15, 6, 0.15)
                .thickness(0.1)
                .levels(2.5, 3)
                .of(Sketch.TIMBER)
                .bearing(false);
        sketch.wall("Brick", 0, -0.1, 6, -0.1).levels(2.5, 4).bearing(false);
        sketch.wall("Boards", 0, 0.05, 6, 0.05)
                .thickness(0.1)
                .levels(2.5, 3)
                .of(Sketch.TIMBER)
                .bearing(false);
        near(span("Low").top(), 4);
    }

    @Test
    void aFreeWallInLiftsIsOneCantileverWhateverOrderTheyComeIn() {
        sketch.wall("Top", 0, 0, 6, 0).levels(3, 4).bearing(false);
        sketch.wall("Middle", 0, 0, 6, 0).levels(2, 3).bearing(false);
        sketch.wall("Low", 0, 0, 6, 0).levels(1, 2).bearing(false);
        sketch.groundLevel = 1;
        near(span("Top").bottom(), 1);
    }

    @Test
    void aSlopingUpstandCountsAtItsGreatestHeight() {
        floor().use(Slab.Use.ROOF);
        sketch.wall("Gable", 3, 0.1, 3, 3.9).levels(0, 3).heads(2.85, 3.15);
        assertThat(held("Gable").pier(0).upstands().get(0).span().height()).isBetween(0.42, 0.45);
    }

    /** The backing ends at 2.7 m with its floor. A facing may pass that by half a metre. */
    @ParameterizedTest
    @CsvSource({"3.1, 0", "4, 1.3"})
    void aFacingStandsFreeAboveItsBacking(double head, double free) {
        // The end of the backing is sought in steps, one of which falls just on it.
        sketch.tied("Facing.piers.height", "Facing.piers.selfWeight");
        sketch.box("", 6, 4, 0, 2.5);
        sketch.slab("Roof", -0.1, -0.1, 6.1, 4.1, 2.5).use(Slab.Use.ROOF);
        sketch.wall("Facing", -0.1, -0.3, 6.1, -0.3)
                .thickness(0.1)
                .levels(0, head)
                .inferred();
        assertThat(held("Facing").pier(0).upstands().stream()
                        .mapToDouble(stretch -> stretch.span().height())
                        .sum())
                .isCloseTo(free, within(0.11));
    }

    @ParameterizedTest
    @CsvSource({"0.45, 0", "0.75, 1"})
    void aFacingIsBackedByAWallWithinTwoCavities(double y, int upstands) {
        // The end of the backing is sought in steps, one of which falls just on it.
        sketch.tied("Facing.piers.height", "Facing.piers.selfWeight");
        sketch.box("", 6, 4, 0, 2.5);
        sketch.slab("Roof", -0.1, -0.1, 6.1, 4.1, 2.5).use(Slab.Use.ROOF);
        sketch.wall("Facing", -0.1, -0.3, 6.1, -0.3).thickness(0.1).levels(0, 4).inferred();
        sketch.wall("Parapet", -0.1, y, 6.1, y).levels(2.7, 4);
        assertThat(held("Facing").pier(0).upstands()).hasSize(upstands);
    }

    /** A wall of 200 mm spans 3.26 m under this wind, and a free end reaches 0.4 of that. Its columns are 0.3 m wide. */
    @Test
    void aGapIsFilledFromTheNearerSideAsFarAsTheWallSpans() {
        sketch.wall("A", 0, 0, 12, 0);
        Panel panel = sketch.solve().panel("A");
        String[] holds = new String[40];
        holds[8] = "a";
        holds[17] = "b";
        holds[31] = "c";
        new Sideways(panel, 0.5, List.of()).spread(holds, null, null, (column, hold) -> hold);
        assertThat(Arrays.stream(holds).map(hold -> hold == null ? "." : hold).collect(Collectors.joining()))
                .isEqualTo("....aaaaaaaaabbbbbbbbb.....ccccccccc....");
    }

    @Test
    void aWallSpansFromAHoldToACrossWall() {
        sketch.wall("A", 0, 0, 12, 0);
        Panel panel = sketch.solve().panel("A");
        String[] holds = new String[40];
        holds[20] = "a";
        List<Junctions.Crossing> walls =
                List.of(new Junctions.Crossing(panel, 3, 0, 2), new Junctions.Crossing(panel, 9.3, 0, 2));
        new Sideways(panel, 0.5, walls).spread(holds, null, null, (column, hold) -> hold);
        assertThat(Arrays.stream(holds).map(hold -> hold == null ? "." : hold).collect(Collectors.joining()))
                .isEqualTo(".........aaaaaaaaaaaaaaaaaaaaaaa........");
    }
}
