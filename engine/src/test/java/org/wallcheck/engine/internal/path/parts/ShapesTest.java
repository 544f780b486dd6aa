package org.wallcheck.engine.internal.path.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;

/** What parts tell of their own shape. */
class ShapesTest {
    private static final Point EAST = new Point(1, 0);

    private final Sketch sketch = new Sketch();

    private Panel panel() {
        return sketch.solve().panel("A");
    }

    @Test
    void aCoreLiesOffTheAxis() {
        sketch.wall("A", 0, 0, 4, 0).thickness(0.4).core(0.2, 0.1);
        assertThat(panel().coreAt(1)).isEqualTo(new Point(1, 0.1));
        near(panel().offsetOf(new Point(1, 0.5), 1), 0.4);
    }

    @ParameterizedTest
    @CsvSource({"-1, 0, true", "5, 0, true", "2, -1.25, true", "2, 1.25, true", "-1.01, 0, false"})
    void aPointIsNearUpToTheMargin(double x, double y, boolean near) {
        sketch.wall("A", 0, 0, 4, 0).thickness(0.5);
        assertThat(panel().isNear(new Point(x, y), 1)).isEqualTo(near);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.45", "1.9, 1.05", "2.5, 3.15", "5, 4.05"})
    void theNearestSolidColumnLiesBesideAGap(double station, double middle) {
        sketch.wall("A", 0, 0, 4.2, 0).opening(1.2, 3, 0, 2.5);
        Elevation elevation = panel().elevation();
        near(elevation.middle(elevation.solidNear(station)), middle);
        near(elevation.length(), 4.2);
        assertThat(elevation.count()).isEqualTo(4 + 1 + 4);
    }

    @Test
    void aSmallHoleIsClosedAltogether() {
        sketch.wall("A", 0, 0, 4, 0).opening(1, 1.3, 1, 1.3);
        Elevation elevation = panel().elevation();
        int column = elevation.columnAt(1.1);
        assertThat(elevation.sill(column)).isNaN();
        assertThat(elevation.areaBelow(column)).isZero();
    }

    @Test
    void finishesAndLiningsAreNotFoundAsSupports() {
        sketch.wall("A", 0, 0, 4, 0);
        sketch.wall("B", 0, 4, 4, 4);
        sketch.bar("Ring beam", Carrier.Kind.BEAM, new Point(0, 0), new Point(4, 0), 0.2, 2.3, 0.2);
        sketch.slab("Floor", 0, 0, 4, 4, 2.5).oneWay(90);
        sketch.slab("Screed", 0, 0, 4, 4, 2.7).depth(0.05);
        Solved solved = sketch.solve();
        Parts parts = solved.analysis().parts();
        assertThat(parts.barIndex().byPlace()).isEmpty();
        assertThat(parts.deckIndex().byPlace()).containsExactly(solved.deck("Floor"));
        assertThat(solved.deck("Screed").isFloorLike()).isFalse();
        assertThat(solved.deck("Floor").on(new Deck.Joists(EAST, 0.2, 1)).isHeavy())
                .isFalse();
        assertThat(Stream.of(0.12, 0.13).map(level -> parts.isAtGround(new Point(0, 0), level)))
                .containsExactly(true, false);
        assertThat(Stream.of(1.0, 1.1).map(gap -> solved.deck("Floor").outline().isWithin(new Point(4 + gap, 2), 1)))
                .containsExactly(true, false);
    }

    @Test
    void theGroundAndTheVoidAreNoElementsAndLieBelowAll() {
        assertThat(List.of(Sink.GROUND.id().key(), Sink.NOWHERE.id().key())).containsExactly(-1, -2);
        assertThat(Sink.GROUND.top()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    private static Support line(double x1, double y1, double x2, double y2) {
        return new Support(Sink.GROUND, new Point(x1, y1), new Point(x2, y2), 0.25, Rule.TOUCHES);
    }

    @Test
    void aStripMeetsWhatLiesAtEitherEndOfIt() {
        Supports supports = new Supports(List.of(
                line(1, 0, 1, 2),
                line(2, -2, 2, 0),
                line(4, -1, 4, 1),
                line(1, 0.75, 1, 0.75),
                line(4, -0.75, 4, -0.75)));
        assertThat(supports.along(new Point(0, 0), EAST, 1, 4))
                .extracting(Supports.Hit::support)
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    }

    @Test
    void aStripMeetsASkewWallWhereTheyCross() {
        Supports.Hit hit = new Supports(List.of(line(0, -3, 8, 3))).first(new Point(0, 0), EAST, 0);
        assertThat(hit.at().distance(new Point(4, 0))).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({"-0.9, 0", "2.4, 0", "2.6, 1", "-1.1, 2"})
    void wallsInLineShareTheGapsBetweenThem(double y, int wall) {
        Supports supports = new Supports(List.of(line(1, 0, 1, 2), line(1, 3, 1, 5), line(1, -4, 1, -2)));
        assertThat(supports.areInLine()).isTrue();
        supports.first(new Point(0, 2.1), EAST, 0); // What it learns of one end must not serve the other.
        assertThat(supports.first(new Point(0, y), EAST, 0).support()).isEqualTo(wall);
    }

    @Test
    void ofTwoEquallyNearSupportsTheFirstIsTaken() {
        assertThat(new Supports(List.of(line(1, 0, 1, 2), line(-1, 0, -1, 2))).nearest(new Point(0, 1)))
                .isZero();
    }
}
