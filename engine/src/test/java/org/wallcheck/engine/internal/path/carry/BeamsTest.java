package org.wallcheck.engine.internal.path.carry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;

/** Beams of 2 kN/m: what they rest on, their reactions by statics, and their seats in walls. */
class BeamsTest {
    private final Sketch sketch = new Sketch();

    private void walls(double... ys) {
        for (double y : ys) {
            sketch.wall("W" + (int) y, 0, y, 6, y);
        }
    }

    private void assertHands(String from, String to, double permanent) {
        assertThat(sketch.solve().handed(from, to).permanent())
                .as(from + " to " + to)
                .isCloseTo(permanent, withinPercentage(1));
    }

    @Test
    void aPointLoadGoesByTheLeverRule() {
        walls(0, 4);
        sketch.beam("Beam", 3, -0.1, 3, 4.1, 2.1);
        sketch.column("Post", 3, 1, 2.5, 42.5);
        assertHands("Beam", "W0", 4.2 + 30);
        assertHands("Beam", "W4", 4.2 + 10);
        PointLoad seat = sketch.solve().pier("W0").points().get(0);
        assertThat(new double[] {seat.station(), seat.level(), seat.length(), seat.width(), seat.offset()})
                .containsExactly(new double[] {3, 2.1, 0.2, 0.2, 0}, within(1e-6));
    }

    @Test
    void aBeamThatEndsWithinTheWallPressesOnItsOwnSide() {
        walls(0, 4);
        sketch.beam("Beam", 3, -0.02, 3, 4.02, 2.1);
        Solved solved = sketch.solve();
        PointLoad seat = solved.pier("W0").points().get(0);
        assertThat(new double[] {seat.width(), seat.offset()}).containsExactly(new double[] {0.12, 0.04}, within(1e-6));
        assertThat(solved.pier("W4").points().get(0).offset()).isCloseTo(-0.04, within(1e-6));
        assertThat(solved.pier("W0").heaviest().left().permanent())
                .isCloseTo(4.04 / (2.5 * 0.57735), withinPercentage(2));
        assertThat(solved.pier("W4").heaviest().right().permanent())
                .isCloseTo(4.04 / (2.5 * 0.57735), withinPercentage(2));
    }

    @Test
    void aBeamDrawnToTheFaceIsBuiltInByHalfTheWall() {
        sketch.wall("Thick", 0, 0, 6, 0).thickness(0.3);
        walls(4);
        sketch.beam("Beam", 3, 0.15, 3, 3.9, 2.1);
        PointLoad seat = sketch.solve().pier("Thick").points().get(0);
        assertThat(new double[] {seat.width(), seat.offset()})
                .containsExactly(new double[] {0.15, 0.075}, within(1e-6));
    }

    @Test
    void aBeamOverThreeWallsIsContinuous() {
        walls(0, 4, 8);
        sketch.beam("Beam", 3, -0.1, 3, 8.1, 2.1);
        assertHands("Beam", "W4", 1.25 * 8);
        assertHands("Beam", "W0", 0.375 * 8 + 0.2);
        assertHands("Beam", "W8", 0.375 * 8 + 0.2);
        HeadLoad middle = sketch.solve().pier("W4").heaviest();
        assertThat(middle.left().permanent())
                .isPositive()
                .isCloseTo(middle.right().permanent(), within(1e-9));
    }

    @Test
    void anOverhangLeversOnTheSupportBehind() {
        walls(0, 4);
        sketch.beam("Beam", 3, -2, 3, 4, 2.1);
        sketch.beam("Mirrored", 5, 0, 5, 6, 2.1);
        // 12 kN at 1 m from the support, on a span of 3.95 m.
        assertHands("Beam", "W4", 12 / 3.95);
        assertHands("Mirrored", "W0", 12 / 3.95);
    }

    @Test
    void aBeamInLineWithAWallPressesNearTheWallsEnd() {
        sketch.wall("A", 0, 0, 3, 0);
        sketch.column("Post", 6.9, 0, 0, 2.5);
        sketch.beam("Beam", 1.5, 0, 7, 0, 2.5);
        // The span runs from 2.85 to 6.9 m; the 1.35 m before it lies on the wall.
        assertHands("Beam", "Post", 4.05 + 0.2);
        PointLoad seat = sketch.solve().pier("A").points().stream()
                .max(Comparator.comparingDouble(PointLoad::station))
                .orElseThrow();
        assertThat(new double[] {seat.station(), seat.length()})
                .containsExactly(new double[] {2.85, 0.3}, within(1e-6));
    }

    @Test
    void aLongBearingHoldsAnOverhangByItself() {
        sketch.wall("A", 0, 0, 3, 0);
        sketch.beam("Beam", 1.5, 0, 4.5, 0, 2.5);
        assertHands("Beam", "A", 6);
    }

    @Test
    void aBeamAlongAWallsFaceDoesNotRestOnIt() {
        walls(0, 4);
        sketch.wall("Beside", 3.2, 0.1, 3.2, 3.9);
        sketch.beam("Beam", 3, -0.1, 3, 4.1, 2.1);
        assertThat(sketch.solve().handed("Beam", "Beside").total()).isZero();
    }

    @Test
    void aBeamRestsOnBeamsThatItCrossesOrIsFramedInto() {
        walls(0, 4);
        sketch.beam("Left", 1, -0.1, 1, 4.1, 2.1);
        sketch.beam("Right", 5, -0.1, 5, 4.1, 2.1);
        sketch.beam("Trimmer", 1.1, 1, 4.9, 1, 2.1);
        sketch.beam("Purlin", 0.9, 3, 5.1, 3, 2.5);
        sketch.beam("Third", 3, 1.1, 3, 3.1, 2.1);
        assertHands("Third", "Trimmer", 2);
        assertHands("Trimmer", "Left", 3.8 + 1);
        assertThat(sketch.solve().handed("Left", "Trimmer").total()).isZero();
        assertThat(sketch.solve().handed("Purlin", "Right").permanent()).isBetween(1.5, 5.3);
        assertThat(sketch.solve().path().equilibrium().unsupported().total()).isZero();
    }

    @Test
    void aPurlinOnTwoBeamsGivesHalfToEach() {
        walls(0, 4);
        sketch.beam("Left", 1, -0.1, 1, 4.1, 2.1);
        sketch.beam("Right", 5, -0.1, 5, 4.1, 2.1);
        sketch.beam("Purlin", 0.9, 3, 5.1, 3, 2.5);
        assertHands("Purlin", "Left", 4.2);
        assertHands("Left", "W4", 4.2 + 4.2 * 0.75);
    }

    @Test
    void aSlabRestsOnABeamUnderItAndCarriesOneOnTop() {
        walls(0);
        sketch.column("Near", 0.1, 4, 0, 2.1);
        sketch.column("Far", 5.9, 4, 0, 2.1);
        sketch.beam("Beam", 0, 4, 6, 4, 2.1);
        sketch.beam("Kerb", 1, 2, 5, 2, 2.7);
        sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);
        assertHands("Kerb", "Floor", 8);
        assertHands("Floor", "Beam", 63 + 4);
        assertHands("Beam", "Far", (67 + 12) / 2.0);
        assertThat(sketch.solve().pier("W0").head()).isEqualTo(Pier.Head.CONCRETE);
    }

    @Test
    void aColumnStandsOnAColumnThroughTheSlab() {
        for (int corner = 0; corner < 4; corner++) {
            sketch.column("C" + corner, 4 * (corner % 2), 4 * (corner / 2), 0, 2.5);
        }
        sketch.slab("Floor", -0.1, -0.1, 4.1, 4.1, 2.5);
        sketch.column("Upper", 0, 0, 2.7, 5.2);
        assertHands("Upper", "C0", 2.5);
        assertHands("Floor", "C3", 5 * 4.2 * 4.2 / 4);
    }

    @Test
    void aRingBeamIsWeightOnItsWallAndLiftsItsHeadToTheFloor() {
        sketch.wall("A", 0, 0, 6, 0).levels(0, 2.1);
        walls(4);
        sketch.beam("Ring", 0, 0, 6, 0, 2.1);
        sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);
        Solved solved = sketch.solve();
        assertThat(solved.bar("Ring").is(Bar.Kind.LINING)).isTrue();
        assertHands("Floor", "A", 63);
        assertThat(solved.pier("A").heaviest().above().permanent()).isCloseTo(2, withinPercentage(1));
        assertThat(solved.pier("A").points()).isEmpty();
        assertThat(solved.found("slab-gap")).isEmpty();
    }

    @Test
    void joistsBelongToTheirFloorAndGiveItsDirection() {
        sketch.box("", 4, 6, 0, 2.5);
        for (int i = 0; i < 6; i++) {
            sketch.bar(
                    "Joist " + i,
                    Carrier.Kind.BEAM,
                    new Point(0.5 + 0.6 * i, -0.1),
                    new Point(0.5 + 0.6 * i, 6.1),
                    0.05,
                    2.5,
                    0.2);
        }
        sketch.slab("Boards", -0.1, -0.1, 4.1, 6.1, 2.7).depth(0.04).of(Sketch.TIMBER);
        Solved solved = sketch.solve();
        assertThat(solved.analysis().parts().bars()).isEmpty();
        assertThat(Math.abs(solved.slab("Boards").loads().direction().y())).isEqualTo(1);
        assertThat(solved.slab("Boards").area().permanent()).isCloseTo(0.2 + 6 * 1.55 / (4.2 * 6.2), within(1e-9));
        assertThat(solved.pier("South").left().thickness()).isCloseTo(0.24, within(1e-9));
        assertThat(solved.pier("South").head()).isEqualTo(Pier.Head.LIGHT);
    }

    @Test
    void aBeamUnderGroundIsAFootingUnlessARoomIsBelowIt() {
        sketch.beam("Strip", 0, 0, 6, 0, -0.4);
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("Cellar", 20, 0, 20, 4).levels(-2.5, 0);
        sketch.wall("Cellar too", 24, 0, 24, 4).levels(-2.5, 0);
        sketch.beam("Beam", 19.9, 2, 24.1, 2, -0.4);
        assertHands("A", "ground", 60);
        assertHands("Beam", "Cellar", 4.2);
    }

    @Test
    void aBeamRestsOnPadFootings() {
        sketch.groundLevel = -1;
        sketch.bar("Pad", Carrier.Kind.FOOTING, new Point(-0.3, 0), new Point(0.3, 0), 0.6, -1, 0.6);
        sketch.column("Post", 4, 0, -1, -0.4);
        sketch.beam("Beam", -0.1, 0, 4.1, 0, -0.4);
        // The span starts 0.15 m in from the edge of the pad.
        assertHands("Beam", "ground", 8.4 * 2 / 3.85);
    }
}
