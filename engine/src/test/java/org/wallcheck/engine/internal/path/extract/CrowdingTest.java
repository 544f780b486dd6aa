package org.wallcheck.engine.internal.path.extract;

import static org.wallcheck.engine.internal.path.Solved.near;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.Sketch;

/** Holes of 0.3 m in a wall 2.5 m high, under a floor that brings 10 kN/m. */
class CrowdingTest {
    private final Sketch sketch = new Sketch();
    private final Sketch.WallSketch wall = sketch.wall("A", 0, 0, 6, 0).external(true);

    CrowdingTest() {
        sketch.wall("B", 0, 4, 6, 4);
        sketch.slab("Floor", 0, 0, 6, 4, 2.5).oneWay(90);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0.3", "2, 0, 0.6", "4, 0, 1.2", "2, 1, 0.3"})
    void holesAtOneLevelAddUp(int holes, double stagger, double lost) {
        double plain = sketch.solve().pier("A").wind();
        for (int hole = 0; hole < holes; hole++) {
            wall.opening(2 + 0.5 * hole, 2.3 + 0.5 * hole, 0.5 + stagger * hole, 1 + stagger * hole);
        }
        Pier pier = sketch.solve().pier("A");
        double factor = 2.5 / (2.5 - lost);
        near(pier.heaviest().sum().permanent(), 10 * factor);
        near(pier.wind(), plain * (lost > 2.5 / 4 ? factor : 1));
    }
}
