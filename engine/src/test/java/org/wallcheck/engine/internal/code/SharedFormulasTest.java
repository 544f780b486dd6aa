package org.wallcheck.engine.internal.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.crossWall;
import static org.wallcheck.engine.internal.system.Fixtures.floor;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.PierBuilder;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.WallShape;

class SharedFormulasTest {
    private static final Combination AS_GIVEN = new Combination("as given", 1, 1, 0, 1, 1, 1, 1, false);

    @Test
    void plainConcreteMatchesThePublishedExamples() {
        assertThat(PlainConcrete.sectionResistance(30, 0.3, 0.5, 0.1)).isCloseTo(2700, within(1e-6));
        assertThat(PlainConcrete.phi(0.02, 0.3, 4)).isCloseTo(0.721, within(0.0005));
        assertThat(PlainConcrete.wallResistance(21.333, 2.5, 0.3, 0.02, 4)).isCloseTo(11541, within(1.0));
    }

    @Test
    void phiIsCappedByTheSectionAndClampedAtZero() {
        assertThat(PlainConcrete.phi(0.02, 0.2, 0.5)).isCloseTo(0.8, within(1e-9));
        assertThat(PlainConcrete.phi(0.09, 0.2, 4)).isZero();
        assertThat(PlainConcrete.sectionResistance(30, 1, 0.2, 0.11)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0,1,1", "1,0.2,0.26", "1,1,0.90", "1,2,0.97", "2,0.4,0.20", "2,1,0.50", "2,1.5,0.69", "2,5,0.96"})
    void betaMatchesTable12Point1(int edges, double widthOverHeight, double beta) {
        assertThat(PlainConcrete.beta(edges, 3 * widthOverHeight, 3)).isCloseTo(beta, within(0.005));
    }

    @Test
    void concreteClassesMatchTable3Point1() {
        ConcreteClass concrete = ConcreteClass.of("C30/37");
        assertThat(concrete.fctk()).isCloseTo(2.0, within(0.05));
        assertThat(concrete.ecm()).isCloseTo(33_000, within(500.0));
        assertThat(PlainConcrete.fcd(concrete, NationalChoices.of("EN", Options.NONE)))
                .isCloseTo(16, within(1e-9));
        assertThatThrownBy(() -> ConcreteClass.of("C31")).hasMessageContaining("C30/37");
    }

    @Test
    void earthPressureGivesTheMomentsOfBeamTables() {
        Basis.Soil soil = new Basis.Soil(20, 30, 0);
        assertThat(EarthPressure.atRest(soil)).isCloseTo(0.5, within(1e-9));
        assertThat(EarthPressure.active(soil)).isCloseTo(1 / 3.0, within(1e-9));
        // A triangle of 30 kN/m² over 3 m: p·l²/(9·√3), p·l/3 and p·l²/6.
        assertThat(EarthPressure.spanMoment(soil, 0.5, 3, 3, AS_GIVEN)).isCloseTo(17.3205, within(1e-4));
        assertThat(EarthPressure.footReaction(soil, 0.5, 3, 3, AS_GIVEN)).isCloseTo(30, within(1e-9));
        assertThat(EarthPressure.cantileverMoment(soil, 0.5, 3, 3, AS_GIVEN)).isCloseTo(45, within(1e-9));
        // An even 5 kN/m² over the lower half: 9·p·l²/128.
        assertThat(EarthPressure.spanMoment(new Basis.Soil(0, 30, 10), 0.5, 4, 2, AS_GIVEN))
                .isCloseTo(5.625, within(1e-9));
        assertThat(EarthPressure.spanMoment(soil, 0.5, 3, 0, AS_GIVEN)).isZero();
    }

    @Test
    void crossWallsCutAPierIntoPanelsButACornerLeavesNoStub() {
        Pier pier = pier(6, 3)
                .openings(0, 1)
                .crossWall(crossWall(0.1, 0.2, 3))
                .crossWall(crossWall(4, 0.2, 3))
                .build();
        assertThat(Panel.of(pier, wall -> true)).containsExactly(new Panel(3.9, 2), new Panel(2, 1));
        assertThat(Panel.of(pier, wall -> false)).containsExactly(new Panel(6, 0));
    }

    @Test
    void aRestingFloorPressesAtAThirdOfItsBearing() {
        Pier pier = pier(4, 3)
                .left(actions(30, 0), floor(5, 0.12, false, actions(12, 0)))
                .build();
        assertThat(joint(pier).moment(pier.heaviest(), AS_GIVEN)).isCloseTo(30 * (0.12 - 0.04), within(1e-9));
    }

    @Test
    void blocksAboveThatMayFaceEitherWayAddToTheFloorsMoment() {
        Floor floor = floor(5, 0.12, false, actions(12, 0));
        for (PierBuilder under :
                List.of(pier(4, 3).left(actions(30, 0), floor), pier(4, 3).right(actions(30, 0), floor))) {
            Pier pier = under.above(actions(50, 0), 0).abovePlay(0.03).build();
            assertThat(joint(pier).moment(pier.heaviest(), AS_GIVEN))
                    .isCloseTo(30 * (0.12 - 0.04) + 50 * 0.03, within(1e-9));
        }
    }

    @Test
    void aClampingFloorSharesItsMomentAsInAnnexC() {
        Pier pier = pier(4, 3)
                .above(actions(100, 0), 0)
                .left(actions(30, 0), floor(5, 0.24, true, actions(12, 0)))
                .build();
        // E·t³/l: 23.04 for each wall and 49.6 for the floor. M = 23.04/95.68 · 12·5²/12 · (1 - 1.076/4).
        assertThat(joint(pier).moment(pier.heaviest(), AS_GIVEN)).isCloseTo(4.400, within(0.001));
        assertThat(HeadJoint.reduction(5)).isEqualTo(0.5);
    }

    @Test
    void equalSpansLeaveOnlyTheMomentOfImposedLoadOnOneSide() {
        Floor floor = floor(5, 0.12, false, actions(6, 2));
        Pier pier = pier(4, 3)
                .left(actions(15, 5), floor)
                .right(actions(15, 5), floor)
                .build();
        assertThat(joint(pier).moment(pier.heaviest(), AS_GIVEN)).isCloseTo(5 * 0.08, within(1e-9));
    }

    @Test
    void recessesTakeTheirAreaAndLargeOnesAddEccentricity() {
        Pier pier = pier(2, 3).build();
        WallDemand chased = wall("masonry", 0.2)
                .with(new WallShape.Recess(new Extent(0.5, 1.5, 0, 1), Side.LEFT, 0.09))
                .demand();
        assertThat(NetSection.of(chased, pier, 0.2).share()).isCloseTo(0.775, within(1e-9));
        assertThat(NetSection.of(chased, pier, 0.2).eccentricity()).isZero();
        WallDemand niched = wall("masonry", 0.2)
                .with(new WallShape.Recess(new Extent(0.5, 1.5, 0, 1), Side.LEFT, 0.11))
                .demand();
        assertThat(NetSection.of(niched, pier, 0.2).share()).isCloseTo(0.725, within(1e-9));
        assertThat(NetSection.of(niched, pier, 0.2).eccentricity()).isCloseTo(0.055, within(1e-9));
    }

    private static HeadJoint joint(Pier pier) {
        return new HeadJoint(pier, new HeadJoint.Detail(0.24, 0.24, 5000, Double.NaN, 0.12, false));
    }
}
