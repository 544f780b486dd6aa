package org.wallcheck.engine.internal.path.brace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.model.Point;

/** How floors share a force among walls that are given as springs. */
class DiaphragmTest {
    private static ShearWall wall(double x, double y, double degrees, double length, double stiffness) {
        Point direction = new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
        return new ShearWall(0, List.of(), new Point(x, y), direction, length, 2.7, Flow.ZERO, 0, 1, stiffness);
    }

    /** The centre lies at y = 4, and the torsional stiffness is 1·4² + 2·2² = 24. */
    @ParameterizedTest
    @CsvSource({"9, 0, 4, 3, 6", "9, 0, 1, 7.5, 1.5", "0, 5, 4, 0, 0", "3, 5, 1, 1, 2"})
    void wallsThatRunOneWayTakeWhatPushesAlongThem(double x, double y, double at, double first, double second) {
        Diaphragm floor = Diaphragm.uncracked(List.of(wall(0, 0, 0, 4, 1), wall(0, 6, 0, 4, 2)));
        assertThat(floor.share(Force.at(new Point(10, at), new Point(x, y))))
                .containsExactly(new double[] {first, second}, within(1e-9));
    }

    @Test
    void theLongestWallGivesTheWayThatIsNotBraced() {
        Diaphragm floor = Diaphragm.uncracked(List.of(wall(0, 0, 10, 1, 1), wall(0, 6, 0, 4, 1)));
        assertThat(floor.unbraced().distance(new Point(0, 1))).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({"0.6, false", "0.62, true"})
    void wallsMustStandApartToStopATwist(double apart, boolean resists) {
        assertThat(Diaphragm.uncracked(List.of(wall(0, 0, 0, 4, 1), wall(0, apart, 0, 4, 1)))
                        .resistsTwist())
                .isEqualTo(resists);
    }

    /** The lines at 0, 6 and 12 m take 3, 6 and 3 m of the width. A wall at 30° takes its share over the cosine. */
    @ParameterizedTest
    @CsvSource({"100, 6", "2, 1.7320508"})
    void aLightFloorLoadsSkewWallsAlongTheirLength(double holds, double middle) {
        List<ShearWall> walls = List.of(wall(0, 0, 0, 4, 1), wall(0, 6, 30, 4, 5), wall(0, 12, 0, 4, 1));
        double[] shears = new WallLines(walls, new Point(1, 0), new Interval(0, 12))
                .share(12, new double[] {1, 5, 1}, new double[] {1, holds, 1});
        assertThat(shears).containsExactly(new double[] {3, middle / Math.cos(Math.PI / 6), 3}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"2, 9, 0", "2, 11, 0", "2, 12, 4", "1, 9, 4"})
    void aLightFloorMayOverhangAsFarAsItSpans(double from, double to, double overhang) {
        List<ShearWall> walls = List.of(wall(0, 5, 0, 4, 1), wall(0, 8, 0, 4, 1));
        near(new WallLines(walls, new Point(1, 0), new Interval(from, to)).overhang(), overhang);
    }
}
