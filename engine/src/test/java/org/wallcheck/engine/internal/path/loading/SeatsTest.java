package org.wallcheck.engine.internal.path.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.PlacedLoad;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.model.Unread;

/** What takes a placed load. Floors have their tops at 2.7 and 5.4 m, over x from 0 to 6 and y from 0 to 4. */
class SeatsTest {
    private final Sketch sketch = new Sketch();

    SeatsTest() {
        sketch.wall("A", 0, 0, 6, 0).levels(0, 5.2);
        sketch.wall("B", 0, 4, 6, 4).levels(0, 5.2);
        sketch.wall("Lining", 0, 0.3, 2, 0.3).thickness(0.1).levels(2.7, 5.2).bearing(false);
        sketch.slab("Lower", 0, 0, 6, 4, 2.5).oneWay(90).without(4, 1, 5, 3);
        sketch.slab("Upper", 0, 0, 6, 4, 5.2).oneWay(90);
    }

    private Part seat(double x, double y, double bottom, double top, PlacedLoad.Fixing fixing, String on) {
        Solved solved = sketch.solve();
        Identity named = on == null
                ? null
                : on.equals("A") ? solved.panel(on).id() : solved.deck(on).id();
        PlacedLoad load = new PlacedLoad(
                sketch.id("Load"), Sketch.rectangle(x, y, x + 0.1, y + 0.1), bottom, top, fixing, named, 1, 0);
        return new Seats(solved.analysis().parts()).at(load, new Point(x, y));
    }

    @ParameterizedTest
    @CsvSource({
        "3, 2, 2.7, 5.3, STANDS, Lower",
        "3, 2, 2.95, 3.5, STANDS, Lower",
        "3, 2, 2.4, 2.45, STANDS, Lower",
        "3, 2, 3.1, 4, STANDS,",
        "3, 2, 2.6, 2.65, HANGS, Lower",
        "3, 2, 2.8, 3, HANGS, Upper",
        "4.5, 2, 2.4, 2.6, HANGS, Upper",
        "4.5, 2, 2.7, 3, STANDS,",
        "9, 2, 0.2, 1, STANDS, ground",
        "1, 0.22, 3.5, 4, CLINGS, Lining",
        "1, 0.15, 3.5, 4, CLINGS, A",
        "3, -0.5, 3.5, 4, CLINGS,"
    })
    void aLoadGoesToWhatItTouches(
            double x, double y, double bottom, double top, PlacedLoad.Fixing fixing, String taker) {
        Part seat = seat(x, y, bottom, top, fixing, null);
        assertThat(seat == null ? null : Solved.nameOf(seat)).isEqualTo(taker);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 3.1, CLINGS, , 2.7",
        "0, 3.3, CLINGS, , 5.2",
        "2.4, 2.6, CLINGS, , 2.7",
        "2.65, 2.85, CLINGS, , 5.2",
        "0, 3.1, STANDS, A, 2.7",
        "0, 3.3, STANDS, A, 5.2",
        "0, 9, STANDS, A, 5.2"
    })
    void aWallTakesItInTheStoreyWhereItEnds(
            double bottom, double top, PlacedLoad.Fixing fixing, String on, double head) {
        near(seat(3, -0.15, bottom, top, fixing, on).top(), head);
    }

    @Test
    void aNamedSlabTakesItWhereverItIs() {
        assertThat(Stream.of(3.0, 9.0).map(x -> Solved.nameOf(seat(x, 2, 0, 1, PlacedLoad.Fixing.STANDS, "Upper"))))
                .containsOnly("Upper");
    }

    @ParameterizedTest
    @CsvSource({"3, 7, Upper", "3, 4, Lower", "4.5, 4,"})
    void whatTouchesNothingFallsOnTheNextFloor(double x, double bottom, String floor) {
        PlacedLoad load = new PlacedLoad(
                sketch.id("Load"),
                Sketch.rectangle(0, 0, 1, 1),
                bottom,
                bottom + 0.1,
                PlacedLoad.Fixing.STANDS,
                null,
                1,
                0);
        Deck deck = new Seats(sketch.solve().analysis().parts()).deckBelow(load, new Point(x, 2));
        assertThat(deck == null ? null : deck.id().name()).isEqualTo(floor);
    }

    private void put(Geometry plan) {
        sketch.loads.add(new PlacedLoad(sketch.id("Load"), plan, 5.4, 6, PlacedLoad.Fixing.STANDS, null, 40, 0));
    }

    @Test
    void pointsAndLinesShareTheirLoadEvenly() {
        double before = sketch.solve().handed("Upper", "B").permanent();
        put(Plan.FACTORY.createMultiPointFromCoords(new Coordinate[] {new Coordinate(3, 1), new Coordinate(3, 2)}));
        put(Plan.FACTORY.createLineString(new Coordinate[] {new Coordinate(4, 1), new Coordinate(4, 2)}));
        near(sketch.solve().handed("Upper", "B").permanent() - before, 2 * 40 * 1.5 / 4);
    }

    private List<String> inDoubt(Unread.Kind kind, String storey, Box box) {
        sketch.unread.add(new Unread(new Identity(99, "lost", "Lost", storey), kind, "no body", box));
        return sketch.solve().path().walls().stream()
                .filter(wall -> wall.piers().stream()
                        .anyMatch(pier -> pier.doubt() != null && pier.doubt().is(PathCause.CARRIES_UNREAD)))
                .map(wall -> wall.wall().id().name())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "OTHER, -1, -0.2, 3, 4, A",
        "OTHER, -1, -0.3, 3, 4,",
        "WALL, 1.5, 2, 2.7, 4, A B",
        "WALL, 1.5, 2, 3.1, 5.1, A B",
        "WALL, 1.5, 2, 3.1, 5,"
    })
    void anUnreadElementLoadsWhatItsBoxComesNear(
            Unread.Kind kind, double south, double north, double bottom, double top, String walls) {
        assertThat(String.join(" ", inDoubt(kind, "", new Box(2.5, south, bottom, 3.5, north, top))))
                .isEqualTo(walls == null ? "" : walls);
    }

    @ParameterizedTest
    @CsvSource({"12, true", "15, false"})
    void anUnreadBeamReachesEightMetresFromItsPlacement(double x, boolean reaches) {
        sketch.storeys.addAll(List.of(new Storey("Ground", 0), new Storey("First", 2.7)));
        assertThat(inDoubt(Unread.Kind.OTHER, "Ground", new Box(x, 2, 0, x, 2, 0))
                        .contains("A"))
                .isEqualTo(reaches);
    }

    @Test
    void anUnreadElementInTheTopStoreyMayBeAtAnyHeight() {
        sketch.storeys.addAll(List.of(new Storey("Ground", 0), new Storey("First", 2.7)));
        assertThat(inDoubt(Unread.Kind.SLAB, "First", null)).contains("A", "B");
    }
}
