package org.wallcheck.engine.internal.path.carry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.about;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Band;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.demand.SlabSettings;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/** Where loads enter a wall, and how they stay in their leaves. Walls run along x, so their left is +y. */
class HandingDownTest {
    /** Two cores of 80 mm whose middles lie 140 mm to each side of a 400 mm wall. */
    private static final Section LEAVES =
            new Section(Band.around(0, 0.4), Band.around(0.14, 0.08), Band.around(-0.14, 0.08), 0);

    private final Sketch sketch = new Sketch();

    private Sketch.WallSketch leaves(String name, double x1, double y1, double x2, double y2) {
        sketch.sections = (wall, outside) -> "leaves".equals(wall.system())
                ? LEAVES
                : Section.solid(wall.core().thickness());
        return sketch.wall(name, x1, y1, x2, y2).thickness(0.4).system("leaves", Options.NONE);
    }

    /** The lintel weighs 4 kN/m over 2 m, and a post of 10 kN stands on the middle of its left leaf. */
    @ParameterizedTest
    @CsvSource({"true, 2", "false, 1"})
    void aLintelBringsEachLeafToTheWallThatItEndsOn(boolean twoLeaves, int points) {
        leaves("A", 0, 0, 3, 0).opening(1, 3, 0, 2);
        if (twoLeaves) {
            leaves("B", 3, 0, 6, 0);
        } else {
            sketch.wall("B", 3, 0, 6, 0).thickness(0.4);
        }
        sketch.column("Post", 2, 0.14, 2.5, 12.5);
        List<PointLoad> found = sketch.solve().pier("B").points();
        assertThat(found).hasSize(points).allSatisfy(point -> near(point.station(), 0));
        near(
                found.stream()
                        .mapToDouble(point -> point.load().permanent())
                        .max()
                        .orElseThrow(),
                twoLeaves ? 2 + 5 : 4 + 5);
    }

    @ParameterizedTest
    @CsvSource({"1, LEFT", "-1, RIGHT"})
    void aLintelPressesOnTheNearFaceOfACrossWall(int side, Side face) {
        sketch.wall("B", 0, 0, 6, 0).thickness(0.5);
        sketch.wall("A", 3, 3 * side, 3, 0.25 * side).opening(1, 2.75, 0, 2);
        assertThat(sketch.solve().pier("B").points().get(0).offset() * face.sign())
                .isPositive();
    }

    /** A post on the left leaf spreads over 2·2.5·tan 30° of the wall below. */
    @Test
    void aLeafSpreadsItsOwnLoadOnTheWayDown() {
        leaves("Low", 0, 0, 9, 0);
        leaves("High", 0, 0, 9, 0).levels(2.5, 5);
        sketch.column("Post", 4.5, 0.14, 5, 105);
        HeadLoad load = sketch.solve().pier("Low").heaviest();
        about(load.in(Side.LEFT).permanent(), 10 + 100 / 2.887, 1);
        about(load.in(Side.RIGHT).permanent(), 10, 1);
    }

    @Test
    void aPierWeighsByItsOwnLength() {
        sketch.wall("A", 0, 0, 6, 0).opening(2, 4, 0.5, 2);
        near(sketch.solve().pier("A").selfWeight(), 10);
    }

    @ParameterizedTest
    @CsvSource({"0.17, 0.1", "-0.17, -0.1"})
    void aWallAboveActsNoFurtherOutThanTheFace(double aside, double offset) {
        sketch.wall("Low", 0, 0, 6, 0);
        sketch.wall("High", 0, aside, 6, aside).levels(2.5, 5);
        near(sketch.solve().pier("Low").aboveOffset(), offset);
    }

    /** The core lies 30 mm to the left of the middle of the block. */
    @ParameterizedTest
    @CsvSource({"0.03,", "0.04,", "0.05, LEFT", "0.01, RIGHT"})
    void aPostIsCentredWithinATwentiethOfTheCore(double aside, Side side) {
        // The section stays to the left when the wall is drawn from its other end.
        sketch.tied("heaviest");
        sketch.sections =
                (wall, outside) -> new Section(Band.around(0, 0.3), Band.around(0.03, 0.2), Band.around(0.03, 0.2), 0);
        sketch.wall("Low", 0, 0, 6, 0).thickness(0.3);
        sketch.bar("Post", Carrier.Kind.COLUMN, new Point(2.95, aside), new Point(3.05, aside), 0.1, 2.5, 2);
        HeadLoad load = sketch.solve().pier("Low").heaviest();
        assertThat((side == null ? load.above() : load.from(side)).permanent())
                .isEqualTo(load.sum().permanent());
    }

    @ParameterizedTest
    @CsvSource({"0.096, 0.05", "-0.096, -0.05"})
    void aPostOnASlabBearsWithinTheWallBelow(double aside, double offset) {
        sketch.wall("Low", 0, 0, 6, 0);
        sketch.wall("North", 0, 4, 6, 4);
        sketch.wall("South", 0, -4, 6, -4);
        sketch.slab("Floor", 0, -4, 6, 4, 2.5).oneWay(90);
        sketch.bar("Post", Carrier.Kind.COLUMN, new Point(2.95, aside), new Point(3.05, aside), 0.1, 2.7, 2);
        PointLoad point = sketch.solve().pier("Low").points().get(0);
        near(point.offset(), offset);
        near(point.width(), 0.1);
        near(point.length(), 0.1);
    }

    @ParameterizedTest
    @CsvSource({"1, LEFT", "-1, RIGHT"})
    void aWallOnTheFloorLoadsItsSupportFromItsSide(int side, Side face) {
        sketch.wall("Low", 0, 0, 6, 0);
        sketch.wall("North", 0, 4, 6, 4);
        sketch.wall("South", 0, -4, 6, -4);
        sketch.slab("Floor", 0, -4, 6, 4, 2.5).oneWay(90);
        sketch.wall("Standing", 0, 2 * side, 6, 2 * side).levels(2.7, 5.2);
        HeadLoad load = sketch.solve().pier("Low").heaviest();
        assertThat(load.from(face).permanent()).isGreaterThan(14.5);
        about(load.from(face.opposite()).permanent(), 10, 1);
    }

    private Solved shortSpan() {
        sketch.wall("Middle", 1, 0, 1, 4);
        sketch.wall("Far", 7, 0, 7, 4);
        sketch.slab("Floor", -0.1, 0, 7, 4, 2.5).with(SlabSettings.METHOD, SlabSettings.BY_PLATE);
        return sketch.solve();
    }

    /** The long span lifts the short one off its end. */
    @ParameterizedTest
    @CsvSource({"wall, wall, true", "column, column, true", "beam, wall, false"})
    void whatStandsOnAnUprightHoldsTheFloorDown(String under, String over, boolean holds) {
        if (under.equals("wall")) {
            sketch.wall("End", 0, 0, 0, 4);
        } else if (under.equals("column")) {
            sketch.column("End", 0, 2, 0, 2.5);
        } else {
            sketch.column("One", 0, -0.9, 0, 2.1);
            sketch.column("Other", 0, 4.9, 0, 2.1);
            sketch.beam("End", 0, -1, 0, 5, 2.1);
        }
        if (over.equals("wall")) {
            sketch.wall("Above", 0, 0, 0, 4).levels(2.7, 12.7);
        } else {
            sketch.column("Above", 0, 2, 2.7, 102.7);
        }
        assertThat(shortSpan().handed("Floor", "End").permanent() < -1).isEqualTo(holds);
    }

    /** Spans of 1 and 6 m under 5 kN/m²: M = 5·(1 + 216)/(8·7), so the end pulls with M/1 - 2.5 on a strip 1.2 m wide. */
    @Test
    void aLoadedColumnHoldsDownTheStripsThatItGathers() {
        sketch.column("End", 0, 0.6, 0, 2.5);
        sketch.column("Above", 0, 0.6, 2.7, 102.7);
        sketch.wall("Middle", 1, 0, 1, 1.2);
        sketch.wall("Far", 7, 0, 7, 1.2);
        sketch.slab("Floor", -0.001, 0, 7.001, 1.2, 2.5)
                .oneWay(0)
                .continuous(true)
                .with(SlabSettings.METHOD, SlabSettings.BY_PLATE);
        about(sketch.solve().handed("Floor", "End").permanent(), -1.2 * (5 * 217 / 56.0 - 2.5), 2);
    }
}
