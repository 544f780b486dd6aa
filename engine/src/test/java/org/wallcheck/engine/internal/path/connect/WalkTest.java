package org.wallcheck.engine.internal.path.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.model.Point;

/** Stairs from a floor at 2.7 m to one at 5.4 m, in a box of walls 8 m by 6 m. A stair takes 3 kN/m². */
class WalkTest {
    private final Sketch sketch = new Sketch();

    private Sketch.SlabSketch twoFloors() {
        sketch.box("", 8, 6, 0, 2.5);
        sketch.box(" 1", 8, 6, 2.7, 5.2);
        sketch.slab("Lower", 0, 0, 8, 6, 2.5).oneWay(0);
        return sketch.slab("Upper", 0, 0, 8, 6, 5.2).oneWay(0);
    }

    @Test
    void aStraightFlightRestsAtItsFirstAndItsLastTread() {
        twoFloors().without(2, 2, 5, 3);
        Sketch.SlabSketch stair = sketch.slab("Stair", 2, 2, 5, 3, 2.7).climbing(2.7);
        for (int i = 0; i < 12; i++) {
            stair.tread(2 + 0.25 * i, 2, 2.25 + 0.25 * i, 3, 2.7 + 0.225 * (i + 1));
        }
        Solved solved = sketch.solve();

        List<StairEnd> ends = solved.analysis()
                .connections()
                .of(solved.analysis().parts().flights().get(0));
        assertThat(ends.get(0).seats().get(0).distance(new Point(2.125, 2.5))).isCloseTo(0, within(1e-6));
        assertThat(ends.get(1).seats().get(0).distance(new Point(5, 2.5))).isCloseTo(0, within(1e-6));
        assertThat(solved.handed("Stair", "Lower").imposed()).isCloseTo(4.5, within(1e-6));
        assertThat(solved.handed("Stair", "Upper").imposed()).isCloseTo(4.5, within(1e-6));
    }

    @Test
    void aHalfLandingRestsOnTheWallBesideIt() {
        twoFloors().without(5.4, 2, 8, 4);
        Sketch.SlabSketch stair = sketch.slab("Stair", 5.4, 2, 7.9, 4, 2.7).climbing(2.7);
        for (int i = 0; i < 6; i++) {
            stair.tread(5.4 + 0.25 * i, 2, 5.65 + 0.25 * i, 3, 2.7 + 0.2 * (i + 1));
        }
        stair.tread(6.9, 2, 7.9, 4, 4.1);
        for (int i = 0; i < 6; i++) {
            stair.tread(6.65 - 0.25 * i, 3, 6.9 - 0.25 * i, 4, 4.1 + 0.2 * (i + 1));
        }
        Solved solved = sketch.solve();

        // Each flight's 1.5 m² lie 0.625 m along a walk of 1.25 + 0.8 m; the landing's own 2 m² go straight to the
        // wall.
        double far = 1.5 * 0.625 / 2.05;
        assertThat(solved.handed("Stair", "East 1").imposed()).isCloseTo(3 * (2 + 2 * far), withinPercentage(0.1));
        assertThat(solved.handed("Stair", "Upper").imposed()).isCloseTo(3 * (1.5 - far), withinPercentage(0.1));
    }
}
