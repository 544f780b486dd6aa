package org.wallcheck.engine.internal.path.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.parts.Bearing;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Equilibrium;

/** Beams on beams, slabs on slabs, and stairs. */
class FramesTest {
    private final Sketch sketch = new Sketch();

    private String bearings(String beam) {
        Solved solved = sketch.solve();
        return solved.analysis().connections().of(solved.bar(beam)).bearings().stream()
                .map(bearing -> Solved.nameOf(bearing.on()) + " " + Math.round(100 * bearing.from()) + "-"
                        + Math.round(100 * bearing.to()))
                .collect(Collectors.joining(", "));
    }

    private void girder(String name, double x1, double y1, double x2, double y2, double underside) {
        sketch.column(name + " start", x1, y1, 0, underside);
        sketch.column(name + " end", x2, y2, 0, underside);
        sketch.beam(name, x1, y1, x2, y2, underside);
    }

    @Test
    void aBeamRestsWhereItCrossesASkewGirder() {
        girder("Girder", 0, -3, 8, 3, 2);
        sketch.column("Post", 0.1, 0, 0, 2.4);
        sketch.beam("Beam", 0, 0, 6, 0, 2.4);
        assertThat(bearings("Beam")).isEqualTo("Post 0-20, Girder 390-410");
    }

    @Test
    void beamsStandOnOneAnotherRoundByRound() {
        sketch.beam("Third", 2, -1, 2, 3, 2.8);
        sketch.beam("Second", -1, 0, 5, 0, 2.4);
        sketch.beam("Twin", -1, 2, 5, 2, 2.4);
        girder("West", 0, -1, 0, 3, 2);
        girder("East", 4, -1, 4, 3, 2);
        assertThat(bearings("Third")).isEqualTo("Second 90-110, Twin 290-310");
    }

    @Test
    void beamsInTheAirDoNotHoldEachOtherUp() {
        sketch.beam("One", 0, 0, 4, 0, 3);
        sketch.beam("Other", 2, -2, 2, 2, 3.4);
        assertThat(bearings("Other")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2.5, true", "2.55, false"})
    void aBeamIsFramedIntoAGirderThatItsEndMeets(double underside, boolean framed) {
        girder("Girder", 4, -2, 4, 2, 2);
        sketch.column("Post", 0.1, 0, 0, underside);
        sketch.beam("Beam", 0, 0, 3.85, 0, underside);
        assertThat(bearings("Beam").contains("Girder")).isEqualTo(framed);
    }

    @ParameterizedTest
    @CsvSource({"0.5, true", "0.55, false"})
    void aBeamRestsOnTheRingBeamOfAWall(double above, boolean rests) {
        sketch.wall("Wall", 0, -2, 0, 2);
        sketch.beam("Ring beam", 0, -2, 0, 2, 2.5);
        sketch.column("Post", 3.9, 0, 0, 2.5 + above);
        sketch.beam("Beam", -0.1, 0, 4, 0, 2.5 + above);
        assertThat(bearings("Beam").contains("Wall")).isEqualTo(rests);
    }

    @Test
    void aBeamThatEndsAtAColumnsFaceGetsTheLeastBearing() {
        sketch.column("Near", -0.15, 0, 0, 2);
        sketch.bar("Pad", Carrier.Kind.FOOTING, new Point(3.5, 0), new Point(4.5, 0), 1, 1.5, 0.5);
        sketch.beam("Beam", 0, 0, 4, 0, 2);
        Solved solved = sketch.solve();
        assertThat(bearings("Beam")).isEqualTo("Near 0-1, ground 350-400");
        assertThat(solved.analysis().connections().of(solved.bar("Beam")).bearings())
                .extracting(Bearing::rule)
                .containsExactly(Rule.ON_COLUMN, Rule.ON_FOOTING);
    }

    private Sketch.SlabSketch floor(double underside) {
        sketch.wall("A", 0, 0, 6, 0).levels(0, underside);
        sketch.wall("B", 0, 4, 6, 4).levels(0, underside);
        return sketch.slab("Floor", 0, -0.1, 6, 4.1, underside).oneWay(90);
    }

    @Test
    void aBeamThatRestsOnNothingCarriesNoSlabThatHasOtherSupports() {
        floor(2.5);
        sketch.beam("Loose", 2, 2, 4, 2, 2.1);
        sketch.beam("Astray", 20, 2, 24, 2, 2.1);
        sketch.slab("Island", 20, 1, 24, 3, 2.5);
        Solved solved = sketch.solve();
        assertThat(solved.supports("Floor")).containsExactlyInAnyOrder("A", "B");
        assertThat(solved.supports("Island")).containsExactly("Astray");
    }

    @Test
    void aWallThatAColumnMakesBearTakesItsShareOfTheFloorOnce() {
        floor(2.5);
        sketch.wall("West", 0, 0, 0, 4);
        sketch.wall("East", 6, 0, 6, 4);
        sketch.wall("Thin", 0.1, 2, 5.9, 2).thickness(0.1).inferred();
        sketch.beam("Beam", 3, 2, 3, 3, 1);
        Solved solved = sketch.solve();
        assertThat(solved.analysis()
                        .connections()
                        .of(solved.deck("Floor"))
                        .supports()
                        .all())
                .filteredOn(support -> support.part() == solved.panel("Thin"))
                .hasSize(1);
    }

    @Test
    void aPoorlySupportedFloorTakesTheSolidWallAtHandBeforeWhatLiesLower() {
        sketch.box("", 14, 14, 0, 2.5);
        sketch.slab("Floor", -0.1, -0.1, 14.1, 14.1, 2.5);
        sketch.wall("Thin", 0.1, 7, 13.9, 7).thickness(0.1).inferred();
        sketch.wall("Lower", 0.1, 6, 13.9, 6).levels(0, 2.1);
        sketch.wall("Studs", 0.1, 8, 13.9, 8).thickness(0.1).of(Sketch.TIMBER).inferred();
        assertThat(sketch.solve().supports("Floor")).doesNotContain("Lower", "Studs");
    }

    @Test
    void piecesLeanOnOneAnotherInTurn() {
        sketch.slab("Far", 9, -0.1, 12, 4.1, 2.5);
        sketch.slab("Near", 6, -0.1, 9, 4.1, 2.5);
        floor(2.5);
        Solved solved = sketch.solve();
        assertThat(solved.supports("Far")).containsExactly("Near");
        assertThat(solved.supports("Near")).containsExactly("Floor");
    }

    @Test
    void aPieceLeansOnAPoorOneIfThereIsNoSoundOne() {
        sketch.slab("Loose", 0, 6, 6, 9, 2.5);
        sketch.wall("A", 0, 0, 6, 0);
        sketch.slab("Poor", 0, -0.1, 6, 6, 2.5);
        Solved solved = sketch.solve();
        assertThat(solved.supports("Loose")).containsExactly("Poor");
        assertThat(solved.supports("Poor")).containsExactly("A");
    }

    @Test
    void aLandingStandsOnTheHighestFloorUnderEachPartOfIt() {
        sketch.slab("Yard", 0, 0, 9, 4, -0.2);
        floor(2.5);
        sketch.slab("Landing", 4.8, 1, 7.8, 2, 3.5).use(Slab.Use.STAIR);
        Solved solved = sketch.solve();
        near(solved.handed("Landing", "Floor").permanent(), 5 * 1.2);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, ground", "0.5, 0, nothing", "2.5, 1, Stringer"})
    void aFlightThatMeetsNoFloorStandsOnTheGroundOrOnAWall(double foot, int walls, String support) {
        sketch.slab("Stair", 0, 0, 3, 1, foot).climbing(2.7);
        if (walls > 0) {
            sketch.wall("Stringer", 0, 0.5, 3, 0.5);
        }
        near(sketch.solve().handed("Stair", support).permanent(), 15);
    }

    @Test
    void aFlightIsSharedEquallyAmongItsLevelsAndTakesTheNearestFloorOfEach() {
        sketch.slab("Further", 6.2, 3, 9, 4.1, 2.5);
        floor(2.5);
        sketch.slab("Stair", 6, 1.7, 8, 2.7, 0).climbing(2.7);
        Solved solved = sketch.solve();
        near(solved.handed("Stair", "Floor").permanent(), 5);
        near(solved.handed("Stair", "ground").permanent(), 5);
        assertThat(solved.analysis()
                        .connections()
                        .of(solved.analysis().parts().flights().get(0))
                        .get(0)
                        .seats())
                .containsExactly(new Point(6, 2.2));
    }

    @ParameterizedTest
    @CsvSource({"true, 2", "false, 1"})
    void aFlightInTheMiddleOfAWellRestsOnBothSidesOfIt(boolean well, int seats) {
        Sketch.SlabSketch floor = floor(2.5);
        if (well) {
            floor.without(1, 1.5, 5, 2.5);
        }
        sketch.slab("Stair", 1, 1.5, 5, 2.5, 0).climbing(2.7);
        Solved solved = sketch.solve();
        List<Point> found = solved.analysis()
                .connections()
                .of(solved.analysis().parts().flights().get(0))
                .get(0)
                .seats();
        assertThat(found).hasSize(seats).allMatch(seat -> seat.distance(new Point(3, 2)) < 0.51);
        near(solved.handed("Stair", "Floor").permanent(), 10);
    }

    /** Treads of 1, 1 and 3 m² lie 1 and 2 m apart, so the middle one gives a third to the top. */
    @Test
    void aFlightSharesItsTreadsByTheLeverRule() {
        floor(2.5);
        sketch.slab("Further", 8.2, 1, 11, 2, 2.5);
        sketch.column("Post", 9.6, 1.5, 0, 2.5);
        sketch.slab("Stair", 6, 2, 11, 3, 0)
                .climbing(2.7)
                .tread(10, 2, 11, 3, 0.9)
                .tread(9, 2, 10, 3, 1.8)
                .tread(6, 2, 9, 3, 2.7);
        Solved solved = sketch.solve();
        near(solved.handed("Stair", "ground").permanent(), 5 * (1 + 2 / 3.0));
        near(solved.handed("Stair", "Further").permanent(), 5 * (3 + 1 / 3.0));
    }

    @ParameterizedTest
    @CsvSource({"0, 5", "1.6, 0"})
    void aLandingIsSharedByTheWallsThatStandBesideIt(double foot, double each) {
        floor(2.5);
        sketch.wall("One", 7, 1.9, 10, 1.9).levels(foot, 2.5);
        sketch.wall("Other", 7, 3.1, 10, 3.1).levels(foot, 2.5);
        sketch.slab("Stair", 6, 2, 11, 3, 0)
                .climbing(2.7)
                .tread(10.5, 2, 11, 3, 0.4)
                .tread(10, 2, 10.5, 3, 0.9)
                .tread(7, 2, 10, 3, 1.8)
                .tread(6.5, 2, 7, 3, 2.2)
                .tread(6, 2, 6.5, 3, 2.7);
        near(sketch.solve().handed("Stair", "One").permanent(), each * (3 + 2 * 0.5 * 0.5 / 2.25) / 2);
    }

    @Test
    void aRingOfThingsThatRestOnOneAnotherLosesNoLoad() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("B", 0, 4, 6, 4);
        sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);
        sketch.wall("Hung", 1, 2, 5, 2).levels(1.5, 2.5);
        sketch.wall("Sunk", 1, 3, 5, 3).levels(2.4, 5);
        sketch.beam("Under", 2, 1, 4, 1, 2.1);
        Equilibrium all = sketch.solve().path().equilibrium();
        near(all.grounded().permanent(), all.applied().permanent());
    }

    @Test
    void theFloorsAreTakenFromTheTopDown() {
        for (int house = 0; house < 3; house++) {
            double head = 2.5 + (house + 1) % 3;
            sketch.wall("A" + house, 10 * house, 0, 10 * house + 6, 0).levels(0, head);
            sketch.wall("B" + house, 10 * house, 4, 10 * house + 6, 4).levels(0, head);
            sketch.slab("Floor " + head, 10 * house, -0.1, 10 * house + 6, 4.1, head)
                    .oneWay(90);
        }
        assertThat(sketch.solve().analysis().carried().order())
                .filteredOn(Deck.class::isInstance)
                .extracting(Solved::nameOf)
                .containsExactly("Floor 4.5", "Floor 3.5", "Floor 2.5");
    }

    @Test
    void twoLintelsThatRestOnEachOthersWallsKeepBothEnds() {
        sketch.wall("A", 0, 0, 3, 0).opening(2, 3, 0, 2);
        sketch.wall("B", 3, 0, 6, 0).levels(0, 1.9);
        sketch.wall("C", 3, 0, 6, 0).levels(1.9, 2.5);
        Equilibrium all = sketch.solve().path().equilibrium();
        near(all.grounded().permanent(), all.applied().permanent());
    }
}
