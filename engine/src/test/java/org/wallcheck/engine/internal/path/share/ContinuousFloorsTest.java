package org.wallcheck.engine.internal.path.share;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.demand.SlabSettings;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Equilibrium;
import org.wallcheck.engine.result.SlabLoads;

/** Continuous floors against beam theory. Walls run along y and are 10 m long; floors weigh 5 kN/m² and take 2. */
class ContinuousFloorsTest {
    private static final double WIDTH = 10;

    private final Sketch sketch = new Sketch();

    private void crossWalls(double... places) {
        for (int i = 0; i < places.length; i++) {
            sketch.wall(String.valueOf((char) ('A' + i)), places[i], 0, places[i], WIDTH);
        }
    }

    private Sketch.SlabSketch floor(String name, Slab.Spans spans, double from, double to) {
        return continuous(sketch.slab(name, from, 0, to, WIDTH, 2.5), spans);
    }

    private static Sketch.SlabSketch continuous(Sketch.SlabSketch slab, Slab.Spans spans) {
        return (spans == Slab.Spans.ONE_WAY ? slab.oneWay(0) : slab)
                .continuous(true)
                .with(SlabSettings.METHOD, SlabSettings.BY_PLATE);
    }

    /** Returns the depth of floor whose imposed load a wall takes, in m. */
    private static double depth(Solved solved, String wall) {
        return solved.wall(wall).loads().base().imposed() / 2 / WIDTH;
    }

    private static SlabLoads.Tributary tributary(Solved solved, String slab, String support) {
        return solved.slab(slab).loads().tributaries().stream()
                .filter(share -> share.support().name().equals(support))
                .findFirst()
                .orElseThrow();
    }

    private static void assertBalanced(Solved solved) {
        Equilibrium sums = solved.analysis().carried().equilibrium();
        assertThat(sums.grounded().permanent()).isCloseTo(sums.applied().permanent(), withinPercentage(1e-5));
        assertThat(sums.grounded().imposed()).isCloseTo(sums.applied().imposed(), withinPercentage(1e-5));
        for (SlabDemand slab : solved.path().slabs()) {
            assertThat(slab.loads().tributaries().stream()
                            .mapToDouble(SlabLoads.Tributary::area)
                            .sum())
                    .isCloseTo(slab.slab().shape().area(), within(0.03));
        }
    }

    @ParameterizedTest
    @EnumSource
    void unequalSpansFollowTheThreeMomentEquation(Slab.Spans spans) {
        crossWalls(0, 6, 10);
        floor("Floor", spans, 0, 10);
        Solved solved = sketch.solve();

        double moment = (6 * 6 * 6 + 4 * 4 * 4) / (8.0 * 10);
        double slack = spans == Slab.Spans.ONE_WAY ? 1e-6 : 1.5;
        assertThat(depth(solved, "A")).isCloseTo(3 - moment / 6, withinPercentage(slack));
        assertThat(depth(solved, "B")).isCloseTo(5 + moment / 6 + moment / 4, withinPercentage(slack));
        assertThat(solved.slab("Floor").loads().method())
                .isEqualTo(spans == Slab.Spans.ONE_WAY ? SlabLoads.Method.THREE_MOMENT : SlabLoads.Method.PLATE);
        assertBalanced(solved);
    }

    @ParameterizedTest
    @EnumSource
    void aShortSpanLiftsOffAndBecomesACantilever(Slab.Spans spans) {
        crossWalls(0, 7, 9);
        floor("Floor", spans, 0, 9);
        Solved solved = sketch.solve();

        assertThat(depth(solved, "B")).isCloseTo(9 * 4.5 / 7, withinPercentage(1));
        assertThat(depth(solved, "C")).isCloseTo(0, within(0.03));
    }

    @ParameterizedTest
    @EnumSource
    void aWallAboveHoldsTheShortSpanDown(Slab.Spans spans) {
        crossWalls(0, 7, 9);
        floor("Floor", spans, 0, 9);
        sketch.wall("Heavy", 9, 0, 9, WIDTH).levels(2.7, 8.7);
        Solved solved = sketch.solve();

        // Springs let the middle wall sink a little, which rigid supports do not.
        double moment = (7 * 7 * 7 + 2 * 2 * 2) / (8.0 * 9);
        assertThat(depth(solved, "B")).isCloseTo(4.5 + moment / 7 + moment / 2, withinPercentage(4));
        assertThat(solved.wall("C").loads().base().permanent() / WIDTH)
                .isCloseTo(10 + 24 + 5 * (1 - moment / 2), withinPercentage(4));
        // The pull is taken off the wall above, so that the least load is no greater than it really is.
        assertThat(solved.pier("C").lightest().sum().permanent()).isLessThan(24 + 5 * (1 - moment / 2) + 1);
        assertBalanced(solved);
    }

    @ParameterizedTest
    @EnumSource
    void aWallTooLightToHoldItDownRidesOnTheFloor(Slab.Spans spans) {
        crossWalls(0, 7, 9);
        floor("Floor", spans, 0, 9);
        sketch.wall("Light", 9, 0, 9, WIDTH).levels(2.7, 3.7);
        Solved solved = sketch.solve();

        // By moments about A, with 4 kN/m at the cantilever's tip.
        assertThat(solved.wall("B").loads().base().permanent() / WIDTH)
                .isCloseTo(10 + (45 * 4.5 + 4 * 9) / 7, withinPercentage(1));
        assertThat(solved.wall("C").loads().base().permanent() / WIDTH).isCloseTo(10, within(0.3));
        assertBalanced(solved);
    }

    @ParameterizedTest
    @EnumSource
    void imposedLoadIsPatternedOnAWallsOwnFloorOnly(Slab.Spans spans) {
        crossWalls(0, 5, 10);
        floor("Floor", spans, 0, 10);
        for (int i = 0; i < 3; i++) {
            sketch.wall("Upper " + i, 5 * i, 0, 5 * i, WIDTH).levels(2.7, 5.2);
        }
        continuous(sketch.slab("Top", 0, 0, 10, WIDTH, 5.2), spans);
        Solved solved = sketch.solve();

        // An end support takes 3/8 of a span with both spans loaded, 7/16 with its own, and -1/16 with the other.
        Actions floor = solved.pier("A").heaviest().right();
        assertThat(floor.imposedLeading() - floor.imposed()).isCloseTo(2 * 5 / 16.0, withinPercentage(12));
        assertThat(floor.imposedAccompanying()).isCloseTo(0.7 * floor.imposedLeading(), withinPercentage(0.1));
        assertThat(floor.uplift()).isCloseTo(2 * 5 / 16.0, withinPercentage(12));
        Actions above = solved.pier("A").heaviest().above();
        assertThat(above.imposedLeading()).isCloseTo(above.imposed(), within(1e-9));
        assertThat(depth(solved, "A")).isCloseTo(2 * 5 * 3 / 8.0, withinPercentage(2));
    }

    @ParameterizedTest
    @EnumSource
    void aWallOnTheFloorLoadsTheSideThatItStandsOn(Slab.Spans spans) {
        crossWalls(0, 5, 10);
        floor("Floor", spans, 0, 10);
        sketch.wall("On slab", 2.5, 0, 2.5, WIDTH).levels(2.7, 5.2);
        Solved solved = sketch.solve();

        // A line load in the middle of one of two spans: 13/32, 22/32 and -3/32 of it.
        assertThat(solved.handed("Floor", "B").permanent() / WIDTH)
                .isCloseTo(1.25 * 25 + 10 * 22 / 32.0, withinPercentage(1.5));
        assertThat(solved.handed("Floor", "C").permanent() / WIDTH)
                .isCloseTo(0.375 * 25 - 10 * 3 / 32.0, withinPercentage(3));
        HeadLoad load = solved.pier("B").heaviest();
        // Of those 22/32, 19/32 come from the near side. The hand method puts all of them there, and more at a wall's
        // end.
        assertThat(load.left().total() - load.right().total()).isBetween(10 * 16 / 32.0, 1.2 * 10);
    }

    @ParameterizedTest
    @EnumSource
    void piecesThatAreCastTogetherActAsOne(Slab.Spans spans) {
        crossWalls(0, 5, 10);
        floor("West", spans, 0, 5);
        floor("East", spans, 5, 10);
        Solved solved = sketch.solve();

        assertThat(depth(solved, "B")).isCloseTo(1.25 * 5, withinPercentage(1.5));
        assertThat(tributary(solved, "West", "B").area()).isCloseTo(0.625 * 5 * WIDTH, withinPercentage(1.5));
        assertBalanced(solved);
    }

    @ParameterizedTest
    @EnumSource
    void aBalconyDrawnAsAPieceLeversItsWall(Slab.Spans spans) {
        crossWalls(0, 5, 10);
        floor("Floor", spans, 0, 10.1);
        floor("Balcony", spans, 10.1, 11.5);
        Solved solved = sketch.solve();

        double tip = 1.5 * 1.5 / 2;
        double inner = 25 / 8.0 - tip / 4;
        assertThat(depth(solved, "C")).isCloseTo(1.5 + 2.5 + (tip - inner) / 5, withinPercentage(1.5));
        assertBalanced(solved);
    }

    @Test
    void piecesSideBySideShareTheWallsThatRunUnderBoth() {
        crossWalls(0, 5, 10);
        continuous(sketch.slab("South", 0, 0, 10, 3.9, 2.5), Slab.Spans.TWO_WAY);
        continuous(sketch.slab("North", 0, 3.9, 10, WIDTH, 2.5), Slab.Spans.TWO_WAY);
        Solved solved = sketch.solve();

        assertThat(depth(solved, "B")).isCloseTo(1.25 * 5, withinPercentage(1.5));
        assertThat(tributary(solved, "South", "B").area()).isCloseTo(6.25 * 3.9, withinPercentage(6));
        assertBalanced(solved);
    }

    @Test
    void aJointOrAStepPassesNoMoment() {
        crossWalls(0, 5, 10);
        floor("West", Slab.Spans.TWO_WAY, 0, 4.98);
        floor("East", Slab.Spans.TWO_WAY, 5.02, 10);
        assertThat(depth(sketch.solve(), "B")).isCloseTo(4.96, withinPercentage(1.5));

        Sketch stepped = new Sketch();
        for (int i = 0; i < 3; i++) {
            stepped.wall("Wall " + i, 5 * i, 0, 5 * i, WIDTH).levels(0, 2.7);
        }
        continuous(stepped.slab("Low", 0, 0, 5, WIDTH, 2.5), Slab.Spans.TWO_WAY);
        continuous(stepped.slab("High", 5, 0, 10, WIDTH, 2.65), Slab.Spans.TWO_WAY);
        assertThat(depth(stepped.solve(), "Wall 1")).isCloseTo(5, withinPercentage(1.5));
    }

    @Test
    void noMomentCrossesAWellThatTakesAWholeSpan() {
        sketch.tied("B.", "C.", "Floor.");
        crossWalls(0, 4, 8, 12);
        floor("Floor", Slab.Spans.ONE_WAY, 0, 12).without(4, 0, 8, 5);
        Solved solved = sketch.solve();

        // Half the floor is two simple spans, and half is three continuous ones, which give 0.4 and 1.1 spans.
        assertThat(depth(solved, "A")).isCloseTo((0.5 + 0.4) * 4 / 2, withinPercentage(0.5));
        assertThat(depth(solved, "B")).isCloseTo((0.5 + 1.1) * 4 / 2, withinPercentage(0.5));
    }

    @Test
    void whatNoStripCarriesGoesByHand() {
        crossWalls(0, 5, 10);
        sketch.wall("North", 0, 10.1, 10, 10.1);
        continuous(sketch.slab("Floor", 0, 0, 10, 11.7, 2.5), Slab.Spans.ONE_WAY);
        sketch.wall("Balustrade", 0, 11.6, 10, 11.6).levels(2.7, 3.7).bearing(false);
        Solved solved = sketch.solve();

        assertThat(solved.handed("Floor", "North").permanent()).isGreaterThan(10 * (1.5 * 5 + 4));
        assertThat(2 * tributary(solved, "Floor", "North").area())
                .isCloseTo(solved.handed("Floor", "North").imposed(), withinPercentage(0.1));
    }

    @Test
    void planksSpanOneWayAndAreNotContinuous() {
        crossWalls(0, 4, 8);
        sketch.wall("South", 0.1, 0.1, 3.9, 0.1);
        sketch.wall("North", 0.1, WIDTH - 0.1, 3.9, WIDTH - 0.1);
        sketch.slab("Floor", 0, 0, 8, WIDTH, 2.5)
                .with(SlabSettings.METHOD, SlabSettings.BY_PLATE)
                .with(SlabSettings.PRECAST, true);
        Solved solved = sketch.solve();

        assertThat(depth(solved, "B")).isCloseTo(4, withinPercentage(3));
        assertThat(solved.slab("Floor").loads().spans()).isEqualTo(Slab.Spans.ONE_WAY);
    }

    @Test
    void theHandMethodsAreaIsGivenBesideThePlates() {
        crossWalls(0, 6, 10);
        floor("Floor", Slab.Spans.TWO_WAY, 0, 10);
        Solved solved = sketch.solve();

        SlabLoads.Tributary middle = tributary(solved, "Floor", "B");
        assertThat(middle.handArea()).isCloseTo(0.634 * 10 * WIDTH, withinPercentage(1));
        assertThat(2 * middle.area()).isCloseTo(middle.load().imposed(), withinPercentage(0.1));
        SlabLoads.Reaction along = middle.reactions().get(0);
        assertThat(along.start().distance(along.end())).isCloseTo(WIDTH, within(1e-9));
        assertThat(along.areas().stream().mapToDouble(area -> area).sum()).isCloseTo(middle.area(), within(1e-9));
        assertThat(along.handAreas().stream().mapToDouble(area -> area).sum())
                .isCloseTo(middle.handArea(), within(1e-9));
    }

    @Test
    void onePanelOnFourWallsKeepsItsLinesUntilItHasAHole() {
        sketch.box("", 6, 4, 0, 2.5);
        Sketch.SlabSketch floor = continuous(sketch.slab("Floor", 0, 0, 6, 4, 2.5), Slab.Spans.TWO_WAY);
        Solved solved = sketch.solve();
        assertThat(solved.slab("Floor").loads().method()).isEqualTo(SlabLoads.Method.TRIBUTARY);
        assertThat(tributary(solved, "Floor", "East").area()).isCloseTo(4, withinPercentage(3));

        floor.without(2, 1, 3, 2);
        assertThat(sketch.solve().slab("Floor").loads().method()).isEqualTo(SlabLoads.Method.PLATE);
    }

    @Test
    void aBeamTakesWhatItsStiffnessDraws() {
        // Beside a rigid line the walls would take 3/8 of a span each.
        assertThat(depthBesideBeam(1.5)).isCloseTo(0.375 * 3.5, withinPercentage(10));
        assertThat(depthBesideBeam(0.1)).isGreaterThan(1.25 * 0.375 * 3.5);
    }

    private static double depthBesideBeam(double depth) {
        Sketch hall = new Sketch();
        hall.wall("A", 0, 0, 0, 7);
        hall.wall("C", 7, 0, 7, 7);
        hall.column("South", 3.5, 0.1, 0, 2.5 - depth);
        hall.column("North", 3.5, 6.9, 0, 2.5 - depth);
        hall.bar("Beam", Carrier.Kind.BEAM, new Point(3.5, 0), new Point(3.5, 7), 0.2, 2.5 - depth, depth);
        continuous(hall.slab("Floor", 0, 0, 7, 7, 2.5), Slab.Spans.TWO_WAY);
        return hall.solve().wall("A").loads().base().imposed() / 2 / 7;
    }

    @Test
    void aColumnInTheMiddleOfAPanelTakesItsElasticShare() {
        sketch.box("", 10, 10, 0, 2.5);
        sketch.box(" above", 10, 10, 2.7, 12.7);
        sketch.column("Column", 5, 5, 0, 2.5);
        continuous(sketch.slab("Floor", 0, 0, 10, 10, 2.5), Slab.Spans.TWO_WAY);

        // Navier: the middle sinks 0.00406·q·a⁴/D under the load, and rises 0.0116·P·a²/D under the column.
        double rigidity = 30e6 * 0.008 / 12 / 0.96;
        double column = 2.5 / (30e6 * 0.04) * rigidity / 100;
        assertThat(tributary(sketch.solve(), "Floor", "Column").area())
                .isCloseTo(100 * 0.00406 / (0.0116 + column), withinPercentage(4));
    }

    @Test
    void aStifferWallDrawsMoreFromAThickFloor() {
        assertThat(middleOfThickFloor(Sketch.CONCRETE)).isGreaterThan(1.1 * middleOfThickFloor(Sketch.BRICK));
        assertThat(middleOfThickFloor(Sketch.TIMBER)).isLessThan(0.7 * middleOfThickFloor(Sketch.BRICK));
    }

    private static double middleOfThickFloor(Material material) {
        Sketch cells = new Sketch();
        cells.wall("A", 0, 0, 0, WIDTH);
        Sketch.WallSketch middle = cells.wall("B", 2, 0, 2, WIDTH);
        if (!material.equals(Sketch.BRICK)) {
            middle.of(material);
        }
        cells.wall("C", 4, 0, 4, WIDTH);
        continuous(cells.slab("Floor", 0, 0, 4, WIDTH, 2.5).depth(0.5), Slab.Spans.TWO_WAY);
        return depth(cells.solve(), "B");
    }

    @Test
    void piersAboveDoNotLoadTheLintelsBelow() {
        sketch.wall("A", 0, 0, 0, WIDTH).opening(4, 6, 0.9, 2.1);
        sketch.wall("B", 5, 0, 5, WIDTH);
        floor("Floor", Slab.Spans.TWO_WAY, 0, 5);
        double alone = sketch.solve().lintel("A").startReaction().permanent();

        sketch.wall("Over A", 0, 0, 0, WIDTH).levels(2.7, 5.2).opening(4, 6, 2.7, 4.8);
        sketch.wall("Over B", 5, 0, 5, WIDTH).levels(2.7, 5.2);
        sketch.slab("Heavy", 0, 0, 5, WIDTH, 5.2).depth(2);
        assertThat(sketch.solve().lintel("A").startReaction().permanent()).isCloseTo(alone, withinPercentage(3));
    }

    @ParameterizedTest
    @EnumSource
    void theFarLeafOfAPartyWallIsNotLevered(Slab.Spans spans) {
        crossWalls(0, 5, 10, 10.23);
        floor("Floor", spans, 0, 10.1);
        sketch.wall("Over the far leaf", 10.23, 0, 10.23, WIDTH).levels(2.5, 10);
        Solved solved = sketch.solve();

        assertThat(solved.handed("Floor", "D").permanent()).isZero();
        assertThat(depth(solved, "C")).isCloseTo(0.375 * 5 + 0.1, withinPercentage(2));
    }

    @Test
    void aSlabThatWouldTipGoesByHandWithAFinding() {
        crossWalls(0, 2);
        floor("Floor", Slab.Spans.TWO_WAY, 0, 4.5);
        Solved solved = sketch.solve();

        assertThat(solved.slab("Floor").loads().method()).isEqualTo(SlabLoads.Method.TRIBUTARY);
        assertThat(solved.found("plate-unsolved")).containsExactly("Floor");
        assertBalanced(solved);
    }

    @Test
    void turningTheBuildingChangesNothing() {
        double[] plain = turned(0);
        for (double degrees : new double[] {17, 45, 90, 133}) {
            assertThat(turned(degrees)).containsExactly(plain, within(0.01));
        }
    }

    private static double[] turned(double degrees) {
        Point x = new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
        Function<double[], List<Point>> points = xy -> IntStream.range(0, xy.length / 2)
                .mapToObj(i -> x.times(xy[2 * i]).plus(x.left(), xy[2 * i + 1]))
                .toList();
        double[] corners = {0, 0, 10, 0, 10, 4, 5, 4, 5, 9, 0, 9, 0, 0};
        Sketch house = new Sketch();
        for (int i = 0; i < 6; i++) {
            house.wall("Wall " + i, points.apply(corners).subList(i, i + 2));
        }
        continuous(house.slab("Floor", 0, 0, 1, 1, 2.5).outline(points.apply(corners)), Slab.Spans.TWO_WAY);
        Solved solved = house.solve();
        return IntStream.range(0, 6)
                .mapToDouble(i -> solved.handed("Floor", "Wall " + i).imposed())
                .toArray();
    }
}
