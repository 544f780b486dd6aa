package org.wallcheck.engine.internal.path.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Equilibrium;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.FoundationLoad;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.WallLoads;

/** What walls, slabs and stairs rest on. */
class RestsOnTest {
    private final Sketch sketch = new Sketch();

    /** Two walls 4 m apart under a floor whose top is at 2.7 m. */
    private Sketch.SlabSketch bay() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("B", 0, 4, 6, 4);
        return sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);
    }

    private void assertHands(String from, String to, double permanent) {
        assertThat(sketch.solve().handed(from, to).permanent())
                .as(from + " to " + to)
                .isCloseTo(permanent, withinPercentage(1));
    }

    private List<Rule> rules(String wall) {
        Solved solved = sketch.solve();
        return solved.analysis().connections().of(solved.panel(wall)).under().stream()
                .map(Link::rule)
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 2.7, A, ON_WALL",
        "0.09, 2.7, A, ON_WALL",
        "0.11, 2.7, Floor, ON_SLAB",
        "2, 2.99, Floor, ON_SLAB",
        "2, 3.01, nothing, UNSUPPORTED",
        "-0.4, 2.7, Floor, BESIDE_SLAB",
        "-0.6, 2.7, nothing, UNSUPPORTED"
    })
    void aWallGoesThroughASlabOnlyOntoAWallThatIsUnderIt(double y, double foot, String receiver, Rule rule) {
        bay();
        sketch.wall("Upper", 0, y, 6, y).levels(foot, foot + 2.5);
        assertHands("Upper", receiver, 60);
        assertThat(rules("Upper")).containsExactly(rule);
    }

    @Test
    void aWallDoesNotGoThroughASlabOntoAPartitionOrACrossingWall() {
        bay();
        sketch.wall("Partition", 0, 2, 6, 2).bearing(false);
        sketch.wall("Upper", 0, 2, 6, 2).levels(2.7, 5.2);
        sketch.wall("Across", 3, -0.1, 3, 1.9).levels(2.7, 5.2);
        assertHands("Upper", "Floor", 60);
        assertHands("Across", "Floor", 20);
    }

    @ParameterizedTest
    @CsvSource({"0.17, 2.5, Lower", "0.4, 2.5, nothing", "0, 2.99, Lower", "0, 3.01, nothing", "0, 2.1, Lower"})
    void wallsInLineMustOverlapAndMayBridgeAFloorsDepth(double y, double foot, String receiver) {
        sketch.wall("Lower", 0, 0, 6, 0);
        sketch.wall("Upper", 0, y, 6, y).levels(foot, foot + 2.5);
        assertHands("Upper", receiver, 60);
    }

    @Test
    void aWallInLineComesBeforeACrossingOneAndTheNearerBeforeTheFarther() {
        sketch.wall("Crossing", 3.15, -2, 3.15, 2);
        sketch.wall("Aside", 0, -0.15, 6, -0.15).thickness(0.15);
        sketch.wall("Nearer", 0, 0.05, 6, 0.05).thickness(0.15);
        sketch.wall("Upper", 0, 0, 6, 0).levels(2.5, 5);
        assertHands("Upper", "Nearer", 60);
    }

    @Test
    void aLeafStaysOnALeafOfItsOwnRoleAndNothingStandsOnInsulation() {
        sketch.wall("Bearing", 0, 0.12, 6, 0.12);
        sketch.wall("Lining", 0, -0.05, 6, -0.05).thickness(0.1).bearing(false);
        sketch.wall("Wool", 0, 0, 6, 0).of(Sketch.WOOL);
        sketch.wall("Upper", 0, 0, 6, 0).levels(2.5, 5);
        sketch.wall("Upper lining", 0, 0.02, 6, 0.02)
                .levels(2.5, 5)
                .thickness(0.1)
                .bearing(false);
        assertHands("Upper", "Bearing", 60);
        assertHands("Upper lining", "Lining", 30);
    }

    @Test
    void aWallSpansBetweenCrossingWalls() {
        sketch.wall("Left", 0.15, -2, 0.15, 2);
        sketch.wall("Right", 2.25, -2, 2.25, 2);
        sketch.wall("Upper", 0, 0, 2.4, 0).levels(2.5, 5);
        assertHands("Upper", "Left", 12);
        assertThat(rules("Upper")).containsExactly(Rule.ON_CROSSING_WALL, Rule.UNSUPPORTED);
        assertThat(sketch.solve().found("wall-spans")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1.2, 0", "1.5, 1"})
    void anOverhangGoesToTheEndOfTheWallBelowAndCountsDouble(double overhang, int findings) {
        sketch.tied("Lower.piers.heaviest");
        sketch.wall("Lower", 0, 0, 3, 0);
        sketch.wall("Upper", 0, 0, 3 + overhang, 0).levels(2.5, 5);
        assertHands("Upper", "Lower", 10 * (3 + overhang));
        assertThat(sketch.solve().found("wall-spans")).hasSize(findings);
        List<WallLoads.Stretch> diagram = sketch.solve().wall("Upper").loads().diagram();
        assertThat(diagram).hasSize(2);
        assertThat(diagram.get(1).perMetre().permanent())
                .isCloseTo(
                        10
                                + 10
                                        * overhang
                                        / (diagram.get(1).to() - diagram.get(1).from()),
                        withinPercentage(1));
    }

    @Test
    void aWallStandsOnAFootingABeamOrColumns() {
        sketch.groundLevel = -3;
        sketch.bar("Strip", Carrier.Kind.FOOTING, new Point(0, 0), new Point(6, 0), 0.6, -0.7, 0.3);
        sketch.wall("On strip", 0, 0, 6, 0);
        sketch.column("Left", 0.15, 4, -3, 0);
        sketch.column("Right", 2.25, 4, -3, 0);
        sketch.wall("On columns", 0, 4, 2.4, 4);
        sketch.column("Near", 0.1, 8, -3, -0.4);
        sketch.column("Far", 5.9, 8, -3, -0.4);
        sketch.beam("Beam", 0, 8, 6, 8, -0.4);
        sketch.wall("On beam", 0, 8, 6, 8);
        assertThat(rules("On strip")).containsExactly(Rule.ON_FOOTING);
        assertHands("On columns", "Left", 12);
        assertHands("On beam", "Beam", 60);
        assertHands("Near", "ground", 36 + 2.6);
        FoundationLoad pad = sketch.solve().path().foundations().stream()
                .filter(load -> load.id().name().equals("Near"))
                .findFirst()
                .orElseThrow();
        assertThat(pad.kind()).isEqualTo("column");
        assertThat(pad.total().permanent()).isCloseTo(38.6, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"0.41, ground", "0.43, nothing"})
    void aWallMayStartAPlinthsHeightAboveTheGround(double foot, String receiver) {
        sketch.wall("A", 0, 0, 6, 0).levels(foot, foot + 2.5);
        assertHands("A", receiver, 60);
    }

    @Test
    void aSteppedFootStandsOnTheGroundButADoorDoesNot() {
        sketch.wall("Stepped", 0, 0, 6, 0)
                .levels(-1, 2.5)
                .opening(3, 6, -1, -0.2)
                .unnamedOpenings();
        sketch.wall("Doorway", 0, 4, 6, 4).levels(-2.5, 0).opening(3, 4, -2.5, -0.4);
        assertThat(rules("Stepped")).containsExactly(Rule.AT_GROUND);
        assertThat(sketch.solve().wall("Stepped").lintels()).isEmpty();
        assertThat(sketch.solve().wall("Doorway").lintels()).hasSize(1);
    }

    @Test
    void aLeafWithNothingBelowHangsOnTheWallBehind() {
        bay();
        sketch.wall("Cladding", 0, -0.3, 6, -0.3).levels(1, 2.5).thickness(0.1).inferred();
        assertThat(rules("Cladding")).containsExactly(Rule.TIED_LEAF);
        assertHands("Cladding", "A", 18);
    }

    @Test
    void aBulkheadHangsOnTheWallsAtItsEndsOrElseOnTheSlab() {
        bay();
        sketch.wall("Between", 1, 0.1, 1, 3.9).levels(2, 2.5).inferred();
        sketch.wall("Short", 4, 1, 4, 3).levels(2, 2.5);
        assertHands("Between", "A", 3.8);
        assertHands("Short", "Floor", 4);
        assertThat(sketch.solve().handed("Floor", "Short").total()).isZero();
    }

    @Test
    void loosePiecesHangOnWhatTheyTouchAndAreOnlyAWarningIfTheyTouchNothing() {
        bay();
        sketch.bar("Bracket", Carrier.Kind.BEAM, new Point(1, -0.17), new Point(2, -0.17), 0.1, 1, 0.1);
        sketch.column("Pendant", 3, 2, 1.5, 2.5);
        sketch.beam("Stray", 20, 0, 22, 0, 5);
        sketch.column("Stack", 10, 0, 0, 2);
        sketch.column("Finial", 10.25, 0, 2.2, 3);
        assertHands("Bracket", "A", 0.25);
        assertHands("Pendant", "Floor", 1);
        assertHands("Finial", "Stack", 0.8);
        Finding finding = sketch.solve().path().findings().get(0);
        assertThat(finding.severity()).isEqualTo(Finding.Severity.WARNING);
        assertThat(finding.message()).startsWith("Stray: not load-bearing").contains("4.0 kN");
    }

    @Test
    void whatBearsAndStandsOnNothingIsAnErrorWithTheHeaviestFirst() {
        sketch.groundLevel = -5;
        bay();
        sketch.slab("Island", 20, 0, 22, 2, 2.5);
        Solved solved = sketch.solve();
        Finding finding = solved.path().findings().get(0);
        assertThat(finding.severity()).isEqualTo(Finding.Severity.ERROR);
        assertThat(solved.found("unsupported")).hasSize(3).endsWith("Island");
        assertThat(finding.message()).contains("and 2 more", "266.0 kN");
        assertThat(solved.path().equilibrium().unsupported().permanent()).isCloseTo(266, within(1e-6));
        assertThat(solved.path().equilibrium().grounded().total()).isZero();
    }

    @Test
    void aSlabReachesDownToTheOnlyWallsThereAre() {
        sketch.wall("A", 0, 0, 6, 0).levels(0, 2.1);
        sketch.wall("B", 0, 4, 6, 4);
        sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);
        assertHands("Floor", "A", 63);
        assertThat(sketch.solve().found("slab-gap")).containsExactly("Floor");
        assertThat(sketch.solve().pier("A").head()).isEqualTo(Pier.Head.CONCRETE);
    }

    @Test
    void aWallThatOnlyGrazesASlabWithItsEndCarriesNoneOfIt() {
        bay().spans(Slab.Spans.TWO_WAY);
        sketch.wall("Wing", 6, 2, 10, 2);
        assertThat(sketch.solve().handed("Floor", "Wing").total()).isZero();
    }

    @Test
    void aPieceOfFloorWithNoWallLeansOnItsNeighbours() {
        bay();
        sketch.wall("C", 8, 0, 14, 0);
        sketch.wall("D", 8, 4, 14, 4);
        sketch.slab("Other", 8, -0.1, 14, 4.1, 2.5).oneWay(90);
        sketch.slab("Infill", 6, 1, 8, 3, 2.5).oneWay(0);
        assertHands("Infill", "Floor", 10);
        assertHands("Infill", "Other", 10);
        assertHands("Floor", "A", 68);
    }

    @Test
    void aBalconyOfItsOwnIsHeldDownByTheFloorBehind() {
        bay();
        sketch.slab("Balcony", 0, -1.6, 6, -0.1, 2.5);
        // 45 kN at 0.85 m from A, on a back span of 4 m.
        assertHands("Balcony", "B", -45 * 0.85 / 4);
        assertHands("Balcony", "A", 45 * (1 + 0.85 / 4));
        assertThat(sketch.solve().found("cantilever")).isEmpty();
    }

    @Test
    void aFinishLiesOnItsSlabAndAPlatformOnTheFloorBelow() {
        bay();
        sketch.slab("Screed", 0, 0.1, 6, 3.9, 2.7).depth(0.05).inferred();
        sketch.slab("Platform", 2, 1, 4, 3, 3.3).depth(0.1);
        sketch.slab("Landing", 10, 0, 11, 1, 1.2).use(Slab.Use.STAIR);
        assertThat(sketch.solve().slab("Screed").loads().use()).isEqualTo(Slab.Use.FINISH);
        assertThat(sketch.solve().handed("Screed", "Floor"))
                .satisfies(load -> assertThat(new double[] {load.permanent(), load.imposed()})
                        .containsExactly(new double[] {28.5, 0}, within(1e-6)));
        assertHands("Platform", "Floor", 10);
        assertHands("Landing", "ground", 5);
    }

    @Test
    void aRoofThatComesDownToTheGroundRestsThereAndOnItsWall() {
        sketch.wall("A", 0, 4, 6, 4).levels(0, 3);
        sketch.slab("Roof", 0, 0, 6, 4, 0).pitched(0, 0.75);
        assertHands("Roof", "A", 60);
        assertHands("Roof", "ground", 60);
    }

    @Test
    void aCurvedWallCarriesAlongItsWholeLength() {
        sketch.tied("Ring.piers", "reactions");
        sketch.wall(
                "Ring",
                IntStream.rangeClosed(0, 24)
                        .mapToObj(i -> new Point(3 * Math.cos(Math.PI * i / 12), 3 * Math.sin(Math.PI * i / 12)))
                        .toList());
        sketch.slab("Floor", -3.1, -3.1, 3.1, 3.1, 2.5);
        assertHands("Floor", "Ring", 5 * 6.2 * 6.2);
        assertThat(sketch.solve().wall("Ring").outside()).isEqualTo(Side.RIGHT);
    }

    @Test
    void wallsWhoseLintelsRestOnOneAnotherLoseNoLoad() {
        sketch.tied("heaviest");
        sketch.wall("A", 0, 0, 4, 0).opening(3, 4, 0, 2.1);
        sketch.wall("B", 4, 0, 4, 4).opening(3, 4, 0, 2.1);
        sketch.wall("C", 4, 4, 0, 4).opening(3, 4, 0, 2.1);
        sketch.wall("D", 0, 4, 0, 0).opening(3, 4, 0, 2.1);
        assertHands("A", "B", 0.8);
        assertHands("D", "A", 0.8);
        assertThat(sketch.solve().path().equilibrium().grounded().permanent()).isCloseTo(4 * (40 - 8.4), within(1e-6));
    }

    @Test
    void aRingOfPartsThatRestOnEachOtherIsBrokenAndLosesNoLoad() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("B", 0, 4, 6, 4);
        sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5);
        sketch.wall("Downstand", 1, 2, 5, 2).levels(2.2, 3.2);
        sketch.beam("Upstand", 3, 1, 3, 3, 2.55);
        Equilibrium equilibrium = sketch.solve().path().equilibrium();
        assertThat(equilibrium.applied().permanent()).isCloseTo(120 + 126 + 16 + 4, within(1e-6));
        assertThat(equilibrium.grounded().plus(equilibrium.unsupported()).permanent())
                .isCloseTo(266, within(1e-6));
    }

    @Test
    void aStairRestsOnTheFloorsThatItJoins() {
        bay();
        sketch.slab("Stair", 6, 1, 10, 2, 0).climbing(2.7);
        Solved solved = sketch.solve();
        assertHands("Stair", "Floor", 10);
        assertHands("Stair", "ground", 10);
        assertThat(solved.slab("Stair").loads().area()).isEqualTo(new Load(5, 3, 0));
        assertThat(solved.slab("Stair").loads().tributaries())
                .singleElement()
                .satisfies(end -> assertThat(end.area()).isCloseTo(2, withinPercentage(1)));
    }

    @Test
    void aStairThatJoinsNothingIsReported() {
        sketch.slab("Stair", 6, 1, 10, 2, 3).climbing(2.7);
        assertHands("Stair", "nothing", 20);
    }
}
