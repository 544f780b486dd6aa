package org.wallcheck.engine.internal.path.connect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.cause.RoleCause;

/** Which walls bear, by the rules of docs/method.md. */
class RolesTest {
    private final Sketch sketch = new Sketch();

    private List<Sketch.WallSketch> storey(String suffix, double foot, double length) {
        sketch.slab("Floor" + suffix, -0.1, -0.1, length + 0.1, 6.1, foot + 2.5).inferred();
        return sketch.box(suffix, length, 6, foot, foot + 2.5);
    }

    private void assertRole(String wall, boolean bears, RoleCause why) {
        WallDemand demand = sketch.solve().wall(wall);
        assertThat(demand.bearingReason().code()).as(wall).isEqualTo(why.code());
        assertThat(demand.bearing()).as(wall).isEqualTo(bears);
    }

    @ParameterizedTest
    @CsvSource({"0.13, false, THIN", "0.14, true, STANDS_FIRM"})
    void anInnerWallOnTheGroundBearsFrom140mm(double thickness, boolean bears, RoleCause why) {
        storey("", 0, 8);
        sketch.wall("Inner", 4, 0.1, 4, 5.9).thickness(thickness).inferred();
        assertRole("Inner", bears, why);
        assertThat(sketch.solve().handed("Floor", "Inner").total() > 0).isEqualTo(bears);
    }

    @ParameterizedTest
    @CsvSource({"0.08, false, THIN", "0.09, true, STANDS_FIRM"})
    void anOuterWallBearsFrom90mm(double thickness, boolean bears, RoleCause why) {
        storey("", 0, 8).get(3).thickness(thickness).inferred();
        assertRole("West", bears, why);
    }

    @ParameterizedTest
    @CsvSource({"0.19, false, NOTHING_BELOW", "0.2, true, STANDS_FIRM"})
    void anInnerWallOnASlabBearsFrom200mm(double thickness, boolean bears, RoleCause why) {
        storey("", 0, 8);
        storey(" above", 2.7, 8);
        sketch.wall("Inner", 4, 0.1, 4, 5.9)
                .levels(2.7, 5.2)
                .thickness(thickness)
                .inferred();
        assertRole("Inner", bears, why);
        assertThat(sketch.solve().found("wall-on-slab")).hasSize(bears ? 1 : 0);
    }

    @Test
    void aThinnerOneBearsOverAWallOrABeam() {
        storey("", 0, 12);
        storey(" above", 2.7, 12);
        sketch.wall("Below", 4, 0.1, 4, 5.9);
        sketch.beam("Beam", 8, -0.1, 8, 6.1, 2.1);
        sketch.wall("On wall", 4, 0.1, 4, 5.9).levels(2.7, 5.2).thickness(0.15).inferred();
        sketch.wall("On beam", 8, 0.1, 8, 5.9).levels(2.7, 5.2).thickness(0.15).inferred();
        assertRole("On wall", true, RoleCause.STANDS_FIRM);
        assertRole("On beam", true, RoleCause.STANDS_FIRM);
        assertThat(sketch.solve().handed("On beam", "Beam").total()).isPositive();
    }

    @Test
    void whatIsStatedHoldsExceptForInsulation() {
        List<Sketch.WallSketch> walls = storey("", 0, 8);
        walls.get(1).bearing(false);
        walls.get(3).of(Sketch.WOOL);
        assertRole("South", true, RoleCause.STATED_BEARING);
        assertRole("East", false, RoleCause.STATED_NOT_BEARING);
        assertRole("West", false, RoleCause.LINING);
        assertThat(sketch.solve().found("marked-not-bearing")).isEmpty();
    }

    @Test
    void timberBearsOutsideButNotInside() {
        storey("", 0, 8).get(0).of(Sketch.TIMBER).inferred();
        sketch.wall("Studs", 4, 0.1, 4, 5.9).of(Sketch.TIMBER).inferred();
        assertRole("South", true, RoleCause.STANDS_FIRM);
        assertRole("Studs", false, RoleCause.LIGHT);
    }

    @Test
    void aWallThatStopsShortOfTheFloorBearsNothingUnlessAWallStandsOnIt() {
        storey("", 0, 8);
        sketch.wall("Screen", 4, 0.1, 4, 5.9).levels(0, 2).inferred();
        sketch.wall("Plinth", 6, 0.1, 6, 5.9).levels(0, 0.5).inferred();
        sketch.wall("On plinth", 6, 0.1, 6, 5.9).levels(0.5, 2.5).inferred();
        assertRole("Screen", false, RoleCause.NOTHING_ON_IT);
        assertRole("Plinth", true, RoleCause.STANDS_FIRM);
    }

    @Test
    void theWallsOfAStoreyWithNoRoofBear() {
        sketch.box("", 8, 6, 0, 2.5).forEach(Sketch.WallSketch::inferred);
        assertRole("South", true, RoleCause.STANDS_FIRM);
    }

    @Test
    void aThinWallBearsWhereAFloorHasNoOtherSupport() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("Thin", 0, 4, 6, 4).thickness(0.08).inferred();
        sketch.wall("Close by", 0, 1, 6, 1).thickness(0.08).inferred();
        sketch.wall("Studs", 0, 3, 6, 3).of(Sketch.BOARD).inferred();
        sketch.slab("Floor", 0, -0.1, 6, 4.04, 2.5);
        assertRole("Thin", true, RoleCause.NEEDED_BY_FLOOR);
        assertRole("Close by", false, RoleCause.THIN);
        assertRole("Studs", false, RoleCause.LIGHT);
    }

    @Test
    void aLightWallBearsOnlyWhereNoSolidOneServes() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("Studs", 0, 4, 6, 4).of(Sketch.BOARD).inferred();
        sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5);
        assertRole("Studs", true, RoleCause.NEEDED_BY_FLOOR);
    }

    @Test
    void wallsMarkedAsNotBearingBearIfNothingElseDoes() {
        storey("", 0, 8).forEach(wall -> wall.bearing(false));
        sketch.wall("Studs", 4, 0.1, 4, 5.9).of(Sketch.TIMBER).bearing(false);
        assertRole("South", true, RoleCause.ONLY_SUPPORT);
        assertRole("Studs", false, RoleCause.STATED_NOT_BEARING);
        assertThat(sketch.solve().found("marked-not-bearing")).hasSize(4);
    }

    @Test
    void soDoTimberOnesIfThereAreNoOthers() {
        storey("", 0, 8).forEach(wall -> wall.of(Sketch.TIMBER).bearing(false));
        assertRole("South", true, RoleCause.ONLY_SUPPORT);
    }

    @Test
    void aBeamAColumnOrABearingWallMakesTheWallUnderItBear() {
        storey("", 0, 12);
        sketch.wall("Under beam", 2, 2, 4, 2).thickness(0.1).inferred();
        sketch.beam("Beam", 3, -0.1, 3, 2.05, 2.1);
        sketch.wall("Under column", 5, 3, 7, 3).levels(0, 0.6).thickness(0.1).inferred();
        sketch.column("Post", 6, 3, 0.6, 2.5);
        sketch.wall("Under wall", 8, 3, 11, 3).levels(0, 1).thickness(0.1).inferred();
        sketch.wall("Upper", 8, 3, 11, 3).levels(1, 2.5);
        assertRole("Under beam", true, RoleCause.CARRIES_BEAM);
        assertRole("Under column", true, RoleCause.CARRIES_COLUMN);
        assertRole("Under wall", true, RoleCause.CARRIES_WALL);
        assertThat(sketch.solve().handed("Floor", "Under beam").total()).isPositive();
    }

    @Test
    void aWallWithinAnotherWeighsButTakesNoLoad() {
        storey("", 0, 8);
        sketch.wall("Copy", 1, 0.02, 7, 0.02);
        sketch.wall("Twin", 8, 0.1, 8, 5.9);
        sketch.wall("Leaf", 1, 5.8, 7, 5.8);
        sketch.wall("Overlap", 0, 3, 0, 9);
        assertRole("Copy", false, RoleCause.DOUBLED);
        assertThat(sketch.solve().found("overlap")).containsExactly("Copy", "Twin");
        assertThat(sketch.solve().wall("Copy").piers()).isEmpty();
        assertThat(sketch.solve().handed("Copy", "ground").total()).isBetween(59.99, 60.01);
    }

    @Test
    void aLowWallInTheAirHangsButAStoreysWallDoesNot() {
        storey("", 0, 8);
        sketch.wall("Bulkhead", 4, 0.1, 4, 5.9).levels(2, 2.5).inferred();
        sketch.wall("Afloat", 2, 2, 2, 4).levels(0.7, 2.5).inferred();
        assertRole("Bulkhead", false, RoleCause.NOTHING_BELOW);
        assertRole("Afloat", true, RoleCause.THICK_ENOUGH);
        assertThat(sketch.solve().wall("Afloat").unsupported()).isTrue();
        assertThat(sketch.solve().wall("South").unsupported()).isFalse();
    }
}
