package org.wallcheck.engine.internal.path.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.model.Unread;
import org.wallcheck.engine.result.SlabLoads;

/** What each slab is for, the loads that follow, and the loads that may be missing. */
class LoadingTest {
    private final Sketch sketch = new Sketch();

    private Sketch.SlabSketch storey(String name, double foot) {
        sketch.box(" " + name, 8, 6, foot, foot + 2.5);
        return sketch.slab(name, -0.1, -0.1, 8.1, 6.1, foot + 2.5).inferred();
    }

    private void assertLoad(String slab, Slab.Use use, double permanent, double imposed, double snow) {
        SlabLoads loads = sketch.solve().slab(slab).loads();
        assertThat(loads.use()).as(slab).isEqualTo(use);
        assertThat(new double[] {
                    loads.area().permanent(),
                    loads.area().imposed(),
                    loads.area().snow()
                })
                .as(slab)
                .containsExactly(new double[] {permanent, imposed, snow}, within(1e-3));
    }

    @Test
    void slabsAreGroundFloorAndRoofFromTheBottomUp() {
        sketch.finishes = 1;
        sketch.snow = 2;
        sketch.partitions = 0.5;
        sketch.slab("Raft", -0.1, -0.1, 8.1, 6.1, -0.2).inferred();
        storey("First", 0);
        storey("Top", 2.7);
        assertLoad("Raft", Slab.Use.GROUND, 6, 2.5, 0);
        assertLoad("First", Slab.Use.FLOOR, 6, 2.5, 0);
        assertLoad("Top", Slab.Use.ROOF, 6, 0, 1.6);
    }

    @Test
    void wallsOfAStoreyShowAFloorEvenWithNoRoof() {
        storey("First", 0);
        sketch.box(" above", 8, 6, 2.7, 5.2);
        assertLoad("First", Slab.Use.FLOOR, 5, 2, 0);
    }

    @Test
    void aParapetDoesNot() {
        storey("First", 0);
        sketch.box(" above", 8, 6, 2.7, 3.7);
        assertLoad("First", Slab.Use.ROOF, 5, 0, 0);
    }

    @Test
    void aSlabCalledGroundWithAStoreyUnderItIsAFloor() {
        sketch.slab("Cellar floor", -0.1, -0.1, 8.1, 6.1, -2.9).use(Slab.Use.GROUND);
        storey("Cellar", -2.7).use(Slab.Use.GROUND);
        storey("First", 0).use(Slab.Use.GROUND);
        storey("Top", 2.7);
        assertLoad("Cellar", Slab.Use.FLOOR, 5, 2, 0);
        assertLoad("First", Slab.Use.FLOOR, 5, 2, 0);
        assertLoad("Cellar floor", Slab.Use.GROUND, 5, 2, 0);
    }

    @Test
    void aFloorOnFoundationWallsSpansButAnUnnamedSlabThereLiesOnTheSoil() {
        sketch.box("", 8, 6, -1, -0.2);
        Sketch.SlabSketch slab = sketch.slab("Floor", -0.1, -0.1, 8.1, 6.1, -0.2);
        assertThat(sketch.solve().handed("Floor", "South").total()).isPositive();
        slab.inferred();
        assertThat(sketch.solve().handed("Floor", "South").total()).isZero();
    }

    @Test
    void aBalconyBesideAFloorTakesImposedLoadAndSnow() {
        sketch.snow = 1;
        storey("First", 0);
        storey("Top", 2.7);
        sketch.slab("Balcony", 1, -1.6, 5, -0.1, 2.5).inferred();
        sketch.slab("Porch", 1, 6.1, 5, 7.1, 1.8).inferred();
        assertLoad("Balcony", Slab.Use.FLOOR, 5, 2, 0);
        assertThat(sketch.solve().slab("Porch").loads().use()).isEqualTo(Slab.Use.ROOF);
        Solved solved = sketch.solve();
        assertThat(solved.analysis()
                        .loads()
                        .on(solved.deck("Balcony"))
                        .total()
                        .load()
                        .snow())
                .isGreaterThanOrEqualTo(0.8 * 6 - 1e-6);
        assertThat(solved.analysis()
                        .loads()
                        .on(solved.deck("First"))
                        .total()
                        .load()
                        .snow())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"20, 1.6", "45, 0.8", "58, 0.4", "65, 0"})
    void snowFollowsThePitchButNeverFallsBelowTheLoadForUpkeep(double pitch, double snow) {
        sketch.snow = 2;
        sketch.finishes = 1;
        sketch.slab("Roof", 0, 0, 4, 2, 3).pitched(0, Math.tan(Math.toRadians(pitch)));
        assertLoad("Roof", Slab.Use.ROOF, 5 + 1 / Math.cos(Math.toRadians(pitch)), 0, snow);
    }

    @Test
    void aCategoryOrAFigureOnTheSlabWinsOverTheBuildings() {
        storey("Office", 0).category(Category.B);
        storey("Store", 2.7).imposed(6);
        storey("Terrace", 5.4).use(Slab.Use.ROOF).category(Category.A);
        sketch.partitions = 1.0;
        assertLoad("Office", Slab.Use.FLOOR, 5, 4, 0);
        assertLoad("Store", Slab.Use.FLOOR, 5, 7, 0);
        assertLoad("Terrace", Slab.Use.ROOF, 5, 2, 0);
    }

    @Test
    void drawnPartitionsReplaceTheAllowance() {
        sketch.partitions = null;
        storey("First", 0).use(Slab.Use.FLOOR);
        sketch.wall("Garden", 0, -6, 8, -6).inferred();
        sketch.wall("Counter", 1, 1, 3, 1).levels(0, 1).inferred();
        sketch.wall("Tiles", 1, 3, 3, 3).of(Sketch.WOOL);
        assertLoad("First", Slab.Use.FLOOR, 5, 2.8, 0);
        sketch.wall("Partition", 4, 0.1, 4, 5.9).thickness(0.1).inferred();
        assertLoad("First", Slab.Use.FLOOR, 5, 2, 0);
    }

    @Test
    void aThinLiningHangsFromTheFloorAboveUnlessItIsAStoreysFloor() {
        storey("First", 0);
        sketch.slab("Lining", 0.1, 0.1, 7.9, 5.9, 2)
                .depth(0.02)
                .of(Sketch.UNKNOWN)
                .inferred();
        assertThat(sketch.solve().handed("Lining", "First").permanent())
                .isCloseTo(0.4 * 7.8 * 5.8, withinPercentage(0.01));
        sketch.storeys.add(new Storey("Gallery", 2));
        assertThat(sketch.solve().slab("Lining").loads().use()).isEqualTo(Slab.Use.FLOOR);
    }

    @Test
    void aFinishWithNoSlabUnderItIsTheFloor() {
        storey("First", 0).use(Slab.Use.FINISH);
        assertThat(sketch.solve().slab("First").loads().use()).isEqualTo(Slab.Use.ROOF);
    }

    @Test
    void ofTwoLayersTheSturdierCarriesWhicheverIsOnTop() {
        storey("First", 0);
        sketch.slab("Soffit", 0.1, 0.1, 7.9, 5.9, 2.4)
                .depth(0.1)
                .of(Sketch.TIMBER)
                .inferred();
        sketch.slab("Half over", 4, 0, 12, 6, 2.7).depth(0.1).inferred();
        assertThat(sketch.solve().handed("Soffit", "First").total()).isPositive();
        assertThat(sketch.solve().slab("Half over").loads().use()).isNotEqualTo(Slab.Use.FINISH);
    }

    private void unread(Unread.Kind kind, Box near, String storey) {
        Identity id = sketch.id("Unread");
        sketch.unread.add(
                new Unread(new Identity(id.key(), id.guid(), id.name(), storey), kind, near, Cause.given("broken")));
    }

    private List<String> inDoubt() {
        return sketch.solve().path().walls().stream()
                .filter(wall -> wall.piers().get(0).doubt() != null
                        && wall.piers().get(0).doubt().is(PathCause.CARRIES_UNREAD))
                .map(wall -> wall.wall().id().name())
                .toList();
    }

    @Test
    void anUnreadWallPutsTheWallsBelowItInDoubt() {
        sketch.box("", 8, 6, 0, 2.5);
        sketch.box(" above", 8, 6, 2.5, 5);
        unread(Unread.Kind.WALL, new Box(2, -0.1, 5, 6, 0.1, 7), "");
        assertThat(inDoubt()).containsExactly("South", "South above");
        assertThat(sketch.solve().wall("South above").unreliable().get("P1").is(PathCause.CARRIES_UNREAD))
                .isTrue();
        assertThat(sketch.solve().found("no-floor")).containsExactly("East above", "North above", "West above");
    }

    @Test
    void anUnreadElementOnAFloorOrABeamPutsTheirSupportsInDoubt() {
        storey("First", 0).oneWay(90);
        sketch.wall("Near", 20, 0, 24, 0);
        sketch.wall("Far", 20, 4, 24, 4);
        sketch.beam("Beam", 22, -0.1, 22, 4.1, 2.5);
        unread(Unread.Kind.OTHER, new Box(3, 2, 2.7, 4, 3, 4), "");
        assertThat(inDoubt()).containsExactly("South First", "North First");
        unread(Unread.Kind.OTHER, new Box(21.8, 2, 2.9, 22.2, 2.4, 4), "");
        assertThat(inDoubt()).contains("Near", "Far");
    }

    @Test
    void anUnreadElementWithNoPlaceMayBeAnywhereInItsStorey() {
        sketch.storeys.addAll(List.of(new Storey("Ground", 0), new Storey("Upper", 2.7), new Storey("Top", 5.4)));
        storey("First", 0);
        storey("Second", 2.7);
        sketch.wall("Shed", 30, 0, 34, 0);
        unread(Unread.Kind.OTHER, new Box(4, 3, 0, 4, 3, 0), "Ground");
        assertThat(inDoubt()).containsExactly("South First", "East First", "North First", "West First");
        unread(Unread.Kind.SLAB, null, "Ground");
        assertThat(inDoubt()).hasSize(5);
        unread(Unread.Kind.SLAB, null, "Elsewhere");
        assertThat(inDoubt()).hasSize(9);
    }
}
