package org.wallcheck.engine.internal.path.share;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.demand.SlabSettings;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.SlabLoads;

/** The hand method: how slabs span, and the areas and reactions that follow. */
class SharingTest {
    private final Sketch sketch = new Sketch();

    /** Four walls whose axes are the slab's edges. */
    private Sketch.SlabSketch panel(double length, double width) {
        sketch.wall("South", 0, 0, length, 0);
        sketch.wall("East", length, 0, length, width);
        sketch.wall("North", length, width, 0, width);
        sketch.wall("West", 0, width, 0, 0);
        return sketch.slab("Floor", 0, 0, length, width, 2.5);
    }

    private void assertArea(String wall, double area, double percentage) {
        assertThat(sketch.solve().handed("Floor", wall).imposed() / 2)
                .as(wall)
                .isCloseTo(area, withinPercentage(percentage));
    }

    private SlabLoads loads() {
        return sketch.solve().slab("Floor").loads();
    }

    @Test
    void aTwoWayPanelIsDividedAt45Degrees() {
        panel(6, 4);
        assertArea("West", 4, 1);
        assertArea("South", 8, 1);
        assertThat(loads().spans()).isEqualTo(Slab.Spans.TWO_WAY);
        assertThat(loads().continuous()).isTrue();
        assertThat(loads().span()).isCloseTo(4, within(1e-6));
        assertThat(loads().selfWeight()).isCloseTo(5, within(1e-9));
        SlabLoads.Tributary west = loads().tributaries().get(3);
        assertThat(west.area()).isCloseTo(4, withinPercentage(1));
        assertThat(west.load().permanent()).isCloseTo(20, withinPercentage(1));
        // The triangle, drawn to within a cell.
        for (Point corner : List.of(new Point(0, 0), new Point(0, 4), new Point(2, 2))) {
            assertThat(west.outline().stream()
                            .mapToDouble(corner::distance)
                            .min()
                            .orElseThrow())
                    .isLessThan(0.45 * Math.sqrt(2));
        }
        assertThat(west.outline())
                .allMatch(point -> point.x() > -0.01 && point.x() < Math.min(point.y(), 4 - point.y()) + 0.5);
        Pier south = sketch.solve().pier("South");
        assertThat(south.heaviest().left().permanent()).isCloseTo(10, withinPercentage(2));
        assertThat(south.left().twoWay()).isTrue();
        assertThat(south.left().span()).isCloseTo(4, within(1e-6));
    }

    @Test
    void aContinuousEdgeTurnsTheLinesTo60Degrees() {
        panel(12, 4);
        sketch.wall("Middle", 6, 0, 6, 4);
        // On each side a triangle of height 2·tan 60°.
        assertArea("Middle", 2 * 0.5 * 4 * 2 * Math.sqrt(3), 2);
        assertArea("West", 4, 1);
    }

    @Test
    void aFloorOnManyWallsGivesEachBayItsOwn() {
        panel(120, 4).continuous(false);
        for (int bay = 1; bay < 30; bay++) {
            sketch.wall("Cross " + bay, 4 * bay, 0, 4 * bay, 4);
        }
        assertArea("Cross 17", 8, 1);
        assertArea("South", 120, 1);
    }

    @ParameterizedTest
    @CsvSource({"false, 24, 1", "true, 30, 2"})
    void stripsGiveAContinuousSupportMore(boolean continuous, double area, double percentage) {
        for (int y : new int[] {0, 4, 8}) {
            sketch.wall("W" + y, 0, y, 6, y);
        }
        sketch.slab("Floor", 0, 0, 6, 8, 2.5).oneWay(90).continuous(continuous);
        assertArea("W4", area, percentage);
    }

    @Test
    void aLightFloorSpansTheShorterWayAndLeavesTheOtherWallsAlone() {
        panel(6, 4).of(Sketch.TIMBER);
        assertThat(loads().spans()).isEqualTo(Slab.Spans.ONE_WAY);
        assertThat(loads().continuous()).isFalse();
        assertThat(sketch.solve().slab("Floor").width()).isCloseTo(6, within(1e-9));
        assertArea("South", 12, 0.5);
        assertThat(sketch.solve().handed("Floor", "West").total()).isZero();
        assertThat(sketch.solve().pier("West").doubt()).isNull();
    }

    @Test
    void planksSpanOneWayAndAreNotContinuous() {
        panel(4, 6).with(SlabSettings.PRECAST, true);
        assertArea("West", 12, 0.5);
        assertThat(loads().continuous()).isFalse();
    }

    @Test
    void aNarrowSlabIsAPlank() {
        panel(6, 4).without(1.2, 0, 6, 4);
        assertThat(loads().spans()).isEqualTo(Slab.Spans.ONE_WAY);
    }

    @Test
    void aPitchedRoofSpansDownItsSlope() {
        sketch.wall("Low", 0, 0, 3, 0);
        sketch.wall("High", 0, 6, 3, 6).levels(0, 4);
        sketch.wall("West", 0, 0, 0, 6).heads(2.5, 4);
        sketch.wall("East", 3, 0, 3, 6).heads(2.5, 4);
        sketch.slab("Floor", 0, 0, 3, 6, 2.5).pitched(0, 0.25).imposed(2);
        assertArea("High", 9, 0.5);
    }

    @Test
    void whereTheWayIsAGuessTheOtherWallsCannotPassUntilItIsSet() {
        Sketch.SlabSketch floor = panel(4.4, 4).of(Sketch.TIMBER);
        Cause doubt = sketch.solve().pier("West").doubt();
        assertThat(doubt.is(PathCause.SPAN_GUESSED)).isTrue();
        assertThat(doubt.elements()).extracting(Identity::name).containsExactly("Floor");
        assertThat(doubt.resolution().helpful().number("direction", 0)).isEqualTo(90);
        assertThat(sketch.solve().pier("South").doubt()).isNull();
        floor.oneWay(90);
        assertThat(sketch.solve().pier("West").doubt()).isNull();
    }

    @Test
    void soItIsForALoadThatStandsOnSuchAFloor() {
        panel(4.4, 4).of(Sketch.WOOL).imposed(0);
        assertThat(sketch.solve().pier("West").doubt()).isNull();
        sketch.column("Post", 0.4, 2, 2.7, 12.7);
        assertThat(sketch.solve().pier("West").doubt().is(PathCause.SPAN_GUESSED))
                .isTrue();
        assertThat(sketch.solve().pier("East").doubt()).isNull();
    }

    @Test
    void aSlabThatSpansTooFarLeavesTheWallsUnderItUnjudged() {
        sketch.wall("Footing", 0, 0, 14, 0).levels(-1, 0);
        Sketch.SlabSketch floor = panel(14, 14);
        Solved solved = sketch.solve();
        assertThat(solved.found("long-span")).containsExactly("Floor");
        assertThat(solved.wall("South").unreliable().get("P1").is(PathCause.SPAN_TOO_LONG))
                .isTrue();
        assertThat(solved.wall("Footing").unreliable().get("P1").elements())
                .extracting(Identity::name)
                .containsExactly("Floor");
        assertThat(sketch.solve().handed("Floor", "South").permanent()).isCloseTo(5 * 49, withinPercentage(1));
        floor.depth(0.3);
        assertThat(sketch.solve().found("long-span")).isEmpty();
        floor.depth(0.2).use(Slab.Use.ROOF).of(Sketch.TIMBER);
        assertThat(sketch.solve().found("long-span")).isEmpty();
        floor.use(Slab.Use.FLOOR).oneWay(0);
        assertThat(sketch.solve().wall("South").unreliable()).isEmpty();
    }

    @Test
    void aFlatSlabOnColumnsIsBelieved() {
        for (int i = 0; i < 9; i++) {
            sketch.column("C" + i, 7 * (i % 3), 7 * (i / 3), 0, 2.5);
        }
        sketch.slab("Floor", 0, 0, 14, 14, 2.5).continuous(false);
        assertThat(sketch.solve().found("long-span")).isEmpty();
        assertArea("C4", 49, 1);
    }

    @Test
    void aWallOnAOneWayFloorGoesToBothSupportsByTheLeverRule() {
        panel(6, 4).oneWay(90);
        sketch.wall("Partition", 1, 1, 5, 1).levels(2.7, 5.2).bearing(false);
        sketch.wall("Along", 2, 1.5, 2, 3.5).levels(2.7, 5.2).thickness(0.1).bearing(false);
        Solved solved = sketch.solve();
        assertThat(solved.handed("Floor", "South").permanent()).isCloseTo(60 + 30 + 3.75, withinPercentage(0.5));
        List<SlabDemand.Partition> walls = solved.slab("Floor").partitions();
        assertThat(walls).extracting(SlabDemand.Partition::alongSpan).containsExactly(false, true);
        assertThat(new double[] {
                    walls.get(0).perMetre(),
                    walls.get(0).length(),
                    walls.get(0).fromSupport(),
                    walls.get(0).fromEdge()
                })
                .containsExactly(new double[] {10, 4, 1, 3}, within(1e-6));
        assertThat(new double[] {
                    walls.get(1).perMetre(),
                    walls.get(1).fromSupport(),
                    walls.get(1).fromEdge()
                })
                .containsExactly(new double[] {5, 1.5, 2}, within(1e-6));
    }

    @Test
    void aLoadOnATwoWayFloorGoesToTheStifferStrip() {
        panel(8, 4).of(Sketch.WOOL).spans(Slab.Spans.TWO_WAY).depth(0.001).imposed(0);
        sketch.column("Post", 4, 2, 2.5, 92.5);
        // Stiffness goes as 1/L³: 8 to 1.
        assertThat(sketch.solve().handed("Floor", "South").permanent()).isCloseTo(40, withinPercentage(1));
        assertThat(sketch.solve().handed("Floor", "West").permanent()).isCloseTo(5, withinPercentage(1));
    }

    @Test
    void aLoadBesideAContinuousSupportGoesAsOnAProppedCantilever() {
        for (int y : new int[] {0, 4, 8}) {
            sketch.wall("W" + y, 0, y, 6, y);
        }
        sketch.slab("Floor", 0, 0, 6, 8, 2.5)
                .oneWay(90)
                .continuous(true)
                .of(Sketch.WOOL)
                .depth(0.001);
        sketch.column("Post", 3, 2, 2.5, 162.5);
        sketch.column("Post too", 3, 6, 2.5, 18.5);
        assertThat(sketch.solve().handed("Floor", "W4").permanent()).isCloseTo(176 * 11 / 16.0, withinPercentage(0.5));
    }

    @Test
    void aLoadOnAnOverhangLeversOnTheWallBehind() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("B", 0, 4, 6, 4);
        sketch.slab("Floor", 0, -1.5, 6, 4, 2.5).oneWay(90);
        double before = sketch.solve().handed("Floor", "B").permanent();
        // R = 5·6·(4² - 1.5²)/(2·4).
        assertThat(before).isCloseTo(51.56, withinPercentage(0.5));
        sketch.column("Post", 3, -1, 2.7, 22.7);
        assertThat(sketch.solve().handed("Floor", "B").permanent()).isCloseTo(before - 5, within(0.01));
    }

    @Test
    void stripsBridgeADoorwayBetweenWallsInLine() {
        sketch.wall("Left", 0, 0, 2, 0);
        sketch.wall("Right", 2.8, 0, 6, 0);
        sketch.wall("B", 0, 4, 6, 4);
        sketch.slab("Floor", 0, 0, 6, 4, 2.5).oneWay(90);
        assertArea("Left", 4.8, 1);
        assertArea("Right", 7.2, 1);
        assertThat(sketch.solve().found("no-lintel")).isEmpty();
    }

    @Test
    void aHoleTakesItsAreaAway() {
        panel(6, 4).oneWay(90).without(2, 1, 4, 3);
        assertArea("South", 10, 0.5);
    }

    @Test
    void aGroundFloorOverPartOfACellarSpansOnlyThere() {
        sketch.box("", 4, 4, -2.5, -0.2);
        sketch.slab("Floor", -0.1, -0.1, 12, 4.1, -0.2).inferred();
        sketch.column("Post", 9, 2, 0, 10);
        Solved solved = sketch.solve();
        assertThat(solved.slab("Floor").loads().use()).isEqualTo(Slab.Use.FLOOR);
        // What lies more than a floor's depth beyond the cellar's walls, and the post on it.
        assertThat(solved.handed("Floor", "ground").permanent()).isCloseTo(5 * 7.5 * 4.2 + 10, withinPercentage(3));
    }
}
