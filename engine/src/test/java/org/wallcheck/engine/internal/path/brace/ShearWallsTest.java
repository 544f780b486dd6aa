package org.wallcheck.engine.internal.path.brace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.about;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.InPlane;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.Stability;

/** The sections of bracing walls, read back from the sway number h·√(N/EI). Storeys are 2.7 m high. */
class ShearWallsTest {
    private final Sketch sketch = new Sketch();

    private void floors(int storeys) {
        for (int storey = 0; storey < storeys; storey++) {
            sketch.wall("South " + storey, 0, -2, 10, -2).levels(2.7 * storey, 2.7 * storey + 2.5);
            sketch.wall("North " + storey, 0, 6, 10, 6).levels(2.7 * storey, 2.7 * storey + 2.5);
            sketch.slab("Slab " + storey, 0, -2.1, 10, 6.1, 2.7 * storey + 2.5).oneWay(90);
        }
    }

    /** Returns ΣEI across the long walls, in kNm². */
    private double rigidity(int storeys) {
        Solved solved = sketch.solve();
        Load load = solved.path().equilibrium().applied();
        Stability.Storey lowest = solved.path().stability().storeys().get(storeys - 1);
        return (1.35 * load.permanent() + 1.5 * load.imposed())
                * Math.pow(2.7 * storeys / lowest.directions().get(1).sway(), 2);
    }

    /** EN 1996-1-1 5.5.3: a fifth of the whole height, half the way to the next wall, 6 t, or half the storey. */
    @ParameterizedTest
    @CsvSource({"1, 3, 0.2, 0.54", "1, 0.7, 0.2, 0.3", "3, 3, 0.2, 1.2", "3, 3, 0.3, 1.35"})
    void aCrossWallIsAFlangeOfLimitedWidth(int storeys, double reach, double thickness, double width) {
        floors(storeys);
        for (int storey = 0; storey < storeys; storey++) {
            sketch.wall("Web " + storey, 5, thickness / 2, 5, thickness / 2 + 3)
                    .levels(2.7 * storey, 2.7 * storey + 2.5);
            sketch.wall("Flange " + storey, 5 - reach, 0, 5 + reach, 0)
                    .thickness(thickness)
                    .levels(2.7 * storey, 2.7 * storey + 2.5);
        }
        double flange = width * thickness;
        near(rigidity(storeys), 3.5e6 * (0.45 + flange * 0.6 / (flange + 0.6) * 1.5 * 1.5));
    }

    @ParameterizedTest
    @CsvSource({
        "masonry, fb, 10, 2.1e6",
        "masonry, gamma_m, 2, 1.5e6",
        "concrete, fck, 25, 25e6",
        "precast-panel, fck, 25, 25e6",
        "lammi, fck, 25, 5e6"
    })
    void swayTakesTheLeastLikelyModulus(String system, String key, double value, double modulus) {
        floors(1);
        sketch.wall("Web", 5, 0, 5, 3).system(system, Options.NONE.with(key, value));
        near(rigidity(1), modulus * 0.45);
    }

    @Test
    void aSkewWallCountsByTheSquareOfItsCosine() {
        floors(1);
        sketch.wall("Web", 4, 0, 5.8, 2.4);
        near(rigidity(1), 3.5e6 * 0.45 * 0.64);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 1", "0.25, 2"})
    void wallsInLineAreOneOnlyIfEquallyThick(double thickness, int walls) {
        floors(1);
        sketch.wall("Web", 5, 0, 5, 2);
        sketch.wall("Rest", 5, 2, 5, 4).thickness(thickness);
        near(sketch.solve().wall("Web").bracing().get("P1").get(0).length(), 4.0 / walls);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1", "2, 2"})
    void aBentWallBracesByItsLegs(double aside, int legs) {
        floors(1);
        sketch.wall("Bent", List.of(new Point(4, 0), new Point(4, 2), new Point(4 + aside, 3.5)));
        sketch.tied("Bent", "stability", "Slab", "South", "North");
        assertThat(sketch.solve().wall("Bent").bracing().get("P1")).hasSize(legs);
    }

    /** A pier is a sill below 0.6 of the 2.5 m beside it. */
    @ParameterizedTest
    @CsvSource({"0, 1, 1.4, 1", "2, 3, 1.4, 1", "0, 1, 1.6, 2", "2, 3, 1.6, 2"})
    void aSillDoesNotBrace(double from, double to, double sill, int piers) {
        floors(1);
        sketch.wall("Web", 5, 0, 5, 3).opening(from, to, sill, 2.5);
        assertThat(sketch.solve().path().stability().storeys().get(0).walls())
                .filteredOn(share -> share.wall().name().equals("Web"))
                .hasSize(piers);
    }

    /** South and North carry 10 kN/m and half of the slab's 6.2 m. The junction takes 40 kN/m² over 0.2 by 2.7 m. */
    @ParameterizedTest
    @CsvSource({"0, 13.77", "20, 21.6"})
    void bothEndsAreHeldDownAsFarAsTheJunctionAllows(double finishes, double held) {
        sketch.finishes = finishes;
        sketch.wall("South", 0, 0, 10, 0);
        sketch.wall("North", 0, 6, 10, 6);
        sketch.wall("Web", 5, 0.1, 5, 5.9).levels(0, 2.5);
        sketch.slab("Slab", 0, -0.1, 10, 6.1, 2.5).oneWay(90);
        about(sketch.solve().wall("Web").bracing().get("P1").get(0).flanges(), held, 2);
    }

    /** Only a cross wall in the outer eighth holds an end down. */
    @ParameterizedTest
    @CsvSource({"0.5, true", "1, false"})
    void aCrossWallFarFromAnEndDoesNotHoldItDown(double fromEnd, boolean holds) {
        floors(1);
        sketch.wall("Web", 5, -1, 5, 5);
        sketch.wall("One", 5.1, -0.9, 7, -0.9);
        sketch.wall("Other", 5.1, 5 - fromEnd, 7, 5 - fromEnd);
        assertThat(sketch.solve().wall("Web").bracing().get("P1").get(0).flanges() > 0)
                .isEqualTo(holds);
    }

    /** It sheds what would put its least load, with that on its flanges, further than a third of its length off centre. */
    @Test
    void aSoftenedWallCountsItsFlangesAndTheMomentFromAbove() {
        for (int storey = 0; storey < 2; storey++) {
            double foot = 2.7 * storey;
            sketch.box(" " + storey, 10, 6, foot, foot + 2.5);
            sketch.slab("Slab " + storey, -0.1, -0.1, 10.1, 6.1, foot + 2.5);
            sketch.wall("Stub " + storey, 5, 2, 5, 4).of(Sketch.CONCRETE).levels(foot, foot + 2.5);
            sketch.wall("One " + storey, 5.1, 2.1, 6, 2.1).of(Sketch.CONCRETE).levels(foot, foot + 2.5);
            sketch.wall("Other " + storey, 5.1, 3.9, 6, 3.9).of(Sketch.CONCRETE).levels(foot, foot + 2.5);
        }
        sketch.wind = 2.5;
        InPlane stub = sketch.solve().wall("Stub 0").bracing().get("P1").get(0);
        double held = 0.9 * 2 * ((stub.load().permanent() + stub.flanges()) / 3 + 0.375 * stub.flanges());
        assertThat(stub.flanges()).isGreaterThan(5);
        assertThat(1.5 * (stub.forces().windMoment() + stub.forces().leanMoment()) / held)
                .isBetween(0.99, 1.035);
    }

    /** A wall under half of the one above takes a quarter of its moment, and the rest goes down as a push and a pull. */
    @Test
    void aShorterWallBelowTakesPartOfTheMoment() {
        sketch.box(" 0", 10, 6, 0, 2.5);
        sketch.box(" 1", 10, 6, 2.7, 5.2);
        sketch.slab("Slab 0", -0.1, -0.1, 10.1, 6.1, 2.5);
        sketch.slab("Slab 1", -0.1, -0.1, 10.1, 6.1, 5.2);
        sketch.wall("Low", 5, 2, 5, 4);
        sketch.wall("High", 5, 1, 5, 5).levels(2.7, 5.2);
        sketch.wind = 0.1;
        Solved solved = sketch.solve();
        InPlane.Forces low = solved.wall("Low").bracing().get("P1").get(0).forces();
        InPlane.Forces high = solved.wall("High").bracing().get("P1").get(0).forces();
        near(low.leanMoment(), 2.7 * low.leanShear() + high.leanMoment() / 4);
    }
}
