package org.wallcheck.engine.internal.system.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.check;
import static org.wallcheck.engine.internal.system.Fixtures.lintel;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Fixtures;
import org.wallcheck.engine.internal.system.PierBuilder;
import org.wallcheck.engine.internal.system.WallBuilder;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

class CastConcreteTest {
    private static final CastConcrete CONCRETE = new CastConcrete();

    private static WallBuilder concrete(double thickness) {
        return wall("concrete", thickness).material(Fixtures.CONCRETE).options("concrete", "C30/37");
    }

    private static Check of(WallBuilder wall, PierBuilder pier, String id) {
        return check(CONCRETE.pier(wall.unfactored(), pier.build()), id);
    }

    @ParameterizedTest
    @CsvSource({"2400,true,PASS", "2450,true,NOT_CHECKED", "2450,false,FAIL"})
    void aWallThatNeedsItsBarsIsNotChecked(double load, boolean reinforced, Status status) {
        // Φ = 1.14·(1 - 2·7.5/200) - 0.02·15 = 0.7545, and f_cd,pl = 16 MPa.
        Check check =
                of(concrete(0.2).options("reinforced", reinforced), pier(4, 3).above(actions(load, 0), 0), "vertical");
        assertThat(check.resistance()).isCloseTo(2414.4, within(0.01));
        assertThat(check.status()).isEqualTo(status);
        if (status == Status.NOT_CHECKED) {
            assertThat(check.reason()).contains("reinforcement");
        }
    }

    @Test
    void aWallThatNoBarsCouldSaveFails() {
        // 200·(20 + 17.4) = 7480 kN/m.
        assertThat(of(concrete(0.2), pier(4, 3).above(actions(7500, 0), 0), "crushing")
                        .status())
                .isEqualTo(Status.FAIL);
        assertThat(CONCRETE.pier(
                                concrete(0.2).unfactored(),
                                pier(4, 3).above(actions(7400, 0), 0).build())
                        .checks())
                .noneMatch(check -> check.status() == Status.FAIL);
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
        assertThat(check(CONCRETE.lintel(concrete(0.2).unfactored(), lintel), "lintel")
                        .status())
                .isEqualTo(status);
        Calculation designed =
                CONCRETE.lintel(concrete(0.2).options("lintels_designed", true).unfactored(), lintel);
        assertThat(check(designed, "lintel-bearing").resistance()).isCloseTo(640, within(1e-6));
    }
}
