package org.wallcheck.engine.internal.path.share;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.path.Solved.about;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.SlabSettings;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.internal.path.parts.Bearing;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.plate.Prop;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.SlabLoads;

/** How a slab's supports are lined up, sprung and loaded. Slabs weigh 5 kN/m². */
class ReactionsTest {
    private final Sketch sketch = new Sketch();

    private void crossWalls(double width, double... places) {
        for (double x : places) {
            sketch.wall("W" + x, x, 0, x, width);
        }
    }

    private Sketch.SlabSketch strips(String name, double x1, double y1, double x2, double y2) {
        return sketch.slab(name, x1, y1, x2, y2, 2.5)
                .oneWay(0)
                .continuous(true)
                .with(SlabSettings.METHOD, SlabSettings.BY_PLATE);
    }

    private static double area(Solved solved, String slab, String wall) {
        return solved.handed(slab, wall).permanent() / 5;
    }

    private Prop prop(String support) {
        Solved solved = sketch.solve();
        Deck deck = solved.deck("Floor");
        Connections connections = solved.analysis().connections();
        return Props.of(
                connections,
                connections.of(deck).supports().all().stream()
                        .filter(each -> Solved.nameOf(each.part()).equals(support))
                        .findFirst()
                        .orElseThrow(),
                deck);
    }

    /** The beam is 0.2 by 0.4 m. One of concrete is cast with the slab, and one of steel is solid here, with r² = d²/6. */
    @ParameterizedTest
    @CsvSource({"concrete, 108000", "timber, 11733.3", "steel, 448000"})
    void aBeamIsAsStiffAsItsSectionBetweenItsSeats(String material, double rigidity) {
        sketch.barMaterial = Map.of("concrete", Sketch.CONCRETE, "timber", Sketch.TIMBER, "steel", Sketch.STEEL)
                .get(material);
        crossWalls(6, 0, 8);
        sketch.wall("Long seat", 4, -1, 4, 1.2).levels(0, 2.1);
        sketch.wall("Short seat", 3, 5.9, 5, 5.9).levels(0, 2.1);
        sketch.beam("Beam", 4, -1, 4, 6, 2.1);
        sketch.slab("Floor", 0, 0.2, 8, 6, 2.5);
        Solved solved = sketch.solve();
        Prop found = prop("Beam");
        double start = found.start().y();
        List<Bearing> bearings =
                solved.analysis().connections().of(solved.bar("Beam")).bearings();
        double[] seats = DoubleStream.concat(
                        DoubleStream.iterate(
                                bearings.get(0).start(),
                                at -> at < bearings.get(0).end() + 1e-9,
                                at -> at
                                        + (bearings.get(0).end()
                                                        - bearings.get(0).start())
                                                / 7),
                        DoubleStream.of(bearings.get(1).start(), bearings.get(1).end()))
                .map(at -> at - 1 - start)
                .toArray();
        Prop expected = Prop.beam(found.start(), found.end(), rigidity, seats, 400_000);
        for (int i = 0; i < expected.stiffness().size(); i++) {
            near(found.stiffness().get(i), expected.stiffness().get(i));
        }
    }

    @Test
    void aSlabsEdgeIsAsStiffAsAnOrdinaryWall() {
        crossWalls(4, 0, 4);
        sketch.slab("Sound", 0, 0, 4.5, 4, 2.5).oneWay(0);
        sketch.slab("Floor", 4.5, 0, 8, 4, 2.5);
        assertThat(prop("Sound").stiffness()).containsOnly(400_000.0);
    }

    @Test
    void aLineKnowsWhereItsBinsLie() {
        SupportLine line = new SupportLine(
                new Support(Sink.GROUND, new Point(1, 1), new Point(5, 1), 0.1, Rule.TOUCHES), 10, 20, List.of());
        assertThat(line.middleOf(12).distance(new Point(1.5, 1))).isLessThan(1e-9);
        SupportLine.Range range = line.around(new Point(3, 2), 1);
        near(range.from(), 17.5);
        near(range.to(), 22.5);
    }

    @Test
    void aWallUnderSeveralPiecesIsOneLineWhereTheyTouchAndLinesAreOrderedByPlace() {
        sketch.wall("East", 4, 0, 4, 9);
        sketch.wall("West", 0, 0, 0, 9);
        strips("Last", 0, 7, 4, 9);
        strips("Second", 0, 3, 4, 6);
        strips("First", 0, 0, 4, 3);
        Solved solved = sketch.solve();
        List<SupportLine> lines = SupportLine.under(Stream.of("Last", "Second", "First")
                .map(name -> solved.analysis().shares().of(solved.deck(name)))
                .toList());
        assertThat(lines)
                .extracting(line -> Solved.nameOf(line.support().part()) + " "
                        + Math.round(line.support().length()))
                .containsExactly("West 6", "East 6", "West 2", "East 2");
        assertThat(lines.get(0).portions())
                .extracting(portion -> portion.first() + "+" + portion.bins())
                .containsExactly("0+15", "15+15");
    }

    @Test
    void theLegsOfABentWallAreLinesOfTheirOwn() {
        sketch.wall("U", List.of(new Point(0, 4), new Point(0, 0), new Point(4, 0), new Point(4, 4)));
        sketch.slab("Floor", -0.1, -0.1, 4.1, 4, 2.5);
        Solved solved = sketch.solve();
        assertThat(SupportLine.under(List.of(solved.analysis().shares().of(solved.deck("Floor")))))
                .hasSize(3);
    }

    /** The wall has a door in its middle third. Its line starts at bin 5, and each bin is 0.2 m. */
    @ParameterizedTest
    @CsvSource({"4, 4, 0, 8, 0", "0, 6, 0, 0, 6", "-2, -2, -2, -2, -2", "6, 2, -2, 6, 0"})
    void loadThatAFloorShiftsOntoAWallGoesToItsPiers(
            double start, double door, double end, double onStart, double onDoor) {
        sketch.wall("A", 0, 0, 3, 0).opening(1, 2, 0, 2);
        Solved solved = sketch.solve();
        SupportLine line = new SupportLine(
                new Support(solved.panel("A"), new Point(0, 0), new Point(3, 0), 0.1, Rule.TOUCHES), 5, 15, List.of());
        double[][] shifted = new double[1][20];
        shifted[0][7] = start;
        shifted[0][12] = door;
        shifted[0][17] = end;
        NetShift.keep(solved.analysis().connections(), line, shifted);
        near(shifted[0][7], onStart);
        near(shifted[0][12], onDoor);
    }

    @Test
    void anOutlineFitsItsCellsAtEveryEighthOfATurn() {
        Point direction = new Point(0.6, 0.8);
        Point origin = new Point(10, 20);
        Octagon octagon = new Octagon(origin, direction);
        octagon.add(new Cells.Cell(origin.plus(direction, 3).plus(direction.left(), 5), 2, 1, 2));
        octagon.add(new Cells.Cell(origin.plus(direction, 5).plus(direction.left(), 6), 2, 1, 2));
        // Along, across and on the diagonals it reaches to 2..6, 4.5..6.5, 7..12 and 0..3.
        assertThat(octagon.outline())
                .extracting(corner -> Math.round(10 * corner.minus(origin).dot(direction)) + "/"
                        + Math.round(10 * direction.cross(corner.minus(origin))))
                .startsWith("60/60", "55/65", "35/65", "20/50", "25/45", "45/45");
    }

    /** The walls stand at 0, 4 and 8 m, and the overhang past the last grows from nothing to 1.6 m. */
    @Test
    void stripsEndAtASkewEdge() {
        crossWalls(4, 0, 4, 8);
        strips("Floor", 0, 0, 10, 4)
                .outline(
                        List.of(new Point(0, 0), new Point(8, 0), new Point(9.6, 4), new Point(0, 4), new Point(0, 0)));
        Solved solved = sketch.solve();
        // An overhang a adds a²/2 of moment at the last wall, and lifts the middle one by 3/8 of that.
        double moment = 4 * 1.6 * 1.6 / 3 / 2;
        about(area(solved, "Floor", "W4.0"), 20 - 0.375 * moment, 0.3);
        about(area(solved, "Floor", "W8.0"), 6 + 3.2 + 0.3125 * moment, 0.3);
    }

    @Test
    void wallsThatStandCloseTogetherActAsOneAtTheirMiddle() {
        crossWalls(4, 0, 4, 4.6, 8.6);
        strips("Floor", 0, 0, 8.6, 4);
        Solved solved = sketch.solve();
        about(area(solved, "Floor", "W0.0"), 4 * 0.375 * 4.3, 0.3);
        about(area(solved, "Floor", "W4.0"), 4 * 0.625 * 4.3, 0.3);
    }

    @Test
    void aHoleTakesItsWeightOffTheStripsThatCrossIt() {
        crossWalls(4, 0, 4, 8);
        strips("Floor", 0, 0, 8, 4).without(1, 1, 3, 3);
        // A load at a gives a·(3l² − a²)/2l³ to the middle wall, which is 43/64 on average from 1 to 3 m.
        about(area(sketch.solve(), "Floor", "W4.0"), 20 - 4 * 43 / 64.0, 0.3);
    }

    @Test
    void piecesAreJoinedWhateverOrderTheyComeIn() {
        crossWalls(4, 0, 4, 8);
        strips("East", 4, 0, 8, 4);
        strips("West", 0, 0, 4, 4);
        Solved solved = sketch.solve();
        about(area(solved, "East", "W4.0") + area(solved, "West", "W4.0"), 20, 0.3);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.1, 4, true", "0, 0.12, 4, false", "90, 0, 4, false", "0, 0, 0.4, false", "0, 0, 0.7, true"})
    void piecesAreCastAsOneIfTheyShareAnEdgeHalfTheirDepthAndTheirSpan(
            double degrees, double step, double edge, boolean joined) {
        // The middle wall is loaded alike from the left at one end and from the right at the other.
        sketch.tied("W8.0.piers.heaviest", "W8.0.piers.lightest");
        crossWalls(8, 0, 4, 8, 12, 16);
        strips("West", 0, 0, 8, 4);
        sketch.slab("East", 8, 4 - edge, 16, 8, 2.5 + step)
                .oneWay(degrees)
                .continuous(true)
                .with(SlabSettings.METHOD, SlabSettings.BY_PLATE);
        Solved solved = sketch.solve();
        assertThat(solved.analysis()
                                .shares()
                                .floorOf(solved.deck("West"))
                                .decks()
                                .size()
                        == 2)
                .isEqualTo(joined);
    }

    @Test
    void piecesOfAFloorAreListedByTheirPlace() {
        crossWalls(4, 0, 4, 8);
        strips("North east", 4, 2, 8, 4);
        strips("North west", 0, 2, 4, 4);
        strips("South", 0, 0, 8, 2);
        Solved solved = sketch.solve();
        assertThat(solved.analysis().shares().floorOf(solved.deck("South")).decks())
                .extracting(Solved::nameOf)
                .containsExactly("South", "North west", "North east");
    }

    @Test
    void simpleSpansAndSmallSlabsNeedNoBeamTheory() {
        crossWalls(4, 0, 4, 10, 10.9, 11.8);
        strips("One", 0, 0, 4, 2);
        strips("Other", 0, 2, 4, 4);
        strips("Step", 10, 0, 11.8, 1);
        Solved solved = sketch.solve();
        assertThat(Stream.of("One", "Step")
                        .map(name -> solved.slab(name).loads().method()))
                .containsOnly(SlabLoads.Method.TRIBUTARY);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void aLongOverhangBesideAnotherWallLeansOnThatWall(boolean continuous) {
        crossWalls(2, 0, 4, 8);
        sketch.wall("Side", 8.5, 0, 14, 0);
        strips("Floor", 0, 0, 14, 2).continuous(continuous);
        Solved solved = sketch.solve();
        assertThat(area(solved, "Floor", "Side")).isBetween(6.5, 12.0);
        List<Pier> side = solved.wall("Side").piers();
        assertThat(side.get(0).heaviest().sum().permanent()).isLessThan(5 * 2 * 1.3);
    }

    /** The overhang's 3.5 m pull 6.1 m of slab off the wall 1 m behind, which has only 3 m, so the next holds the rest. */
    @Test
    void aCantileverLiftsOffTheWallBehindAndIsHeldByTheNext() {
        crossWalls(4, 0, 5, 6);
        sketch.slab("Floor", 0, 0, 9.5, 4, 2.5).oneWay(0);
        Solved solved = sketch.solve();
        assertThat(area(solved, "Floor", "W5.0")).isBetween(-1.3, 1.3);
        assertThat(area(solved, "Floor", "W0.0")).isLessThan(10 - 1.5);
    }

    @ParameterizedTest
    @CsvSource({"3, 4", "5, 4"})
    void aTwoWayPanelSpansItsShorterWay(double width, double length) {
        sketch.box("", length, width, 0, 2.5);
        sketch.slab("Floor", -0.1, -0.1, length + 0.1, width + 0.1, 2.5);
        near(sketch.solve().slab("Floor").loads().span(), Math.min(width, length));
    }

    @ParameterizedTest
    @CsvSource({"ROOF, true, 0", "ROOF, false, 1", "FLOOR, true, 1"})
    void onlyALightRoofIsBelievedOverTwelveMetres(Slab.Use use, boolean light, int findings) {
        crossWalls(20, 0, 16);
        sketch.slab("Floor", 0, 0, 16, 20, 2.5)
                .use(use)
                .of(light ? Sketch.TIMBER : Sketch.CONCRETE)
                .spans(Slab.Spans.ONE_WAY);
        assertThat(sketch.solve().found("long-span")).hasSize(findings);
    }

    @Test
    void aFloorSpansSquareToMostOfItsWalls() {
        sketch.wall("Skew", 0, 0, 3, 1);
        sketch.wall("One", 0, 2, 2.5, 2);
        sketch.wall("Other", 0, 5, 2.5, 5);
        sketch.slab("Floor", 0, 0, 2.5, 5, 2.5)
                .of(Sketch.TIMBER)
                .outline(List.of(
                        new Point(0, 0), new Point(3, 1), new Point(2.5, 5.1), new Point(-0.3, 5.1), new Point(0, 0)));
        near(Math.abs(sketch.solve().slab("Floor").loads().direction().y()), 1);
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 1"})
    void aPitchedRoofSpansDownItsSlopeIfAWallRunsAlongIt(boolean eaves, double alongX) {
        sketch.wall("West", 0, 0, 0, 4).heads(2.5, 4.5);
        sketch.wall("East", 3, 0, 3, 4).heads(2.5, 4.5);
        sketch.wall("Eaves", 0.1, 0, eaves ? 2.9 : 0.9, 0);
        sketch.slab("Roof", 0, 0, 3, 4, 2.5).pitched(0, 0.5);
        assertThat(Math.abs(sketch.solve().slab("Roof").loads().direction().x()))
                .isCloseTo(alongX, within(1e-9));
    }

    /** A post 1 m out on an overhang is spread over its own 0.2 m and that 1 m, and levers 1.25 times its load onto the wall. */
    @Test
    void aLoadOnAnOverhangSpreadsOnItsWayToTheWall() {
        crossWalls(12, 0, 4);
        sketch.slab("Floor", 0, 0, 5.5, 12, 2.5).oneWay(0);
        double before = sketch.solve().pier("W4.0").heaviest().sum().permanent();
        sketch.column("Post", 5, 6, 2.7, 102.7);
        Solved solved = sketch.solve();
        about(solved.pier("W4.0").heaviest().sum().permanent() - before, 125 / 1.5, 8);
        about(5 * (2 - 1.125 / 4) - solved.pier("W0.0").lightest().sum().permanent(), 25 / 5.2, 3);
    }

    @Test
    void theSlabOverAWallIsSplitAtItsMiddle() {
        crossWalls(4, 0, 3.13, 7);
        sketch.slab("Floor", 0, 0, 7, 4, 2.5).oneWay(0);
        HeadLoad load = sketch.solve().pier("W3.13").heaviest();
        about(load.left().permanent(), 5 * 3.13 / 2, 0.2);
        about(load.right().permanent(), 5 * 3.87 / 2, 0.2);
    }
}
