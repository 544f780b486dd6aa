package org.wallcheck.engine.internal.path.brace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.internal.code.PeakPressure;
import org.wallcheck.engine.internal.demand.InPlane;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Site;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.FoundationLoad;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.Stability;

/** Wind on sketched buildings, against statics. Storeys are 2.5 m of wall and 0.2 m of slab, and the wind is 0.5 kN/m². */
class BraceTest {
    private static final Offset<Double> CLOSE = within(0.02);

    private final Sketch sketch = new Sketch();

    private void box(int storeys) {
        for (int storey = 0; storey < storeys; storey++) {
            sketch.box(" " + storey, 10, 6, 2.7 * storey, 2.7 * storey + 2.5);
            sketch.slab("Slab " + storey, -0.1, -0.1, 10.1, 6.1, 2.7 * storey + 2.5);
        }
    }

    private void parallelWalls(int storeys) {
        for (int storey = 0; storey < storeys; storey++) {
            sketch.wall("South " + storey, 0, 0, 10, 0).levels(2.7 * storey, 2.7 * storey + 2.5);
            sketch.wall("North " + storey, 0, 6, 10, 6).levels(2.7 * storey, 2.7 * storey + 2.5);
            sketch.slab("Slab " + storey, 0, -0.1, 10, 6.1, 2.7 * storey + 2.5);
        }
    }

    private static double shear(Solved solved, String wall) {
        return Objects.requireNonNull(
                solved.path().stability().windShear(solved.wall(wall).wall().id()));
    }

    private static InPlane inPlane(Solved solved, String wall) {
        return Objects.requireNonNull(solved.wall(wall).bracing().get("P1")).get(0);
    }

    private static Stability.Storey lowest(Solved solved) {
        List<Stability.Storey> storeys = solved.path().stability().storeys();
        return storeys.get(storeys.size() - 1);
    }

    private static List<Finding> findings(Solved solved) {
        return solved.path().findings().stream()
                .filter(finding -> finding.rule().startsWith("stability"))
                .toList();
    }

    private static Cause onlyCause(Solved solved, Finding.Severity severity) {
        assertThat(findings(solved)).extracting(Finding::severity).containsExactly(severity);
        assertThat(findings(solved).get(0).message()).isNotBlank();
        return findings(solved).get(0).cause();
    }

    @Test
    void aFloorTakesTheWindAboveMidHeight() {
        box(3);
        Solved solved = sketch.solve();
        Stability.Storey storey = lowest(solved);
        assertThat(storey.directions().get(0).wind()).isCloseTo(0.5 * 6.2 * (8.1 - 1.35), CLOSE);
        assertThat(storey.directions().get(1).wind()).isCloseTo(0.5 * 10.2 * (8.1 - 1.35), CLOSE);
        assertThat(storey.loadCentre().distance(new Point(5, 3))).isLessThan(0.01);
        assertThat(Objects.requireNonNull(storey.stiffnessCentre()).distance(new Point(5, 3)))
                .isLessThan(0.01);
        // Half each, and up to a twentieth more from the wind's torsion.
        assertThat(shear(solved, "West 0") / storey.directions().get(1).wind()).isBetween(0.505, 0.55);
        assertThat(findings(solved)).isEmpty();
    }

    @Test
    void theBuildingLeansWithItsWholeWeight() {
        box(3);
        Solved solved = sketch.solve();
        double lean = solved.path().equilibrium().applied().total() / (100 * Math.sqrt(8.1));
        assertThat(lowest(solved).directions().get(0).lean()).isCloseTo(lean, CLOSE);
        assertThat(inPlane(solved, "West 0").forces().leanShear()).isCloseTo(lean / 2, CLOSE);
    }

    @Test
    void momentsAddUpDownAWallAndReachItsFoundation() {
        box(3);
        Solved solved = sketch.solve();
        double moment = 2.7 * (shear(solved, "West 0") + shear(solved, "West 1") + shear(solved, "West 2"));
        assertThat(inPlane(solved, "West 0").forces().windMoment()).isCloseTo(moment, CLOSE);
        assertThat(Objects.requireNonNull(inPlane(solved, "West 0").hope())
                        .forces()
                        .windMoment())
                .isCloseTo(1.35 * shear(solved, "West 0"), within(0.5));
        FoundationLoad foot = solved.path().foundations().stream()
                .filter(load -> load.id().name().equals("West 0"))
                .findFirst()
                .orElseThrow();
        assertThat(foot.windMoment()).isCloseTo(moment, CLOSE);
        assertThat(foot.windShear()).isCloseTo(shear(solved, "West 0"), CLOSE);
    }

    /** North takes all the wind along it, and the side walls the couple about it. */
    @Test
    void threeWallsFollowFromStatics() {
        sketch.wall("North", 0, 6, 10, 6);
        sketch.wall("West", 0, 0, 0, 6);
        sketch.wall("East", 10, 0, 10, 6);
        sketch.slab("Slab", -0.1, 0, 10.1, 6.1, 2.5);
        Solved solved = sketch.solve();
        double along = 0.5 * 6.1 * 1.35;
        assertThat(shear(solved, "North")).isCloseTo(along, CLOSE);
        assertThat(lowest(solved).walls().get(1).shears().get(0)).isCloseTo(along * (2.95 + 0.05 * 6.1) / 10, CLOSE);
        assertThat(shear(solved, "West")).isCloseTo(0.5 * 10.2 * 1.35 * (0.5 + 0.05 * 10.2 / 10), CLOSE);
    }

    /** Cantilevers of 4 m and 1 m in one line, each as flexible as h³/3I + 1.2h/0.4A. */
    @Test
    void wallsShareByBendingAndShear() {
        box(1);
        sketch.wall("Long", 5, 0.4, 5, 4.4).thickness(0.2);
        sketch.wall("Short", 5, 4.6, 5, 5.6).thickness(0.2);
        sketch.wind = 0.1;
        Solved solved = sketch.solve();
        DoubleUnaryOperator flexibility = l -> Math.pow(2.7, 3) / (0.05 * l * l * l) + 3 * 2.7 / (0.2 * l);
        assertThat(shear(solved, "Long") / shear(solved, "Short"))
                .isCloseTo(flexibility.applyAsDouble(1) / flexibility.applyAsDouble(4), withinPercentage(1));
    }

    @Test
    void concreteIsSixTimesAsStiffAsMasonry() {
        box(1);
        sketch.wall("Brick", 5, 0.5, 5, 2.5);
        sketch.wall("Concrete", 5, 3.5, 5, 5.5).of(Sketch.CONCRETE);
        sketch.wind = 0.1;
        Solved solved = sketch.solve();
        assertThat(shear(solved, "Concrete") / shear(solved, "Brick")).isCloseTo(6, withinPercentage(1));
    }

    @Test
    void aWallDrawnInPiecesIsOneWall() {
        sketch.wall("South", 0, 0, 10, 0);
        sketch.wall("North", 0, 6, 10, 6);
        sketch.wall("West", 0, 0, 0, 6);
        sketch.wall("East 1", 10, 0, 10, 2);
        sketch.wall("East 2", 10, 2, 10, 6);
        sketch.slab("Slab", -0.1, -0.1, 10.1, 6.1, 2.5);
        Solved solved = sketch.solve();
        assertThat(inPlane(solved, "East 1").length()).isCloseTo(6, CLOSE);
        assertThat(3 * shear(solved, "East 1")).isCloseTo(shear(solved, "West"), CLOSE);
    }

    /** A flange is a fifth of the height wide, and carries at least its own 10 kN/m. */
    @Test
    void bondedCrossWallsHoldDownTheEnds() {
        box(1);
        sketch.wall("Free", 5, 1, 5, 5);
        Solved solved = sketch.solve();
        assertThat(inPlane(solved, "West 0").flanges()).isBetween(0.54 * 10, 40 * 0.2 * 2.7);
        assertThat(inPlane(solved, "Free").flanges()).isZero();
    }

    @Test
    void aPierThatWouldOverturnShedsItsShare() {
        box(1);
        sketch.wall("Stub", 5, 2, 5, 4).of(Sketch.CONCRETE);
        sketch.wind = 7;
        InPlane stub = inPlane(sketch.solve(), "Stub");
        double moment = 1.5 * (stub.forces().windMoment() + stub.forces().leanMoment());
        assertThat(moment / (0.9 * stub.load().permanent())).isCloseTo(2.0 / 3, withinPercentage(4));
    }

    @Test
    void aTimberFloorLoadsEachWallByItsWidth() {
        sketch.box("", 12, 6, 0, 2.5);
        sketch.wall("Middle", 6, 0, 6, 6);
        sketch.slab("Joists", -0.1, -0.1, 12.1, 6.1, 2.5).of(Sketch.TIMBER).oneWay(90);
        Solved solved = sketch.solve();
        assertThat(lowest(solved).stiff()).isFalse();
        assertThat(shear(solved, "Middle")).isCloseTo(0.5 * 6 * 1.35, CLOSE);
        assertThat(Objects.requireNonNull(inPlane(solved, "Middle").hope())
                        .condition()
                        .resolution()
                        .keys())
                .contains("stability.stiff_floors");
    }

    @Test
    void aTimberFloorPastItsLastWallIsAQuestion() {
        sketch.wall("North", 0, 6, 10, 6);
        sketch.wall("West", 0, 0, 0, 6);
        sketch.wall("East", 10, 0, 10, 6);
        sketch.slab("Joists", -0.1, 0, 10.1, 6.1, 2.5).of(Sketch.TIMBER);
        assertThat(onlyCause(sketch.solve(), Finding.Severity.WARNING).is(BraceCause.FLOOR_OVERHANGS))
                .isTrue();
        sketch.stability = Options.NONE.with("stiff_floors", true);
        assertThat(findings(sketch.solve())).isEmpty();
    }

    @Test
    void aPitchedRoofAndAParapetShowTheirHeight() {
        sketch.box("", 10, 6, 0, 2.5);
        sketch.slab("Slab", -0.1, -0.1, 10.1, 6.1, 2.5);
        sketch.wall("Parapet", -0.1, 0, 10.1, 0).levels(2.7, 3.7);
        assertThat(lowest(sketch.solve()).directions().get(1).wind()).isCloseTo(0.5 * 10.2 * 2.35, CLOSE);

        Sketch shed = new Sketch();
        shed.wall("South", 0, 0, 10, 0);
        shed.wall("North", 0, 6, 10, 6).levels(0, 3.7);
        shed.slab("Roof", 0, 0, 10, 6, 2.5).pitched(0, 0.2);
        // The floor is taken at the mean of its two edges, 3.3 m, and its top is at 3.9 m.
        assertThat(lowest(shed.solve()).directions().get(1).wind()).isCloseTo(0.5 * 10 * (3.9 - 1.65), within(0.2));
    }

    @Test
    void theSoilTakesNoWind() {
        box(2);
        sketch.groundLevel = 2.7;
        assertThat(lowest(sketch.solve()).directions().get(1).wind()).isCloseTo(0.5 * 10.2 * 2.7, CLOSE);
    }

    @Test
    void partsBetweenMovementJointsStandEachForItself() {
        box(1);
        sketch.wall("South", 10.13, 0, 20, 0);
        sketch.wall("North", 10.13, 6, 20, 6);
        sketch.slab("Slab", 10.13, -0.1, 20, 6.1, 2.5);
        Solved solved = sketch.solve();
        assertThat(solved.path().stability().storeys()).hasSize(2);
        assertThat(findings(solved))
                .singleElement()
                .satisfies(finding -> assertThat(finding.elements())
                        .extracting(Identity::name)
                        .containsExactly("South", "North"));
    }

    @Test
    void aFloorDrawnInPiecesIsOneFloor() {
        box(1);
        sketch.wall("Far south", 10.1, 0, 20, 0);
        sketch.wall("Far north", 10.1, 6, 20, 6);
        sketch.slab("Far slab", 10.1, -0.1, 20, 6.1, 2.5);
        Solved solved = sketch.solve();
        assertThat(solved.path().stability().storeys()).hasSize(1);
        assertThat(findings(solved)).isEmpty();
    }

    /** Each house has 5.2 m of face, and takes half of the storey that spans both. */
    @Test
    void aStoreyOverTwoPartsLoadsBoth() {
        for (int x : new int[] {0, 10}) {
            sketch.wall("South " + x, x, 0, x + 5, 0);
            sketch.wall("North " + x, x, 6, x + 5, 6);
            sketch.wall("West " + x, x, 0, x, 6);
            sketch.wall("East " + x, x + 5, 0, x + 5, 6);
            sketch.slab("Slab " + x, x - 0.1, -0.1, x + 5.1, 6.1, 2.5).oneWay(0);
            sketch.wall("Upper south " + x, x, 0, x + 5, 0).levels(2.7, 5.2);
            sketch.wall("Upper north " + x, x, 6, x + 5, 6).levels(2.7, 5.2);
        }
        sketch.wall("Upper west", 0, 0, 0, 6).levels(2.7, 5.2);
        sketch.wall("Upper east", 15, 0, 15, 6).levels(2.7, 5.2);
        sketch.slab("Roof", -0.1, -0.1, 15.1, 6.1, 5.2).oneWay(90);
        List<Stability.Storey> storeys = sketch.solve().path().stability().storeys();
        assertThat(storeys).hasSize(3);
        assertThat(storeys.subList(1, 3))
                .allSatisfy(storey -> assertThat(storey.directions().get(1).wind())
                        .isCloseTo(0.5 * (5.2 * 1.35 + 15.2 * 2.7 / 2), withinPercentage(1)));
    }

    @Test
    void parallelWallsFailOnceWhereNothingElseCouldBrace() {
        parallelWalls(8);
        sketch.wind = 2;
        Solved solved = sketch.solve();
        assertThat(onlyCause(solved, Finding.Severity.ERROR).is(BraceCause.UNBRACED))
                .isTrue();
        assertThat(solved.found("stability")).containsExactly("South 0", "North 0");
    }

    @Test
    void columnsOrTimberWallsMakeItAQuestion() {
        parallelWalls(1);
        sketch.wind = 20;
        assertThat(onlyCause(sketch.solve(), Finding.Severity.ERROR).is(BraceCause.UNBRACED))
                .isTrue();
        sketch.wall("Studs", 5, 0.1, 5, 5.9).of(Sketch.TIMBER);
        assertThat(onlyCause(sketch.solve(), Finding.Severity.WARNING).text()).contains("framed");
        sketch.column("Post", 2, 3, 0, 2.5);
        Cause cause = onlyCause(sketch.solve(), Finding.Severity.WARNING);
        assertThat(cause.text()).contains("columns");
        assertThat(cause.resolution().helpful().values()).containsKey("stability.designed_elsewhere");
    }

    @Test
    void wallsThroughOnePointCannotStopATwist() {
        sketch.wall("South", 0, 0, 6, 0);
        sketch.wall("West", 0, 0, 0, 6);
        sketch.column("Post", 5.9, 5.9, 0, 2.5);
        sketch.slab("Slab", -0.1, -0.1, 6, 6, 2.5);
        Object lack =
                onlyCause(sketch.solve(), Finding.Severity.WARNING).figures().get("lack");
        assertThat(lack).isEqualTo(BraceCause.TWISTS.cause());
    }

    @Test
    void swayFollowsTheHeightTheLoadAndTheRigidity() {
        parallelWalls(4);
        for (int storey = 0; storey < 4; storey++) {
            sketch.wall("Cross " + storey, 5, 1.5, 5, 4.5)
                    .levels(2.7 * storey, 2.7 * storey + 2.5)
                    .system("masonry", Options.NONE.with("fk", 10.0));
        }
        Solved solved = sketch.solve();
        Load load = solved.path().equilibrium().applied();
        double design = 1.35 * load.permanent() + 1.5 * load.imposed();
        Stability.Direction across = lowest(solved).directions().get(1);
        assertThat(across.sway()).isCloseTo(10.8 * Math.sqrt(design / (7e6 * 0.2 * 27 / 12)), within(0.001));
        assertThat(across.swayLimit()).isCloseTo(0.6, within(1e-9));
    }

    @Test
    void tooMuchSwayIsAQuestionThatCouplingMaySettle() {
        parallelWalls(4);
        for (int storey = 0; storey < 4; storey++) {
            sketch.wall("Cross " + storey, 5, 2.4, 5, 3.6)
                    .levels(2.7 * storey, 2.7 * storey + 2.5)
                    .system("masonry", Options.NONE.with("fk", 10.0));
        }
        assertThat(onlyCause(sketch.solve(), Finding.Severity.WARNING).is(BraceCause.SWAYS_UNCOUPLED))
                .isTrue();
        sketch.stability = Options.NONE.with("coupled_walls", true);
        assertThat(findings(sketch.solve())).isEmpty();
    }

    @Test
    void withNoWindOrAnotherDesignerNothingIsChecked() {
        parallelWalls(2);
        sketch.stability = Options.NONE.with("designed_elsewhere", "report 12");
        Solved solved = sketch.solve();
        assertThat(onlyCause(solved, Finding.Severity.INFO).text()).contains("report 12");
        assertThat(solved.wall("South 0").bracing()).isEmpty();
        assertThat(shear(solved, "South 0")).isPositive();
        sketch.wind = 0;
        assertThat(onlyCause(sketch.solve(), Finding.Severity.WARNING).is(BraceCause.NO_WIND))
                .isTrue();
    }

    /** q_p is 0.662 kN/m² at 8 m for 26 m/s in terrain III. With h/d over 1, D and E give 0.85·(0.8 + 0.5) and a little. */
    @Test
    void theSitesWindActsOnTheBuildingItsFacesAndItsParapet() {
        box(3);
        sketch.groundLevel = 0.1;
        sketch.site = new Site(new Site.Wind("EN", 26, "III", 1, 0, true), null, List.of());
        Solved solved = sketch.solve();
        double beyond = (8 / 6.2 - 1) / 4;
        double pressure = 0.662 * (0.85 + 0.15 * beyond) * (1.3 + 0.2 * beyond);
        assertThat(lowest(solved).directions().get(1).wind()).isCloseTo(pressure * 10.2 * 6.75, withinPercentage(0.5));
        // A square of 2.5 m at the corner: zone A for 1.24 m, then B, each a fifth of the way to c_pe,1, and c_pi.
        assertThat(solved.pier("South 1").wind()).isCloseTo(0.662 * ((1.24 + 0.86) / 2 + 0.2), withinPercentage(1));

        sketch.site = sketch.site.withPlainFaces();
        assertThat(sketch.solve().pier("South 1").wind()).isEqualTo(0.5);
    }

    /** The published parapet: 1.530 kN/m² over the first 0.6 m and 0.949 over the next 3.4 m, with q_p = 0.527 at 10 m. */
    @Test
    void aFreeWallTakesItsEndZones() {
        sketch.wall("Garden", 0, 0, 10, 0).levels(0, 2);
        Site.Wind wind = new Site.Wind("EN", 22.22, "III", 1, 0, true);
        sketch.site = new Site(wind, null, List.of());
        assertThat(sketch.solve().pier("Garden").wind())
                .isCloseTo(PeakPressure.at(wind, 2) / 0.527 * (0.6 * 1.530 + 3.4 * 0.949) / 4, withinPercentage(0.5));
    }
}
