package org.wallcheck.engine.internal.system.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.check;
import static org.wallcheck.engine.internal.system.Fixtures.lintel;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.assess.Judged;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Fixtures;
import org.wallcheck.engine.internal.system.PierBuilder;
import org.wallcheck.engine.internal.system.WallBuilder;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

class CastConcreteTest {
    private static final CastConcrete CONCRETE = new CastConcrete();

    private static WallBuilder concrete(double thickness) {
        return wall("concrete", thickness).material(Fixtures.CONCRETE).options("concrete", "C30/37");
    }

    private static Check of(WallBuilder wall, PierBuilder pier, String id) {
        return check(Judged.first(wall.withOnly(pier.build()).unfactored()), id);
    }

    @ParameterizedTest
    @CsvSource({"2400,concrete,PASS", "2450,concrete,NOT_CHECKED", "2450,plain-concrete,FAIL"})
    void aWallThatNeedsItsBarsIsNotChecked(double load, String family, Status status) {
        // Φ = 1.14·(1 - 2·7.5/200) - 0.02·15 = 0.7545, and f_cd,pl = 16 MPa.
        Check check = of(
                concrete(0.2).material(new Material(family, "", Material.Kind.CONCRETE, 25, List.of())),
                pier(4, 3).above(actions(load, 0), 0),
                "vertical");
        assertThat(check.resistance()).isCloseTo(2414.4, within(0.01));
        assertThat(check.status()).isEqualTo(status);
        if (status == Status.NOT_CHECKED) {
            assertThat(check.reason()).contains("reinforcement");
        }
    }

    @Test
    void aWallThatNoBarsCouldSaveFails() {
        // The heaviest bars, 20@100 at each face, give a squash load of 200·20 + 2·3142·0.435 = 6733 kN/m.
        assertThat(of(concrete(0.2), pier(4, 3).above(actions(6800, 0), 0), "vertical")
                        .status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void aRetainingWallIsCheckedWithItsBars() {
        // At rest, M = 0.4701·(18·2³/6 + 2.5·2²/2) = 13.63 kNm/m. Both layers of 393 mm²/m yield, so x = 21.4 mm and
        // M_Rd = 341.6·(200 - 17.1)/2. The least bars, 200 mm²/m, give 174·(200 - 8.7)/2.
        PierBuilder pier = pier(4, 2).head(Pier.Head.FREE).backfill(2);
        Check given = of(concrete(0.2).options("bars", "10@200"), pier, "lateral");
        assertThat(given.demand()).isCloseTo(13.63, within(0.01));
        assertThat(given.resistance()).isCloseTo(31.24, within(0.02));
        assertThat(of(concrete(0.2).options("reinforced", true), pier, "lateral")
                        .resistance())
                .isCloseTo(16.64, within(0.02));
        assertThat(of(concrete(0.2), pier, "lateral").reason()).contains("8@200", "set bars");
        assertThat(of(concrete(0.2).options("reinforced", false, "head_held", false, "bars", "10@200"), pier, "lateral")
                        .status())
                .isEqualTo(Status.FAIL);
        // v_min = 0.035·2^1.5·√30 MPa on d = 160 mm.
        assertThat(of(concrete(0.2).options("bars", "10@200"), pier, "shear").resistance())
                .isCloseTo(86.8, within(0.1));
    }

    @Test
    void aShaftWallMayBeHeldByRingBeams() {
        Pier shaft = pier(2, 3).above(actions(200, 0), 0).build().withHeight(21);
        assertThat(check(Judged.first(concrete(0.15).with(shaft).unfactored()), "vertical")
                        .reason())
                .contains("ring_beams");
    }

    @Test
    void theSteelNeededIsGiven() {
        // 31.24 kNm/m from wind alone needs the 393 mm²/m of the wall above.
        Pier pier = pier(4, 4).head(Pier.Head.FREE).wind(31.24 / 8).build();
        assertThat(Fixtures.figure(
                                CONCRETE.pier(concrete(0.2).unfactored(), pier).figures(), "steel-needed")
                        .value())
                .isCloseTo(393, within(2.0));
    }

    @Test
    void aSlenderWallWithBarsTakesItsSecondOrderMoment() {
        // λ = 104, so K_φ = 1: e_2 = 0.002175/(0.45·159)·6000²/10 = 109.4 mm, and e_i = 15 mm.
        assertThat(of(concrete(0.2).options("bars", "12@150"), pier(4, 6).above(actions(400, 0), 0), "vertical")
                        .demand())
                .isCloseTo(400 * 0.1244, within(0.05));
    }

    @Test
    void aLintelIsCheckedWithItsBars() {
        // 2x12 pull 98.4 kN on a lever of 459 - 12.3 mm, over l_eff = 2.3 m. The least links, 175 mm²/m, carry
        // 175·0.435·2.5·0.413 kN.
        Calculation lintel = CONCRETE.lintel(
                concrete(0.2).options("lintel_bars", "2x12").unfactored(),
                lintel(2, 0.5).selfWeight(66.46).build());
        assertThat(check(lintel, "lintel").demand()).isCloseTo(43.95, within(0.01));
        assertThat(check(lintel, "lintel").resistance()).isCloseTo(43.95, within(0.02));
        assertThat(check(lintel, "lintel-shear").resistance()).isCloseTo(78.7, within(0.1));
        assertThat(Fixtures.figure(lintel.figures(), "steel-needed").value()).isCloseTo(226, within(0.5));
    }

    @Test
    void aStockyWallIsGovernedByItsHead() {
        assertThat(of(concrete(0.2), pier(4, 1).above(actions(100, 0), 0.0475), "vertical")
                        .resistance())
                .isCloseTo(16 * 200 * 0.5, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "0.12,3,slenderness,PASS", "0.12,3.01,slenderness,NOT_CHECKED",
        "0.12,2,least-thickness,PASS", "0.119,2,least-thickness,NOT_CHECKED"
    })
    void plainWallsHaveLimits(double thickness, double height, String id, Status status) {
        assertThat(of(concrete(thickness), pier(4, height), id).status()).isEqualTo(status);
    }

    @Test
    void windOnALightWallIsCarriedByTensileStrengthButNotOverAFreeFootJoint() {
        // f_ctd,pl = 0.8·2.028/1.5 MPa.
        Check check = of(concrete(0.2), pier(4, 4).wind(1), "lateral");
        assertThat(check.demand()).isCloseTo(2, within(1e-9));
        assertThat(check.resistance()).isCloseTo(7.209, within(0.002));
        assertThat(of(concrete(0.2), pier(4, 2).wind(1).selfWeight(10).head(Pier.Head.FREE), "lateral")
                        .status())
                .isEqualTo(Status.NOT_CHECKED);
    }

    @ParameterizedTest
    @CsvSource({"18,PASS", "18.1,NOT_CHECKED"})
    void aLintelPassesOnlyUncrackedUnlessOthersDesignIt(double load, Status status) {
        // 8·1081·0.2·0.5²/6/2² = 18.02 kN/m.
        Lintel lintel = lintel(2, 0.5).selfWeight(load).build();
        assertThat(check(Judged.first(concrete(0.2).with(lintel).unfactored()), "lintel")
                        .status())
                .isEqualTo(status);
        Calculation designed =
                CONCRETE.lintel(concrete(0.2).options("lintels_designed", true).unfactored(), lintel);
        assertThat(check(designed, "lintel-bearing").resistance()).isCloseTo(640, within(1e-6));
    }
}
