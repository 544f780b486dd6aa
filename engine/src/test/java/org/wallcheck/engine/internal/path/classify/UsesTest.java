package org.wallcheck.engine.internal.path.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** What slabs and beams are taken for, and which walls they touch. */
class UsesTest {
    private final Sketch sketch = new Sketch();

    private Slab.Use use(String slab) {
        return sketch.solve().deck(slab).use();
    }

    private Sketch.SlabSketch floor() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("B", 0, 4, 6, 4);
        return sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);
    }

    @ParameterizedTest
    @CsvSource({"1.2, 1.7, FLOOR", "1.2, 1.5, FINISH", "1.35, 1.7, FINISH"})
    void aThinSheetIsAFloorIfAWallStandsOnIt(double foot, double height, Slab.Use use) {
        floor();
        sketch.slab("Sheet", 0, 0.1, 6, 3.9, 1.18)
                .depth(0.02)
                .of(Sketch.UNKNOWN)
                .inferred();
        sketch.wall("Standing", -3, 2, 5, 2).levels(foot, foot + height).bearing(false);
        assertThat(use("Sheet")).isEqualTo(use);
    }

    @Test
    void aCeilingHangsFromTheLowestFloorOverIt() {
        sketch.slab("High", 0, -0.1, 6, 4.1, 5.2);
        floor();
        sketch.slab("Ceiling", 0, 0.1, 6, 3.9, 2).depth(0.02).of(Sketch.BOARD).inferred();
        Solved solved = sketch.solve();

        near(solved.handed("Ceiling", "Floor").permanent(), 0.2 * 6 * 3.8);
    }

    @ParameterizedTest
    @CsvSource({"0.3, FINISH", "0.32, FLOOR"})
    void aScreedMayLieOnInsulationThatIsNotDrawn(double gap, Slab.Use use) {
        floor();
        sketch.slab("Screed", 0, 0, 6, 4, 2.7 + gap).depth(0.05);
        assertThat(use("Screed")).isEqualTo(use);
    }

    @ParameterizedTest
    @CsvSource({"7.8, FLOOR", "7.2, ROOF"})
    void wallsOnASlabShowAFloorIfThereAreEnoughOfThem(double length, Slab.Use use) {
        floor().inferred();
        sketch.wall("One", 0, 1, length / 2, 1).levels(2.7, 5);
        sketch.wall("Other", 0, 3, length / 2, 3).levels(2.7, 5);
        assertThat(use("Floor")).isEqualTo(use);
    }

    /** Exporters call any floor a base slab. Over a cellar it is none, if a fifth of it or 4 m² has a floor below. */
    @ParameterizedTest
    @CsvSource({"6, 4, true", "2.5, 2, true", "1.5, 2, false", "0, 0, false"})
    void aGroundSlabOverACellarsFloorSpans(double length, double width, boolean spans) {
        sketch.groundLevel = 2.7;
        sketch.box("", 8, 4, 0, 2.5);
        sketch.slab("Slab", -0.1, -0.1, 8.1, 4.1, 2.5).use(Slab.Use.GROUND);
        sketch.slab("Cellar floor", 0.1, 0.1, 0.2 + length, 0.2 + width, -0.2).use(Slab.Use.GROUND);
        Deck slab = sketch.solve().deck("Slab");
        assertThat(slab.is(Slab.Use.GROUND)).isNotEqualTo(spans);
        assertThat(slab.isPartlyOnGround()).isEqualTo(spans);
    }

    @ParameterizedTest
    @CsvSource({"0.55, GROUND", "0.7, ROOF"})
    void aRampLiesOnTheSoilUnlessItRisesOverHalfAMetre(double rise, Slab.Use use) {
        sketch.slab("Ramp", 0, 0, 4, 3, 0).pitched(rise / 4, 0).inferred();
        assertThat(use("Ramp")).isEqualTo(use);
    }

    @ParameterizedTest
    @CsvSource({"2, false", "1, true"})
    void aFloorAtGroundLevelIsSuspendedBetweenTwoWalls(int walls, boolean onSoil) {
        sketch.slab("Floor", 0, -0.1, 6, 4.1, -0.2).oneWay(90);
        sketch.column("Pad", 3, 2, -1, -0.2);
        for (int wall = 0; wall < walls; wall++) {
            sketch.wall("Footing " + wall, 0, 4 * wall, 6, 4 * wall).levels(-1, -0.2);
        }
        assertThat(use("Floor") == Slab.Use.GROUND).isEqualTo(onSoil);
    }

    @ParameterizedTest
    @CsvSource({"-0.2, 1.9, BEAM", "-0.2, 0.5, LINING", "-0.3, 1.9, LINING"})
    void aBeamOverInfillIsAFramesIfATallColumnIsUnderIt(double x, double height, Bar.Kind kind) {
        sketch.wall("Infill", 0, 0, 4, 0).levels(0, 2).bearing(false);
        sketch.beam("Beam", 0, 0, 4, 0, 2);
        sketch.column("Post", x, 0, 2 - height, 2);
        assertThat(sketch.solve().bar("Beam").is(kind)).isTrue();
    }

    @Test
    void aBeamOnAStepRaisesTheHeadByItsOwnDepth() {
        sketch.wall("A", 0, 0, 6, 0).opening(0, 3, 2, 2.5);
        sketch.beam("Beam", 3.5, 0, 6, 0, 2.5);
        near(sketch.solve().panel("A").crown(), 0.4);
    }

    @ParameterizedTest
    @CsvSource({"0.45, true", "0.55, false"})
    void aRingBeamBringsAWallUpToTheFloor(double gap, boolean rests) {
        floor();
        sketch.wall("Inner", 0, 2, 6, 2).levels(0, 2.5 - gap);
        sketch.beam("Ring beam", 0, 2, 6, 2, 2.5 - gap);
        assertThat(sketch.solve().supports("Floor").contains("Inner")).isEqualTo(rests);
    }

    /** At a pitch of 1 in 1, the roof lies 0.2 m lower over the wall's face than over its middle. */
    @ParameterizedTest
    @CsvSource({"0.3, true", "0.35, false"})
    void aPitchedRoofTouchesWhatComesWithinTheGapOfItsLowerEdge(double below, boolean touches) {
        sketch.wall("Low", 0, 0, 6, 0);
        sketch.wall("High", 0, 4, 6, 4).levels(0, 6.5);
        sketch.slab("Roof", 0, 0, 6, 4, 2.5).pitched(0, 1);
        sketch.wall("Eaves", 0, 0, 6, 0).thickness(0.4).levels(0, 2.5 - below);
        sketch.bar("Purlin", Carrier.Kind.BEAM, new Point(0, 2), new Point(6, 2), 0.4, 4.1 - below, 0.4);
        sketch.bar("Post", Carrier.Kind.COLUMN, new Point(2.8, 3), new Point(3.2, 3), 0.4, 0, 5.5 - below);
        Solved solved = sketch.solve();
        List<String> touching = DeckContacts.within(solved.analysis().parts(), solved.deck("Roof"), 0.12).stream()
                .map(support -> support.part().id().name())
                .toList();
        assertThat(Stream.of("Eaves", "Purlin", "Post").map(touching::contains)).containsOnly(touches);
    }

    @ParameterizedTest
    @CsvSource({"2.2, true", "2.3, false"})
    void aWallMustReachWellBelowASlabToCarryIt(double foot, boolean touches) {
        floor();
        sketch.wall("Upstand", 0, 2, 6, 2).levels(foot, 3.5);
        Solved solved = sketch.solve();
        assertThat(DeckContacts.within(solved.analysis().parts(), solved.deck("Floor"), 0.12).stream()
                        .anyMatch(support -> support.part() == solved.panel("Upstand")))
                .isEqualTo(touches);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.75, true", "-3, 0.25, false", "-3, 0.5, true"})
    void aPierCarriesTheSlabThatItReachesUnderUnlessItOnlyGrazesIt(double from, double to, boolean carries) {
        // Either of its two stretches may come first.
        sketch.tied("Pier.piers");
        floor();
        sketch.wall("Pier", from, 2, to, 2);
        assertThat(sketch.solve().supports("Floor").contains("Pier")).isEqualTo(carries);
    }

    @Test
    void floorsDivideAWallInTheOrderOfTheirLevels() {
        sketch.wall("A", 0, 0, 6, 0).levels(0, 7.9);
        sketch.wall("B", 0, 4, 6, 4).levels(0, 7.9);
        for (double level : new double[] {5.2, 7.9, 2.5}) {
            sketch.slab("Floor " + level, 0, -0.1, 6, 4.1, level).oneWay(90);
        }
        assertThat(sketch.solve().wall("A").piers().stream()
                        .mapToDouble(pier -> pier.extent().top())
                        .toArray())
                .containsExactly(new double[] {2.7, 5.4, 7.9}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1", "0.52, 2"})
    void aFloorWithinHalfAMetreOfAWallsEndDoesNotDivideIt(double past, int panels) {
        floor();
        sketch.wall("Runs on", 0, 1, 6, 1).levels(0, 2.7 + past);
        sketch.wall("Hangs down", 0, 3, 6, 3).levels(2.5 - past, 5);
        List<List<Panel>> walls = sketch.solve().analysis().parts().walls();
        assertThat(List.of(walls.get(2).size(), walls.get(3).size())).containsOnly(panels);
    }

    @Test
    void joistsThatCrossAreTwoLayers() {
        sketch.wall("A", 0, 0, 4, 0).levels(0, 2.3);
        sketch.wall("B", 0, 4, 4, 4).levels(0, 2.3);
        sketch.slab("Floor", 0, 0, 4, 4, 2.5).depth(0.04).of(Sketch.TIMBER);
        sketch.bar("Trimmer", Carrier.Kind.BEAM, new Point(0, 2), new Point(4, 2), 0.1, 2.3, 0.2);
        for (int joist = 0; joist < 4; joist++) {
            sketch.bar("Joist", Carrier.Kind.BEAM, new Point(joist + 0.5, 0), new Point(joist + 0.5, 4), 0.1, 2.3, 0.2);
        }
        Solved solved = sketch.solve();
        assertThat(solved.analysis().parts().bars())
                .extracting(bar -> bar.id().name())
                .containsExactly("Trimmer");
        assertThat(solved.supports("Floor")).contains("A", "B");
    }
}
