package org.wallcheck.engine.internal.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.demand.Band;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/** Where loads enter a wall's section. The wall runs along x, so its left is +y. */
class SeatingTest {
    /** Two cores of 80 mm whose middles lie 140 mm to each side of a 400 mm wall. */
    private static final Section LEAVES =
            new Section(Band.around(0, 0.4), Band.around(0.14, 0.08), Band.around(-0.14, 0.08), 0);

    private final Sketch sketch = new Sketch();

    SeatingTest() {
        sketch.sections = (wall, outside) -> switch (String.valueOf(wall.system())) {
            case "leaves" -> LEAVES;
            case "insulated" -> shifted(0.03, 0);
            case "either way", "another" -> shifted(0, 0.03);
            default -> Section.solid(wall.core().thickness());
        };
    }

    /** The floor brings 5 × 2.2 kN/m, of which 5 × 0.2 lies over the outer half; each storey of a leaf weighs 10. */
    @ParameterizedTest
    @CsvSource({"0, 6", "6, 0"})
    void loadStaysInItsLeafFromStoreyToStorey(double from, double to) {
        leaves("Low", 0, 6, 0).opening(2, 3, 0, 2);
        leaves("Middle", from, to, 2.5);
        leaves("Top", 0, 6, 5);
        sketch.wall("Far", 0, 4, 6, 4).thickness(0.4).levels(0, 7.5);
        sketch.slab("Roof", 0, -0.2, 6, 4.2, 7.5).oneWay(90);
        Solved solved = sketch.solve();
        HeadLoad load = solved.lintel("Low").strips().get(0).load();
        assertThat(load.in(Side.LEFT).permanent()).isCloseTo(20 + 10, within(0.3));
        assertThat(load.in(Side.RIGHT).permanent()).isCloseTo(20 + 1, within(0.3));
        assertThat(solved.pier("Low").aboveOffset()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aLintelsReactionsStayInTheirLeafDownToTheNextWall() {
        leaves("Low", 0, 0.7, 0);
        leaves("Top", 0, 3, 2.5).opening(0.7, 2.3, 2.5, 4.5);
        leaves("Beside", 0.7, 3, 0);
        sketch.column("Post", 1.5, 0.14, 5, 15);
        HeadLoad load = sketch.solve().pier("Low").lightest();
        assertThat(load.in(Side.LEFT).permanent() - load.in(Side.RIGHT).permanent())
                .isCloseTo(5 / 0.7, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0.14, 1, 0", "-0.14, 0, 0", "0.09, 1, -0.02", "-0.09, 0, 0.02"})
    void aWallOnOneLeafLoadsThatLeafWhereItCoversTheCore(double across, double toLeft, double offset) {
        leaves("Low", 0, 6, 0);
        sketch.wall("Top", 0, across, 6, across).thickness(0.1).levels(2.5, 5);
        Pier pier = sketch.solve().pier("Low");
        assertThat(pier.heaviest().in(Side.LEFT).permanent()).isCloseTo(5 * toLeft, within(1e-6));
        assertThat(pier.heaviest().in(Side.RIGHT).permanent()).isCloseTo(5 * (1 - toLeft), within(1e-6));
        assertThat(pier.aboveOffset()).isCloseTo(offset, within(1e-9));
    }

    @Test
    void aWallBetweenTheCoresNeedsASlabUnderIt() {
        leaves("Low", 0, 6, 0);
        Sketch.WallSketch top = sketch.wall("Top", 0, 0, 6, 0).thickness(0.1).levels(2.5, 5);
        assertThat(sketch.solve().pier("Low").doubt().is(PathCause.OFF_CORE)).isTrue();
        top.levels(2.7, 5.2);
        sketch.wall("Far", 0, 4, 6, 4);
        sketch.slab("Floor", 0, -0.2, 6, 4.1, 2.5).oneWay(90);
        Pier pier = sketch.solve().pier("Low");
        assertThat(pier.doubt() != null && pier.doubt().is(PathCause.OFF_CORE)).isFalse();
        assertThat(pier.heaviest().aboveIn(Side.LEFT).permanent()).isCloseTo(2.5, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "masonry, insulated, 0.03, 0",
        "insulated, masonry, -0.03, 0",
        "insulated, insulated, 0, 0",
        "either way, either way, 0, 0",
        "either way, another, 0, 0.06",
        "either way, insulated, 0.03, 0.03",
        "insulated, either way, -0.03, 0.03"
    })
    void theWallAboveActsAtItsOwnCore(String below, String above, double offset, double play) {
        sketch.tied("aboveOffset");
        sketch.wall("Low", 0, 0, 6, 0).thickness(0.3).system(below, Options.NONE);
        sketch.wall("Top", 0, 0, 6, 0)
                .thickness(0.3)
                .system(above, Options.NONE)
                .levels(2.5, 5);
        Pier pier = sketch.solve().pier("Low");
        assertThat(pier.aboveOffset()).isCloseTo(offset, within(1e-9));
        assertThat(pier.abovePlay()).isCloseTo(play, within(1e-9));
    }

    /** The wall is 300 mm, under 20 mm of plaster on its left. One drawn to the face is built in by half of it. */
    @ParameterizedTest
    @CsvSource({"0.08, 0.06", "0.06, 0.04", "0.05, 0.15", "0, 0.15", "0.32, 0.3"})
    void aBeamBearsAsFarAsItIsDrawnAndEntersFromItsSide(double reach, double seat) {
        sketch.wall("Low", 0, 0, 6, 0).thickness(0.32).core(0.3, -0.01);
        beamTo(0.16 - reach);
        Pier pier = sketch.solve().pier("Low");
        assertThat(pier.points().get(0).seat().to()).isCloseTo(0.15, within(1e-9));
        assertThat(pier.points().get(0).width()).isCloseTo(seat, within(1e-9));
        assertThat(pier.heaviest().left().permanent())
                .isPositive()
                .isEqualTo(pier.heaviest().sum().permanent());
    }

    @ParameterizedTest
    @CsvSource({"0.02, true", "0.03, true", "0.06, false"})
    void aBeamIntoBlocksIsNotAssumedToGoFurther(double reach, boolean misses) {
        sketch.wall("Low", 0, 0, 6, 0).thickness(0.3).system("insulated", Options.NONE);
        beamTo(0.15 - reach);
        Band seat = sketch.solve().pier("Low").points().get(0).seat();
        assertThat(seat.width()).isCloseTo(reach, within(1e-9));
        assertThat(shifted(0.03, 0).carries(seat)).isEqualTo(!misses);
    }

    /** The wall's left half is insulation. */
    @ParameterizedTest
    @CsvSource({"0.2, false", "0.1, true", "0, false"})
    void aBeamThatEndsInTheInsulationIsInDoubt(double end, boolean doubted) {
        sketch.wall("Low", 0, 0, 6, 0).thickness(0.4).core(0.2, -0.1);
        beamTo(end);
        Cause doubt = sketch.solve().pier("Low").doubt();
        assertThat(doubt != null && doubt.is(PathCause.OFF_CORE)).isEqualTo(doubted);
    }

    @ParameterizedTest
    @CsvSource({"-0.1, 0.2, 0, false", "-0.05, 0.15, 1, false", "0.1, 0.2, 0, true"})
    void aPostBearsOnWhatItCoversOfTheStructuralLayer(double across, double width, double fromLeft, boolean doubted) {
        sketch.wall("Low", 0, 0, 6, 0).thickness(0.4).core(0.2, -0.1);
        sketch.column("Post", 3, across, 2.5, 5);
        Pier pier = sketch.solve().pier("Low");
        assertThat(pier.points().get(0).width()).isCloseTo(width, within(1e-9));
        assertThat(pier.heaviest().left().permanent() / pier.heaviest().sum().permanent())
                .isCloseTo(fromLeft, within(1e-9));
        assertThat(pier.doubt() != null && pier.doubt().is(PathCause.OFF_CORE)).isEqualTo(doubted);
    }

    @Test
    void aPostTurnedAcrossTheWallBearsSo() {
        sketch.wall("Low", 0, 0, 6, 0).thickness(0.4);
        sketch.bar("Post", Carrier.Kind.COLUMN, new Point(3, -0.15), new Point(3, 0.15), 0.1, 2.5, 2);
        PointLoad post = sketch.solve().pier("Low").points().get(0);
        assertThat(post.width()).isCloseTo(0.3, within(1e-9));
        assertThat(post.length()).isCloseTo(0.1, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 0.5"})
    void whatLiesAcrossBothLeavesOfAnOuterWallGoesToTheInnerOne(boolean outer, double inner) {
        leaves("Low", 0, 6, 0).external(outer);
        sketch.wall("Far", 0, 4, 6, 4);
        sketch.slab("Floor", 0, 0.1, 6, 4.1, 2.5).oneWay(90);
        sketch.bar("Post", Carrier.Kind.COLUMN, new Point(2.8, 0), new Point(3.2, 0), 0.4, 2.5, 2);
        assertThat(sketch.solve().pier("Low").points().get(0).share(Side.LEFT)).isCloseTo(inner, within(1e-9));
    }

    @Test
    void aLintelKeepsItsPointLoadsApartFromWhatIsSpreadOnIt() {
        sketch.wall("Low", 0, 0, 6, 0).opening(2, 4, 0, 2);
        sketch.wall("Top", 0, 0, 3, 0).levels(2.5, 2.6);
        sketch.column("Post", 3.5, 0, 2.5, 12.5);
        Lintel lintel = sketch.solve().lintel("Low");
        assertThat(lintel.points())
                .singleElement()
                .satisfies(point -> assertThat(point.load().permanent()).isCloseTo(10, within(1e-9)));
        assertThat(lintel.strips().stream()
                        .mapToDouble(strip -> strip.load().sum().permanent() * (strip.to() - strip.from()))
                        .sum())
                .isCloseTo(0.4, within(0.03));
        assertThat(lintel.strips().get(0).load().sum().permanent()).isCloseTo(0.4, within(1e-6));
        assertThat(lintel.strips().get(lintel.strips().size() - 1).load().sum().permanent())
                .isCloseTo(0, within(1e-9));
    }

    private static Section shifted(double shift, double play) {
        Band core = Band.around(shift, 0.15);
        return new Section(Band.around(0, 0.3), core, core, play);
    }

    private Sketch.WallSketch leaves(String name, double from, double to, double foot) {
        return sketch.wall(name, from, 0, to, 0)
                .thickness(0.4)
                .system("leaves", Options.NONE)
                .levels(foot, foot + 2.5);
    }

    private void beamTo(double end) {
        sketch.wall("Far", 0, 4, 6, 4);
        sketch.beam("Beam", 3, end, 3, 4.1, 2.1);
    }
}
