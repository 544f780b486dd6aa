package org.wallcheck.engine.internal.path.extract;

import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.code.PeakPressure;
import org.wallcheck.engine.internal.code.WallPressure;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.model.Site;
import org.wallcheck.engine.model.Slab;

/** Which zones of EN 1991-1-4 a pier lies in. The coefficients themselves are tested with their tables. */
class FaceWindTest {
    private static final Site.Wind WIND = new Site.Wind("EN", 26, "II", 1, 0, true);

    private final Sketch sketch = new Sketch();

    FaceWindTest() {
        sketch.site = new Site(WIND, null, List.of());
    }

    private Sketch.WallSketch house(double southFrom, double southTo) {
        sketch.wall("North", 0, 8, 20, 8);
        sketch.wall("West", 0.1, 0.1, 0.1, 7.9);
        sketch.wall("East", 19.9, 0.1, 19.9, 7.9);
        sketch.slab("Roof", 0, -0.1, 20, 8.1, 2.5).oneWay(90).use(Slab.Use.ROOF);
        return sketch.wall("South", southFrom, 0, southTo, 0);
    }

    /** The house is 2.7 m high and 8.2 m deep, so e = 5.4 m. */
    private static double onFace(double fromCorner, double width) {
        return PeakPressure.at(WIND, 2.7) * WallPressure.net(fromCorner, width, 5.4, 2.7 / 8.2, width * 2.5, 0);
    }

    @Test
    void eachPierIsAsFarFromTheCornerAsItsNearerEnd() {
        house(0, 20).opening(0.2, 0.7, 0, 2).opening(1.7, 18, 0, 2).opening(19.2, 19.8, 0, 2);
        List<Pier> piers = sketch.solve().wall("South").piers();
        near(piers.get(1).wind(), onFace(0.7, 1));
        near(piers.get(2).wind(), onFace(0.8, 1.2));
    }

    @Test
    void aWallInLineKeepsTheCornerAway() {
        house(0.6, 2.6);
        sketch.wall("Corner", 0, 0, 0.6, 0);
        sketch.wall("Rest", 2.6, 0, 20, 0);
        near(sketch.solve().pier("South").wind(), onFace(0.6, 2));
    }

    @Test
    void theEndOfAWingIsACornerToo() {
        house(0, 10).opening(1, 8, 0, 2).opening(9.5, 9.8, 0, 2);
        sketch.wall("Set back", 10, 2, 20, 2);
        sketch.wall("Return", 9.9, 0.1, 9.9, 2);
        near(sketch.solve().wall("South").piers().get(1).wind(), onFace(0.5, 1.5));
    }

    private static double onFreeWall(double fromEnd, double width, double length, boolean returned) {
        return PeakPressure.at(WIND, 2) * WallPressure.free(fromEnd, width, length, 2, returned);
    }

    @ParameterizedTest
    @CsvSource({"2.5, 2, true", "1.5, 2, false", "2.5, 1.8, true", "2.5, 1.5, false"})
    void aReturnOfItsOwnHeightSheltersAFreeEnd(double length, double height, boolean returned) {
        sketch.wall("Garden", 0, 0, 24, 0).levels(0, 2);
        sketch.wall("One", 0.1, 0.1, 0.1, 0.1 + length).levels(0, height);
        sketch.wall("Other", 23.9, 0.1, 23.9, 0.1 + length).levels(0, height);
        near(sketch.solve().pier("Garden").wind(), onFreeWall(0, 4, 24, returned));
    }

    @Test
    void aFreeWallThatRunsOnIsLongAndItsEndsLieFurtherOff() {
        sketch.wall("Before", -1, 0, 0, 0).levels(0, 2);
        sketch.wall("Garden", 0, 0, 3, 0).levels(0, 2);
        sketch.wall("After", 3, 0, 12, 0).levels(0, 2);
        near(sketch.solve().pier("Garden").wind(), onFreeWall(1, 3, Double.POSITIVE_INFINITY, false));
    }

    @Test
    void aPierBetweenTwoGatesLiesInTheZonesOfItsWall() {
        sketch.wall("Garden", 0, 0, 12, 0).levels(0, 2).opening(0.5, 2, 0, 2).opening(5, 11, 0, 2);
        near(sketch.solve().wall("Garden").piers().get(1).wind(), onFreeWall(2, 3, 12, false));
    }
}
