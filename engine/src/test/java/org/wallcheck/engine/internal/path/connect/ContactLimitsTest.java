package org.wallcheck.engine.internal.path.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.RoleCause;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** Just within and just beyond each limit on what slabs and walls rest on. The gap is 0.12 m. */
class ContactLimitsTest {
    private final Sketch sketch = new Sketch();

    /** A well supported floor of 6 by 4 m, from 3 to 3.2 m up. */
    private Sketch.SlabSketch floor() {
        sketch.wall("A", 0, 0, 6, 0).levels(0, 3);
        sketch.wall("B", 0, 4, 6, 4).levels(0, 3);
        return sketch.slab("Floor", 0, -0.1, 6, 4.1, 3);
    }

    /** Returns the length over which the floor rests on something; a column counts as 1. */
    private double restsOn(String name) {
        Solved solved = sketch.solve();
        return solved.analysis().connections().of(solved.deck("Floor")).supports().all().stream()
                .filter(support -> Solved.nameOf(support.part()).equals(name))
                .mapToDouble(support -> support.isPoint() ? 1 : support.length())
                .sum();
    }

    private String receiver(String name) {
        Solved solved = sketch.solve();
        Part part = solved.analysis().carried().order().stream()
                .filter(each -> Solved.nameOf(each).equals(name))
                .findFirst()
                .orElseThrow();
        return solved.analysis().carried().account(part).sent().keySet().stream()
                .map(Solved::nameOf)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "3, 0, 2.89, 3",
        "3, 0, 2.87, 0",
        "6.21, 0, 3, 3",
        "6.23, 0, 3, 0",
        "-0.21, 0, 3, 3",
        "-0.23, 0, 3, 0",
        "6.1, 0, 3.6, 3"
    })
    void aFloorRestsOnAWallWithinTheGap(double x, double foot, double head, double length) {
        floor();
        sketch.wall("Cross", x, 0.5, x, 3.5).levels(foot, head);
        assertThat(restsOn("Cross")).isCloseTo(length, within(1e-6));
    }

    @Test
    void aWallThatRunsOnPastTheFloorCarriesItOnlyWhereItLies() {
        floor();
        sketch.wall("Long", -3, 2, 9, 2).levels(0, 3).opening(5.4, 6.6, 0, 3);
        assertThat(restsOn("Long")).isCloseTo(4.8, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"3, 2.49, 3.9", "3, 2.47, 0", "6.21, 2.6, 3.9", "6.23, 2.6, 0", "3, 3.09, 3.9", "3, 3.11, 0"})
    void aFloorRestsOnABeamThatIsNotInItsUpperHalf(double x, double underside, double length) {
        floor();
        sketch.column("Near", x, 0.3, 0, underside);
        sketch.column("Far", x, 3.7, 0, underside);
        sketch.beam("Beam", x, 0.05, x, 3.95, underside);
        assertThat(restsOn("Beam")).isCloseTo(length, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "3, 2, 0, 2.89, 1",
        "3, 2, 0, 2.87, 0",
        "6.21, 2, 0, 3, 1",
        "6.23, 2, 0, 3, 0",
        "3, 4.31, 0, 3, 1",
        "3, 4.33, 0, 3, 0"
    })
    void aFloorRestsOnAColumnWithinTheGap(double x, double y, double foot, double head, double count) {
        floor();
        sketch.column("Post", x, y, foot, head);
        assertThat(restsOn("Post")).isEqualTo(count);
    }

    @ParameterizedTest
    @CsvSource({"2.84, 6", "2.82, 0"})
    void aPitchedRoofTouchesAWallsLowerEdge(double head, double length) {
        sketch.wall("Low", 0, 0, 6, 0).levels(0, 2);
        sketch.wall("High", 0, 4, 6, 4).levels(0, 4);
        sketch.wall("Middle", 0, 2, 6, 2).levels(0, head);
        sketch.slab("Floor", 0, 0, 6, 4, 2).pitched(0, 0.5);
        assertThat(restsOn("Middle")).isCloseTo(length, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"2.51, 6", "2.49, 0"})
    void aPoorlySupportedFloorReachesDownHalfAMetre(double head, double length) {
        sketch.wall("A", 0, 0, 6, 0).levels(0, 3);
        sketch.wall("Low", 0, 4, 6, 4).levels(0, head);
        sketch.slab("Floor", 0, -0.1, 6, 4.1, 3);
        assertThat(restsOn("Low")).isCloseTo(length, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"10, 0, false", "14, 0, true", "14, 0.3, false", "20, 0.3, true"})
    void aFloorIsPoorlySupportedFiveMetresFromItsWallsAndARoofHalfAsFarAgain(
            double span, double slope, boolean needed) {
        sketch.wall("A", 0, 0, 0, 4).levels(0, 3);
        sketch.wall("B", span, 0, span, 4).levels(0, 3 + slope * span);
        sketch.wall("Thin", span / 2, 0, span / 2, 4)
                .levels(0, 3 + slope * span / 2)
                .thickness(0.08)
                .inferred();
        sketch.slab("Floor", 0, 0, span, 4, 3).pitched(slope, 0);
        assertThat(sketch.solve().wall("Thin").bearing()).isEqualTo(needed);
    }

    @ParameterizedTest
    @CsvSource({"3.09, Floor", "3.49, Floor", "3.51, nothing", "2.89, Floor"})
    void aWallStandsOnASlabFromWithinItToAScreedAboveIt(double foot, String expected) {
        floor();
        sketch.wall("Upper", 1, 2, 5, 2).levels(foot, foot + 2.5);
        assertThat(receiver("Upper")).isEqualTo(expected);
    }

    @Test
    void ofTwoSlabsItStandsOnTheHigher() {
        floor();
        sketch.wall("C", 8, 0, 8, 4).levels(0, 3.15);
        sketch.slab("Higher", 5, 0, 8, 4, 3.15);
        sketch.wall("Upper", 5.5, 1, 5.5, 3).levels(3.35, 5.85);
        assertThat(receiver("Upper")).isEqualTo("Higher");
    }

    @ParameterizedTest
    @CsvSource({"0.09, 0, 2.49, Beam", "0.11, 0, 2.6, Floor", "0, 0, 2.47, Floor", "0, 2, 2.6, Floor"})
    void itGoesThroughTheSlabOnlyOntoABeamInLineAndStraightBelow(
            double offset, double skew, double underside, String expected) {
        sketch.tied("permanent", "imposed", "working");
        floor();
        sketch.beam("Beam", 3, -0.1, 3, 4.1, underside);
        sketch.wall("Upper", 3 + offset - skew / 2, 1, 3 + offset + skew / 2, 3).levels(3.2, 5.7);
        assertThat(receiver("Upper")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0, 2.51, ground", "0, 2.49, nothing", "0.39, 3, ground", "0.41, 3, nothing"})
    void aWallStandsOnAFootingHalfAMetreBelow(double offset, double top, String expected) {
        sketch.bar("Strip", Carrier.Kind.FOOTING, new Point(0, 0), new Point(6, 0), 0.6, top - 0.3, 0.3);
        sketch.wall("Upper", 0, offset, 6, offset).levels(3, 5.5);
        assertThat(receiver("Upper")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"3.49, Post", "3.51, nothing", "2.89, Post", "2.87, nothing"})
    void aWallStandsOnAColumnsHeadAndNotAgainstItsShaft(double head, String expected) {
        sketch.column("Post", 0.15, 0, 0, head);
        sketch.wall("Upper", 0, 0, 0.3, 0).levels(3, 5.5);
        assertThat(receiver("Upper")).isEqualTo(expected);
    }

    @Test
    void aColumnStandsOnAColumnBeforeABeamAndAWallTheOtherWayRound() {
        sketch.column("Left", 0.15, 0, 0, 3);
        sketch.column("Right", 3.85, 0, 0, 3);
        sketch.beam("Beam", 0, 0, 4, 0, 2.6);
        sketch.column("Post", 0.15, 0, 3, 5.5);
        sketch.wall("Upper", 3.7, 0, 4, 0).levels(3, 5.5);
        assertThat(receiver("Post") + " " + receiver("Upper")).isEqualTo("Left Beam");
    }

    @Test
    void aWallPrefersAWallUnderItToOneThatEndsJustShortOrLiesBelowAGap() {
        sketch.wall("Short", 0, 0, 0.1, 0);
        sketch.wall("Under", 0, 0.15, 2, 0.15).thickness(0.15);
        sketch.wall("Upper", 0, 0, 0.3, 0).levels(2.5, 5);
        sketch.wall("Deep", 5, 0, 7, 0).levels(0, 2.2);
        sketch.wall("Touching", 5, 0.15, 7, 0.15).thickness(0.15);
        sketch.wall("Other", 5, 0, 7, 0).levels(2.5, 5);
        assertThat(receiver("Upper") + " " + receiver("Other")).isEqualTo("Under Touching");
    }

    @ParameterizedTest
    @CsvSource({"-0.49, A", "-0.51, nothing"})
    void aLeafIsTiedAcrossACavityOf350mm(double y, String expected) {
        sketch.wall("A", 0, 0, 6, 0).levels(0, 3);
        sketch.wall("Leaf", 1, y, 5, y).levels(1, 3).thickness(0.1).bearing(false);
        assertThat(receiver("Leaf")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.31, A B", "0.33, nothing"})
    void aBearingWallHangsOnlyFromAWallAtEachEnd(double start, String expected) {
        floor();
        sketch.wall("Hung", 3, start, 3, 3.9).levels(1, 2.7);
        assertThat(receiver("Hung")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"2.66, Floor", "2.64, nothing"})
    void aLightPieceHangsFromASlab350mmAbove(double head, String expected) {
        floor();
        sketch.wall("Hung", 3, 1.5, 3, 2.5).levels(2, head).bearing(false);
        assertThat(receiver("Hung")).isEqualTo(expected);
    }

    @Test
    void aPieceHangsFromABeamAndAPostDoesNotHangFromTheFloorThatItProps() {
        sketch.wall("Left", 10, 0, 10, 4).levels(0, 3);
        sketch.wall("Right", 16, 0, 16, 4).levels(0, 3);
        sketch.beam("Beam", 9.9, 2, 16.1, 2, 3);
        sketch.wall("Sign", 13, 1.5, 13, 2.5).levels(2, 2.9).bearing(false);
        floor();
        sketch.column("Prop", 3, 2, 1, 3);
        assertThat(receiver("Sign") + " " + receiver("Prop")).isEqualTo("Beam nothing");
    }

    @ParameterizedTest
    @CsvSource({
        "6, 3, Floor",
        "6.34, 3, Floor",
        "6.36, 3, nothing",
        "6, 3.49, Floor",
        "6, 3.51, nothing",
        "6, 2.51, Floor",
        "6, 2.49, nothing"
    })
    void aPieceLeansOnAnEdgeWithinACavityAndAStep(double edge, double underside, String expected) {
        floor();
        sketch.slab("Piece", edge + 0.001, 1, 8, 3, underside);
        assertThat(receiver("Piece").split(" ")[0]).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.49, 1", "0.51, 2"})
    void aFloorDividesAWallThatRunsOnHalfAMetre(double rise, int panels) {
        floor();
        sketch.wall("Tall", 6.1, 0, 6.1, 4).levels(0, 3.2 + rise);
        assertThat(sketch.solve().analysis().parts().walls().get(2)).hasSize(panels);
    }

    @ParameterizedTest
    @CsvSource({"6.21, 2, 12, 2", "6.23, 2, 12, 1", "6.1, 2.4, 12, 1", "6.1, 3.2, 5.6, 2", "6.1, 3.5, 6.5, 1"})
    void itMustTouchTwoMetresOrThreeTenthsOfIt(double x, double from, double to, int panels) {
        floor();
        sketch.wall("Tall", x, from, x, to).levels(0, 6);
        assertThat(sketch.solve().analysis().parts().walls().get(2)).hasSize(panels);
    }

    @Test
    void floorsAtNearlyOneLevelDivideItOnceAtTheHigher() {
        floor();
        sketch.slab("Other side", 6.2, 0, 9, 4, 3.3);
        sketch.wall("Tall", 6.1, 0, 6.1, 4).levels(0, 6);
        assertThat(sketch.solve().analysis().parts().walls().get(2))
                .extracting(Panel::top)
                .containsExactly(3.5, 6.0);
    }

    @ParameterizedTest
    @CsvSource({"0.35, 0.7, 1", "0.36, 0.7, 2", "0.35, 0.72, 2"})
    void aSmallHoleLeavesThePierWhole(double width, double height, int piers) {
        sketch.wall("A", 0, 0, 6, 0).opening(3, 3 + width, 1, 1 + height);
        assertThat(sketch.solve().wall("A").piers()).hasSize(piers);
    }

    @ParameterizedTest
    @CsvSource({"2, 2.2, true, 0", "2, 2.2, false, 1", "1.7, 2.3, false, 1", "1.5, 1.7, false, 1"})
    void theSlotOfASlabNearTheTopIsNoOpening(double sill, double soffit, boolean slab, int lintels) {
        if (slab) {
            sketch.wall("B", 0, 3, 6, 3).levels(0, 2);
            sketch.slab("Floor", 0.2, -0.1, 5.8, 3.1, 2).oneWay(90);
        }
        sketch.wall("A", 0, 0, 6, 0).opening(0.2, 5.8, sill, soffit);
        assertThat(sketch.solve().wall("A").lintels()).hasSize(lintels);
    }

    @Test
    void ofOpeningsOverOneAnotherTheUpperHasTheLintelUnlessItIsSmall() {
        sketch.wall("A", 0, 0, 6, 0)
                .opening(1, 2, 0.3, 1)
                .opening(1, 2, 1.5, 2)
                .opening(4, 5, 0.3, 1)
                .opening(4, 5, 1.5, 1.7);
        assertThat(sketch.solve().wall("A").lintels())
                .extracting(lintel -> lintel.extent().bottom())
                .containsExactly(2.0, 1.0);
    }

    @ParameterizedTest
    @CsvSource({"1.95, 1", "1.85, 2"})
    void aStepInTheHeadEndsAPier(double lower, int piers) {
        sketch.wall("A", 0, 0, 6, 0).opening(3, 6, lower, 2.5);
        assertThat(sketch.solve().wall("A").piers()).hasSize(piers);
    }

    @ParameterizedTest
    @CsvSource({"-0.21, 0.08, 1", "-0.23, 0.08, 2", "-0.1, 0.1, 2"})
    void aNibAgainstAnotherWallIsNoPier(double x, double nib, int piers) {
        sketch.wall("A", 0, 0, 6, 0).opening(nib, 1, 0, 2.1);
        sketch.wall("Mirrored", 6, 3, 0, 3).opening(5, 6 - nib, 0, 2.1);
        sketch.wall("Cross", x, -1, x, 4);
        assertThat(sketch.solve().wall("A").piers()).hasSize(piers);
        assertThat(sketch.solve().wall("Mirrored").piers()).hasSize(piers);
    }

    @ParameterizedTest
    @CsvSource({
        "-0.31, 0, 1.99, false",
        "-0.33, 0, 2.1, true",
        "-0.1, 0, 1.97, true",
        "-0.1, 1.59, 2.1, false",
        "-0.1, 1.61, 2.1, true"
    })
    void aLintelRestsOnAColumnThatReachesItsEnd(double x, double foot, double head, boolean cantilever) {
        sketch.wall("A", 0, 0, 6, 0).opening(0, 1, 0, 2.1);
        sketch.column("Post", x, 0, foot, head);
        assertThat(sketch.solve().lintel("A").cantilever()).isEqualTo(cantilever);
    }

    @ParameterizedTest
    @CsvSource({"0.08, 0, 1", "0.095, 0, 0", "0, 0.6, 1", "0, 0.7, 0"})
    void aDoubleLiesWithinTheOthersCoreForThreeQuartersOfItsHeight(double y, double rise, int doubles) {
        sketch.wall("Large", 0, 0, 6, 0);
        sketch.wall("Small", 1, y, 5, y).levels(rise, 2.5 + rise);
        assertThat(sketch.solve().found("overlap")).hasSize(doubles);
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, -0.49, 6, true",
        "0.1, -0.51, 6, false",
        "0.16, -0.3, 6, false",
        "0.1, -0.3, 11, true",
        "0.1, -0.3, 16, false"
    })
    void aFacingIsThinCloseAndMostlyBacked(double thickness, double y, double length, boolean facing) {
        sketch.box("", 6, 4, 0, 2.5);
        sketch.slab("Floor", -0.1, -0.1, 6.1, 4.1, 2.5);
        sketch.wall("Leaf", 0, y, length, y).thickness(thickness).inferred();
        assertThat(sketch.solve().wall("Leaf").bearingReason().is(RoleCause.FACING))
                .isEqualTo(facing);
    }

    @ParameterizedTest
    @CsvSource({"3.49, 6, true", "3.51, 6, false", "3.2, 7.2, true", "3.2, 8.4, false"})
    void aFinishLiesWithinAScreedOfItsSlabForFourFifths(double underside, double length, boolean finish) {
        floor();
        sketch.slab("Layer", 0, 0, length, 4, underside).depth(0.1).inferred();
        assertThat(sketch.solve().slab("Layer").loads().use() == Slab.Use.FINISH)
                .isEqualTo(finish);
    }

    @ParameterizedTest
    @CsvSource({"0.5, ROOF", "2, FLOOR"})
    void aSlabIsAFloorIfAFifthOfItIsCovered(double covered, Slab.Use use) {
        floor().inferred();
        sketch.slab("Cover", -3, -1, covered, 5, 6).use(Slab.Use.ROOF);
        assertThat(sketch.solve().slab("Floor").loads().use()).isEqualTo(use);
    }

    @ParameterizedTest
    @CsvSource({"0.11, GROUND", "0.13, ROOF"})
    void aSlabLiesOnTheSoilWithinTheGap(double underside, Slab.Use use) {
        sketch.slab("Slab", 0, 0, 4, 4, underside).inferred();
        assertThat(sketch.solve().slab("Slab").loads().use()).isEqualTo(use);
    }

    @ParameterizedTest
    @CsvSource({"-1.7, GROUND", "-1.9, ROOF"})
    void unlessARoomOfAStoreysHeightIsUnderIt(double foot, Slab.Use use) {
        sketch.box("", 4, 4, foot, -0.2);
        sketch.slab("Slab", 0, 0, 4, 4, -0.2).inferred();
        assertThat(sketch.solve().slab("Slab").loads().use() == Slab.Use.GROUND).isEqualTo(use == Slab.Use.GROUND);
    }
}
