package org.wallcheck.engine.internal.path.connect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;

/** Just within and just beyond each limit on what a beam rests on. The gap is 0.12 m, and beams are 0.2 by 0.4 m. */
class BeamLimitsTest {
    private final Sketch sketch = new Sketch();

    /** Returns each bearing as what it is on, and its stations in cm. */
    private String bearings(String beam) {
        Solved solved = sketch.solve();
        return solved.analysis().connections().of(solved.bar(beam)).bearings().stream()
                .map(bearing -> Solved.nameOf(bearing.on()) + " " + Math.round(100 * bearing.from()) + "-"
                        + Math.round(100 * bearing.to()))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, 0, 3, Post 90-110", "1, 0, 0, 2.89, Post 90-110", "1, 0, 0, 2.87, ''", "1, 0.31, 0, 3, Post 90-110",
                "1, 0.33, 0, 3, ''",
        "1, 0, 2.89, 6, Post 90-110", "1, 0, 2.91, 6, ''", "-0.15, 0, 0, 3, Post 0-1", "4.15, 0, 0, 3, Post 399-400",
                "3.95, 0, 0, 3, Post 385-400"
    })
    void onAColumn(double x, double y, double foot, double head, String expected) {
        sketch.column("Post", x, y, foot, head);
        sketch.beam("Beam", 0, 0, 4, 0, 3);
        assertThat(bearings("Beam")).isEqualTo(expected);
    }

    @Test
    void onAColumnThatIsTurned() {
        sketch.bar("Post", Carrier.Kind.COLUMN, new Point(1, -0.3), new Point(1, 0.3), 0.3, 0, 3);
        sketch.bar("Blade", Carrier.Kind.COLUMN, new Point(2.7, 0), new Point(3.3, 0), 0.3, 0, 3);
        sketch.beam("Beam", 0, 0, 4, 0, 3);
        assertThat(bearings("Beam")).isEqualTo("Post 85-115, Blade 270-330");
    }

    @ParameterizedTest
    @CsvSource({"3.11, ground 70-130", "3.13, ''"})
    void inAFootingThatItIsCastWith(double underside, String expected) {
        sketch.bar("Pad", Carrier.Kind.FOOTING, new Point(0.7, 0), new Point(1.3, 0), 0.6, underside, 0.6);
        sketch.beam("Beam", 0, 0, 4, 0, 3);
        assertThat(bearings("Beam")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "1, -2, 0, 3, Wall 90-110",
        "1, -2, 0, 2.89, Wall 90-110",
        "1, -2, 0, 2.87, ''",
        "1, -2, 2.89, 5, Wall 90-110",
        "1, -2, 2.91, 5, ''",
        "1, 0.11, 0, 3, Wall 90-110",
        "1, 0.13, 0, 3, ''",
        "-0.21, -2, 0, 3, Wall 0-1",
        "-0.23, -2, 0, 3, ''",
        "4.21, -2, 0, 3, Wall 399-400",
        "4.23, -2, 0, 3, ''"
    })
    void onAWallAcrossIt(double x, double start, double foot, double head, String expected) {
        sketch.wall("Wall", x, start, x, 2).levels(foot, head);
        sketch.beam("Beam", 0, 0, 4, 0, 3);
        assertThat(bearings("Beam")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.17, Wall 0-150", "0.19, ''"})
    void onAWallAlongIt(double y, String expected) {
        sketch.wall("Wall", -2, y, 1.5, y).levels(0, 3);
        sketch.beam("Beam", 0, 0, 4, 0, 3);
        assertThat(bearings("Beam")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"2.95, 'Wall 0-60, Wall 150-210'", "2.85, Wall 0-210"})
    void overAnOpeningThatReachesUpToIt(double soffit, String expected) {
        sketch.wall("Wall", 0, 0, 2.1, 0).levels(0, 3).opening(0.6, 1.5, 1, soffit);
        sketch.beam("Beam", 0, 0, 6, 0, 3);
        assertThat(bearings("Beam")).isEqualTo(expected);
    }

    @Test
    void aColumnComesBeforeTheWallAroundItAndALongerBearingBeforeAShorter() {
        sketch.tied("End.piers.wind");
        sketch.column("Post", 0.1, 0, 0, 3);
        sketch.wall("Along", 0, 0, 1.5, 0).levels(0, 3);
        sketch.wall("Hidden", 5.5, -2, 5.5, 2).levels(0, 3);
        sketch.wall("End", 4.5, 0, 6, 0).levels(0, 3);
        sketch.wall("Corner", 4.42, -2, 4.42, 2).levels(0, 3).thickness(0.3);
        sketch.column("Last", 5.9, 0, 0, 3);
        sketch.beam("Beam", 0, 0, 6, 0, 3);
        assertThat(bearings("Beam")).isEqualTo("Post 0-20, Along 20-150, Corner 427-450, End 450-580, Last 580-600");
    }

    private void girder(double x) {
        sketch.column("Near", x, -2, 0, 3);
        sketch.column("Far", x, 2, 0, 3);
        sketch.beam("Girder", x, -2, x, 2, 3);
    }

    @ParameterizedTest
    @CsvSource({"3.4, Girder 190-210", "3.51, Girder 190-210", "3.53, ''", "3.21, Girder 190-210", "3.19, ''"})
    void onABeamThatItCrosses(double underside, String expected) {
        girder(2);
        sketch.beam("Beam", 0, 0, 4, 0, underside);
        assertThat(bearings("Beam")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "-0.21, 3, Girder 0-10",
        "-0.23, 3, ''",
        "4.1, 3, Girder 390-400",
        "-0.1, 2.61, Girder 0-10",
        "-0.1, 2.59, ''"
    })
    void onABeamThatItIsFramedInto(double x, double underside, String expected) {
        girder(x);
        sketch.beam("Beam", 0, 0, 4, 0, underside);
        assertThat(bearings("Beam")).isEqualTo(expected);
    }

    @Test
    void anEndThatHasAColumnDoesNotAlsoRestOnABeam() {
        girder(-0.1);
        sketch.column("Own", 0.4, 0, 0, 3);
        sketch.beam("Beam", 0, 0, 4, 0, 3);
        assertThat(bearings("Beam")).isEqualTo("Own 30-50");
    }

    @Test
    void twoRaftersDoNotRestOnEachOthersFreeEnds() {
        sketch.column("Left", 0.1, 0, 0, 3);
        sketch.column("Right", 7.9, 0, 0, 3);
        sketch.beam("First", 0, 0, 4, 0, 3);
        sketch.beam("Second", 4, 0, 8, 0, 3);
        assertThat(bearings("First") + "; " + bearings("Second")).isEqualTo("Left 0-20; Right 380-400");
    }

    @Test
    void aBeamRestsOnTheTipOfOneThatStandsOnTwoSupports() {
        sketch.column("Left", 0.1, 0, 0, 3);
        sketch.column("Inner", 2.5, 0, 0, 3);
        sketch.column("Right", 7.9, 0, 0, 3);
        sketch.beam("Second", 4, 0, 8, 0, 3);
        sketch.beam("First", 0, 0, 4, 0, 3);
        assertThat(bearings("Second")).isEqualTo("First 0-10, Right 380-400");
        assertThat(bearings("First")).isEqualTo("Left 0-20, Inner 240-260");
    }

    @Test
    void beamsRestOnEachOtherInAChainWhateverTheirOrder() {
        sketch.beam("Third", 2, 0.1, 2, 3, 3);
        sketch.beam("Second", 0, 0, 4, 0, 3);
        girder(-0.1);
        assertThat(bearings("Third")).isEqualTo("Second 0-10");
        assertThat(bearings("Second")).isEqualTo("Girder 0-10");
    }

    @ParameterizedTest
    @CsvSource({
        ", 0, Thin 390-400",
        "false, 0, Thin 390-400",
        ", 1, 'C0 0-20, Thin 390-400'",
        "false, 1, C0 0-20",
        ", 2, 'C0 0-20, C1 200-220'"
    })
    void onAWallThatWasNotThoughtToBearOnlyIfItMust(Boolean stated, int columns, String expected) {
        sketch.wall("Thin", 3.94, -2, 3.94, 2).levels(0, 3).thickness(0.08).bearing(stated);
        IntStream.range(0, columns).forEach(i -> sketch.column("C" + i, 0.1 + 2 * i, 0, 0, 3));
        sketch.beam("Beam", 0, 0, 3.98, 0, 3);
        assertThat(bearings("Beam")).isEqualTo(expected.replace("400", "398"));
    }

    @ParameterizedTest
    @CsvSource({"0.11, ground", "0.13, nothing"})
    void withNoBearingItLiesOnTheGroundIfItIsThatLow(double underside, String receiver) {
        sketch.beam("Beam", 0, 0, 4, 0, underside);
        assertThat(sketch.solve().handed("Beam", receiver).permanent()).isBetween(7.99, 8.01);
    }

    @ParameterizedTest
    @CsvSource({
        "4.9, 2.5, 0, true",
        "5.2, 2.5, 0, false",
        "4, 2.61, 0, true",
        "4, 2.63, 0, false",
        "4, 0.51, 0, true",
        "4, 0.49, 0, false",
        "4, 2.5, 0.17, true",
        "4, 2.5, 0.19, false"
    })
    void itIsALiningIfFourFifthsOfItLieInAWall(double length, double underside, double y, boolean lining) {
        sketch.wall("Wall", 0, 0, 4, 0);
        sketch.beam("Beam", 0, y, length, y, underside);
        assertThat(sketch.solve().bar("Beam").is(Bar.Kind.LINING)).isEqualTo(lining);
    }

    @Test
    void aLiningOverTwoWallsGivesEachItsPartAndLiftsAPlate() {
        sketch.tied("permanent");
        sketch.wall("Second", 5, 0, 2, 0);
        sketch.wall("First", 0, 0, 2, 0);
        sketch.beam("Plate", 0, 0, 5, 0, 2.9);
        sketch.beam("Ring", 0, 0, 5, 0, 2.5);
        assertThat(bearings("Plate")).isEqualTo("First 0-200, Second 200-500");
        assertThat(sketch.solve().panel("First").crown()).isBetween(0.799, 0.801);
        assertThat(sketch.solve().handed("Ring", "First").permanent()).isBetween(3.8, 4.3);
    }

    @ParameterizedTest
    @CsvSource({"0.9, true", "1.1, false"})
    void aBeamThatIsTwiceAsHighAsLongStandsLikeAPost(double length, boolean stands) {
        sketch.bar("Stud", Carrier.Kind.BEAM, new Point(0, 0), new Point(length, 0), 0.1, 0, 2);
        assertThat(sketch.solve().bar("Stud").stands()).isEqualTo(stands);
    }

    @ParameterizedTest
    @CsvSource({"4, 0.2, 3, 0", "3, 0.2, 3, 3", "4, 0.3, 3, 4", "4, 0.2, 2.89, 0", "4, 0.2, 2.87, 4"})
    void fourNarrowBeamsUnderASlabAreItsJoists(int count, double width, double top, int left) {
        IntStream.range(0, count)
                .forEach(i -> sketch.bar(
                        "J" + i,
                        Carrier.Kind.BEAM,
                        new Point(0.4 + 0.7 * i, 0),
                        new Point(0.4 + 0.7 * i, 4),
                        width,
                        top - 0.2,
                        0.2));
        sketch.slab("Boards", 0, 0, 3, 4, 3).depth(0.04);
        assertThat(sketch.solve().analysis().parts().bars()).hasSize(left);
    }

    @ParameterizedTest
    @CsvSource({"7.3, 0", "7.5, 4"})
    void theyMustLieUnderMostOfIt(double length, int left) {
        IntStream.range(0, 4)
                .forEach(i -> sketch.bar(
                        "J" + i,
                        Carrier.Kind.BEAM,
                        new Point(0.4 + 0.7 * i, 0),
                        new Point(0.4 + 0.7 * i, 4),
                        0.1,
                        2.8,
                        0.2));
        sketch.slab("Boards", 0, 0, length, 4, 3).depth(0.04);
        assertThat(sketch.solve().analysis().parts().bars()).hasSize(left);
    }
}
