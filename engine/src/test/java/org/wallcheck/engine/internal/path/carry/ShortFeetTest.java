package org.wallcheck.engine.internal.path.carry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;

/** Walls that stand on a short length of a 200 mm wall with f_d = 2.5 MPa. */
class ShortFeetTest {
    private final Sketch sketch = new Sketch();
    private final Sketch.WallSketch low = sketch.wall("Low", 0, 0, 6, 0);

    ShortFeetTest() {
        sketch.wind = 0;
        sketch.wall("Far", 0, 2.4, 6, 2.4);
    }

    private Optional<Check> concentrated() {
        return Engine.check(sketch.building(), sketch.basis()).walls().get(0).members().get(0).checks().stream()
                .filter(check -> check.id().equals("concentrated") || check.id().equals("local-bearing"))
                .findFirst();
    }

    /** It weighs 0.4·0.2·25·100 kN. */
    private void concretePier(double foot) {
        sketch.wall("Pier", 2.8, 0, 3.2, 0).levels(foot, foot + 100).of(Sketch.CONCRETE);
    }

    @Test
    void aStrongPierCrushesTheMasonryUnderIt() {
        concretePier(2.5);
        Check check = concentrated().orElseThrow();
        near(check.demand(), 1.35 * 200);
        near(check.resistance(), 0.4 * 0.2 * 2500);
    }

    @Test
    void aConcreteSlabSpreadsItsLoad() {
        sketch.slab("Floor", 0, -0.1, 6, 2.5, 2.5);
        concretePier(2.7);
        near(concentrated().orElseThrow().resistance(), (0.4 + 2 * 0.2) * 0.2 * 2500);
    }

    /** The wall's end brings 1.35·520 kN to 0.2 m, which is over 17 MPa on the whole of any of these. */
    @ParameterizedTest
    @CsvSource({"concrete, 0.2", "precast-panel, 0.2", "izoblok-20/0, 0.2", "lammi-ll400, 0.4"})
    void everySystemChecksTheBearing(String system, double thickness) {
        low.of(Sketch.CONCRETE).thickness(thickness).system(system, Options.NONE.with("concrete", "C25/30"));
        sketch.wall("Deep", 3, -0.1, 3, 2.5).levels(2.5, 102.5);
        assertThat(concentrated().orElseThrow().utilisation()).isGreaterThan(1);
    }

    /** Half of 2.6 m of wall that weighs 100 kN/m. */
    @Test
    void aCrossingWallPressesOnItsOwnThickness() {
        sketch.wall("Deep", 3, -0.1, 3, 2.5).levels(2.5, 27.5);
        Check check = concentrated().orElseThrow();
        near(check.demand(), 1.35 * 130);
        near(check.resistance(), 0.2 * 0.2 * 2500);
    }

    @ParameterizedTest
    @CsvSource({"1, true", "1.1, false"})
    void aLongerFootIsALineLoad(double length, boolean concentrated) {
        sketch.wall("Pier", 2, 0, 2 + length, 0).levels(2.5, 5);
        assertThat(sketch.solve().pier("Low").shortFeet()).hasSize(concentrated ? 1 : 0);
    }

    @Test
    void aPierOnOneOfItsOwnLengthNeedsNoFurtherCheck() {
        Sketch stacked = new Sketch();
        stacked.wall("Low", 0, 0, 0.6, 0);
        stacked.wall("Top", 0, 0, 0.6, 0).levels(2.5, 5);
        assertThat(Engine.check(stacked.building(), stacked.basis())
                        .walls()
                        .get(0)
                        .members()
                        .get(0)
                        .checks())
                .extracting(Check::id)
                .doesNotContain("concentrated");
    }
}
