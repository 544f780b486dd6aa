package org.wallcheck.engine.internal.system.lammi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.check;
import static org.wallcheck.engine.internal.system.Fixtures.figure;
import static org.wallcheck.engine.internal.system.Fixtures.lintel;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Fixtures;
import org.wallcheck.engine.internal.system.LintelBuilder;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.internal.system.WallBuilder;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Status;

/** Lintels, and the rules for a whole wall or building. */
class LammiWallTest {
    private static final LammiSystem SYSTEM = LammiSystem.ALL.get(1);

    @ParameterizedTest
    @CsvSource({
        "plain, 2.4, 0.2, 7.2", "plain, 2.403, 0.197, 7.2", "plain, 1.0, 0.6, 60", "plain, 2.0, 0.59, 17.3",
        "plain, 3.0, 1.5, 13.4", "plain, 3.01, 0.6, 0", "plain, 1.0, 0.19, 0", "stirrups, 1.8, 0.2, 22.3",
        "stirrups, 3.0, 0.4, 20", "stirrups, 3.2, 0.4, 0", "composite, 2.6, 0.6, 23", "composite, 4.4, 0.2, 3",
        "composite, 4.6, 0.2, 0", "composite, 5.0, 0.4, 9", "composite, 5.1, 0.6, 0"
    })
    void lintelGoesByTypeSpanAndWholeCourses(String type, double span, double depth, double resistance) {
        Check check =
                run(lintel(span, depth).selfWeight(1), "lintel", type).checks().get(0);
        assertThat(check.id()).isEqualTo("lintel");
        assertThat(check.resistance()).isEqualTo(resistance);
        assertThat(check.status()).isEqualTo(resistance > 0 ? Status.PASS : Status.FAIL);
    }

    @ParameterizedTest
    @CsvSource({"plain, 1.0, 11", "stirrups, 1.5, 20", "stirrups, 1.6, 0", "composite, 1.0, 11"})
    void cantileverHasItsOwnTables(String type, double span, double resistance) {
        Calculation result = run(lintel(span, 0.4).bearings(1, 0).selfWeight(4), "lintel", type);
        assertThat(check(result, "lintel").resistance()).isEqualTo(resistance);
        assertThat(check(result, "lintel-reaction").demand()).isCloseTo(2 * span, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"ordinary, 29.9, PASS", "ordinary, 30.1, FAIL", "strengthened, 44.9, PASS", "strengthened, 45.1, FAIL"})
    void reactionIsLimitedTo30Or45(String support, double load, Status status) {
        LintelBuilder lintel = lintel(2, 0.4).load(Actions.ZERO, actions(load, 0), Actions.ZERO);
        assertThat(run(lintel, "lintel", "stirrups", "lintel_support", support).checks())
                .hasSize(2)
                .allMatch(each -> each.status() == status);
    }

    @Test
    void strengthenedSupportsDoNotHelpALintelThatShearGoverns() {
        assertThat(check(run(lintel(2.4, 0.4), "lintel_support", "strengthened"), "lintel")
                        .resistance())
                .isEqualTo(12.8);
    }

    @Test
    void innerLeafTakesTheFloorAndHalfTheLintelsWeight() {
        LintelBuilder lintel =
                lintel(1, 0.4).load(Actions.ZERO, actions(20, 5), actions(3, 0)).selfWeight(2);
        assertThat(check(run(lintel), "lintel").demand()).isEqualTo(26);
    }

    @ParameterizedTest
    @CsvSource({"0.6, 9.5, 20", "1.0, 7.5, 20", "2.4, 2.75, 10"})
    void pointLoadSpreadsThroughTheWallAboveThreeCourses(double depth, double moment, double reaction) {
        // R·(1.05/2 − w/4), for 40 kN on 0.2 m, on 0.6 m, and on 2 m of which half is over the opening.
        LintelBuilder lintel = lintel(1, depth).bearings(2, 2).point(0.5, 0.2, actions(40, 0));
        assertThat(check(run(lintel), "lintel-moment").demand()).isCloseTo(moment, within(1e-9));
        assertThat(check(run(lintel), "lintel-reaction").demand()).isCloseTo(reaction, within(1e-9));
    }

    /** 10 kN on one course of 1.2 m, whose d is 170 mm. */
    @ParameterizedTest
    @CsvSource({"plain, 0.6, 5", "plain, 0.36, 7", "plain, 0.17, 4.29", "stirrups, 0.17, 8.58"})
    void shearFromAPointLoadIsRelievedOnlyNearTheSupportOfAPlainLintel(String type, double place, double shear) {
        Calculation result = run(lintel(1.2, 0.2).point(place, 0.02, actions(10, 0)), "lintel", type);
        assertThat(check(result, "lintel-shear").demand()).isCloseTo(shear, within(0.01));
        assertThat(check(result, "lintel-reaction").demand()).isCloseTo(10 * (1 - place / 1.2), within(1e-9));
    }

    @Test
    void aPointLoadAtTheTipOfACantileverCountsByItsMoment() {
        Calculation result = run(lintel(1, 0.4).bearings(1, 0).point(0.9, 0.2, actions(5, 0)));
        assertThat(check(result, "lintel").demand()).isCloseTo(2 * 5 * 0.9, within(1e-9));
        assertThat(check(result, "lintel-reaction").demand()).isCloseTo(5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"EI 240, PASS", "EI 360, FAIL"})
    void aWallThatDoesNotBearIsEim240(String rating, Status status) {
        assertThat(review(List.of(lammi().notBearing().fireRating(rating).demand()))
                        .wallChecks()
                        .get(1))
                .extracting(Check::status)
                .containsExactly(status);
    }

    /** With one joint each half has a gable and both long walls. With two, the middle part has no cross wall. */
    @ParameterizedTest
    @CsvSource({"15, PASS", "10, NOT_CHECKED"})
    void eachPartBetweenMovementJointsNeedsThreeStabilisingWalls(double spacing, Status status) {
        assertThat(review(box(30, 4, "joint_spacing", spacing)).wallChecks().get(0))
                .extracting(Check::status)
                .containsExactly(status);
    }

    @Test
    void aPartBeyondADrawnJointFailsWithoutACrossWall() {
        List<WallDemand> walls = new ArrayList<>(box(10, 4));
        for (int side = 0; side < 2; side++) {
            walls.add(lammi().key(10 + side)
                    .placed(new Point(10.22, 6 * side), new Point(20, 6 * side), 2.6)
                    .with(pier(9.78, 2.6).build())
                    .demand());
        }
        assertThat(review(walls).wallChecks().get(0)).extracting(Check::status).containsExactly(Status.PASS);
        assertThat(review(walls).wallChecks().get(10)).extracting(Check::status).containsExactly(Status.FAIL);
    }

    @Test
    void nothingPassesOffTheEndOfALintelTable() {
        Random random = new Random(9);
        for (int i = 0; i < 300; i++) {
            LintelType type = LintelType.ALL.get(random.nextInt(3));
            boolean cantilever = random.nextBoolean();
            double span = (cantilever ? 1.5 : type == LintelType.COMPOSITE ? 5 : 3) + random.nextDouble(0.01, 3);
            LintelBuilder lintel = lintel(span, random.nextDouble(0.2, 2)).bearings(1, cantilever ? 0 : 1);
            Calculation result = run(lintel, "lintel", type.label, "lintel_support", "strengthened");
            assertThat(check(result, "lintel").status()).isEqualTo(Status.FAIL);
            assertThat(check(result, "lintel").reason()).isNotBlank();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "REI 60|PASS",
                "F30-A|PASS",
                "1 HR|PASS",
                "REI90|FAIL",
                "1,5 h|FAIL",
                "2-hour|FAIL",
                "90/60/60|FAIL",
                "CF 1h30|FAIL",
                "3/4 HR|PASS",
                "F90-A|FAIL",
                "REI120|FAIL",
                "1 1/2 hr|FAIL",
                "feuerhemmend|PASS",
                "EI 60 (EN 13501-2)|PASS",
                "A1|NOT_CHECKED",
                "Fire Rating|NOT_CHECKED"
            })
    void fireRatingIsComparedWithReim60(String rating, Status status) {
        assertThat(check(SYSTEM.wall(lammi().fireRating(rating).subject()), "fire")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void wallHasLeastBarsAndConcreteAndItsQuantities() {
        Calculation result = SYSTEM.wall(lammi().subject());
        assertThat(result.checks()).hasSize(2).allMatch(each -> each.status() == Status.PASS);
        assertThat(figure(result.figures(), "blocks").value()).isEqualTo(125);
        assertThat(figure(result.figures(), "concrete").value()).isCloseTo(1.875, within(1e-9));
        assertThat(SYSTEM.wall(lammi().options("horizontal_bars", "none", "concrete", "C20/25")
                                .subject())
                        .checks())
                .allMatch(each -> each.status() == Status.FAIL);
    }

    @Test
    void modularBoxOf15MetresNeedsNoAdvice() {
        assertThat(rules(box(15, 4))).isEmpty();
    }

    @Test
    void eachCauseGivesOneFinding() {
        assertThat(rules(box(15.2, 4))).containsExactly("lammi-movement-joints");
        assertThat(rules(box(15.2, 4, "joint_spacing", 8))).isEmpty();
        assertThat(rules(box(10.1, 4))).containsExactly("lammi-module");
        assertThat(rules(box(10, 3))).isEmpty();
        assertThat(rules(box(10, 2))).containsExactly("lammi-stabilising-walls");
    }

    @Test
    void defaultsAreListedUntilTheyAreSet() {
        assertThat(review(box(10, 4)).assumptions())
                .anyMatch(each -> each.setting().contains("\nbars = "));
        assertThat(review(box(10, 4, "bars", "8@400")).assumptions())
                .noneMatch(each -> each.setting().contains("\nbars = "));
    }

    private static List<WallDemand> box(double length, int sides, Object... settings) {
        List<Point> corners = List.of(new Point(0, 0), new Point(length, 0), new Point(length, 6), new Point(0, 6));
        List<WallDemand> walls = new ArrayList<>();
        for (int i = 0; i < sides; i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % 4);
            walls.add(lammi().key(i)
                    .placed(from, to, 2.6)
                    .options(settings)
                    .with(pier(from.distance(to), 2.6).build())
                    .demand());
        }
        return walls;
    }

    private static Review review(List<WallDemand> walls) {
        return SYSTEM.review(List.of(), Fixtures.design(Basis.DEFAULT, walls, List.of()));
    }

    private static List<String> rules(List<WallDemand> walls) {
        return review(walls).findings().stream().map(Finding::rule).toList();
    }

    private static WallBuilder lammi() {
        return wall(SYSTEM.id(), 0.4).outside(Side.RIGHT);
    }

    private static Calculation run(LintelBuilder lintel, Object... settings) {
        return SYSTEM.lintel(lammi().options(settings).unfactored(), lintel.build());
    }
}
