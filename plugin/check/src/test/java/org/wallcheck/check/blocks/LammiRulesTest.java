package org.wallcheck.check.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;

/** Each rule of the Lammi guide, from an IFC file through the entry point. */
class LammiRulesTest {

    @Test
    void plainRoomPassesLeafByLeaf() throws WallcheckException {
        Room.Checked room = room(2.6).check();
        assertThat(room.result().verdict()).isEqualTo(Verdict.PASS);
        assertThat(room.findings()).isEmpty();
        double innerLeaf = 2.2 * (1.35 * 6 + 1.5 * 2) + 1.35 * 5.4 * 2.6 / 2;
        assertThat(room.check("vertical").demand()).isCloseTo(innerLeaf, withinPercentage(5));
        assertThat(room.check("height").demand()).isCloseTo(2.6 / (1 + 2.6 * 2.6 / 36), within(0.01));
        assertThat(room.check("wind").status()).isEqualTo(Status.PASS);
        assertThat(room.check("least-load").status()).isEqualTo(Status.PASS);
        assertThat(room.figure("concrete").value()).isCloseTo(0.125 * 6.4 * 2.6, within(0.001));
        assertThat(room.figure("blocks").value()).isEqualTo(139);
    }

    @Test
    void upperFloorStaysInTheInnerLeafAndUpperWallIsShared() throws WallcheckException {
        double added = room(2.6).stacked().check().check("vertical").demand()
                - room(2.6).check().check("vertical").demand();
        assertThat(added).isCloseTo(2.2 * (1.35 * 6 + 1.5 * 2) + 1.35 * 5.4 * 2.6 / 2, withinPercentage(10));
    }

    @Test
    void tallWallNeedsBars() throws WallcheckException {
        Room tall = new Room("lammi-ll400", 0.4, 14, 4.2, 0);
        assertThat(tall.check().fix("height").settings().text("bars", "")).isEqualTo("8@400");
        Room.Checked reinforced = tall.check("bars = \"8@400\"");
        assertThat(reinforced.check("height").resistance()).isEqualTo(4.4);
        assertThat(reinforced.check("wind").status()).isEqualTo(Status.PASS);
    }

    @Test
    void narrowPierIsAColumn() throws WallcheckException {
        Room room = room(2.6);
        room.south.window(2, 0.8, 1, 1.2).window(3.2, 0.8, 1, 1.2);
        assertThat(room.check().check("pier-width").status()).isEqualTo(Status.PASS);
        assertThat(room.check().figure("column-bars").value()).isEqualTo(1);
        assertThat(room.check("small_house = false").fix("pier-width").description())
                .contains("widen the pier by 200 mm");
    }

    @Test
    void basementWallRetainsSoil() throws WallcheckException {
        Room basement = new Room("lammi-ll400", 0.4, 4.4, 2.6, -2.2);
        Room.Checked least = basement.check();
        assertThat(least.check("earth").resistance()).isEqualTo(1.8);
        assertThat(least.fix("earth").settings().text("bars", "")).isEqualTo("8@200");
        assertThat(least.check("starter-bars").status()).isEqualTo(Status.PASS);
        Room.Checked twoWay = basement.check("earth_span = \"two-way\"", "foot = \"kerb\"");
        assertThat(twoWay.check("earth").demand())
                .isCloseTo(2.2 * Math.sqrt(1 - Math.sqrt(6 * 4.65 / 8.36) / 4.4), within(0.01));
        assertThat(twoWay.check("earth").status()).isEqualTo(Status.PASS);
        assertThat(twoWay.check("foot-kerb").status()).isEqualTo(Status.PASS);
        assertThat(basement.check("bars = \"none\"").check("upright-bars").status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void basementWallWithAWindowIsCalculated() throws WallcheckException {
        Room basement = new Room("lammi-ll400", 0.4, 6, 2.6, -1.6);
        basement.south.window(2.6, 1.6, 1.2, 0.4);
        Room.Checked checked = basement.check("bars = \"8@200\"");
        assertThat(checked.check("earth").unit()).isEqualTo("kNm/m");
        assertThat(checked.check("earth-shear").resistance()).isEqualTo(19);
    }

    @Test
    void lintelsGoByTypeAndSupport() throws WallcheckException {
        Room room = room(2.6);
        room.south.window(2, 0.8, 2, 1.4);
        assertThat(room.check().check("lintel").resistance()).isEqualTo(17.3);
        assertThat(room.check().fix("lintel").settings().text("lintel", "")).isEqualTo("stirrups");
        assertThat(room.check("lintel = \"composite\"").check("lintel").resistance())
                .isEqualTo(30);
        room.south.input("lintel", "stirrups").input("lintel_support", "strengthened");
        assertThat(room.check().check("lintel").resistance()).isCloseTo(45, within(0.01));
        assertThat(room.check().check("lintel-reaction").resistance()).isEqualTo(45);
    }

    @Test
    void cornerWindowHasACantilever() throws WallcheckException {
        Room room = room(2.6);
        room.south.window(5.4, 0.8, 1, 1.4);
        room.east.window(0, 0.8, 1, 1.4);
        assertThat(room.check().check("lintel").clause()).endsWith("table 11b");
        assertThat(room.check().check("lintel").resistance()).isEqualTo(11);
    }

    @Test
    void beamBearsOnOneCore() throws WallcheckException {
        Room room = room(2.6);
        room.storey.beam("Beam", 3, -0.2, 3, 4.2, 2.3, 0.2, 0.3).material("Reinforced concrete");
        assertThat(room.check().check("local-bearing").resistance())
                .isCloseTo(Math.sqrt(2) * 200 * 74 * 9.4 / 1000, withinPercentage(1));
    }

    @Test
    void beamHighAboveALintelSpreadsPastIt() throws WallcheckException {
        Room room = room(3.4);
        room.south.window(2.8, 0.4, 0.8, 0.6);
        room.storey.beam("Beam", 3, -0.2, 3, 4.2, 3.1, 0.2, 0.3).material("Reinforced concrete");
        Room.Checked checked = room.check();
        assertThat(checked.check("lintel-moment").formulas())
                .anyMatch(line -> line.text().contains("2:1"));
    }

    @Test
    void wallAsAWholeNeedsBarsConcreteAndFireResistance() throws WallcheckException {
        Room room = room(2.6);
        room.south.common("FireRating", "REI 90");
        Room.Checked checked = room.check("horizontal_bars = \"none\"", "concrete = \"C20/25\"");
        assertThat(checked.south().checks())
                .filteredOn(check -> check.status() == Status.FAIL)
                .extracting(Check::id)
                .containsExactly("horizontal-bars", "concrete-class", "fire");
    }

    @Test
    void adviceComesOnceAndDoesNotFailTheBuilding() throws WallcheckException {
        Room.Checked room = new Room("lammi-ll400", 0.4, 16.1, 2.6, 0).check();
        assertThat(room.findings()).containsExactly("lammi-movement-joints", "lammi-module");
        assertThat(room.result().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void wallOnItsOwnIsNotStabilised() throws WallcheckException {
        Room room = room(2.6);
        room.storey
                .wall("Garden wall", 0, -6, 4, -6)
                .thickness(0.4)
                .height(1)
                .material("Blocks")
                .loadBearing(true);
        assertThat(room.check().findings()).containsOnlyOnce("lammi-stabilising-walls");
    }

    @ParameterizedTest
    @CsvSource({"EI 240, NOT_APPLICABLE", "EI 360, FAIL", "see the fire report, NOT_CHECKED"})
    void partitionIsComparedWithEim240(String rating, Status status) throws WallcheckException {
        Room room = room(2.6);
        room.storey
                .wall("Partition", 3, 0.2, 3, 3.8)
                .thickness(0.4)
                .height(2.6)
                .material("Blocks")
                .loadBearing(false)
                .external(false)
                .common("FireRating", rating);
        assertThat(room.check().wall("Partition").status()).isEqualTo(status);
    }

    private static Room room(double height) {
        return new Room("lammi-ll400", 0.4, 6, height, 0);
    }
}
