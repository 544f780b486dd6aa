package org.wallcheck.check.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wallcheck.check.path.Checked.ceiling;
import static org.wallcheck.check.path.Checked.wall;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.FoundationLoad;
import org.wallcheck.engine.result.Status;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.StoreyDraft;

/** Every expected load follows from statics. */
class SlabSharingTest {
    private final BuildingDraft building = new BuildingDraft("Slabs");
    private final StoreyDraft ground = building.storey("Ground", 0);

    @Test
    void oneWaySlabSpansTheShorterWay() {
        Checked.room(ground, "", 6, 4);
        ceiling(ground, "Floor", 0, 0, 6, 4);
        Checked checked = Checked.of(building, Checked.ONE_WAY);
        assertThat(checked.base("S").imposed()).isCloseTo(2 * 6 * 2, withinPercentage(0.1));
        assertThat(checked.base("W").imposed()).isZero();
        assertThat(checked.wall("W").status()).isEqualTo(Status.PASS);
    }

    @Test
    void wallThatWouldCarryASquareSlabTheOtherWayDoesNotPass() {
        Checked.room(ground, "", 4.4, 4);
        ceiling(ground, "Floor", 0, 0, 4.4, 4);
        Checked guessed = Checked.of(building, Checked.ONE_WAY);
        assertThat(guessed.wall("S").status()).isEqualTo(Status.PASS);
        assertThat(guessed.wall("W").status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(guessed.wall("W").reason()).contains("Floor spans the other way", "direction");
        assertThat(guessed.base("W").imposed()).isZero();
        assertThat(Checked.of(building, Checked.ONE_WAY + "direction = 90")
                        .wall("W")
                        .status())
                .isEqualTo(Status.PASS);
    }

    /** The slab's own 0.2 kN/m² would add 4 % to a wall's 45 kN; each of the others adds over a tenth. */
    @ParameterizedTest
    @ValueSource(strings = {"finish floor", "wall", "column"})
    void whatStandsOnASquareSlabCountsTheOtherWayToo(String standing) {
        Checked.room(ground, "", 4.4, 4);
        ceiling(ground, "Floor", 0, 0, 4.4, 4);
        String light = Checked.BARE + """
                [[slabs]]
                name = "Floor"
                use = "floor"
                spans = "one-way"
                unit_weight = 1.0
                imposed = 0.0
                [[walls]]
                name = "Partition"
                load_bearing = false
                """;
        assertThat(Checked.of(building, light).wall("W").status()).isEqualTo(Status.PASS);

        StoreyDraft upper = building.storey("Upper", 3);
        switch (standing) {
            case "finish floor" ->
                upper.slab("Screed", 0, 0, 4.4, 4)
                        .material("Concrete")
                        .thickness(0.06)
                        .underside(0);
            case "wall" -> wall(upper, "Partition", 1.5, 1, 1.5, 3);
            default -> upper.column("Post", 1.5, 2, 0.4, 2.8).material("Concrete");
        }
        Checked guessed = Checked.of(building, light);
        assertThat(guessed.wall("W").status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(guessed.wall("W").reason()).contains("Floor spans the other way");
        assertThat(guessed.base("W").permanent()).isCloseTo(4 * 0.2 * 2.8 * 20, withinPercentage(0.1));
        assertThat(guessed.wall("S").status()).isEqualTo(Status.PASS);
    }

    @Test
    void directionInTheSettingsWins() {
        Checked.room(ground, "", 6, 4);
        ceiling(ground, "Floor", 0, 0, 6, 4);
        assertThat(Checked.of(building, Checked.ONE_WAY + "direction = 0")
                        .base("W")
                        .imposed())
                .isCloseTo(2 * 4 * 3, withinPercentage(0.1));
    }

    @Test
    void twoWaySlabGoesByLinesAt45Degrees() {
        Checked.room(ground, "", 7, 4);
        ceiling(ground, "Floor", 0, 0, 7, 4);
        Checked checked = Checked.of(building, Checked.TWO_WAY);
        assertThat(checked.base("W").imposed()).isCloseTo(2 * 4 * 2 / 2.0, withinPercentage(1));
        assertThat(checked.base("S").imposed()).isCloseTo(2 * (7 + 3) * 2 / 2.0, withinPercentage(1));
    }

    @Test
    void continuousEdgeTurnsTheLinesTo60Degrees() {
        Checked.room(ground, "", 16, 4);
        wall(ground, "Middle", 8, 0, 8, 4);
        ceiling(ground, "Floor", 0, 0, 16, 4);
        Checked checked = Checked.of(building, Checked.TWO_WAY.replace("continuous = false", "continuous = true"));
        double triangle = 4 * 2 * Math.tan(Math.toRadians(60)) / 2;
        assertThat(checked.base("Middle").imposed()).isCloseTo(2 * 2 * triangle, withinPercentage(1.5));
    }

    @Test
    void holeCarriesNoLoad() {
        wall(ground, "A", 0, 0, 6, 0);
        wall(ground, "B", 0, 4, 6, 4);
        ceiling(ground, "Floor", 0, 0, 6, 4).hole(1, 1, 3, 3);
        assertThat(Checked.of(building, Checked.ONE_WAY).base("A").imposed())
                .isCloseTo(2 * (24 - 4) / 2.0, withinPercentage(0.1));
    }

    @Test
    void balconyOfItsOwnLeversOnTheFloorBehind() {
        wall(ground, "A", 0, 0, 6, 0);
        wall(ground, "B", 0, 4, 6, 4);
        ceiling(ground, "Floor", 0, 0, 6, 4);
        ceiling(ground, "Balcony", 0, 4, 6, 5.5);
        Checked checked = Checked.of(building, Checked.ONE_WAY);
        double onB = 2 * 6 * 5.5 * 2.75 / 4;
        assertThat(checked.base("B").imposed()).isCloseTo(onB, withinPercentage(0.5));
        assertThat(checked.base("A").imposed()).isCloseTo(2 * 6 * 5.5 - onB, withinPercentage(0.5));
    }

    @Test
    void partitionIsALineLoadSharedByTheLeverRule() {
        wall(ground, "A", 0, 0, 6, 0);
        wall(ground, "B", 0, 4, 6, 4);
        ceiling(ground, "Floor", 0, 0, 6, 4);
        wall(building.storey("Upper", 3), "Partition", 0, 1, 6, 1)
                .thickness(0.08)
                .height(2.5);
        Checked checked = Checked.of(building, Checked.ONE_WAY);
        double partition = 20 * 0.08 * 2.5 * 6;
        assertThat(checked.base("A").permanent() - checked.base("B").permanent())
                .isCloseTo((0.75 - 0.25) * partition, withinPercentage(0.5));
        assertThat(checked.wall("Partition").status()).isEqualTo(Status.NOT_APPLICABLE);
        assertThat(checked.rules()).doesNotContain("wall-on-slab");
    }

    @Test
    void beamHandsItsReactionsToAWallAndAColumn() {
        wall(ground, "A", 0, 0, 6, 0);
        wall(ground, "Gable", 0.1, 3, 0.1, 5).height(2.4);
        ground.column("Column", 5.9, 4, 0.2, 2.4).material("Concrete");
        ground.beam("Beam", 0, 4, 6, 4, 2.4, 0.2, 0.4).material("Concrete");
        ceiling(ground, "Floor", 0, 0, 6, 4);
        Checked checked = Checked.of(building, Checked.ONE_WAY);
        assertThat(checked.base("Gable").imposed()).isCloseTo(2 * 6 * 2 / 2.0, withinPercentage(0.5));
        FoundationLoad column = checked.result().foundations().stream()
                .filter(load -> load.kind().equals("column"))
                .findFirst()
                .orElseThrow();
        assertThat(column.total().imposed()).isCloseTo(2 * 6 * 2 / 2.0, withinPercentage(0.5));
    }

    @Test
    void pitchedRoofTakesSnowOnItsPlanAndGoesToItsEaves() {
        wall(ground, "A", 0, 0, 6, 0);
        wall(ground, "B", 0, 8, 6, 8);
        ground.slab("South", 0, 0, 6, 4).material("Concrete").underside(2.8).pitched(0, 1);
        ground.slab("North", 0, 4, 6, 8).material("Concrete").underside(6.8).pitched(0, -1);
        Checked checked = Checked.of(building, Checked.BARE.replace("wind", "snow = 2.0\nwind"));
        // EN 1991-1-3 table 5.2: 0.8 (60 - 45) / 30 at 45 degrees.
        assertThat(checked.base("A").snow()).isCloseTo(0.4 * 2 * 24, withinPercentage(0.1));
        assertThat(checked.base("A").permanent())
                .isCloseTo(20 * 0.2 * 2.8 * 6 + 5 * 24 * Math.sqrt(2), withinPercentage(0.1));
        assertThat(checked.base("A").imposed()).isZero();
    }

    @Test
    void finishFloorAddsWeightButNoSecondImposedLoad() {
        wall(ground, "A", 0, 0, 6, 0);
        wall(ground, "B", 0, 4, 6, 4);
        ceiling(ground, "Floor", 0, 0, 6, 4);
        ground.slab("Screed", 0, 0, 6, 4).material("Concrete").thickness(0.06).underside(3);
        Checked checked = Checked.of(building, Checked.BARE + "[[slabs]]\nname = \"Floor\"\nuse = \"floor\"");
        assertThat(checked.slab("Screed").use()).isEqualTo(Slab.Use.FINISH);
        assertThat(checked.base("A").imposed()).isCloseTo(24, withinPercentage(0.1));
        assertThat(checked.base("A").permanent()).isCloseTo(67.2 + 12 * 25 * 0.26, withinPercentage(0.5));
    }

    @Test
    void joistsSetTheSpanAndAreOnlyWeight() {
        Checked.room(ground, "", 6, 4);
        for (int joist = 0; joist < 6; joist++) {
            ground.beam("Joist " + joist, 0, 0.5 + 0.6 * joist, 6, 0.5 + 0.6 * joist, 2.8, 0.06, 0.24)
                    .material("Timber");
        }
        ground.slab("Boards", 0, 0, 6, 4).material("Timber").thickness(0.04).underside(3.04);
        Checked checked = Checked.of(building, Checked.BARE + "use = \"floor\"");
        assertThat(checked.base("W").imposed()).isCloseTo(2 * 4 * 3, withinPercentage(0.5));
        assertThat(checked.result().equilibrium().unsupported().total()).isZero();
    }

    @Test
    void slabsAreToldApartByWhatIsAboveAndBelow() {
        ground.slab("Base", 0, 0, 6, 4).material("Concrete");
        Checked.room(ground, "0", 6, 4);
        ceiling(ground, "Floor", 0, 0, 6, 4);
        StoreyDraft upper = building.storey("Upper", 3);
        Checked.room(upper, "1", 6, 4);
        ceiling(upper, "Top", 0, 0, 6, 4);
        Checked checked = Checked.of(building, Checked.BARE);
        assertThat(List.of(
                        checked.slab("Base").use(),
                        checked.slab("Floor").use(),
                        checked.slab("Top").use()))
                .containsExactly(Slab.Use.GROUND, Slab.Use.FLOOR, Slab.Use.ROOF);
    }

    @Test
    void stairInTheMiddleOfAWellLoadsBothSidesAlike() {
        wall(ground, "A", 0, 0, 8, 0);
        wall(ground, "B", 0, 4, 8, 4);
        ceiling(ground, "Floor", 0, 0, 8, 4).hole(2, 1.5, 6, 2.5);
        ground.stair("Stair", 2, 2.001, 6, 2.001, 1, 3).material("Concrete");
        Checked checked = Checked.of(building, Checked.BARE + "[[slabs]]\nname = \"Floor\"\nuse = \"floor\"");
        double half = (2 * (8 * 4 - 4) + 3 * 4 / 2.0) / 2;
        assertThat(checked.base("A").imposed()).isCloseTo(half, withinPercentage(0.5));
        assertThat(checked.base("B").imposed()).isCloseTo(half, withinPercentage(0.5));
    }

    @Test
    void stairRestsHalfOnTheFloorThatItReaches() {
        wall(ground, "A", 0, 0, 6, 0);
        wall(ground, "B", 0, 4, 6, 4);
        ceiling(ground, "Floor", 0, 0, 6, 4);
        ground.stair("Stair", 10, 2, 6, 2, 1, 3).material("Concrete");
        Checked checked = Checked.of(building, Checked.BARE + "[[slabs]]\nname = \"Floor\"\nuse = \"floor\"");
        assertThat(checked.base("A").imposed()).isCloseTo(24 + 3 * 4 / 4.0, withinPercentage(0.5));
    }
}
