package org.wallcheck.check.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;
import org.wallcheck.testkit.StoreyDraft;

/** Where loads enter real sections, from an IFC file through the entry point. The south wall's left is inside. */
class SectionsTest {
    private static final String CONCRETE = "Reinforced concrete";

    /** The design weight in kN/m of 2.6 m of Lammi wall. */
    private static final double LAMMI_STOREY = 1.35 * 5.4 * 2.6;

    @ParameterizedTest
    @CsvSource({"0.05, 27", "0.097, 74", "0.4, 74"})
    void aBeamBearsOnThePartOfALammiCoreThatItCovers(double reach, double covered) throws WallcheckException {
        Room room = lammi();
        room.storey.beam("Beam", 3, 0.2 - reach, 3, 4.2, 2.3, 0.2, 0.3).material(CONCRETE);
        double k = Math.sqrt(1 + Math.sqrt(74 / covered));
        assertThat(room.check().check("local-bearing").resistance())
                .isCloseTo(k * 200 * covered * 9.4 / 1000, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"0.12, 80", "0.19, 150", "0.3, 150"})
    void aBeamBearsOnThePartOfAnIzoblokCoreThatItCovers(double reach, double covered) throws WallcheckException {
        Room room = izoblok();
        room.storey.beam("Beam", 3, 0.15 - reach, 3, 4.15, 2.5, 0.2, 0.3).material(CONCRETE);
        assertThat(room.check().check("local-bearing").resistance())
                .isCloseTo(0.84 * 200 * covered * 6.4 / 1000, withinPercentage(1));
    }

    @Test
    void aBeamOnTheShellAloneFails() throws WallcheckException {
        Room room = izoblok();
        room.storey.beam("Beam", 3, 0.115, 3, 4.15, 2.5, 0.2, 0.3).material(CONCRETE);
        assertThat(room.check().check("local-bearing").cause().code()).isEqualTo("section.off-the-core");
    }

    @Test
    void aBeamDrawnRightAcrossAWallStillTurnsIt() throws WallcheckException {
        Room room = izoblok();
        double floorAlone = room.check().figure("node-moment").value();
        room.storey
                .beam("Beam", 3, -0.15, 3, 4.15, 2.5, 0.2, 0.3)
                .material(CONCRETE)
                .input("unit_weight", 90.0);
        assertThat(room.check().figure("node-moment").value()).isGreaterThan(1.05 * floorAlone);
    }

    @ParameterizedTest
    @CsvSource({"0, FAIL", "-0.14, PASS"})
    void aPostMustStandOnACore(double across, Status status) throws WallcheckException {
        Room room = openTopped();
        room.building.storey("Upper", 2.6).column("Post", 3, across, 0.12, 2).material(CONCRETE);
        assertThat(room.check("head_held = true").check("local-bearing").status())
                .isEqualTo(status);
    }

    @Test
    void aSlabBringsAPostToTheCores() throws WallcheckException {
        Room room = lammi();
        room.building.storey("Upper", 2.8).column("Post", 3, 0, 0.12, 2).material(CONCRETE);
        assertThat(room.check().south().status()).isEqualTo(Status.PASS);
    }

    @Test
    void aWallOnTheInsulationDoesNotPass() throws WallcheckException {
        Room room = openTopped();
        room.building
                .storey("Upper", 2.6)
                .wall("Thin", 0, 0, 6, 0)
                .thickness(0.115)
                .height(1)
                .material("Brick")
                .input("system", "masonry");
        assertThat(room.check("head_held = true")
                        .south()
                        .members()
                        .get(0)
                        .cause()
                        .code())
                .isEqualTo("path.off-core");
    }

    /** Its own weight is halved between the leaves, whichever way the wall above is drawn. */
    @ParameterizedTest
    @CsvSource({"-0.2, 6.2", "6.2, -0.2"})
    void aFloorStaysInItsLeafThroughTheStoreyBelow(double from, double to) throws WallcheckException {
        Room room = lammi();
        double alone = room.check().check("vertical").demand();
        StoreyDraft upper = room.building.storey("Upper", 2.8);
        for (double y : new double[] {0, 4}) {
            upper.wall("Upper " + y, from, y, to, y)
                    .thickness(0.4)
                    .height(2.6)
                    .material("Blocks")
                    .loadBearing(true)
                    .external(false);
        }
        upper.slab("Top", -0.2, -0.2, 6.2, 4.2).underside(2.6).material(CONCRETE);
        double floor = 2.2 * (1.35 * 6 + 1.5 * 2);
        assertThat(room.check().check("vertical").demand() - alone)
                .isCloseTo(floor + LAMMI_STOREY / 2, withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({"0.1425, 1", "-0.1425, 0"})
    void aWallOnOneLeafLoadsThatLeafsLintel(double across, double share) throws WallcheckException {
        Room room = lammi();
        room.south.window(2, 0.8, 2, 1.4);
        double alone = room.check().check("lintel").demand();
        room.building
                .storey("Upper", 2.8)
                .wall("Leaf", 0, across, 6, across)
                .thickness(0.115)
                .height(1)
                .material("Brick")
                .loadBearing(true)
                .input("system", "masonry")
                .input("area_weight", 2.0);
        assertThat(room.check().check("lintel").demand() - alone).isCloseTo(share * 1.35 * 2, within(0.05));
    }

    /** The core of 30/7 lies 35 mm inside the wall's middle, and that of 30/0 on it. */
    @ParameterizedTest
    @CsvSource({"izoblok-30/0, true", "izoblok-30/7, false"})
    void insulationMovesTheCoreInwards(String below, boolean eccentric) throws WallcheckException {
        Room room = izoblok().stacked();
        room.south.input("system", below);
        List<String> lines = room.check().figure("node-moment").formulas().stream()
                .map(Formula::text)
                .filter(line -> line.startsWith("e_a"))
                .toList();
        assertThat(lines).hasSize(eccentric ? 1 : 0).allMatch(line -> line.startsWith("e_a = 35.0 mm"));
    }

    /** A parapet of 1 m holds a wind of 0.5 kN/m² as a cantilever, and one of 1.9 m is beyond both guides' heights. */
    @ParameterizedTest
    @CsvSource({
        "lammi-ll400, 0.4, 1.0, PASS",
        "lammi-ll400, 0.4, 1.9, FAIL",
        "izoblok-30/7, 0.3, 1.0, PASS",
        "izoblok-30/7, 0.3, 1.9, FAIL"
    })
    void aWallThatBearsNoFloorIsCheckedForWind(String system, double thickness, double height, Status status)
            throws WallcheckException {
        Room room = new Room(system, thickness, 6, 2.6, 0);
        room.building
                .storey("Roof", 2.8)
                .wall("Parapet", 0, 0, 6, 0)
                .thickness(thickness)
                .height(height)
                .material("Blocks")
                .loadBearing(false)
                .external(true);
        assertThat(room.check().wall("Parapet").status()).isEqualTo(status);
    }

    private static Room lammi() {
        return new Room("lammi-ll400", 0.4, 6, 2.6, 0);
    }

    private static Room izoblok() {
        return new Room("izoblok-30/7", 0.3, 6, 2.8, 0);
    }

    /** Its floor rests on the inner leaves alone, and leaves the rest of the walls' tops bare. */
    private static Room openTopped() {
        Room room = new Room("lammi-ll400", 0.4, 6, 2.6, 0, 0.115);
        return room;
    }
}
