package org.wallcheck.engine.internal.path.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.WallLoads;

/** Every field of a pier, from statics. A floor spans 4 m from A to B and ends at their outer faces: 10.5 and 4.2 kN/m on each. */
class PierFieldsTest {
    private static final double TAN_30 = 0.57735;

    private final Sketch sketch = new Sketch();
    private final Sketch.WallSketch wall = sketch.wall("A", 0, 0, 6, 0);
    private final Sketch.WallSketch far = sketch.wall("B", 0, 4, 6, 4);
    private final Sketch.SlabSketch floor =
            sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);

    private Pier pier() {
        return sketch.solve().pier("A");
    }

    @Test
    void aPlainWallIsOnePierUnderItsFloor() {
        sketch.storeys.add(new Storey("Ground floor", 0));
        Pier pier = pier();
        assertThat(pier.id()).isEqualTo("P1");
        assertThat(pier.storey()).isEqualTo("Ground floor");
        assertThat(pier.extent()).isEqualTo(new Extent(0, 6, 0, 2.5));
        assertThat(pier.height()).isEqualTo(2.5);
        assertThat(pier.head()).isEqualTo(Pier.Head.CONCRETE);
        assertThat(List.of(pier.startsAtOpening(), pier.endsAtOpening(), pier.grounded()))
                .containsExactly(false, false, true);
        assertThat(List.of(pier.joinedLength(), pier.tributaryWidth())).containsOnly(6.0);
        assertThat(pier.selfWeight()).isCloseTo(10, within(1e-9));
        assertThat(pier.base().permanent()).isCloseTo(6 * 20.5, within(1e-6));
        assertThat(pier.base().imposed()).isCloseTo(6 * 4.2, within(1e-6));
        assertThat(pier.wind()).isEqualTo(0.5);
        assertThat(pier.backfill()).isZero();
        assertThat(pier.crossWalls()).isEmpty();
        assertThat(pier.points()).isEmpty();
        assertThat(Arrays.asList(pier.aboveOffset(), pier.right(), pier.doubt(), pier.hanging(), pier.stretch()))
                .containsOnlyNulls();
    }

    @Test
    void theFloorsLoadComesFromItsSideWithTheSliverOverTheOuterHalf() {
        for (HeadLoad load : List.of(pier().heaviest(), pier().lightest())) {
            assertThat(load.left().permanent()).isCloseTo(10.5, withinPercentage(0.5));
            assertThat(load.left().imposed()).isCloseTo(4.2, withinPercentage(0.5));
            assertThat(load.left().imposedLeading()).isCloseTo(4.2, withinPercentage(0.5));
            assertThat(load.left().imposedAccompanying()).isCloseTo(0.7 * 4.2, withinPercentage(0.5));
            assertThat(load.right().total() + load.above().total()).isZero();
        }
        HeadLoad other = sketch.solve().pier("B").heaviest();
        assertThat(other.right().permanent()).isCloseTo(10.5, withinPercentage(0.5));
        assertThat(other.left().total()).isZero();
    }

    @Test
    void theFloorIsDescribedForTheMomentAtTheHead() {
        Floor left = pier().left();
        assertThat(left.slab().id().name()).isEqualTo("Floor");
        assertThat(left.span()).isCloseTo(4, within(1e-6));
        assertThat(left.thickness()).isCloseTo(0.2, within(1e-9));
        assertThat(left.bearing()).isEqualTo(0.2);
        assertThat(List.of(left.cantilever(), left.through(), left.continuous(), left.twoWay()))
                .containsOnly(false);
        assertThat(left.area().load()).isEqualTo(new Load(5, 2, 0));
    }

    @Test
    void aFloorThatEndsWithinTheWallBearsOnPartOfIt() {
        floor.without(0, -0.1, 6, 0.03);
        assertThat(pier().left().bearing()).isCloseTo(0.07, within(0.0021));
    }

    @Test
    void aBalconyIsACantileverOfAFloorThatRunsThrough() {
        Sketch other = new Sketch();
        other.wall("A", 0, 0, 6, 0);
        other.wall("B", 0, 4, 6, 4);
        other.slab("Floor", 0, -1.5, 6, 4, 2.5).oneWay(90).continuous(true);
        Pier pier = other.solve().pier("A");
        assertThat(pier.right().cantilever()).isTrue();
        assertThat(pier.right().span()).isCloseTo(1.5, within(0.01));
        assertThat(List.of(
                        pier.left().through(),
                        pier.left().continuous(),
                        pier.right().through()))
                .containsOnly(true);
        // R = 5·5.5²/(2·4).
        assertThat(pier.base().permanent() / 6 - 10).isCloseTo(18.906, withinPercentage(0.5));
        assertThat(pier.hanging()).isNull();
    }

    @Test
    void aTimberFloorHoldsTheHeadButDoesNotClampIt() {
        floor.of(Sketch.TIMBER);
        assertThat(pier().head()).isEqualTo(Pier.Head.LIGHT);
    }

    @Test
    void aPointLoadSpreadsAtThirtyDegreesToMidHeight() {
        sketch.column("Post", 3, 0, 2.7, 102.7);
        Pier pier = pier();
        // 100 kN on 0.2 m, spread to each side by 1.25·tan 30°: even in the middle, where it covers the whole post.
        assertThat(pier.heaviest().above().permanent()).isCloseTo(100 / (2.5 * TAN_30), withinPercentage(1));
        assertThat(pier.lightest().above().permanent()).isZero();
        assertThat(pier.lightest().left().permanent()).isCloseTo(10.5, withinPercentage(0.5));
        PointLoad point = pier.points().get(0);
        assertThat(point.source().name()).isEqualTo("Post");
        assertThat(new double[] {
                    point.station(),
                    point.level(),
                    point.length(),
                    point.width(),
                    point.offset(),
                    point.load().permanent()
                })
                .containsExactly(new double[] {3, 2.5, 0.2, 0.2, 0, 100}, within(1e-6));
    }

    @Test
    void loadAtAPiersEndSpreadsInwardsOnly() {
        sketch.column("Post", 0.1, 0, 2.7, 102.7);
        assertThat(pier().heaviest().above().permanent()).isCloseTo(100 / (1.25 * TAN_30), withinPercentage(1));
    }

    @Test
    void theWallAboveActsWhereItStands() {
        sketch.wall("Upper", 0, 0.04, 6, 0.04).levels(2.7, 5.2);
        Pier pier = pier();
        assertThat(pier.aboveOffset()).isCloseTo(0.04, within(1e-9));
        assertThat(pier.heaviest().above().permanent()).isCloseTo(10, withinPercentage(0.1));
        assertThat(sketch.solve().pier("Upper").grounded()).isFalse();
    }

    @Test
    void theOffsetIsMeasuredFromTheCore() {
        wall.thickness(0.3).core(0.2, 0.05);
        sketch.wall("Upper", 0, 0.02, 6, 0.02).levels(2.7, 5.2);
        assertThat(pier().aboveOffset()).isCloseTo(-0.03, within(1e-9));
    }

    @Test
    void aPierTakesHalfOfEachOpeningBesideIt() {
        wall.opening(1, 2.6, 0.9, 2.1).opening(3.2, 5.2, 0, 2.1);
        List<Pier> piers = sketch.solve().wall("A").piers();
        assertThat(piers).extracting(Pier::id).containsExactly("P1", "P2", "P3");
        assertThat(piers).extracting(Pier::startsAtOpening).containsExactly(false, true, true);
        assertThat(piers).extracting(Pier::endsAtOpening).containsExactly(true, true, false);
        Pier middle = piers.get(1);
        assertThat(middle.tributaryWidth()).isCloseTo(0.6 + 0.8 + 1.0, within(1e-9));
        // The floor over 2.4 m and 0.4 m of wall over 1.8 m, on a pier so short that it is evenly loaded.
        assertThat(middle.heaviest().left().permanent()).isCloseTo(10.5 * 2.4 / 0.6, withinPercentage(0.5));
        assertThat(middle.heaviest().above().permanent()).isCloseTo(1.6 * 1.8 / 0.6, withinPercentage(0.5));
        assertThat(middle.base().permanent()).isCloseTo(10.5 * 2.4 + 1.6 * 1.8 + 6, withinPercentage(0.5));
    }

    @Test
    void aSmallHoleCrowdsItsPierButDoesNotDivideIt() {
        wall.opening(3, 3.3, 1, 1.3);
        WallDemand demand = sketch.solve().wall("A");
        assertThat(demand.piers()).hasSize(1);
        assertThat(demand.penetrations()).containsExactly(new Extent(3, 3.3, 1, 1.3));
        assertThat(demand.piers().get(0).heaviest().left().permanent())
                .isCloseTo(10.5 * 2.5 / 2.2, withinPercentage(0.5));
        assertThat(demand.piers().get(0).lightest().left().permanent()).isCloseTo(10.5, withinPercentage(0.5));
    }

    @Test
    void aShortPierEvensOutWithTheWallThatItIsBondedTo() {
        wall.opening(0.3, 3.3, 0, 2.1);
        double alone = pier().heaviest().sum().total();
        sketch.wall("Return", 0.1, -0.1, 0.1, -3).thickness(0.1);
        Solved solved = sketch.solve();
        // 0.3 m of pier and 0.8 m of an unloaded wall half as thick share the pier's load.
        assertThat(solved.pier("A").heaviest().sum().total()).isCloseTo(alone * 0.3 / (0.3 + 0.4), withinPercentage(1));
    }

    @Test
    void theWallThatRelievesAShortPierTakesItsShare() {
        Sketch other = new Sketch();
        other.wall("Long", 0, 0, 3, 0);
        other.wall("Short", 3, 0, 3.4, 0);
        other.column("Post", 3.2, 0, 2.5, 62.5);
        other.column("Light", 1.5, 0, 2.5, 12.5);
        double light = 10 / (2.5 * TAN_30);
        assertThat(other.solve().pier("Long").heaviest().sum().total())
                .isCloseTo((light * 0.8 + 60) / 1.2, withinPercentage(1));
        assertThat(other.solve().pier("Short").joinedLength()).isCloseTo(3.4, within(1e-9));
    }

    @Test
    void aWallThatPassesAFloorIsDividedThere() {
        wall.levels(0, 5.2);
        far.levels(0, 5.2);
        sketch.slab("Upper floor", 0, -0.1, 6, 4.1, 5.2).oneWay(90);
        List<Pier> piers = sketch.solve().wall("A").piers();
        assertThat(piers).extracting(Pier::height).containsExactly(2.5, 2.5);
        assertThat(piers).extracting(Pier::id).containsExactly("P1", "P2");
        assertThat(piers.get(1).heaviest().sum().permanent()).isCloseTo(10.5, withinPercentage(0.5));
        assertThat(piers.get(0).heaviest().above().permanent()).isCloseTo(20.5, withinPercentage(0.5));
        assertThat(piers.get(0).heaviest().left().permanent()).isCloseTo(10.5, withinPercentage(0.5));
    }

    @Test
    void aFloorWithNoPartitionsDrawnHasAnAllowance() {
        sketch.partitions = null;
        Actions load = pier().heaviest().left();
        assertThat(load.imposed()).isCloseTo(2.1 * 2.8, withinPercentage(0.5));
        assertThat(load.imposedAccompanying()).isCloseTo(2.1 * (0.7 * 2 + 0.8), withinPercentage(0.5));
    }

    @Test
    void aCanopyBringsItsMomentAboutTheFace() {
        sketch.slab("Canopy", 2.1, -0.8, 3.9, -0.1, 1.9).depth(0.1).use(Slab.Use.ROOF);
        Pier pier = pier();
        assertThat(pier.hanging().side()).isEqualTo(Side.RIGHT);
        assertThat(pier.hanging().moment().permanent()).isCloseTo(2.5 * 0.7 * 0.7 / 2, withinPercentage(3));
        assertThat(pier.doubt()).isNull();
    }

    @Test
    void aCanopyOverADoorHangsOnThePiersBesideIt() {
        wall.opening(2, 4, 0, 1.8);
        sketch.slab("Canopy", 2, -0.8, 4, -0.1, 1.9).depth(0.1).use(Slab.Use.ROOF);
        assertThat(sketch.solve().wall("A").piers())
                .filteredOn(pier -> pier.hanging() != null)
                .hasSize(2)
                .allSatisfy(pier -> assertThat(pier.hanging().moment().permanent())
                        .isCloseTo(2.5 * 0.7 * 0.7 / 2, withinPercentage(3)));
    }

    @Test
    void aLargeCantileverWithNothingBehindItCannotPass() {
        sketch.slab("Landing", 0.9, -1.9, 5.1, -0.1, 1.2).use(Slab.Use.STAIR);
        Solved solved = sketch.solve();
        assertThat(solved.pier("A").hanging().moment().imposed()).isCloseTo(3 * 1.8 * 1.8 / 2, withinPercentage(2));
        assertThat(solved.pier("A").doubt().is(PathCause.CANTILEVER)).isTrue();
        assertThat(solved.pier("B").doubt()).isNull();
    }

    @Test
    void aWallThatACantileverLiftsCannotPass() {
        Sketch other = new Sketch();
        other.wall("A", 0, 0, 6, 0);
        other.wall("B", 0, 1, 6, 1).thickness(0.1);
        other.slab("Floor", 0, -1.9, 6, 1, 2.5).oneWay(90);
        // R_B = 5·(1 - 1.9²)/2 = -6.5 kN/m, against the wall's own 5.
        Pier lifted = other.solve().pier("B");
        assertThat(lifted.doubt().is(PathCause.LIFTED)).isTrue();
        assertThat(other.solve().wall("B").loads().base().permanent()).isCloseTo(6 * (5 - 6.525), withinPercentage(3));
        assertThat(lifted.base().permanent()).isZero();
    }

    @Test
    void aWallOverNothingCannotPass() {
        Sketch other = new Sketch();
        other.wall("Left", 0, 0, 1, 0);
        other.wall("Right", 4, 0, 5, 0);
        other.wall("Bridge", 0, 0, 5, 0).levels(2.5, 3.5);
        Solved solved = other.solve();
        assertThat(solved.pier("Bridge").doubt().is(PathCause.SPANS_AS_BEAM)).isTrue();
        assertThat(solved.found("wall-spans")).containsExactly("Bridge");
        assertThat(solved.handed("Bridge", "Left").permanent()).isCloseTo(10, withinPercentage(0.5));
    }

    @Test
    void imposedLoadLessensOverStoreysWhereItLeads() {
        sketch.reduction = Basis.Reduction.EN1991;
        for (int storey = 1; storey < 4; storey++) {
            sketch.wall("A" + storey, 0, 0, 6, 0).levels(2.7 * storey, 2.7 * storey + 2.5);
            sketch.wall("B" + storey, 0, 4, 6, 4).levels(2.7 * storey, 2.7 * storey + 2.5);
            sketch.slab("Floor " + storey, 0, -0.1, 6, 4.1, 2.7 * storey + 2.5).oneWay(90);
        }
        // α_n = (2 + (4 - 2)·0.7)/4, EN 1991-1-1 6.3.1.2(11).
        assertThat(pier().heaviest().sum().imposedLeading()).isCloseTo(0.85 * 4 * 4.2, withinPercentage(0.5));
        assertThat(pier().base().imposedLeading()).isCloseTo(6 * 0.85 * 4 * 4.2, withinPercentage(0.5));
        assertThat(sketch.solve().pier("A2").base().imposedLeading()).isCloseTo(6 * 2 * 4.2, withinPercentage(0.5));
        List<WallLoads.StoreyLoad> rows = sketch.solve().wall("A").loads().takedown();
        assertThat(rows)
                .extracting(WallLoads.StoreyLoad::storey)
                .containsExactly("Level 8.10", "Level 5.40", "Level 2.70", "Ground level");
        assertThat(rows)
                .allSatisfy(row -> assertThat(new double[] {
                            row.floors().permanent(), row.floors().imposed(), row.walls(), row.alpha()
                        })
                        .containsExactly(new double[] {63, 25.2, 60, 0.85}, within(0.01)));

        sketch.reduction = Basis.Reduction.STOREY_COUNT;
        double factors = 1 + 0.9 + 0.6 * (1 / Math.sqrt(2) + 1 / Math.sqrt(3) + 0.5);
        assertThat(pier().heaviest().sum().imposedLeading()).isCloseTo(factors * 4.2, withinPercentage(0.5));
    }

    @Test
    void storageIsNotReduced() {
        sketch.reduction = Basis.Reduction.EN1991;
        floor.category(Category.E1);
        Actions load = pier().heaviest().left();
        assertThat(new double[] {load.imposed(), load.imposedLeading(), load.imposedAccompanying()})
                .containsOnly(new double[] {2.1 * 7.5}, within(0.05));
    }
}
