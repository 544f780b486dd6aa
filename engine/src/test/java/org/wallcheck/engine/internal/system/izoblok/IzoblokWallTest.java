package org.wallcheck.engine.internal.system.izoblok;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.check;
import static org.wallcheck.engine.internal.system.Fixtures.figure;
import static org.wallcheck.engine.internal.system.Fixtures.lintel;
import static org.wallcheck.engine.internal.system.Fixtures.options;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Fixtures;
import org.wallcheck.engine.internal.system.LintelBuilder;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.internal.system.WallBuilder;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Status;

/** Lintels, and the rules for a whole wall or building. */
class IzoblokWallTest {
    private static final WallSystem SYSTEM = IzoblokSystem.named("izoblok-30/7").orElseThrow();

    /** Two 10 mm bars at yield, in kN. */
    private static final double STEEL = 157.08 * 0.435;

    @ParameterizedTest
    @CsvSource({"0.75, 16", "0.7, 8"})
    void shallowLintelIsPartlyFixedWhereItsTopBarsFit(double bearing, double divisor) {
        // The cut-outs hold 8 MPa · 93.75 mm · 80 mm = 60 kN, less than the bars.
        Check check = check(run(loaded(lintel(2, 0.5), 20).bearings(1, bearing)), "lintel");
        assertThat(check.resistance()).isCloseTo(divisor * 60 * (0.46 - 0.04) / (2.1 * 2.1), within(1e-6));
    }

    @Test
    void deepLintelHasALeverOfHalfItsHeight() {
        Calculation result = run(loaded(lintel(1, 0.6), 30));
        assertThat(check(result, "lintel").resistance()).isCloseTo(8 * STEEL * 0.3 / (1.05 * 1.05), within(0.01));
        assertThat(figure(result.figures(), "lintel-steel").value())
                .isCloseTo(30 * 1.05 * 1.05 / 8 / 0.3 / 0.435, within(0.01));
    }

    @Test
    void floorAboveTheLoadTriangleIsCarriedByArching() {
        assertThat(check(run(loaded(lintel(1, 0.86), 30)), "lintel").demand()).isEqualTo(30);
        assertThat(check(run(loaded(lintel(1, 1), 30).selfWeight(4)), "lintel").demand())
                .isCloseTo(2.0 / 3 * 4 * 0.866, within(0.001));
        assertThat(check(run(loaded(lintel(1, 1), 30).bearings(0.4, 1)), "lintel")
                        .demand())
                .isEqualTo(30);
    }

    @Test
    void shearBeyondTheConcreteNeedsStirrups() {
        LintelBuilder lintel = loaded(lintel(1.5, 0.25), 25).bearings(1, 1);
        Check plain = check(run(lintel, "lintel", "plain"), "lintel-shear");
        double stress = 0.12 * (1 + Math.sqrt(200.0 / 210)) * Math.cbrt(100 * 157.08 / (93.75 * 210) * 12);
        assertThat(plain.resistance()).isCloseTo(stress * 93.75 * 0.21, within(0.01));
        assertThat(plain.status()).isEqualTo(Status.FAIL);
        assertThat(check(run(lintel), "lintel-shear").status()).isEqualTo(Status.PASS);
        assertThat(figure(run(lintel).figures(), "lintel-stirrups").value())
                .isCloseTo(0.75 - plain.resistance() / 25, within(1e-6));
    }

    @Test
    void lintelWithoutDepthOrAnchorageDoesNotPass() {
        assertThat(check(run(loaded(lintel(1, 0.14), 1)), "lintel").status()).isEqualTo(Status.FAIL);
        assertThat(check(run(loaded(lintel(1, 0.15), 1)), "lintel").status()).isEqualTo(Status.PASS);
        assertThat(check(run(loaded(lintel(1, 0.5), 1).bearings(0.9, 0)), "lintel")
                        .status())
                .isEqualTo(Status.NOT_CHECKED);
        assertThat(check(run(loaded(lintel(1, 0.5), 1).bearings(1, 0)), "lintel")
                        .status())
                .isEqualTo(Status.PASS);
    }

    @Test
    void weightIsFourBlocksAndTheirConcrete() {
        Options given = options("block_weight", 0.15, "concrete_volume", 0.12, "plaster", 0.4);
        assertThat(SYSTEM.weight(given).orElseThrow()).isCloseTo(0.6 + 2.76 + 0.4, within(1e-9));
        assertThat(figure(SYSTEM.wall(izoblok().subject()).figures(), "blocks").value())
                .isEqualTo(60);
    }

    @ParameterizedTest
    @CsvSource({"4x10, PASS", "4x8, FAIL", "none, FAIL"})
    void ringBeamNeedsFourBars(String bars, Status status) {
        assertThat(check(SYSTEM.wall(izoblok().options("ring_beam", bars).subject()), "ring-beam")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void exampleOf322() {
        double[][] walls = {{12, 0.15}, {7.2, 0.13}, {5, 0.13}, {6, 0.13}, {7, 0.15}, {3, 0.15}};
        List<Bracing.Brace> braces = Arrays.stream(walls)
                .map(wall -> new Bracing.Brace(wall[0], wall[1], 12.5, 23))
                .toList();
        assertThat(Bracing.greatestFacade(braces, 4, new ArrayList<>())).isCloseTo(33.17, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({
        "12, 8, CONCRETE, 2.75, 3.2.1, PASS",
        "12.1, 8, CONCRETE, 2.75, 3.2.2, PASS",
        "8, 6, LIGHT, 2.75, 3.2.1, PASS",
        "8.1, 6, LIGHT, 2.75, 3.2, NOT_CHECKED",
        "30, 8, CONCRETE, 2.75, 3.2.2, NOT_CHECKED",
        "12.1, 8, CONCRETE, 3.6, 3.2, NOT_CHECKED",
        "6, 1.3, LIGHT, 2.75, 3.2, NOT_CHECKED"
    })
    void bracingGoesBySpacingThenByFormula(
            double length, double width, Pier.Head head, double height, String clause, Status status) {
        Check check = review(length, width, head, height).wallChecks().get(0).get(0);
        assertThat(check.clause()).endsWith(clause);
        assertThat(check.status()).isEqualTo(status);
    }

    @Test
    void formulaCountsTheGables() {
        double o = 15 * 0.15 * 0.15 * 23;
        assertThat(review(20, 8, Pier.Head.CONCRETE, 2.75)
                        .wallChecks()
                        .get(0)
                        .get(0)
                        .resistance())
                .isCloseTo(0.03 * (3 + o) * 8 * (16 - 8) + 4, within(1e-6));
    }

    @Test
    void moduleIsOneFinding() {
        assertThat(review(10, 8, Pier.Head.CONCRETE, 3.5).findings()).isEmpty();
        assertThat(review(10.2, 8, Pier.Head.CONCRETE, 3.6).findings())
                .extracting(Finding::rule)
                .containsExactly("izoblok-module");
    }

    @ParameterizedTest
    @CsvSource({"3.5, PASS", "3.5000001, PASS", "3.6, NOT_CHECKED"})
    void aWallBeyondTheRangeOfTheSimplifiedDesignDoesNotPass(double height, Status status) {
        assertThat(review(10, 8, Pier.Head.CONCRETE, height).wallChecks().get(0))
                .filteredOn(check -> check.id().equals("range"))
                .extracting(Check::status)
                .containsExactly(status);
    }

    @Test
    void aPointLoadOnALintelActsWhereItStands() {
        // 40 kN on 0.1 m at a quarter of 2 m: R = 30 kN, and M = 30·0.45 + 30²/(2·400) under the load.
        Calculation result = run(lintel(2, 0.5).point(0.5, 0.1, actions(40, 0)));
        assertThat(check(result, "lintel-shear").demand()).isCloseTo(30, within(1e-9));
        assertThat(check(result, "lintel").demand()).isCloseTo(8 * 14.625 / 4, within(1e-9));
        // The seat runs from 50 mm left of the middle outwards, and the core ends at 110 mm.
        assertThat(check(result, "local-bearing").resistance()).isCloseTo(0.84 * 100 * 60 * 6.4 / 1000, within(0.01));
    }

    private static Review review(double length, double width, Pier.Head head, double height) {
        List<Point> corners =
                List.of(new Point(0, 0), new Point(length, 0), new Point(length, width), new Point(0, width));
        List<WallDemand> walls = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % 4);
            Pier pier = pier(from.distance(to), height).head(head).build();
            walls.add(izoblok().key(i).placed(from, to, height).with(pier).demand());
        }
        return SYSTEM.review(List.of(), Fixtures.design(Basis.DEFAULT, walls, List.of()));
    }

    private static LintelBuilder loaded(LintelBuilder lintel, double load) {
        return lintel.load(Actions.ZERO, actions(load, 0), Actions.ZERO);
    }

    private static WallBuilder izoblok() {
        return wall(SYSTEM.id(), 0.3).outside(Side.RIGHT);
    }

    private static Calculation run(LintelBuilder lintel, Object... settings) {
        return SYSTEM.lintel(izoblok().options(settings).unfactored(), lintel.build());
    }
}
