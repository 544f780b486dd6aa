package org.wallcheck.engine.internal.path.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** The geometry of supports and bars, by hand. */
class PartsTest {
    private static final Point NORTH = new Point(0, 1);

    private static Support line(double x1, double y1, double x2, double y2) {
        return new Support(Sink.GROUND, new Point(x1, y1), new Point(x2, y2), 0.1, Rule.TOUCHES);
    }

    @Test
    void aSupportKnowsItsNearestPoint() {
        Support support = line(1, 1, 4, 5);
        assertThat(support.middle()).isEqualTo(new Point(2.5, 3));
        assertThat(support.distanceTo(new Point(6.5, 0))).isCloseTo(5, within(1e-9));
        assertThat(support.nearest(new Point(9, 9)).distance(new Point(4, 5))).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2.9, 0", "3.1, 1", "7, -1", "-0.5, -1", "10.9, -1", "13, 3", "13.7, -1"})
    void aStripFindsASupportOrBridgesToOneAcrossAGapOfUpTo2500mm(double x, int expected) {
        Supports supports =
                new Supports(List.of(line(0, 4, 2, 4), line(4, 4, 6, 4), line(9, 4, 10, 4), line(13, 4, 13, 4)));
        Supports.Hit hit = supports.first(new Point(x, 1), NORTH, 0);
        assertThat(hit == null ? -1 : hit.support()).isEqualTo(expected);
        assertThat(hit == null ? 3 : hit.distance()).isCloseTo(3, within(1e-9));
    }

    @Test
    void aStripReachesOverACornerAndMissesASupportThatItRunsAlong() {
        Supports supports =
                new Supports(List.of(line(0, 4, 2, 4), line(2.1, 0, 2.1, 4), line(5, 0, 5.5, 4), line(7, 0, 10, 4)));
        assertThat(supports.first(new Point(2.15, 1), NORTH, 0).at()).isEqualTo(new Point(2, 4));
        assertThat(supports.first(new Point(2.25, 1), NORTH, 0)).isNull();
        assertThat(supports.first(new Point(5.25, 0), NORTH, 0)).isNull();
        assertThat(supports.first(new Point(8.5, 0), NORTH, 0).distance()).isCloseTo(2, within(1e-9));
    }

    @Test
    void manySupportsAreFoundAsFewAre() {
        Supports supports = new Supports(IntStream.range(0, 40)
                .mapToObj(i -> line(0, 10 * (39 - i), 5, 10 * (39 - i)))
                .toList());
        assertThat(supports.along(new Point(2, 103), NORTH, -15, 20))
                .extracting(Supports.Hit::distance)
                .containsExactly(-13.0, -3.0, 7.0, 17.0);
        assertThat(supports.first(new Point(2, 101), NORTH, 0).distance()).isEqualTo(9);
        assertThat(supports.first(new Point(2, 108), NORTH, 0).distance()).isEqualTo(2);
        assertThat(supports.first(new Point(2, -26), NORTH, 0)).isNull();
        assertThat(supports.nearest(new Point(40, 104))).isEqualTo(29);
        assertThat(supports.distance(new Point(8, 104))).isCloseTo(5, within(1e-9));
        assertThat(List.of(supports.beyond(new Point(6, 50), 0.9), supports.beyond(new Point(6, 50), 1.1)))
                .containsExactly(true, false);
    }

    @Test
    void aSlopingBarKnowsItsLevelsAndItsPlan() {
        BarShape shape = new BarShape(
                new Point(1, 1), new Point(4, 5), 0.2, 2, 3, 0.3, new Box(0.9, 0.9, 2, 4.1, 5.1, 3.2), 0.3);
        Bar bar = new Bar(
                0, new Carrier(new Identity(0, "", "", ""), Carrier.Kind.BEAM, shape, Sketch.TIMBER, 1), Bar.Kind.BEAM);
        assertThat(new double[] {bar.bottomAt(2.5), bar.topAt(2.5), bar.topAt(5), bar.stationOf(new Point(6.5, 0))})
                .containsExactly(new double[] {2.5, 2.8, 3.2, 2.5}, within(1e-9));
        assertThat(new double[] {
                    bar.clearance(new Point(6.5, 0)),
                    bar.clearance(new Point(7, 9)),
                    bar.clearance(new Point(-2, -3)),
                    bar.clearance(bar.middle())
                })
                .containsExactly(new double[] {4.9, 5, 5, 0}, within(1e-9));
    }

    @Test
    void aVastDeckIsSampledAllOver() {
        Sketch sketch = new Sketch();
        sketch.slab("Raft", 0, 0, 100, 60, -0.2).without(0, 0, 50, 30).use(Slab.Use.GROUND);
        Outline outline = sketch.solve().deck("Raft").outline();
        assertThat(outline.share(point -> point.x() < 50)).isCloseTo(1 / 3.0, within(1e-3));
        assertThat(outline.someSamples()).hasSize(600);
        assertThat(outline.someSamples().stream()
                        .filter(cell -> cell.centre().x() < 50)
                        .count())
                .isBetween(180L, 220L);
        assertThat(List.of(
                        outline.covers(new Point(40, 25)),
                        outline.reaches(new Point(40, 25), NORTH, 5.1),
                        outline.reaches(new Point(40, 25), NORTH, 4.9)))
                .containsExactly(false, true, false);
    }
}
