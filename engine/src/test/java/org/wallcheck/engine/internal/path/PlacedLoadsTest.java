package org.wallcheck.engine.internal.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wallcheck.engine.internal.demand.Hanging;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.PlacedLoad;
import org.wallcheck.engine.model.PlacedLoad.Fixing;
import org.wallcheck.engine.model.Room;
import org.wallcheck.engine.model.Side;

/** Two walls of 6 m, 4 m apart, under a floor whose top is at 2.7 m. Each has 60 kN of its own and 60 kN of the floor. */
class PlacedLoadsTest {
    private final Sketch sketch = new Sketch();

    PlacedLoadsTest() {
        sketch.wall("S", 0, 0, 6, 0);
        sketch.wall("N", 0, 4, 6, 4);
        sketch.slab("Floor", 0, 0, 6, 4, 2.5).oneWay(90).continuous(false);
    }

    private void put(Geometry plan, double bottom, double top, Fixing fixing, Identity on) {
        sketch.loads.add(new PlacedLoad(sketch.id("Load"), plan, bottom, top, fixing, on, 40, 8));
    }

    private double added(String wall) {
        return sketch.solve().wall(wall).loads().base().permanent() - 120;
    }

    @ParameterizedTest
    @CsvSource({
        "2.7, 3.5, STANDS, 30",
        "2.95, 3.5, STANDS, 30",
        "5, 6, STANDS, 30",
        "2, 2.1, HANGS, 30",
        "2, 2.5, STANDS, 30",
        "0, 1, STANDS, 0",
        "0, 6, STANDS, 0",
        "1, 1.5, STANDS, 0"
    })
    void aLoadGoesToTheFloorThatItStandsOnOrHangsFromAndElseToTheSoil(
            double bottom, double top, Fixing fixing, double south) {
        put(Sketch.rectangle(2, 0.6, 3, 1.4), bottom, top, fixing, null);
        assertThat(added("S")).isCloseTo(south, within(0.01));
        assertThat(sketch.solve().path().equilibrium().applied().imposed())
                .isCloseTo(south > 0 ? 56 : 48, within(1e-6));
    }

    @Test
    void whatOverhangsGoesToItsSeat() {
        put(Sketch.rectangle(2, 3, 3, 4.6), 2.7, 3.5, Fixing.STANDS, null);
        assertThat(added("S") + added("N")).isCloseTo(40, within(1e-6));
    }

    @Test
    void aBeamTakesWhatStandsOnIt() {
        sketch.beam("Beam", 8, 0, 8, 4, 2.5);
        double top = sketch.building().carriers().get(0).shape().bounds().maxZ();
        put(Sketch.rectangle(7.95, 1, 8.05, 3), top, top + 1, Fixing.STANDS, null);
        Solved solved = sketch.solve();
        assertThat(solved.analysis().loads().on(solved.bar("Beam")).total().get(Action.ACCOMPANYING))
                .isCloseTo(8, within(1e-6));
    }

    @Test
    void whatClingsToAWallBringsItsMoment() {
        put(Sketch.rectangle(0, -0.4, 6, -0.2), 0, 2.5, Fixing.CLINGS, null);
        assertThat(added("S")).isCloseTo(40, within(1e-6));
        Hanging hanging = sketch.solve().pier("S").hanging();
        assertThat(hanging.side()).isEqualTo(Side.RIGHT);
        assertThat(hanging.moment().permanent()).isCloseTo(40 * 0.2 / 6, within(0.01));
    }

    @Test
    void whatSpansFromWallToWallBringsNoMoment() {
        sketch.wall("A", 10, 0, 12, 0);
        sketch.wall("B", 10, 2, 12, 2);
        put(Sketch.rectangle(10, -0.1, 12, 2.1), 2.5, 3.5, Fixing.STANDS, null);
        Solved solved = sketch.solve();
        assertThat(solved.wall("A").loads().base().permanent()).isCloseTo(20 + 20, within(0.01));
        assertThat(solved.pier("A").hanging()).isNull();
    }

    @Test
    void aPointLoadOnAWallIsABearingAndALineLoadIsNot() {
        Identity south = sketch.building().walls().get(0).id();
        put(
                Plan.FACTORY.createLineString(new Coordinate[] {new Coordinate(1, 0), new Coordinate(5, 0)}),
                2.5,
                2.5,
                Fixing.STANDS,
                south);
        put(Plan.FACTORY.createPoint(new Coordinate(2, 0)), 2.5, 2.5, Fixing.STANDS, south);
        assertThat(added("S")).isCloseTo(80, within(1e-6));
        assertThat(sketch.solve().pier("S").points()).singleElement().satisfies(point -> {
            assertThat(point.station()).isCloseTo(2, within(1e-6));
            assertThat(point.load().permanent()).isCloseTo(40, within(1e-6));
        });
    }

    @ParameterizedTest
    @CsvSource({"2.7, 2, 73.5", "2.7, 3.5, 90", "0, 4, 24"})
    void aRoomLoadsTheFloorUnderItOnce(double level, double width, double south) {
        sketch.imposed = null;
        sketch.rooms.add(new Room(Sketch.rectangle(0, 0, 6, 1), level, Category.B));
        sketch.rooms.add(new Room(Sketch.rectangle(0, 0, 6, width), level, Category.E1));
        assertThat(sketch.solve().wall("S").loads().base().imposed()).isCloseTo(south, within(0.01));
    }
}
