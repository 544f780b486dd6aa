package org.wallcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.StoreyDraft;
import org.wallcheck.testkit.WallDraft;

/**
 * Runs each rule of masonry, concrete and precast panels from an IFC model through the entry point. The building is two
 * walls 6 m long and 200 mm thick, 4 m apart, under a 200 mm floor that hands each 2.1 m of its width.
 */
class WallRulesFromIfcTest {
    private static final String SETTINGS = """
            [loads]
            finishes = 1.0
            partitions = 0.0
            imposed = 2.0
            wind = 0.6

            [[slabs]]
            name = "*"
            use = "floor"
            unit_weight = 25.0
            spans = "one-way"
            continuous = false

            [[walls]]
            name = "Wall *"
            unit_weight = 20.0
            """;
    private static final String MASONRY = "system = \"masonry\"\nfk = 5.0\n";
    private static final String PANEL = "system = \"precast-panel\"\nconcrete = \"B20\"\n";
    private static final String CONCRETE = "system = \"concrete\"\nconcrete = \"C30/37\"\n";
    /** 2.1·(1.35·6 + 1.5·2) kN/m. */
    private static final double FLOOR = 23.31;

    private final BuildingDraft building = new BuildingDraft("Rules");
    private StoreyDraft storey;
    private WallDraft wall;

    private void build(double level, double height) {
        storey = building.storey("Lower", level);
        wall = storey.wall("Wall A", 0, 0, 6, 0)
                .height(height)
                .material("Brick")
                .loadBearing(true)
                .external(true);
        storey.wall("Wall B", 0, 4, 6, 4)
                .height(height)
                .material("Brick")
                .loadBearing(true)
                .external(false);
        storey.slab("Floor", 0, -0.1, 6, 4.1).underside(height).material("Concrete");
    }

    private Result run(String annex, String more) throws WallcheckException {
        return Wallcheck.check(Request.builder()
                        .model(Input.of("rules.ifc", building.bytes()))
                        .settings(Input.of("rules.toml", "annex = \"" + annex + "\"\n" + SETTINGS + more))
                        .geometry(GeometryReader.BUILTIN)
                        .build())
                .result();
    }

    private WallResult wallA(String more) throws WallcheckException {
        return named(run("EN", more), "Wall A");
    }

    private static WallResult named(Result result, String name) {
        return result.walls().stream()
                .filter(each -> each.id().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Check check(WallResult wall, String id) {
        return Stream.concat(
                        wall.members().stream().flatMap(member -> member.checks().stream()), wall.checks().stream())
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No check " + id + " in " + wall.members()));
    }

    private static double figure(Stream<Figure> figures, String id) {
        return figures.filter(figure -> figure.id().equals(id))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static double memberFigure(WallResult wall, String id) {
        return figure(wall.members().stream().flatMap(member -> member.figures().stream()), id);
    }

    private static String formulas(Check check) {
        return check.formulas().stream().map(Formula::text).collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource({"EN,36.81,2.0", "CZ,36.81,2.5", "FI,32.29,2.5", "PL,34.92,2.5", "NL,34.92,2.2"})
    void masonryTakesEachAnnexsFactors(String annex, double load, double gammaM) throws WallcheckException {
        // At the foot, which governs, G = 12.6 + 10 and Q = 4.2 kN/m. Finland has 1.15·G + 1.5·Q, and Poland 1.35·G +
        // 1.05·Q, as do the Netherlands.
        build(0, 2.5);
        WallResult result = named(run(annex, MASONRY + "\nk_e = 1000\n"), "Wall A");
        assertThat(check(result, "vertical").demand()).isCloseTo(load, within(0.02));
        assertThat(formulas(check(result, "vertical"))).contains("5.00/" + Formula.number(gammaM, 2));
        assertThat(check(result, "slenderness").demand()).isCloseTo(0.75 * 2.5 / 0.2, within(0.01));
        assertThat(check(result, "wind").utilisation()).isPositive();
        assertThat(result.status()).isEqualTo(Status.PASS);
    }

    @Test
    void masonryTakesItsStrengthAndTiedLeafFromTheModel() throws WallcheckException {
        build(0, 2.5);
        wall.input("fb", 10.0).input("fm", 10.0).input("unit_group", 1).input("tied_leaf", 0.2);
        WallResult result = wallA("system = \"masonry\"\n[national]\ngamma_m = 2.2\n");
        assertThat(formulas(check(result, "vertical"))).contains("5.50/2.20");
        assertThat(check(result, "slenderness").demand()).isCloseTo(1.875 / Math.cbrt(0.016), within(0.01));
    }

    @Test
    void aContinuousFloorClampsALightlyLoadedHeadOntoItsStressBlock() throws WallcheckException {
        build(0, 2.5);
        Check check = check(
                wallA("system = \"masonry\"\nfk = 10.0\n[[slabs]]\nname = \"*\"\ncontinuous = true\n"), "vertical");
        assertThat(check.demand()).isCloseTo(FLOOR, within(0.02));
        assertThat(check.resistance()).isCloseTo(0.1 * 200 * 5, within(0.1));
    }

    @Test
    void aSlenderWallCreepsAndThenFailsWithAFix() throws WallcheckException {
        build(0, 7.4);
        WallResult result = named(run("EN", MASONRY + "[[walls]]\nname = \"Wall B\"\nunit_weight = 8.0\n"), "Wall B");
        assertThat(formulas(check(result, "vertical"))).contains("e_mk").doesNotContain("+ 0.0,");
        assertThat(check(result, "slenderness").status()).isEqualTo(Status.FAIL);
        assertThat(result.members().get(0).fix().description()).isEqualTo("thicken the wall to 240 mm");
    }

    @Test
    void crossWallsInTheModelStiffenMasonryAndPanels() throws WallcheckException {
        build(0, 2.5);
        for (double x : new double[] {0.1, 3, 5.9}) {
            storey.wall("Wall at " + x, x, 0.1, x, 3.9)
                    .height(2.5)
                    .material("Concrete")
                    .loadBearing(true);
        }
        // ρ_4 = 0.75/(1 + (0.75·2.5/2.9)²) and ψ_v = 1.5 - 2.5/2.9.
        assertThat(check(wallA(MASONRY), "slenderness").demand()).isCloseTo(0.5289 * 12.5, within(0.02));
        assertThat(formulas(check(wallA(PANEL), "panel"))).contains("= 0.638·2.50");
    }

    @Test
    void openingsGiveLintelsTheirLoadAndLeaveSmallPiers() throws WallcheckException {
        build(0, 2.5);
        wall.window(1, 0.9, 1.2, 1.2).window(2.6, 0.9, 1.2, 1.2);
        WallResult result = wallA(MASONRY);
        double load = FLOOR + 1.35 * 4 * 0.4;
        assertThat(memberFigure(result, "lintel-load")).isCloseTo(load, withinPercentage(2));
        assertThat(check(result, "lintel-bearing").demand()).isCloseTo(0.6 * load, withinPercentage(2));
        assertThat(check(result, "lintel-bearing").resistance()).isCloseTo(75, within(0.1));
        assertThat(formulas(result.members().get(1).checks().get(0))).contains("·0.940·");
        // 8·1081·0.2·0.4²/6/1.2² kN/m.
        assertThat(check(wallA(CONCRETE), "lintel").resistance()).isCloseTo(32.04, within(0.1));
        assertThat(check(wallA(PANEL), "lintel-bearing").status()).isEqualTo(Status.PASS);
    }

    @Test
    void aNicheWeakensItsPier() throws WallcheckException {
        build(0, 2.5);
        wall.recess(2, 0.5, 1.5, 1, 0.08);
        // It takes 1.5·0.08 of the 2.5·0.2 m² around it.
        assertThat(formulas(check(wallA(MASONRY), "vertical"))).contains("·0.760 = 1.900 MPa");
    }

    @Test
    void aBeamIsAConcentratedLoadThatAPadstoneSpreads() throws WallcheckException {
        build(0, 2.5);
        storey.beam("Beam", 3, -0.1, 3, 4.1, 2.2, 0.15, 0.3).material("Concrete");
        assertThat(check(wallA(MASONRY), "concentrated").resistance()).isCloseTo(0.15 * 0.2 * 2500, within(0.5));
        assertThat(check(wallA(MASONRY + "padstone = 0.45\n"), "concentrated").resistance())
                .isCloseTo(225, within(0.5));
        assertThat(check(wallA(CONCRETE), "concentrated").resistance()).isCloseTo(0.15 * 0.2 * 16_000, within(3.0));
    }

    @Test
    void aBasementWallNeedsEnoughLoadOrEnoughTension() throws WallcheckException {
        build(-2, 2.5);
        building.storey("Ground", 0);
        Check basement = check(wallA(MASONRY), "basement");
        assertThat(basement.demand()).isCloseTo(18 * 2.5 * 4 / (20 * 0.2), within(0.1));
        assertThat(basement.status()).isEqualTo(Status.FAIL);
        assertThat(check(wallA(CONCRETE), "lateral").clause()).contains("12.3.1");
    }

    @Test
    void aConcreteWallThatNeedsItsBarsIsNotChecked() throws WallcheckException {
        build(0, 2.5);
        assertThat(wallA(CONCRETE).status()).isEqualTo(Status.PASS);
        wall.thickness(0.11);
        WallResult thin = wallA(CONCRETE);
        assertThat(thin.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(thin.reason()).contains("reinforcement");
    }

    @Test
    void aPanelIsCheckedByBothMethodsWithItsJointAndRingBeam() throws WallcheckException {
        build(0, 2.5);
        WallResult result = named(run("EN", PANEL), "Wall B");
        // e_v = 8 + 2.5 + 4 + 9 = 23.5 and e_g = 10.3 mm, so β_0 = 0.091; λ_p = 0.375; the table gives φ = 0.705.
        assertThat(check(result, "panel").resistance()).isCloseTo(0.705 * 200 * 15 / 1.3 / 1.25, withinPercentage(0.3));
        assertThat(check(result, "section-12").status()).isEqualTo(Status.PASS);
        assertThat(memberFigure(result, "joint")).isCloseTo(9, within(1e-6));
        assertThat(result.status()).isEqualTo(Status.PASS);

        WallResult light = wallA(PANEL + "lightweight_density = 1800\njoint = \"dry\"\nring_beam = \"none\"\n");
        assertThat(formulas(check(light, "panel"))).contains("1100/1.8");
        assertThat(memberFigure(light, "joint")).isCloseTo(10, within(1e-6));
        assertThat(check(light, "ring-beam").status()).isEqualTo(Status.FAIL);
    }

    @Test
    void planksOnPanelsGetTheirMomentsAndPartitions() throws WallcheckException {
        build(0, 2.5);
        StoreyDraft upper = building.storey("Upper", 2.7);
        upper.wall("Along", 3, 0.1, 3, 3.9)
                .thickness(0.1)
                .height(2.5)
                .material("Brick")
                .loadBearing(false);
        upper.wall("Across", 0, 2, 1.2, 2)
                .thickness(0.1)
                .height(2.5)
                .material("Brick")
                .loadBearing(false);
        List<Figure> figures = run("EN", PANEL + "[[slabs]]\nname = \"*\"\nplank_bearing = 0.2\n")
                .slabs()
                .get(0)
                .figures();
        // Each partition weighs 4.5 kN/m.
        assertThat(figure(figures.stream(), "partition-along")).isCloseTo(0.7 * 4.5, within(0.02));
        assertThat(figure(figures.stream(), "partition-across")).isCloseTo(1.2 * 4.5, within(0.02));
        // The even load gives 11.1·4²/8, and the partition along the span governs with 1.35·0.7·4.5/1.2 kN/m² over 3.8
        // m of the span.
        assertThat(figure(figures.stream(), "span-moment"))
                .isCloseTo(22.2 + 3.544 * 3.8 * (1 - 3.8 / 8), withinPercentage(1));
    }

    @Test
    void everySettingThatAnAssumptionOffersIsAccepted() throws WallcheckException {
        build(0, 2.5);
        wall.window(1, 0.9, 1.2, 1.2);
        for (String system : List.of("masonry", "concrete", "precast-panel")) {
            String rule = "system = \"" + system + "\"\n";
            List<Assumption> offered = run("FI", rule).assumptions().stream()
                    .filter(each -> !each.setting().isEmpty())
                    .filter(each -> each.subject()
                            .matches("(National|Strength of).*|.*(masonry|concrete walls|panels|planks).*"))
                    .toList();
            assertThat(offered).hasSizeGreaterThan(1);
            for (Assumption assumption : offered) {
                assertThat(run("FI", rule + assumption.setting()).assumptions())
                        .extracting(Assumption::subject)
                        .doesNotContain(assumption.subject());
            }
        }
    }
}
