package org.wallcheck.engine.internal.system.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.check;
import static org.wallcheck.engine.internal.system.Fixtures.crossWall;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.assess.Judged;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.Fixtures;
import org.wallcheck.engine.internal.system.PierBuilder;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.WallBuilder;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

/** Parapets, infill, cellar walls and nibs. Every load factor is 1, and f_d is 2.5 MPa. */
class UnloadedWallsTest {
    private static WallBuilder masonry(double thickness) {
        return wall("masonry", thickness).options("fk", 5, "fxk1", 0.05, "fxk2", 0.2);
    }

    private static Check of(WallBuilder wall, PierBuilder pier, String id) {
        return check(Judged.first(wall.withOnly(pier.build()).unfactored()), id);
    }

    @ParameterizedTest
    @CsvSource({"0.4,PASS", "1.3,FAIL"})
    void aParapetIsACantileverThatNobodyHopesIsHeld(double height, Status status) {
        PierBuilder parapet = pier(8, height)
                .head(Pier.Head.FREE)
                .selfWeight(18 * 0.24 * height)
                .wind(1.5);
        assertThat(of(masonry(0.24).notBearing(), parapet, "wind").status()).isEqualTo(status);
    }

    @Test
    void aStoreyHighWallWithAFreeHeadMayHaveLostItsRoof() {
        PierBuilder wall = pier(8, 2.5).head(Pier.Head.FREE).selfWeight(11).wind(0.5);
        assertThat(of(masonry(0.24).notBearing(), wall, "wind").reason()).contains("head_held");
    }

    @ParameterizedTest
    @CsvSource({
        // Held at head and foot, h/t may be 30. Held on four sides, a square may be 30·√2.
        "0.1,3,0,PASS",
        "0.1,3.0000001,0,PASS",
        "0.1,3.1,0,FAIL",
        "0.1,4.2,4.2,PASS",
        "0.1,4.3,4.3,NOT_CHECKED",
        "0.09,2.6,0,NOT_CHECKED"
    })
    void aSlenderPanelGoesByAnnexF(double t, double height, double spacing, Status status) {
        PierBuilder panel =
                pier(Math.max(4, spacing), height).head(Pier.Head.LIGHT).selfWeight(5);
        if (spacing > 0) {
            panel.crossWall(crossWall(0, 0.2, 2)).crossWall(crossWall(spacing, 0.2, 2));
        }
        assertThat(of(masonry(t).notBearing(), panel, "slenderness").status()).isEqualTo(status);
    }

    @Test
    void aTallCellarWallArchesBetweenItsFloors() {
        // At rest, 2.4 m of soil gives 9.81 kNm/m on a free span, of which the foot relieves a third. So e = 81.8 + 4.7
        // mm and Φ_m = 0.508. The foot takes 19.02 + 6.54/2.8 kN/m on l_c = 3·(182.5 - 81.8) mm.
        PierBuilder pier = pier(8, 2.8).backfill(2.4).above(actions(80, 0), 0);
        assertThat(of(masonry(0.365), pier, "basement").resistance()).isCloseTo(463.9, within(1.0));
        Check shear = of(masonry(0.365), pier, "basement-shear");
        assertThat(shear.demand()).isCloseTo(21.36, within(0.02));
        assertThat(shear.resistance()).isCloseTo((0.15 * 302 + 0.4 * 80) / 2, within(0.1));
    }

    @Test
    void closeCrossWallsMayTakeHalfTheSoil() {
        PierBuilder pier = pier(2.8, 2.8)
                .backfill(2.4)
                .above(actions(80, 0), 0)
                .crossWall(crossWall(0, 0.2, 2))
                .crossWall(crossWall(2.8, 0.2, 2));
        assertThat(of(masonry(0.365).options("arching", true), pier, "basement-shear")
                        .demand())
                .isCloseTo(21.36 / 2, within(0.02));
        assertThat(of(masonry(0.365), pier, "basement-shear").demand()).isCloseTo(21.36, within(0.02));
    }

    @Test
    void aCellarWallNeedsLoadAndAProp() {
        PierBuilder unloaded = pier(8, 2.8).backfill(2.4).selfWeight(18);
        assertThat(of(masonry(0.365).notBearing(), unloaded, "basement").status())
                .isEqualTo(Status.FAIL);
        assertThat(of(masonry(0.365), pier(8, 2.8).backfill(2.4).above(actions(36, 0), 0), "basement")
                        .reason())
                .contains("earth_pressure");
        PierBuilder underJoists = pier(8, 2.5).head(Pier.Head.LIGHT).backfill(2).above(actions(60, 0), 0);
        assertThat(of(masonry(0.365), underJoists, "basement").reason()).contains("head_held");
    }

    @ParameterizedTest
    @CsvSource({"2,PASS", "18,FAIL"})
    void whatHangsFromAWallBringsItsMoment(double moment, Status status) {
        // The load above holds less than 55·0.12 = 6.6 kNm/m.
        PierBuilder pier = pier(8, 2.8).above(actions(55, 0), 0).hanging(Side.LEFT, actions(moment, 0));
        assertThat(of(masonry(0.24).options("tied_back", false), pier, "vertical")
                        .status())
                .isEqualTo(status);
        assertThat(of(masonry(0.24).options("tied_back", true), pier, "vertical")
                        .status())
                .isEqualTo(Status.PASS);
    }

    @Test
    void aStretchLiesOnlyInThePanelsThatItCovers() {
        PierBuilder pier = pier(10, 3)
                .head(Pier.Head.LIGHT)
                .crossWall(crossWall(0, 0.2, 2))
                .crossWall(crossWall(3, 0.2, 2));
        assertThat(of(masonry(0.2), pier, "slenderness").demand()).isCloseTo(15, within(1e-9));
        assertThat(of(masonry(0.2), pier.stretch(0.5, 2.5), "slenderness").demand())
                .isCloseTo(7.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"100,PASS", "300,FAIL"})
    void aNibStandsWithTheCrossWallThatItIsBondedTo(double crossLoad, Status status) {
        // 60 kN on the nib, with 0.721 m of the cross wall: N_Rd = 2/3·(0.1·0.2 + 0.721·0.2)·2500 = 273.8 kN.
        WallDemand cross = masonry(0.2)
                .key(2)
                .placed(new Point(0, 0), new Point(0, 4), 2.5)
                .with(pier(4, 2.5).above(actions(crossLoad, 0), 0).build())
                .demand();
        WallDemand wall = masonry(0.2)
                .with(pier(0.1, 2.5)
                        .openings(0, 1)
                        .above(actions(600, 0), 0)
                        .crossWall(new CrossWall(cross.wall(), true, -0.1, 3))
                        .build())
                .demand();
        Design design = Fixtures.unfactored(Fixtures.design(Basis.DEFAULT, List.of(wall, cross), List.of()));
        Check check = check(Judged.first(new Subject(wall, wall.wall().options(), 0.2, design)), "vertical");
        assertThat(check.resistance()).isCloseTo(273.8, within(0.1));
        assertThat(check.demand()).isCloseTo(60 + 0.721 * crossLoad, within(0.1));
        assertThat(check.status()).isEqualTo(status);
    }
}
