package org.wallcheck.engine.internal.path.brace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.about;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.code.PeakPressure;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Site;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Stability;

/** What moves as one, and how much wind it shows. The wind is 0.5 kN/m². */
class StoreysTest {
    private final Sketch sketch = new Sketch();

    private List<Stability.Storey> storeys() {
        return sketch.solve().path().stability().storeys();
    }

    private List<String> together() {
        return sketch.solve().path().together().stream()
                .map(storey -> storey.stream().map(Identity::name).sorted().collect(Collectors.joining(" ")))
                .toList();
    }

    private Sketch.SlabSketch bay(String name, double x, double foot) {
        sketch.wall(name + "1", x + 0.5, 0, x + 4.5, 0).levels(foot, foot + 2.5);
        sketch.wall(name + "2", x + 0.5, 4, x + 4.5, 4).levels(foot, foot + 2.5);
        return sketch.slab(name, x, -0.1, x + 5, 4.1, foot + 2.5).oneWay(90);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "0.02, 0, 2", "0, 0.1, 1", "0, -0.1, 1", "0, 0.25, 2"})
    void floorsThatMeetAreOneThoughNoWallJoinsThem(double gap, double step, int parts) {
        bay("A", 0, 0);
        bay("B", 5 + gap, step);
        sketch.groundLevel = 0.3;
        assertThat(together()).hasSize(parts);
    }

    @Test
    void aWallBesideAMovementJointBelongsToTheFloorThatIsOnIt() {
        bay("A", 0, 0);
        bay("B", 5.03, 0);
        sketch.wall("End", 4.9, 0.5, 4.9, 3.5);
        assertThat(together()).containsExactlyInAnyOrder("A1 A2 End", "B1 B2");
    }

    @Test
    void aFloorTiesTheColumnsUnderItsBeams() {
        sketch.wall("Wall", 0, 0, 6, 0);
        sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);
        sketch.beam("Beam", 0, 4, 6, 4, 2.1);
        sketch.beam("Girder", 5.9, 3, 5.9, 7, 1.7);
        sketch.column("A", 0.1, 4, 0, 2.1);
        sketch.column("B", 5.9, 3.1, 0, 1.7);
        sketch.column("C", 5.9, 6.9, 0, 1.7);
        sketch.column("Apart", 9, 9, 0, 2.5);
        assertThat(together()).containsExactly("A B C Wall");
    }

    @ParameterizedTest
    @CsvSource({"0, true", "0.1, false"})
    void aWallWithNoFloorMovesWithTheWallThatItMeets(double gap, boolean joined) {
        sketch.box("", 6, 4, 0, 2.5);
        sketch.slab("Floor", -0.1, -0.1, 6.1, 4.1, 2.5);
        sketch.wall("Low", 3, 0.1 + gap, 3, 2).levels(0, 2);
        sketch.wall("Lining", 1, 0.15, 2, 0.15).thickness(0.1).of(Sketch.WOOL);
        assertThat(together()).containsExactly(joined ? "East Low North South West" : "East North South West");
    }

    @Test
    void beamsAloneTieTheWallsThatTheyHold() {
        sketch.wall("A", 0, 0, 4, 0);
        sketch.wall("B", 0, 4, 4, 4);
        sketch.beam("Tie", 2, -0.1, 2, 4.1, 2.5);
        sketch.slab("Hall roof", -1, -1, 5, 5, 8);
        assertThat(together()).containsExactly("A B");
    }

    @Test
    void aStoreyWithNoFloorOfItsOwnHandsDownWhatStandsOnIt() {
        sketch.wall("Low1", 0.5, 0, 4.5, 0);
        sketch.wall("Low2", 0.5, 4, 4.5, 4);
        bay("A", 0, 2.5);
        assertThat(together()).containsExactlyInAnyOrder("A1 A2", "Low1", "Low2");
    }

    @Test
    void aWallThatIsDrawnInTwoLiftsBracesByTheLowerOne() {
        sketch.wall("Low", 0, 0, 5, 0).levels(0, 1);
        sketch.wall("High", 0, 0, 5, 0).levels(1, 2.5);
        sketch.wall("Far", 0, 4, 5, 4);
        sketch.slab("Floor", 0, -0.1, 5, 4.1, 2.5).oneWay(90);
        assertThat(together()).containsExactly("Far Low");
    }

    /** Feet within 1.9 m are one storey, at the level on which most tall wall stands. */
    @Test
    void aSplitLevelIsOneStoreyAtItsMainLevel() {
        sketch.groundLevel = 1;
        sketch.wall("Short", 0, 0, 3, 0).levels(0, 3.5);
        sketch.wall("Long", 0, 4, 6, 4).levels(1, 3.5);
        sketch.wall("Kerb", 0, 2, 16, 2).levels(0.5, 1.2).bearing(false);
        sketch.slab("Floor", 0, -0.1, 3, 4.1, 3.5).oneWay(90);
        assertThat(storeys()).extracting(Stability.Storey::level).containsExactly(1.0);
    }

    /** A wall whose foot is over 0.7 m below a level belongs to it only if it rises 1.6 m above it. */
    @ParameterizedTest
    @CsvSource({"2.05, 3, true", "1.95, 3, false", "1.95, 4.25, false", "1.95, 4.35, true", "2.05, 2.8, false"})
    void aWallBelongsToTheHighestStoreyThatItReachesInto(double foot, double head, boolean upper) {
        bay("A", 0, 0);
        bay("B", 0, 2.7);
        sketch.wall("Odd", 20, 0, 22, 0).levels(foot, head);
        Solved solved = sketch.solve();
        Block block = solved.analysis().bracing().blocks().get(solved.panel("A1"));
        assertThat(block.storeyOf(solved.panel("Odd"))).isEqualTo(upper ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"20.3", "-31.6", "44.4"})
    void theWindBlowsSquareToMostOfTheWalls(double degrees) {
        Point along = new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
        sketch.wall("Skew", 0, 6, 3, 6);
        sketch.wall("Long", 0, 0, 6 * along.x(), 6 * along.y());
        sketch.slab("Floor", -0.2, -4, 6, 6.1, 2.5);
        assertThat(storeys().get(0).directions().get(0).along().distance(along)).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({"1", "3.5"})
    void aPlaceIsAsFarFromAnEndAsFromTheNearerOne(double x) {
        sketch.wall("A", 0, 0, 4.5, 0).levels(0, 2.5);
        sketch.wall("B", 0, 4, 4.5, 4);
        sketch.slab("Floor", 0, -0.1, 4.5, 4.1, 2.5).oneWay(90);
        Solved solved = sketch.solve();
        Block block = solved.analysis().bracing().blocks().get(solved.panel("A"));
        near(block.fromEnd(new Point(x, 1), new Point(1, 0)), Math.min(x, 4.5 - x));
        near(block.fromEnd(new Point(1, x), new Point(0, 1)), Math.min(x + 0.1, 4.1 - x));
    }

    /** 1.35 m of the 10.2 m face, and a parapet 1 m high on its first half. */
    @Test
    void theWindActsAtTheMiddleOfWhatItBlowsOn() {
        sketch.box("", 10, 6, 0, 2.5);
        sketch.slab("Slab", -0.1, -0.1, 10.1, 6.1, 2.5);
        sketch.wall("Parapet", -0.1, 0, 5, 0).levels(2.7, 3.7);
        sketch.tied("stability", "bracing", "wind");
        Stability.Storey storey = storeys().get(0);
        double area = 10.2 * 1.35 + 5.1;
        about(storey.loadCentre().x(), (10.2 * 1.35 * 5 + 5.1 * 2.45) / area, 1);
        assertThat(storey.working())
                .filteredOn(line -> line.template().startsWith("Wind"))
                .extracting(Formula::text)
                .last()
                .asString()
                .contains("2", "0.50·18.9 = 9.4");
    }

    @Test
    void partitionsInTheStoreyAboveCatchNoWind() {
        for (int storey = 0; storey < 2; storey++) {
            sketch.box(" " + storey, 10, 6, 2.7 * storey, 2.7 * storey + 2.5);
            sketch.slab("Slab " + storey, -0.1, -0.1, 10.1, 6.1, 2.7 * storey + 2.5);
        }
        sketch.wall("Partition", 1, 3, 9, 3).thickness(0.1).bearing(false).levels(2.7, 5);
        near(storeys().get(1).directions().get(1).wind(), 0.5 * 10.2 * (5.4 - 1.35));
    }

    @ParameterizedTest
    @CsvSource({"FLOOR, 12.2", "ROOF, 10.2"})
    void aFloorPastTheWallsShowsItsWidthButEavesDoNot(Slab.Use use, double width) {
        sketch.box("", 10, 6, 0, 2.5);
        sketch.slab("Slab", -1.1, -0.1, 11.1, 6.1, 2.5).use(use);
        near(storeys().get(0).directions().get(1).wind(), 0.5 * width * 1.35);
    }

    @Test
    void aWallThatRisesAboveTheRoofShowsItsHeight() {
        sketch.wall("South", 0, 0, 10, 0).levels(0, 3.1);
        sketch.wall("North", 0, 6, 10, 6);
        sketch.slab("Slab", 0, 0, 10, 6.1, 2.5).oneWay(90);
        near(storeys().get(0).directions().get(1).wind(), 0.5 * 10 * (3.1 - 1.35));
    }

    private void pitchedRoof(double eaves) {
        sketch.slab("South slope", 0, 0, 10, 3, eaves).pitched(0, 1).of(Sketch.TIMBER);
        sketch.slab("North slope", 0, 3, 10, 6, eaves + 3).pitched(0, -1).of(Sketch.TIMBER);
    }

    /** The walls take 0.85·(0.79 + 0.49) of q_p, for h/d = 5.7/6.2, and the 45° roof 0.85. A gable is a triangle. */
    @Test
    void aPitchedRoofTakesItsOwnCoefficientOverItsHeight() {
        sketch.wall("South", 0, 0, 10, 0);
        sketch.wall("North", 0, 6, 10, 6);
        pitchedRoof(2.5);
        sketch.tied("stability", "bracing", "wind");
        about(storeys().get(0).directions().get(0).wind(), 0.5 * (6 * 1.35 + 6 * 3 / 2.0), 3);
        Site.Wind wind = new Site.Wind("EN", 26, "II", 1, 0, true);
        sketch.site = new Site(wind, null, List.of());
        about(
                storeys().get(0).directions().get(1).wind(),
                PeakPressure.at(wind, 5.7) * 10 * (0.85 * 1.268 * 1.35 + 0.85 * 3),
                1);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1.7, 2"})
    void anAtticWithLowWallsIsNoStoreyOfItsOwn(double knee, int count) {
        sketch.box("", 10, 6, 0, 2.5);
        sketch.slab("Slab", -0.1, -0.1, 10.1, 6.1, 2.5);
        sketch.wall("Knee", 0, 0, 10, 0).levels(2.7, 2.7 + knee);
        sketch.wall("Other knee", 0, 6, 10, 6).levels(2.7, 2.7 + knee);
        sketch.wall("Ridge wall", 0, 3, 10, 3).levels(2.7, 5.6 + knee);
        pitchedRoof(2.7 + knee);
        List<Stability.Storey> storeys = storeys();
        assertThat(storeys).hasSize(count);
        about(storeys.get(count - 1).directions().get(1).wind(), 0.5 * (10.2 * 1.35 + 10 * (knee + 3.2)), 1);
    }

    @Test
    void aRoofOnColumnsConcernsNoWall() {
        for (int corner = 0; corner < 4; corner++) {
            sketch.column("Post " + corner, 4 * (corner % 2), 4 * (corner / 2), 0, 2.5);
        }
        sketch.slab("Roof", -0.1, -0.1, 4.1, 4.1, 2.5).use(Slab.Use.ROOF);
        sketch.tied("Roof");
        assertThat(storeys()).isEmpty();
        assertThat(sketch.solve().path().findings()).isEmpty();
    }
}
