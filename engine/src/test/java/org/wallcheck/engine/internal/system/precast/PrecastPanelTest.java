package org.wallcheck.engine.internal.system.precast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.check;
import static org.wallcheck.engine.internal.system.Fixtures.figure;
import static org.wallcheck.engine.internal.system.Fixtures.floor;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.assess.Judged;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Fixtures;
import org.wallcheck.engine.internal.system.PierBuilder;
import org.wallcheck.engine.internal.system.WallBuilder;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

class PrecastPanelTest {
    private static final PrecastPanel PANEL = new PrecastPanel();

    private static WallBuilder panel() {
        return wall("precast-panel", 0.15).material(Fixtures.CONCRETE).options("concrete", "B20");
    }

    private static PierBuilder inner(double above) {
        Floor floor = floor(5, 0.06, false, actions(8, 0));
        return pier(4, 2.7)
                .above(actions(above, 0), 0)
                .left(actions(20, 0), floor)
                .right(actions(20, 0), floor);
    }

    private static Check of(WallBuilder wall, PierBuilder pier, String id) {
        return check(Judged.first(wall.withOnly(pier.build()).unfactored()), id);
    }

    private static String working(Check check) {
        return check.formulas().stream().map(Formula::text).collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource({"360,PASS", "700,FAIL"})
    void anInnerPanelWorkedByHand(double above, Status status) {
        // d_s = 3.6 + 3, so e_v = 8 + 6.6 + 4.5 = 19.1 and e_hg = 6.6 mm. With 360 kN/m from above, e_g = 17.85 and
        // e_0 = 18.6 mm, so β_0 = 0.124. λ_p = 2.7/(0.15·√(2000/1.8)) = 0.54, and the table gives φ = 0.519.
        Check check = of(panel(), inner(above), "panel");
        assertThat(check.resistance())
                .isCloseTo(0.519 * 150 * 15 / 1.3 / 1.25, withinPercentage(above == 360 ? 0.1 : 1));
        assertThat(check.status()).isEqualTo(status);
        assertThat(check.clause()).contains("withdrawn");
        assertThat(of(panel(), inner(above), "section-12").clause()).startsWith("EN 1992-1-1 12.6");
    }

    @Test
    void aPanelThatFailsAsPlainIsCheckedWithItsBars() {
        assertThat(of(panel(), inner(700), "panel").status()).isEqualTo(Status.FAIL);
        assertThat(of(panel().options("bars", "16@100"), inner(700), "section-12")
                        .status())
                .isEqualTo(Status.PASS);
        assertThat(of(panel().options("reinforced", true), inner(950), "section-12")
                        .reason())
                .contains("set bars");
    }

    @Test
    void aParapetPanelGoesBySection12Alone() {
        PierBuilder low = pier(4, 0.4).head(Pier.Head.FREE).selfWeight(1.5).wind(0.5);
        assertThat(Judged.first(panel().notBearing().with(low.build()).unfactored())
                        .checks())
                .allMatch(check -> check.status() == Status.PASS)
                .extracting(Check::id)
                .containsExactly("section-12", "lateral");
        PierBuilder tall = pier(4, 1.2).head(Pier.Head.FREE).selfWeight(4.5).wind(1.5);
        assertThat(of(panel().notBearing(), tall, "lateral").reason()).contains("set bars");
    }

    @Test
    void planksDrawnAsOneSlabEndOnTheWall() {
        // M = (58.6 - 7.9)·(0.075 - 0.05/3) = 2.96 kNm/m.
        Slab slab = Fixtures.slab(9, 9, 5, 0.2, Fixtures.options("precast", true));
        Floor through = new Floor(slab, 7.2, false, 0.2, 0.15, true, false, false, actions(8, 0));
        PierBuilder pier = pier(4, 2.7).left(actions(58.6, 0), through).right(actions(7.9, 0), through);
        assertThat(working(of(panel().options("floor_bearing", 0.05), pier, "section-12")))
                .contains("M_i = 2.958");
        assertThat(working(of(panel(), pier, "section-12"))).contains("e_l = t/2 - a/n = 150/2 - 60/3");
    }

    @ParameterizedTest
    @CsvSource({"4.99,PASS", "5.01,NOT_CHECKED"})
    void theTableEndsAtASlendernessOfOne(double height, Status status) {
        assertThat(of(panel(), pier(4, height).above(actions(10, 0), 0), "panel")
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"0.028,PASS", "0.029,NOT_CHECKED"})
    void theTableEndsAtAnEccentricityOfThreeTenths(double offset, Status status) {
        // With no floor, e_0 = 8 + 6.6 + 2.25 mm and the offset, against 45 mm.
        assertThat(of(panel(), pier(4, 2.7).above(actions(10, 0), offset), "panel")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aConcreteWithNoElasticityInTheTableIsNotChecked() {
        assertThat(working(of(panel().options("lightweight_density", 1650), inner(50), "panel")))
                .contains("1050");
        assertThat(of(panel().options("lightweight_density", 1599), inner(50), "panel")
                        .status())
                .isEqualTo(Status.NOT_CHECKED);
        assertThat(of(panel().options("concrete", "B5"), inner(50), "panel").status())
                .isEqualTo(Status.NOT_CHECKED);
    }

    @ParameterizedTest
    @CsvSource({"C8/10,B10", "C16/20,B20", "C20/25,B25", "C25/30,B30", "C50/60,B30", "B50,B30"})
    void classesGoByCubeStrengthUpToTheTablesEnd(String name, String used) {
        assertThat(PanelConcrete.of(name, 0).name()).isEqualTo(used);
    }

    @ParameterizedTest
    @CsvSource({
        // area, slipform, reinforced, held edges, length (the height is 3), gamma
        "0.09,false,false,0,1,1.45", "0.091,false,false,0,1,1.25", "0.09,false,true,0,1,1.15",
                "0.2,false,true,0,1,1.00",
        "0.09,true,false,0,1,1.60", "0.2,true,false,0,1,1.40", "0.09,true,true,0,1,1.25", "0.2,true,true,0,1,1.10",
        "0.2,false,false,1,2.9,1.15", "0.2,false,false,1,3,1.25", "0.2,false,false,2,5.9,1.15",
                "0.2,false,false,2,6,1.25",
        "0.2,false,true,2,3,1.00"
    })
    void gammaStar(double area, boolean slipform, boolean reinforced, int edges, double length, double gamma) {
        assertThat(Bn79.gammaStar(area, slipform, reinforced, new Panel(length, edges), 3))
                .isCloseTo(gamma, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        // held edges, width, reach, psi_v; the height is 3
        "0,4,4,1",
        "1,1,1,0.4264",
        "1,1.5,1.5,0.575",
        "1,2,2,0.7875",
        "1,3,3,1",
        "1,4,4,1",
        "2,1.5,0.75,0.2",
        "2,1.5,0.375,0.1",
        "2,3,1.5,0.5",
        "2,4,2,0.75",
        "2,4,1,0.375",
        "2,6,3,1",
        "2,8,2,0.7875",
        "2,8,4,1"
    })
    void heldEdgesShortenThePanel(int edges, double width, double reach, double psi) {
        assertThat(Bn79.psiV(new Panel(width, edges), reach, 3)).isCloseTo(psi, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"30,20,26", "20,30,26", "50,-10,26", "-10,50,26", "50,-40,20", "8,4,10"})
    void theFourCasesOfEquivalentEccentricity(double head, double foot, double equivalent) {
        assertThat(1000 * Bn79.equivalentEccentricity(head / 1000, foot / 1000)).isCloseTo(equivalent, within(1e-9));
    }

    @Test
    void everyComponentOfEccentricity() {
        assertThat(Bn79.ERECTIONS.stream().map(Bn79::misplacement)).containsExactly(0.008, 0.012, 0.016);
        assertThat(Bn79.FORMINGS.stream().map(forming -> Math.round(1e4 * Bn79.bow(forming, 3, 0.15))))
                .containsExactly(40L, 60L, 140L);
        assertThat(Bn79.unevenness(false, true, 0.25)).isEqualTo(0.01);
        assertThat(Bn79.unevenness(true, true, 0.25)).isZero();
        // (30·(45 + 5) - 10·(45 - 5))/40 mm.
        assertThat(Bn79.floorEccentricity(10, 0.06, 30, 0.06, 0.15, 0.005)).isCloseTo(0.0275, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "0.06,0.06,1,CLOSED", "0.06,0,1,CLOSED_ASYMMETRIC", "0.02,0.02,1,CLOSED", "0.019,0.019,1,OPEN",
        "0.06,0.06,0.5,CLOSED", "0.06,0.06,0.49,OPEN", "0.06,0,0.5,OPEN_ASYMMETRIC", "0,0,1,MORTAR"
    })
    void jointsAreOpenWhereInfillTakesMoreThanSixTenths(double left, double right, double nibs, Joint joint) {
        assertThat(Joint.between(left, right, 0.15, nibs)).isEqualTo(joint);
    }

    @Test
    void aVerySlenderPanelIsTakenAsReinforcedUnlessSetOtherwise() {
        assertThat(of(panel(), pier(4, 3.7).selfWeight(720), "section-12").status())
                .isEqualTo(Status.FAIL);
        assertThat(of(panel(), pier(4, 3.8).selfWeight(720), "section-12").status())
                .isEqualTo(Status.NOT_CHECKED);
        assertThat(of(panel().options("reinforced", false), pier(4, 3.8).selfWeight(720), "section-12")
                        .status())
                .isEqualTo(Status.FAIL);
        assertThat(of(panel(), pier(4, 3.8).selfWeight(5000), "section-12").status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void windIsPartOfTheEccentricityUntilItLeavesTheTableAndThenEn1992JudgesIt() {
        // 0.8·2.7²/8 = 0.73 kNm/m.
        assertThat(working(of(panel(), inner(100).wind(0.8), "panel"))).contains("M_p = 0.73");
        PierBuilder light = pier(4, 2.7).selfWeight(10);
        assertThat(working(of(panel(), light.wind(0.8), "panel"))).contains("M_p = 0.00");
        assertThat(of(panel(), light.wind(0.8), "lateral").status()).isEqualTo(Status.PASS);
        assertThat(of(panel(), light.wind(4), "lateral").status()).isEqualTo(Status.FAIL);
    }

    @Test
    void aWallNeedsItsRingBeam() {
        Calculation usual = PANEL.wall(panel().with(inner(0).build()).subject());
        assertThat(check(usual, "ring-beam").status()).isEqualTo(Status.PASS);
        assertThat(figure(usual.figures(), "ring-beam-steel").value()).isEqualTo(140);
        assertThat(check(PANEL.wall(panel().options("ring_beam", "none").subject()), "ring-beam")
                        .status())
                .isEqualTo(Status.FAIL);
    }
}
