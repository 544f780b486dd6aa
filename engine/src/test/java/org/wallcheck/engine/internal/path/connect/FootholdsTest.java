package org.wallcheck.engine.internal.path.connect;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.Rule;

/** Where a wall finds its footing, at the limits of each rule. */
class FootholdsTest {
    private final Sketch sketch = new Sketch();

    private String under(String wall) {
        return sketch.solve().under(wall);
    }

    private Sketch.SlabSketch floor() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("B", 0, 4, 6, 4);
        return sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);
    }

    /** Walls in line overlap by 20 mm or more, and bridge half a metre, or share it. */
    @ParameterizedTest
    @CsvSource({"0.18, 2.5, true", "0.19, 2.5, false", "0, 3, true", "0, 3.02, false", "0, 2, true", "0, 1.98, false"})
    void aWallStandsOnTheWallInLineBelowIt(double aside, double foot, boolean stands) {
        sketch.wall("Low", 0, 0, 6, 0);
        sketch.wall("High", 0, aside, 6, aside).levels(foot, 5.5);
        Solved solved = sketch.solve();
        assertThat(solved.analysis()
                        .connections()
                        .of(solved.panel("High"))
                        .under()
                        .get(5)
                        .exists())
                .isEqualTo(stands);
    }

    @ParameterizedTest
    @CsvSource({"3.4, Low", "3.45, nothing"})
    void aRingBeamRaisesTheHeadThatItStandsOn(double foot, String support) {
        sketch.wall("Low", 0, 0, 6, 0);
        sketch.beam("Ring beam", 0, 0, 6, 0, 2.5);
        sketch.wall("High", 0, 0, 6, 0).levels(foot, 6);
        assertThat(under("High")).isEqualTo(support);
    }

    @ParameterizedTest
    @CsvSource({"-0.12, Low", "-0.05, ground"})
    void aWallThatStartsAsLowIsNotUnderIt(double foot, String support) {
        sketch.wall("Low", 0, 0, 6, 0).levels(foot, 0.05);
        sketch.wall("High", 0, 0, 6, 0);
        assertThat(under("High")).isEqualTo(support);
    }

    @Test
    void ofTwoWallsBelowTheOneThatIsDrawnTwiceIsPassedOver() {
        sketch.wall("Thick", 0, 0.03, 6, 0.03).thickness(0.3);
        sketch.wall("Twice", 0, 0, 6, 0);
        sketch.wall("High", 0, 0, 6, 0).levels(2.5, 5).bearing(false);
        assertThat(under("High")).isEqualTo("Thick");
    }

    @Test
    void aWallThatOnlyGrazesTheSlabStandsOnTheWallBelow() {
        floor();
        sketch.wall("Leaf", 0, -0.18, 6, -0.18).levels(0, 2.7).thickness(0.1).bearing(false);
        sketch.wall("High", 0, -0.19, 6, -0.19).levels(2.7, 5).bearing(false);
        assertThat(under("High")).isEqualTo("Leaf");
    }

    @ParameterizedTest
    @CsvSource({"2.4, Floor", "2.35, nothing"})
    void aFootMayBeDrawnAGapBelowItsSlab(double foot, String support) {
        floor();
        sketch.wall("Stub", 2, 2, 4, 2).levels(foot, 5.5);
        assertThat(under("Stub")).isEqualTo(support);
    }

    @Test
    void aSteppedFootStandsOnTheFloorAtEachLevel() {
        floor();
        sketch.wall("Stepped", -2, 2, 6, 2).levels(0, 5).opening(2, 8, 0, 2.7).unnamedOpenings();
        Solved solved = sketch.solve();
        assertThat(solved.analysis().parts().walls().get(2))
                .flatMap(panel -> solved.analysis().connections().of(panel).under())
                .extracting(link -> Solved.nameOf(link.on()))
                .contains("ground", "Floor");
    }

    @ParameterizedTest
    @CsvSource({"1.5, false, ground", "2, false, ground", "2, true, nothing", "1.5, true, ground"})
    void aRaisedFootIsAStepInTheSoilUnlessARoomLiesUnderIt(double step, boolean room, String support) {
        sketch.groundLevel = 3;
        sketch.wall("Stepped", 0, 0, 6, 0)
                .levels(0.5, 5)
                .opening(2, 6, 0.5, 0.5 + step)
                .unnamedOpenings();
        if (room) {
            sketch.slab("Cellar floor", 0, -1, 6, 4, 0.3);
        }
        assertThat(under("Stepped")).isEqualTo(support);
    }

    @ParameterizedTest
    @CsvSource({"0.49, A", "0.52, nothing"})
    void aLeafIsTiedAcrossACavity(double apart, String support) {
        sketch.wall("A", 0, 0, 6, 0).levels(0, 5);
        sketch.wall("Leaf", 0, -apart, 6, -apart).thickness(0.1).levels(2, 5).bearing(false);
        assertThat(under("Leaf")).isEqualTo(support);
    }

    @ParameterizedTest
    @CsvSource({"1.8, true", "2, false"})
    void aLeafIsTiedToAWallThatBearsNothingIfThatStartsLower(double foot, boolean tied) {
        sketch.wall("Behind", 0, 0, 6, 0).levels(foot, 5).bearing(false);
        sketch.wall("Leaf", 0, -0.3, 6, -0.3).thickness(0.1).levels(2, 5).bearing(false);
        assertThat(under("Leaf").equals("Behind")).isEqualTo(tied);
    }

    /** An inner wall of 150 mm bears if two of three places along it stand firm. */
    @ParameterizedTest
    @CsvSource({"0, 4, true", "2, 6, true", "0, 2, false", "2.5, 3.5, false"})
    void aThinWallBearsIfMostOfItIsOverABearingWall(double from, double to, boolean bears) {
        sketch.wall("High", 0.1, 2, 5.9, 2).thickness(0.15).levels(2.7, 5.2).inferred();
        sketch.box("", 6, 4, 0, 2.5);
        sketch.box(" above", 6, 4, 2.7, 5.2);
        sketch.slab("Floor", -0.1, -0.1, 6.1, 4.1, 2.5);
        sketch.slab("Roof", -0.1, -0.1, 6.1, 4.1, 5.2);
        sketch.wall("Low", from, 2, to, 2);
        assertThat(sketch.solve().wall("High").bearing()).isEqualTo(bears);
    }

    @ParameterizedTest
    @CsvSource({"1.2, 6, true", "0.8, 6, false", "0.6, 1, true", "0.4, 1, false"})
    void aBearingWallMakesTheOneUnderItBearIfItCoversAMetreOrHalfOfIt(double over, double length, boolean bears) {
        sketch.wall("Low", 0, 0, length, 0).thickness(0.1).inferred();
        sketch.wall("Rest", length, 0, 12, 0);
        sketch.wall("High", length - over, 0, length - over + 6, 0).levels(2.5, 5);
        assertThat(sketch.solve().wall("Low").bearing()).isEqualTo(bears);
    }

    @Test
    void bearingIsPassedDownFromStoreyToStorey() {
        sketch.wall("Lowest", 0, 0, 4, 0).thickness(0.08).inferred();
        sketch.wall("Middle", 0, 0, 4, 0).thickness(0.08).levels(2.5, 5).inferred();
        sketch.wall("Top", 0, 0, 4, 0).levels(5, 7.5);
        assertThat(sketch.solve().wall("Lowest").bearing()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0.15, true", "0.25, false"})
    void aColumnStandsOnAWallThatItOverlaps(double aside, boolean stands) {
        sketch.wall("Low", 0, 0, 6, 0);
        sketch.column("Post", 3, aside, 2.5, 5);
        Solved solved = sketch.solve();
        Link link = solved.analysis().connections().of(solved.bar("Post")).whole();
        assertThat(link.rule() == Rule.ON_WALL).isEqualTo(stands);
    }

    @ParameterizedTest
    @CsvSource({"0.5, Post", "0.6, nothing"})
    void aLoosePieceHangsOnAColumnWithinACavity(double aside, String support) {
        sketch.column("Post", 0, aside, 0, 5);
        sketch.wall("Piece", -1, 0, 1, 0).levels(3, 4).bearing(false);
        assertThat(under("Piece")).isEqualTo(support);
    }

    @ParameterizedTest
    @CsvSource({"2.8, Post", "2.95, nothing"})
    void thatColumnMustStartBelowIt(double foot, String support) {
        sketch.column("Post", 0, 0.3, foot, 5);
        sketch.wall("Piece", -1, 0, 1, 0).levels(3, 4).bearing(false);
        assertThat(under("Piece")).isEqualTo(support);
    }

    @ParameterizedTest
    @CsvSource({"true, Wool", "false, nothing"})
    void onlyACoatingHangsOnACoating(boolean coating, String support) {
        sketch.wall("Wool", 0, -2, 0, 2).levels(0, 5).of(Sketch.WOOL).inferred();
        sketch.wall("Piece", 0.1, 0, 2, 0)
                .levels(3, 4)
                .of(coating ? Sketch.WOOL : Sketch.TIMBER)
                .bearing(false);
        assertThat(under("Piece")).isEqualTo(support);
    }

    @ParameterizedTest
    @CsvSource({"2.9, One", "2.8, nothing"})
    void aBearingWallHangsBetweenWallsThatComeUpToItsFoot(double head, String support) {
        sketch.wall("One", 0, -2, 0, 2).levels(0, head);
        sketch.wall("Other", 4, -2, 4, 2).levels(0, head);
        sketch.wall("Between", 0.15, 0, 3.85, 0).levels(3, 5.5);
        assertThat(under("Between")).isEqualTo(support);
    }
}
