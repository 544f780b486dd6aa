package org.wallcheck.engine.internal.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Status;

/** Walls in masonry of f_k = 5 MPa that would hold on the whole, but not at one place. */
class WeakPlacesTest extends Judged {
    /** 3.6 m of the wall keep 40 mm, under 130 kN/m. The 12 m beside them are no help. */
    @Test
    void aWideNicheInALongWall() {
        sketch.slab("Floor", -0.1, -0.1, 16.1, 6.1, 2.5).oneWay(90).imposed(25);
        sketch.box("", 16, 6, 0, 2.5).get(0).recess(new Extent(6, 9.6, 0, 2.4), Side.LEFT, 0.16);
        assertRefused("South");
    }

    /** On 45 mm of bearing, 100 kN/m act 85 mm off the middle. */
    @Test
    void aFloorThatIsWellSeatedOnlyInTheMiddle() {
        sketch.box("", 10, 6, 0, 2.5);
        sketch.slab("Floor", -0.1, -0.1, 10.1, 6.1, 2.5)
                .oneWay(90)
                .imposed(18)
                .without(-1, -1, 4, 0.055)
                .without(6, -1, 11, 0.055);
        assertThat(sketch.solve().pier("South").left().bearing()).isCloseTo(0.045, within(0.002));
        assertRefused("South");
    }

    /** Each half above is set off by 90 mm of 100, the one inwards and the other outwards. */
    @Test
    void offsetsThatCancelOnlyInTheMean() {
        house(2.5);
        sketch.wall("Out", 0, -0.09, 5, -0.09).levels(2.7, 5.2);
        sketch.wall("In", 5, 0.09, 10, 0.09).levels(2.7, 5.2);
        sketch.wall("Other", 0, 6, 10, 6).levels(2.7, 5.2);
        sketch.slab("Store", 0, -0.19, 10, 6.1, 5.2).imposed(55).oneWay(90);
        assertThat(sketch.solve().pier("South").aboveEccentricity()).isCloseTo(0.09, within(0.001));
        assertRefused("South");
    }

    /** 15 kN stand 1.3 m from the face, and the beam's own 2 kN/m reach 1.4 m. That spreads over 0.2 + 1.4 m. */
    @Test
    void aBracketThatIsBuiltIn() {
        house(2.5);
        sketch.beam("Bracket", 5, 0.1, 5, -1.5, 1.6);
        sketch.column("Tip", 5, -1.4, 2, 17);
        assertThat(sketch.solve().pier("South").hanging().moment().permanent())
                .isCloseTo((15 * 1.3 + 2 * 1.4 * 0.7) / 1.6, withinPercentage(1));
        assertRefused("South");
    }

    /** Between two piers of 0.2 m, a slot with no slab in it is a window: each takes some 190 kN. */
    @Test
    void aClerestoryFromCornerToCorner() {
        sketch.box("", 10, 6, 0, 2.5).get(0).opening(0.2, 10, 1.9, 2.3);
        sketch.slab("Floor", -0.1, -0.1, 10.1, 6.1, 2.5).oneWay(90).imposed(4);
        assertRefused("South");
    }

    /** The middle of its load lies 0.3 m beyond the pier that it stands on. */
    @Test
    void aWallThatTipsOffItsPier() {
        sketch.wall("Pier", 0, 0, 0.6, 0);
        sketch.wall("Back", 0, 4, 1.8, 4).levels(0, 5);
        sketch.wall("Flag", 0, 0, 1.8, 0).levels(2.5, 5);
        sketch.slab("Roof", 0, -0.1, 1.8, 4.1, 5).oneWay(90);
        assertThat(Engine.check(sketch.building(), sketch.basis()).findings())
                .extracting(Finding::rule)
                .contains("wall-spans");
        assertRefused("Flag");
    }

    /** The lintel brings some 2·(3·18.75 + 5) kN to each end. On 0.1 m the masonry takes 50, and on 0.4 m, 200. */
    @ParameterizedTest
    @CsvSource({"0.1, false", "0.4, true"})
    void aDrawnLintelOnShortSeats(double seat, boolean holds) {
        sketch.box("", 10, 6, 0, 2.5).get(0).opening(3.1, 7.1, 0, 2.1);
        sketch.beam("Lintel", 3 - seat, 0, 7 + seat, 0, 2.1);
        sketch.slab("Floor", -0.1, -0.1, 10.1, 6.1, 2.5).oneWay(90).imposed(8);
        assertThat(status(Engine.check(sketch.building(), sketch.basis()), "South"))
                .isEqualTo(holds ? Status.PASS : Status.FAIL);
    }

    @Test
    void aFloorThatStopsAtTheFaceInPlacesKeepsItsShortBearingElsewhere() {
        sketch.box("", 10, 6, 0, 2.5);
        sketch.slab("Floor", -0.1, 0.055, 10.1, 6.1, 2.5).oneWay(90).imposed(18).without(-1, -1, 3, 0.1);
        assertThat(sketch.solve().pier("South").left().bearing()).isCloseTo(0.045, within(0.002));
        assertRefused("South");
    }
}
