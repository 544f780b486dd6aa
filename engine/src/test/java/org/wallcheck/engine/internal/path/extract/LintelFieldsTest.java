package org.wallcheck.engine.internal.path.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Storey;

/** Every field of a lintel, from statics. The floor puts 10.5 and 4.2 kN/m on the wall, which weighs 4 kN/m². */
class LintelFieldsTest {
    private final Sketch sketch = new Sketch();
    private final Sketch.WallSketch wall = sketch.wall("A", 0, 0, 6, 0);
    private final Sketch.WallSketch far = sketch.wall("B", 0, 4, 6, 4);
    private final Sketch.SlabSketch floor =
            sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);

    @Test
    void aWindowsLintelSpansSimplyBetweenItsPiers() {
        sketch.storeys.add(new Storey("Ground floor", 0));
        wall.opening(1, 2.8, 0.9, 2.1);
        Lintel lintel = sketch.solve().lintel("A");
        assertThat(List.of(lintel.id(), lintel.storey(), lintel.opening(), lintel.startPier(), lintel.endPier()))
                .containsExactly("L1", "Ground floor", "opening-0", "P1", "P2");
        assertThat(lintel.extent()).isEqualTo(new Extent(1, 2.8, 2.1, 2.5));
        assertThat(new double[] {lintel.openingHeight(), lintel.startBearing(), lintel.endBearing(), lintel.selfWeight()
                })
                .containsExactly(new double[] {1.2, 1, 3.2, 1.6}, within(1e-9));
        assertThat(lintel.load().left().permanent()).isCloseTo(10.5, withinPercentage(0.5));
        assertThat(lintel.load().left().imposedLeading()).isCloseTo(4.2, withinPercentage(0.5));
        assertThat(lintel.startReaction().permanent()).isCloseTo(0.9 * 12.1, withinPercentage(0.5));
        assertThat(lintel.endReaction().imposed()).isCloseTo(0.9 * 4.2, withinPercentage(0.5));
        assertThat(lintel.points()).isEmpty();
        assertThat(lintel.doubt()).isNull();
        // The wall under the sill goes straight down: 4·(15 - 1.8·1.2) + 63 in all.
        assertThat(sketch.solve().wall("A").loads().base().permanent()).isCloseTo(114.36, within(0.01));
    }

    @Test
    void aDoorsHeightRunsFromTheFoot() {
        wall.opening(1, 2, 0, 2.1).opening(4, 5, 0.9, 2.1);
        List<Lintel> lintels = sketch.solve().wall("A").lintels();
        assertThat(lintels).extracting(Lintel::id).containsExactly("L1", "L2");
        assertThat(lintels.get(0).openingHeight()).isCloseTo(2.1, within(1e-9));
        assertThat(lintels.get(1).startPier()).isEqualTo("P2");
    }

    @Test
    void aLoadAtMidSpanCountsAsTheEvenLoadOfTheSameMoment() {
        floor.of(Sketch.WOOL).depth(0.001).imposed(0);
        wall.opening(1.5, 4.5, 0.9, 2.1);
        sketch.column("Post", 3, 0, 2.5, 62.5);
        Lintel lintel = sketch.solve().lintel("A");
        // M = 60·3/4, less the 60·0.6/8 by which the two columns of the elevation spread it; q = 8·M/3².
        assertThat(lintel.load().sum().permanent()).isBetween(8 * (45 - 4.5) / 9 - 0.01, 8 * 45 / 9.0 + 0.01);
        assertThat(lintel.points()).extracting(PointLoad::station).containsExactly(3.0);
        assertThat(sketch.solve().pier("A").points()).isEmpty();
    }

    @Test
    void aLoadNearOneEndGoesToThatEndByTheLeverRule() {
        floor.of(Sketch.WOOL).depth(0.001).imposed(0);
        wall.opening(1.5, 4.5, 0.9, 2.1);
        sketch.column("Post", 4.05, 0, 2.5, 62.5);
        Lintel lintel = sketch.solve().lintel("A");
        assertThat(lintel.startReaction().permanent()).isCloseTo(60 * 0.45 / 3 + 2.4, withinPercentage(0.5));
        assertThat(lintel.endReaction().permanent()).isCloseTo(60 * 2.55 / 3 + 2.4, withinPercentage(0.5));
        // An even load of 2·51/3 kN/m gives that shear.
        assertThat(lintel.load().sum().permanent()).isGreaterThan(33.9);
    }

    @Test
    void aLintelAtAFreeEndIsACantilever() {
        wall.opening(0, 1.2, 0, 2.1);
        far.opening(4.8, 6, 0, 2.1);
        Solved solved = sketch.solve();
        Lintel lintel = solved.lintel("A");
        assertThat(lintel.cantilever()).isTrue();
        assertThat(lintel.startPier()).isNull();
        assertThat(lintel.startReaction().total()).isZero();
        assertThat(lintel.endReaction().permanent()).isCloseTo(1.2 * 12.1, withinPercentage(0.5));
        assertThat(lintel.load().sum().permanent()).isCloseTo(10.5, withinPercentage(0.5));
        assertThat(solved.lintel("B").startReaction().permanent()).isCloseTo(1.2 * 12.1, withinPercentage(0.5));
        assertThat(solved.lintel("B").endBearing()).isZero();
    }

    @Test
    void aLoadOnACantileversTipCountsAsTheEvenLoadOfTheSameMoment() {
        floor.of(Sketch.WOOL).depth(0.001).imposed(0);
        wall.opening(0, 1.2, 0, 2.1);
        sketch.column("Post", 0.15, 0, 2.5, 62.5);
        // q = 2·60·1.05/1.2².
        assertThat(sketch.solve().lintel("A").load().sum().permanent()).isCloseTo(87.5, withinPercentage(0.5));
    }

    @Test
    void aLintelAtAWallsEndRestsOnTheWallThatItMeets() {
        wall.opening(0, 1.2, 0, 2.1);
        sketch.wall("Cross", -0.1, -2, -0.1, 0.1).thickness(0.2);
        Solved solved = sketch.solve();
        assertThat(solved.lintel("A").startPier()).isNull();
        assertThat(solved.lintel("A").startBearing()).isEqualTo(0.2);
        assertThat(solved.handed("A", "Cross").permanent())
                .isCloseTo(solved.lintel("A").startReaction().permanent(), within(1e-9))
                .isCloseTo(0.6 * 12.1, withinPercentage(8));
        assertThat(solved.pier("Cross").points()).extracting(PointLoad::level).containsExactly(2.1);
    }

    @Test
    void aLintelRestsOnAColumnOrOnAWallInLine() {
        wall.opening(0, 1.2, 0, 2.1).opening(4.8, 6, 0, 2.1);
        sketch.column("Post", -0.15, 0, 0, 2.1);
        sketch.wall("Next", 6, 0, 7.5, 0);
        List<Lintel> lintels = sketch.solve().wall("A").lintels();
        assertThat(lintels.get(0).startBearing()).isEqualTo(0.2);
        assertThat(lintels.get(1).endBearing()).isEqualTo(1.5);
        assertThat(sketch.solve().handed("A", "Post").permanent()).isCloseTo(0.6 * 12.1, withinPercentage(1));
    }

    @Test
    void aBearingLintelDoesNotRestOnAPartition() {
        wall.opening(0, 1.2, 0, 2.1);
        sketch.wall("Cross", -0.1, -2, -0.1, 0.1).bearing(false);
        assertThat(sketch.solve().lintel("A").cantilever()).isTrue();
    }

    @Test
    void aLintelWithNothingUnderEitherEndCannotPass() {
        wall.opening(0, 6, 1, 2.1);
        assertThat(sketch.solve().lintel("A").doubt().is(PathCause.LINTEL_UNSUPPORTED))
                .isTrue();
    }

    @Test
    void aMullionIsNoPier() {
        wall.opening(1, 2, 0.9, 2.1).opening(2.08, 3, 0.9, 2.1);
        assertThat(sketch.solve().wall("A").lintels()).extracting(Lintel::span).containsExactly(2.0);
    }

    @Test
    void aSlabThatIsLetIntoTheWallCutsTheLintelsDepth() {
        wall.levels(0, 2.7).opening(1, 2, 0.9, 2.1);
        floor.without(0, -0.1, 6, 0.02);
        assertThat(sketch.solve().lintel("A").depth()).isCloseTo(0.4, within(1e-9));
        floor.without(0, -0.1, 6, 0.1);
        assertThat(sketch.solve().lintel("A").depth()).isCloseTo(0.6, within(1e-9));
    }

    @Test
    void aDrawnBeamOrTheFloorItselfTakesTheLintelsPlace() {
        wall.opening(1, 2, 0.9, 2.1).opening(4, 5, 0.9, 2.49);
        sketch.beam("Lintel", 0.8, 0, 2.2, 0, 2.1);
        assertThat(sketch.solve().wall("A").lintels()).isEmpty();
        assertThat(sketch.solve().found("no-lintel")).isEmpty();
    }

    @Test
    void planksNeedALintelOverAWideOpening() {
        wall.opening(1, 4, 0, 2.45);
        Solved solved = sketch.solve();
        assertThat(solved.found("no-lintel")).containsExactly("A");
        assertThat(solved.pier("A").doubt().elements())
                .extracting(Identity::name)
                .containsExactly("Floor");
        assertThat(solved.pier("B").doubt()).isNull();
    }

    @Test
    void planksNeedALintelOverAGapBetweenTwoWallsButABeamServes() {
        sketch.tied("A.", "B.", "Floor.");
        wall.opening(1, 4, 0, 2.5);
        assertThat(sketch.solve().pier("A").doubt().is(PathCause.NO_LINTEL)).isTrue();
        sketch.beam("Beam", 0.8, 0, 4.2, 0, 2.1);
        assertThat(sketch.solve().found("no-lintel")).isEmpty();
    }

    @Test
    void aTwoWaySlabSpansAGapByItself() {
        wall.opening(1, 4, 0, 2.5);
        floor.spans(Slab.Spans.TWO_WAY);
        assertThat(sketch.solve().found("no-lintel")).isEmpty();
    }
}
