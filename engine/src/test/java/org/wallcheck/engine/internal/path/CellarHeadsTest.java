package org.wallcheck.engine.internal.path;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Status;

/** A cellar 2.5 m deep. Propped, its walls take some 13 kNm/m from the soil, and as cantilevers over 30. */
class CellarHeadsTest {
    private static Status south(String system, double thickness, Material floor, Options more) {
        Sketch sketch = new Sketch();
        sketch.slab("Cellar floor", -0.2, -0.2, 12.2, 4.2, -2.7).inferred();
        Options options = more.with("concrete", "C25/30");
        sketch.box("", 12, 4, -2.5, 0)
                .forEach(wall -> wall.of(Sketch.CONCRETE).thickness(thickness).system(system, options));
        sketch.slab("Floor", -0.2, -0.2, 12.2, 4.2, 0).of(floor).oneWay(90);
        return Engine.check(sketch.building(), sketch.basis())
                .walls()
                .get(0)
                .members()
                .get(0)
                .status();
    }

    @ParameterizedTest
    @CsvSource({"concrete, 0.35,", "precast-panel, 0.35,", "izoblok-35/0, 0.35, 10@250", "lammi-ll400, 0.4, 10@200"})
    void aTimberFloorPropsItOnlyIfThatIsConfirmed(String system, double thickness, String upright) {
        Options bars = upright == null ? Options.NONE : Options.NONE.with("bars", upright);
        assertThat(south(system, thickness, Sketch.TIMBER, bars)).isEqualTo(Status.NOT_CHECKED);
        assertThat(south(system, thickness, Sketch.TIMBER, bars.with("head_held", true)))
                .isEqualTo(Status.PASS);
        assertThat(south(system, thickness, Sketch.CONCRETE, bars)).isEqualTo(Status.PASS);
    }
}
