package org.wallcheck.engine.internal.system.izoblok;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

/** Clause 3.2 on whole buildings. */
class BracedBuildingTest {
    private final Sketch sketch = new Sketch();

    private void wall(String name, double x1, double y1, double x2, double y2) {
        sketch.wall(name, x1, y1, x2, y2).thickness(0.3).system("izoblok-30/7", Options.NONE);
    }

    private void box(double length) {
        wall("South", 0, 0, length, 0);
        wall("North", 0, 6, length, 6);
        wall("West", 0, 0, 0, 6);
        wall("East", length, 0, length, 6);
        sketch.slab("Slab", -0.15, -0.15, length + 0.15, 6.15, 2.5);
    }

    private Check bracing(String wall) {
        return Engine.check(sketch.building(), sketch.basis()).walls().stream()
                .filter(result -> result.id().name().equals(wall))
                .flatMap(result -> result.checks().stream())
                .filter(check -> check.id().equals("bracing"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aCrossWallBracesOnlyTheFacadeThatItRunsInto() {
        sketch.wind = 0;
        box(40);
        for (int x = 10; x < 40; x += 10) {
            wall("Stub " + x, x, 4.5, x, 6);
        }
        assertThat(bracing("North").status()).isEqualTo(Status.PASS);
        assertThat(bracing("South").status()).isEqualTo(Status.NOT_CHECKED);
    }

    @Test
    void aFreeInnerWallIsHeldByTheFloorOfItsBuilding() {
        sketch.wind = 0;
        box(10);
        wall("Inner", 2, 3, 8, 3);
        assertThat(bracing("Inner").status()).isEqualTo(Status.PASS);
    }

    @Test
    void theCalculationServesOnlyUnderARealWindThatOverturnsNoWall() {
        box(30);
        assertThat(bracing("South").clause()).endsWith("by calculation");
        assertThat(bracing("South").status()).isEqualTo(Status.PASS);
        sketch.wind = 0.1;
        assertThat(bracing("South").status()).isEqualTo(Status.NOT_CHECKED);
        sketch.wind = 10;
        assertThat(bracing("South").status()).isEqualTo(Status.NOT_CHECKED);
    }
}
