package org.wallcheck.check.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;

/** Each rule of the IZOBLOK guide, from an IFC file through the entry point. */
class IzoblokRulesTest {

    @Test
    void plainRoomPasses() throws WallcheckException {
        Room.Checked room = room(6, 2.8).check();
        assertThat(room.result().verdict()).isEqualTo(Verdict.PASS);
        assertThat(room.check("height").resistance()).isEqualTo(3.5);
        assertThat(room.check("bracing").demand()).isCloseTo(6, within(0.01));
        assertThat(List.of("vertical", "section", "wind", "core-thickness", "ring-beam"))
                .allMatch(id -> room.check(id).status() == Status.PASS);
        assertThat(room.figure("core-length").value()).isCloseTo(2 * 0.15 + 22 * 0.21 + 0.16, within(0.001));
        assertThat(room.figure("node-moment").value()).isCloseTo(2.15 * 11.1 * 0.15 / 4, withinPercentage(5));
    }

    @Test
    void weightFollowsTheSettings() throws WallcheckException {
        double light =
                room(6, 2.8).check("plaster = 0.0").south().loads().base().permanent();
        double heavy =
                room(6, 2.8).check("plaster = 1.0").south().loads().base().permanent();
        assertThat(heavy - light).isCloseTo(6.3 * 2.8, withinPercentage(1));
    }

    @Test
    void unlistedBlockIsChecked() throws WallcheckException {
        assertThat(new Room("izoblok-38/12", 0.38, 6, 2.8, 0)
                        .check("bars = \"10@250\"")
                        .check("height")
                        .resistance())
                .isEqualTo(5.75);
    }

    @Test
    void tallWallIsOutOfRangeAndNeedsBars() throws WallcheckException {
        Room.Checked room = room(6, 3.6).check();
        assertThat(room.fix("height").settings().text("bars", "")).isEqualTo("8@250");
        assertThat(room.findings()).containsOnlyOnce("izoblok-module");
        assertThat(room(6, 3.6).check("bars = \"8@250\"").south().status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(room(6, 3.6)
                        .check("bars = \"8@250\"", "detailed = true")
                        .south()
                        .status())
                .isEqualTo(Status.PASS);
    }

    @Test
    void wallAboveClampsTheFloor() throws WallcheckException {
        Room room = room(6, 2.8).stacked();
        assertThat(room.check().figure("node-moment").clause()).endsWith("4.4.1 a");
        assertThat(room.check("joint = \"clamped\"").check("height").resistance())
                .isCloseTo(3.85, within(1e-6));
        assertThat(room.check("joint = \"fixed\"").figure("node-steel").value()).isPositive();
    }

    @Test
    void balconyAndUnequalSpansBendTheNode() throws WallcheckException {
        Room room = room(6, 2.8).stacked();
        room.storey.slab("Balcony", 0, -1.65, 6, -0.15).underside(2.8).material("Reinforced concrete");
        assertThat(room.check().figure("node-moment").clause()).endsWith("4.4.2");
        room.storey
                .wall("Beyond", 0, -1.5, 6, -1.5)
                .thickness(0.3)
                .height(2.8)
                .material("Blocks")
                .loadBearing(true);
        assertThat(room.check().figure("node-moment").clause()).endsWith("4.4.3");
    }

    @Test
    void longRoomIsBracedByCalculationOrAsTheSettingsSay() throws WallcheckException {
        Room.Checked room = room(13, 2.8).check();
        assertThat(room.check("bracing").clause()).endsWith("3.2.1, by calculation");
        assertThat(room.result().verdict()).isEqualTo(Verdict.PASS);
        assertThat(room(9, 2.8).check().check("bracing").clause()).endsWith("3.2.1");
        assertThat(room(9, 2.8).check("diaphragm = false").check("bracing").clause())
                .endsWith("by calculation");
        assertThat(room(13, 2.8).check("braced = true").result().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void pierBetweenWindowsIsMagnifiedAndHasALeastWidth() throws WallcheckException {
        Room room = room(6, 2.8);
        room.south.window(2, 1, 1, 1.3).window(3.25, 1, 1, 1.3);
        assertThat(room.check().fix("pier-width").found()).isTrue();
        assertThat(room.check().figure("magnification").value()).isCloseTo(2.5 / 2, within(0.01));
    }

    @Test
    void basementNeedsAThickCoreAndBars() throws WallcheckException {
        assertThat(new Room("izoblok-32/11", 0.32, 6, 2.5, -2)
                        .check()
                        .fix("core-thickness")
                        .settings()
                        .text("system", ""))
                .isEqualTo("izoblok-30/7");
        Room.Checked basement = new Room("izoblok-30/7", 0.3, 6, 2.5, -2).check();
        assertThat(basement.fix("earth").settings().has("bars")).isTrue();
        assertThat(basement.check("earth-shear").status()).isEqualTo(Status.PASS);
    }

    @Test
    void holesAndChasesAreLimited() throws WallcheckException {
        Room room = room(6, 2.8);
        room.south.opening(2, 1, 0.2, 0.2).recess(4, 0.3, 0.2, 2, 0.1);
        assertThat(room.check().check("penetration").status()).isEqualTo(Status.PASS);
        assertThat(room.check().fix("chase").settings().text("chases", "")).isEqualTo("formed");
    }

    @Test
    void lintelsAreShallowOrDeep() throws WallcheckException {
        Room shallow = room(6, 2.8);
        shallow.south.window(2, 1, 2, 1.3);
        assertThat(shallow.check().check("lintel").resistance())
                .isCloseTo(16 * 60 * 0.42 / 2.1 / 2.1, withinPercentage(1));
        assertThat(shallow.check().figure("lintel-stirrups").value()).isPositive();
        assertThat(shallow.check("lintel = \"plain\"").fix("lintel-shear").description())
                .contains("stirrups");
        Room deep = room(6, 2.8);
        deep.south.window(2, 1, 1, 0.8);
        assertThat(deep.check().check("lintel").demand())
                .as("only the load triangle")
                .isLessThan(4);
        assertThat(deep.check().figure("lintel-steel").value()).isPositive();
    }

    @Test
    void ringBeamAndBearingsAreChecked() throws WallcheckException {
        Room room = room(6, 2.8);
        room.storey.beam("Beam", 3, -0.15, 3, 4.15, 2.5, 0.2, 0.3).material("Reinforced concrete");
        Room.Checked checked = room.check("ring_beam = \"2x10\"");
        assertThat(checked.check("ring-beam").status()).isEqualTo(Status.FAIL);
        assertThat(checked.check("local-bearing").resistance())
                .isCloseTo(0.84 * 200 * 150 * 6.4 / 1000, withinPercentage(1));
    }

    @Test
    void floorOnPartOfTheCoreAsksForItsMakersBearing() throws WallcheckException {
        Room room = room(6, 2.8);
        room.storey
                .wall("Beyond", 0, 8, 6, 8)
                .thickness(0.3)
                .height(2.8)
                .material("Blocks")
                .loadBearing(true);
        room.storey.slab("Short floor", 0, 4.15, 6, 7.98).underside(2.8).material("Reinforced concrete");
        assertThat(room.check().wall("Beyond").members().get(0).checks())
                .filteredOn(check -> check.id().equals("floor-bearing"))
                .extracting(Check::status)
                .containsExactly(Status.NOT_CHECKED);
    }

    @Test
    void coreWiderThanItsBlockIsRefused() {
        assertThatThrownBy(() -> room(6, 2.8).check("core = 0.4"))
                .isInstanceOf(WallcheckException.class)
                .hasMessageContainingAll("Wall", "core = 0.4", "30/7");
    }

    private static Room room(double length, double height) {
        return new Room("izoblok-30/7", 0.3, length, height, 0);
    }
}
