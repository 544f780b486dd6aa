package org.wallcheck.engine.internal.plate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.wallcheck.engine.model.Point;

class PlateTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    /** kN/m for each m: 200 mm of masonry, 2.8 m high, and a support that hardly yields. */
    private static final double WALL = 5e6 * 0.2 / 2.8;

    private static final double RIGID = 1e9;

    /** A plate with one even load of 1 kN/m². */
    private record Floor(List<Piece> pieces, List<Prop> props, Plate plate) {
        static Floor of(List<Piece> pieces, List<Prop> props) throws Unsolvable {
            return new Floor(pieces, props, Plate.of(pieces, props));
        }

        static Floor of(Polygon plan, List<Prop> props, double cell) throws Unsolvable {
            List<Piece> pieces = List.of(new Piece(plan, 0.2));
            return new Floor(pieces, props, Plate.of(pieces, props, cell));
        }

        LoadCase even() {
            LoadCase load = plate.loadCase();
            for (int i = 0; i < pieces.size(); i++) {
                load.area(i, 1);
            }
            return load;
        }

        double[] heldDown() {
            return byProp(plate.heldDown().reactions(even()));
        }

        double[] resting(LoadCase load) throws Unsolvable {
            return byProp(plate.settle(load).reactions(load));
        }

        double[] byProp(double[] springs) {
            double[] sums = new double[props.size()];
            Arrays.setAll(
                    sums,
                    i -> Arrays.stream(springs, plate.firstSpring(i), plate.firstSpring(i + 1))
                            .sum());
            return sums;
        }
    }

    private static LinearRing ring(UnaryOperator<Point> move, double... xy) {
        Coordinate[] corners = new Coordinate[xy.length / 2 + 1];
        Arrays.setAll(corners, i -> {
            Point corner = move.apply(new Point(xy[2 * i % xy.length], xy[(2 * i + 1) % xy.length]));
            return new Coordinate(corner.x(), corner.y());
        });
        return FACTORY.createLinearRing(corners);
    }

    private static Polygon box(double left, double bottom, double right, double top) {
        return FACTORY.createPolygon(ring(point -> point, left, bottom, right, bottom, right, top, left, top));
    }

    private static Prop line(double x1, double y1, double x2, double y2, double stiffness) {
        return Prop.line(new Point(x1, y1), new Point(x2, y2), stiffness);
    }

    private static List<Prop> edges(double a, double b, double stiffness) {
        return List.of(
                line(0, 0, a, 0, stiffness),
                line(a, 0, a, b, stiffness),
                line(a, b, 0, b, stiffness),
                line(0, b, 0, 0, stiffness));
    }

    private static List<Prop> across(double width, double... places) {
        return Arrays.stream(places).mapToObj(x -> line(x, 0, x, width, RIGID)).toList();
    }

    /** Navier's double sine series for the deflection of a simply supported rectangle, times D. */
    private static double navier(double a, double b, Point at, Point pointLoad) {
        double sum = 0;
        for (int m = 1; m < 200; m++) {
            for (int n = 1; n < 200; n++) {
                double alpha = m * Math.PI / a;
                double beta = n * Math.PI / b;
                double load = pointLoad == null
                        ? 16.0 * (m % 2) * (n % 2) / (Math.PI * Math.PI * m * n)
                        : 4 / (a * b) * Math.sin(alpha * pointLoad.x()) * Math.sin(beta * pointLoad.y());
                sum += load
                        * Math.sin(alpha * at.x())
                        * Math.sin(beta * at.y())
                        / Math.pow(alpha * alpha + beta * beta, 2);
            }
        }
        return sum;
    }

    /** Reads the deflection, times D, from a spring too soft to matter. */
    private static double deflection(double cell, Point at, Point pointLoad) throws Unsolvable {
        List<Prop> props = new ArrayList<>(edges(6, 4, RIGID));
        props.add(Prop.point(at, 1e-3));
        Floor floor = Floor.of(box(0, 0, 6, 4), props, cell);
        LoadCase load =
                pointLoad == null ? floor.even() : floor.plate.loadCase().point(pointLoad, 1);
        return floor.byProp(floor.plate.heldDown().reactions(load))[4] / 1e-3 * 30e6 * 0.008 / 12 / 0.96;
    }

    @Test
    void deflectsAsNaviersSeries() throws Unsolvable {
        Point at = new Point(2.3, 1.7);
        Point load = new Point(4.1, 2.6);
        assertThat(deflection(0.25, at, null)).isCloseTo(navier(6, 4, at, null), withinPercentage(0.5));
        assertThat(deflection(0.25, at, load)).isCloseTo(navier(6, 4, at, load), withinPercentage(0.5));
    }

    @Test
    void theErrorFallsWithTheSquareOfTheCell() throws Unsolvable {
        Point middle = new Point(3, 2);
        double exact = navier(6, 4, middle, null);
        double coarse = Math.abs(deflection(0.8, middle, null) - exact);
        double medium = Math.abs(deflection(0.4, middle, null) - exact);
        double fine = Math.abs(deflection(0.2, middle, null) - exact);
        assertThat(medium).isLessThan(coarse / 3);
        assertThat(fine).isLessThan(medium / 3);
    }

    /** A column under the middle takes the load that undoes Navier's deflection there. */
    @Test
    void aColumnTakesWhatNaviersSeriesGives() throws Unsolvable {
        Point middle = new Point(5, 4);
        List<Prop> props = new ArrayList<>(edges(10, 8, RIGID));
        props.add(Prop.point(middle, RIGID));
        assertThat(Floor.of(box(0, 0, 10, 8), props, 0.5).heldDown()[4])
                .isCloseTo(navier(10, 8, middle, null) / navier(10, 8, middle, middle), withinPercentage(2));
    }

    @Test
    void bendsOneWayAsAContinuousBeam() throws Unsolvable {
        double[] two = Floor.of(box(0, 0, 10, 12), across(12, 0, 5, 10), 0.5).heldDown();
        assertThat(two[1] / 60).isCloseTo(1.25, withinPercentage(1));
        double[] three =
                Floor.of(box(0, 0, 15, 12), across(12, 0, 5, 10, 15), 0.5).heldDown();
        assertThat(three[0] / 60).isCloseTo(0.4, withinPercentage(1));
        assertThat(three[1] / 60).isCloseTo(1.1, withinPercentage(1));
    }

    @Test
    void aShortSpanLiftsOffUnlessAWallHoldsItDown() throws Unsolvable {
        Floor floor = Floor.of(box(0, 0, 7.8, 12), across(12, 0, 6, 7.8), 0.25);
        // As a cantilever, by moments about the first wall.
        double[] lifted = floor.resting(floor.even());
        assertThat(lifted[2]).isZero();
        assertThat(lifted[1] / 12).isCloseTo(7.8 * 3.9 / 6, withinPercentage(0.01));
        // M = (a³ + b³)/8(a + b) over the middle wall.
        double moment = (216 + 5.832) / (8 * 7.8);
        double[] held = floor.resting(floor.even().line(new Point(7.8, 0), new Point(7.8, 12), 60));
        assertThat(held[1] / 12).isCloseTo(3.9 + moment / 6 + moment / 1.8, withinPercentage(1.5));
    }

    @Test
    void cornersLiftAndNoSpringPulls() throws Unsolvable {
        Floor floor = Floor.of(box(-0.1, -0.1, 6.1, 6.1), edges(6, 6, WALL), 0.5);
        assertThat(floor.plate.heldDown().reactions(floor.even())[0]).isNegative();
        double[] springs = floor.plate.settle(floor.even()).reactions(floor.even());
        assertThat(springs[0]).isZero();
        assertThat(Arrays.stream(springs).min().orElseThrow()).isGreaterThan(-0.01 * 6.2 * 6.2 / 4);
    }

    @Test
    void piecesActAsOne() throws Unsolvable {
        List<Prop> props = across(8, 0, 5, 10);
        double[] whole =
                Floor.of(List.of(new Piece(box(0, 0, 10, 8), 0.2)), props).heldDown();
        double[] pieces = Floor.of(
                        List.of(new Piece(box(0, 0, 3.3, 8), 0.2), new Piece(box(3.3, 0, 10, 8), 0.2)), props)
                .heldDown();
        assertThat(pieces).containsExactly(whole, within(1e-3));
    }

    /** With rigidities 8 to 1 and load on the stiff span alone, M = q·l²/8 · 1/9. */
    @Test
    void eachPieceHasItsOwnDepth() throws Unsolvable {
        List<Piece> pieces = List.of(new Piece(box(0, 0, 5, 20), 0.3), new Piece(box(5, 0, 10, 20), 0.15));
        List<Prop> props = across(20, 0, 5, 10);
        Floor floor = new Floor(pieces, props, Plate.of(pieces, props, 10.0 / 79.5));
        double[] reactions = floor.byProp(
                floor.plate.heldDown().reactions(floor.plate.loadCase().area(0, 1)));
        assertThat(reactions[0] / 20).isCloseTo(2.5 - 25.0 / 72 / 5, withinPercentage(1));
    }

    /** An L with a slanted corner, a well, a balcony, a stub and a column. */
    private static Floor house(double degrees, double cell) throws Unsolvable {
        Point along = new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
        UnaryOperator<Point> move =
                point -> new Point(431_000, 5_800_000).plus(along, point.x()).plus(along.left(), point.y());
        Polygon plan = FACTORY.createPolygon(
                ring(move, 0, 0, 3, 0, 3, -1.6, 7, -1.6, 7, 0, 12, 0, 14, 2, 14, 6, 9, 6, 9, 11, 0, 11),
                new LinearRing[] {ring(move, 1, 7, 3, 7, 3, 10, 1, 10)});
        double[][] walls = {
            {0, 0, 12, 0},
            {12, 0, 14, 2},
            {14, 2, 14, 6},
            {14, 6, 9, 6},
            {9, 6, 9, 11},
            {9, 11, 0, 11},
            {0, 11, 0, 0},
            {0, 6, 4.5, 6},
            {9, 0, 9, 1.4}
        };
        List<Prop> props = new ArrayList<>();
        for (double[] wall : walls) {
            props.add(
                    Prop.line(move.apply(new Point(wall[0], wall[1])), move.apply(new Point(wall[2], wall[3])), WALL));
        }
        props.add(Prop.point(move.apply(new Point(4.5, 3)), 1e6));
        return Floor.of(plan, props, cell);
    }

    @ParameterizedTest
    @ValueSource(doubles = {17, 45, 90, 133, 180, 301})
    void turningTheBuildingChangesNothing(double degrees) throws Unsolvable {
        Floor square = house(0, 0.5);
        Floor turned = house(degrees, 0.5);
        double[] expected = square.resting(square.even());
        double[] found = turned.resting(turned.even());
        for (int i = 0; i < found.length; i++) {
            assertThat(found[i]).isCloseTo(expected[i], within(0.01 * expected[i] + 0.01));
        }
    }

    @Test
    void theUsualGridIsCloseToOneFourTimesAsFine() throws Unsolvable {
        Floor usual = house(0, 0.5);
        Floor fine = house(0, 0.125);
        double[] expected = fine.resting(fine.even());
        double[] found = usual.resting(usual.even());
        for (int i = 0; i < found.length; i++) {
            assertThat(found[i]).isCloseTo(expected[i], within(0.04 * expected[i] + 0.1));
        }
    }

    @Test
    void reactionsBalanceAnyLoadInForceAndMoment() throws Unsolvable {
        Random random = new Random(15);
        for (int trial = 0; trial < 20; trial++) {
            Floor floor = house(360 * random.nextDouble(), 0.4 + 0.6 * random.nextDouble());
            Polygon plan = floor.pieces.get(0).plan();
            Point centre =
                    new Point(plan.getCentroid().getX(), plan.getCentroid().getY());
            // It may fall in the well, or off the slab.
            Point arm = new Point(14 * random.nextDouble() - 7, 14 * random.nextDouble() - 7);
            LoadCase load = floor.even().point(centre.plus(arm), 10);
            double[] springs = floor.plate.settle(load).reactions(load);
            Point moment = new Point(0, 0);
            for (int i = 0; i < springs.length; i++) {
                moment = moment.plus(floor.plate.placeOf(i).minus(centre), springs[i]);
            }
            assertThat(Arrays.stream(springs).sum()).isCloseTo(plan.getArea() + 10, withinPercentage(1e-5));
            // The stair that stands for the slanted edge moves the centroid by a fraction of a millimetre.
            assertThat(moment.distance(arm.times(10))).isLessThan(0.001 * plan.getArea());
        }
    }

    @Test
    void aWallBeyondTheSlabsEdgeStillCarriesIt() throws Unsolvable {
        double[] reactions = Floor.of(box(0.3, 0, 5, 6), across(6, 0, 5), 0.5).heldDown();
        assertThat(reactions[0]).isCloseTo(4.7 * 6 * 2.35 / 5, withinPercentage(1e-3));
    }

    @Test
    void casesThatAreMultiplesGiveMultiples() throws Unsolvable {
        Floor floor = house(0, 0.5);
        Point at = floor.plate.placeOf(3);
        List<LoadCase> loads = List.of(
                floor.even(),
                floor.plate.loadCase(),
                floor.plate.loadCase().area(0, 0.7),
                floor.even().point(at, 0.01));
        double[][] together = floor.plate.heldDown().reactions(loads);
        for (int i = 0; i < together.length; i++) {
            assertThat(together[i]).containsExactly(floor.plate.heldDown().reactions(loads.get(i)), within(1e-9));
        }
    }

    /** Three equal spans: 0.45 against 0.4 at an end, and 1.2 against 1.1 inside. */
    @Test
    void patternsRaiseReactionsAsOnAContinuousBeam() throws Unsolvable {
        Floor floor = Floor.of(box(0, 0, 15, 5), across(5, 0, 5, 10, 15), 0.5);
        double[] gains = floor.byProp(floor.plate.patternGains(floor.even()));
        assertThat(gains[0] / 25).isCloseTo(0.05, within(0.005));
        assertThat(gains[1] / 25).isCloseTo(0.1, within(0.01));
    }

    /** Of endless equal spans, a support takes 1.183 at most. Here far walls are raised together. */
    @Test
    void patternsOnALongFloorStayLocal() throws Unsolvable {
        double[] places = new double[21];
        Arrays.setAll(places, i -> 5.0 * i);
        Floor floor = Floor.of(box(0, 0, 100, 5), across(5, places), 0.5);
        assertThat(floor.byProp(floor.plate.patternGains(floor.even()))[10] / 25)
                .isCloseTo(0.183, within(0.025));
    }

    @Test
    void aSlabOnOneLineOrOverItsEdgeTips() throws Unsolvable {
        assertThatExceptionOfType(Unsolvable.class)
                .isThrownBy(() -> Floor.of(box(0, 0, 4, 4), across(4, 2), 0.5))
                .matches(failure -> failure.why() == Unsolvable.Why.TIPS);
        Floor overhung = Floor.of(box(0, 0, 6, 4), across(4, 0, 2), 0.5);
        assertThatExceptionOfType(Unsolvable.class)
                .isThrownBy(() -> overhung.plate.settle(overhung.even()))
                .matches(failure -> failure.why() == Unsolvable.Why.TIPS);
    }

    @Test
    void likeFloorsShareOnePlate() throws Unsolvable {
        LikePlates plates = new LikePlates();
        List<Prop> props = List.of(
                Prop.line(new Point(0, 0), new Point(0, 4), WALL), Prop.line(new Point(5, 0), new Point(5, 4), WALL));
        Plate first = plates.of(List.of(new Piece(box(0, 0, 5, 4), 0.2)), props);
        assertThat(plates.of(List.of(new Piece(box(0, 0, 5, 4), 0.2 + 1e-9)), props))
                .isSameAs(first);
        assertThat(plates.of(List.of(new Piece(box(0, 0, 5, 4), 0.22)), props)).isNotSameAs(first);
        List<Prop> stiffer = List.of(props.get(0), Prop.line(new Point(5, 0), new Point(5, 4), 1.01 * WALL));
        assertThat(plates.of(List.of(new Piece(box(0, 0, 5, 4), 0.2)), stiffer)).isNotSameAs(first);
    }

    @Test
    void aBeamsSpringsSagAsTheBeamDoes() {
        Prop beam = Prop.beam(new Point(0, 0), new Point(6.1, 0), 20_000, new double[] {0, 6.1}, RIGID);
        int parts = beam.stiffness().size();
        double sag = 6.1 / parts / beam.stiffness().get(parts / 2);
        assertThat(sag).isCloseTo(5 * Math.pow(6.1, 4) / (384 * 20_000), withinPercentage(0.5));
    }

    @Test
    void aPeakIsAveragedOverAMetreAndKeepsItsSum() {
        double[] reactions = {40, 20, 12, 8, 5, 6, 7, 8, 1, 1, 1, 5};
        Peaks.even(reactions, 3);
        assertThat(reactions).containsExactly(20, 20, 20, 20, 5, 6, 7, 8, 2, 2, 2, 2);
        double[] stub = {9, 3, 6, 2, 1};
        Peaks.even(stub, 1.2);
        assertThat(Arrays.stream(stub).sum()).isCloseTo(21, within(1e-12));
        assertThat(stub[0]).isCloseTo((9 + 3 + 3) / 2.5, within(1e-12));
    }

    @Test
    void aVastGridIsRefused() {
        assertThatExceptionOfType(Unsolvable.class)
                .isThrownBy(() -> Floor.of(box(0, 0, 5000, 5000), edges(5000, 5000, WALL), 1))
                .matches(failure -> failure.why() == Unsolvable.Why.TOO_LARGE);
    }

    @Test
    void threadsChangeNoDigit() throws Unsolvable {
        List<Prop> props = across(30, 0, 6, 12, 18, 24, 30);
        assertThat(Floor.of(box(0, 0, 30, 30), props, 0.5).heldDown())
                .containsExactly(Floor.of(box(0, 0, 30, 30), props, 0.5).heldDown());
    }
}
