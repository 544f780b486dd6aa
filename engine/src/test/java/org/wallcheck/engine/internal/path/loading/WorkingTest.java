package org.wallcheck.engine.internal.path.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.about;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.code.RoofSuction;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Room;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Formula;

/** The lines from which a reader works out the loads on a slab. */
class WorkingTest {
    private final Sketch sketch = new Sketch();

    private Sketch.SlabSketch slab() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("B", 0, 4, 6, 4);
        return sketch.slab("Slab", 0, 0, 6, 4, 2.5).oneWay(90);
    }

    private List<String> lines() {
        return sketch.solve().slab("Slab").loads().working().stream()
                .map(Formula::text)
                .toList();
    }

    @Test
    void theAllowanceForPartitionsIsAddedWholeToBothValues() {
        slab();
        sketch.partitions = 0.8;
        assertThat(lines())
                .containsExactly(
                        "Q = q_k + q_p = 2.00 + 0.80 = 2.80, with q_k as given; ψ_0Q = ψ_0·q_k + q_p = 0.7·2.00 + 0.80 = 2.20");
        near(sketch.solve().slab("Slab").area().imposedAccompanying(), 2.2);
    }

    @ParameterizedTest
    @CsvSource({
        ", , , FLOOR, of category A",
        "2.5, , , FLOOR, as given",
        "2.5, B, , FLOOR, of category B",
        ", , 4, FLOOR, as given",
        ", , , STAIR, for stairs",
        ", , 4, STAIR, as given",
        ", B, , STAIR, of category B"
    })
    void anImposedLoadSaysWhereItComesFrom(Double basis, Category category, Double own, Slab.Use use, String origin) {
        Sketch.SlabSketch slab = slab().category(category).use(use);
        sketch.imposed = basis;
        if (own != null) {
            slab.imposed(own);
        }
        assertThat(lines()).singleElement().asString().contains("with q_k " + origin + ";");
    }

    @Test
    void roomsOfOneUseShareALine() {
        slab();
        sketch.imposed = null;
        sketch.rooms.add(new Room(Sketch.rectangle(0, 0, 2, 4), 2.7, Category.B));
        sketch.rooms.add(new Room(Sketch.rectangle(2, 0, 3, 4), 2.7, Category.B));
        sketch.rooms.add(new Room(Sketch.rectangle(3, 0, 4, 4), 2.7, Category.A));
        assertThat(lines()).hasSize(2);
    }

    @Test
    void aSteepRoofShowsItsFinishesAndItsSnowOnPlan() {
        slab().pitched(1, 0);
        sketch.finishes = 1;
        sketch.snow = 2;
        sketch.wind = 0;
        assertThat(lines())
                .containsExactly(
                        "Finishes = g/cos α = 1.00/cos(45.0°) = 1.41",
                        "μ_1 = 0.8·max(0, 60 − α)/30 = 0.8·max(0, 60 − 45.0)/30 = 0.400",
                        "S = μ_1·C_e·C_t·s_k = 0.400·1·1·2.00 = 0.80");
    }

    @ParameterizedTest
    @CsvSource({"0.5, S = μ_1", "0.45, S = max"})
    void aLevelRoofTakesSnowOrElseUpkeep(double snow, String start) {
        slab().use(Slab.Use.ROOF);
        sketch.finishes = 1;
        sketch.snow = snow;
        assertThat(lines()).singleElement().asString().startsWith(start).contains("= 0.40");
    }

    @Test
    void aTerraceTakesSnowAsWell() {
        slab().inferred();
        sketch.slab("Hood", 0, 0, 2.4, 4, 3.3).use(Slab.Use.ROOF).depth(0.05);
        sketch.snow = 2;
        assertThat(lines()).contains("Where open to the sky S = μ_1·C_e·C_t·s_k = 0.8·1·1·2.00 = 1.60");
        Solved solved = sketch.solve();
        about(solved.analysis().loads().on(solved.deck("Slab")).total().get(Action.SNOW), 1.6 * 14.4, 1);
    }

    @Test
    void joistsWeighOnTheirFloorAndDeepenIt() {
        sketch.wall("A", 0, 0, 6, 0).levels(0, 2.3);
        sketch.wall("B", 0, 4, 6, 4).levels(0, 2.3);
        sketch.slab("Slab", 0, 0, 6, 4, 2.5).depth(0.04).of(Sketch.TIMBER);
        for (int joist = 0; joist < 6; joist++) {
            sketch.bar("Joist", Carrier.Kind.BEAM, new Point(joist + 0.5, 0), new Point(joist + 0.5, 4), 0.1, 2.3, 0.2);
        }
        Solved solved = sketch.solve();
        assertThat(lines()).contains("Joists, among the finishes, weigh W/A = 12.0/24.0 = 0.50");
        near(solved.slab("Slab").area().permanent(), 0.7);
        near(solved.slab("Slab").loads().selfWeight(), 0.2);
        near(solved.pier("A").left().thickness(), 0.24);
        near(solved.deck("Slab").seatAt(new Point(1, 1)), 2.3);
    }

    /** h = 1 m: μ_2 = 2·1/1.25 = 1.6, falling over 5 m along the 6 m of parapet. */
    @Test
    void aDriftIsWorkedOutAndWeighed() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("B", 0, 8, 6, 8);
        sketch.slab("Slab", 0, 0, 6, 8, 2.5).oneWay(90).use(Slab.Use.ROOF);
        sketch.wall("Parapet", 0, 0, 6, 0).levels(2.7, 3.7);
        sketch.wall("Kerb", 0, 8, 6, 8).levels(2.7, 3.3);
        sketch.snow = 1.25;
        assertThat(lines()).last().asString().contains("1.60·1·1·1.25 = 2.00");
        Cause drift = sketch.solve().path().assumptions().stream()
                .map(Assumption::cause)
                .filter(cause -> cause.is(PathCause.SNOW_DRIFTS))
                .findFirst()
                .orElseThrow();
        assertThat((Double) drift.figures().get("weight"))
                .isBetween(1.25 * 6 * 0.8 * 2.5, 1.25 * 6 * (0.8 * 2.6 + 0.16 * 2.6));
    }

    /** EN 1991-1-4 has one table for a lean-to and another for a ridged roof. */
    @Test
    void aRoofIsRidgedOnlyIfAnotherSlopeMeetsIt() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("B", 0, 4, 6, 4).levels(0, 4.5);
        sketch.slab("Slab", 0, 0, 6, 4, 2.5).pitched(0, 0.5).of(Sketch.TIMBER);
        sketch.slab("Next", 6, 0, 9, 4, 2.5).pitched(0, 0.5).of(Sketch.TIMBER);
        double pitch = Math.toDegrees(Math.atan(0.5));
        near(sketch.solve().slab("Slab").area().uplift(), 0.5 * (RoofSuction.outside(pitch, false, 9.4, 2) + 0.2));
        sketch.slab("Other half", 0, 4, 6, 8, 4.5).pitched(0, -0.5).of(Sketch.TIMBER);
        near(sketch.solve().slab("Slab").area().uplift(), 0.5 * (RoofSuction.outside(pitch, true, 9.4, 2) + 0.2));
    }

    @ParameterizedTest
    @CsvSource({"2, true", "4, false"})
    void aRoofThatIsMostlyCoveredDoesNotLift(double covered, boolean lifts) {
        slab().of(Sketch.TIMBER).use(Slab.Use.ROOF);
        sketch.slab("Cover", 0, 0, covered, 4, 5);
        assertThat(sketch.solve().slab("Slab").area().uplift() > 0).isEqualTo(lifts);
    }

    @Test
    void storeysAreNamedFromTheLowestUpWhateverOrderTheirFloorsCome() {
        sketch.storeys.add(new Storey("Top", 5.4));
        sketch.storeys.add(0, new Storey("Ground", 0));
        slab();
        sketch.wall("Upper", 0, 0, 6, 0).levels(2.7, 4.7);
        sketch.wall("Early", 0, 0, 6, 0).levels(4.7, 7);
        Solved solved = sketch.solve();
        assertThat(solved.pier("Upper").storey()).contains("2.7");
        assertThat(solved.pier("Early").storey()).isEqualTo("Top");
    }
}
