package org.wallcheck.engine.internal.path.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;

/** What is found beside a wall, place by place. */
class FacesTest {
    private final Sketch sketch = new Sketch();

    private Faces faces(String wall) {
        Solved solved = sketch.solve();
        return solved.analysis().connections().layout().faces(solved.panel(wall));
    }

    private List<Sketch.WallSketch> house() {
        sketch.slab("Roof", -0.1, -0.1, 6.1, 4.1, 2.5).use(Slab.Use.ROOF);
        return sketch.box("", 6, 4, 0, 2.5);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1.5, 0.5 1.5", "1, 3, 1.5 2.5", "2.6, 3.2, 2.5", "2.9, 3.3, 3.5", "1.9, 2.1, 1.5"})
    void aStretchHasThePlacesWithinItOrElseTheNearest(double from, double to, String stations) {
        sketch.wall("Garden", 0, 0, 4, 0);
        assertThat(faces("Garden").between(from, to).stream()
                        .map(place -> String.valueOf(place.station()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(stations);
    }

    @Test
    void aPlaceIsLeftOutWhereACrossWallStands() {
        house();
        sketch.tied("Spine.piers");
        sketch.wall("Spine", 0.1, 2, 5.9, 2);
        sketch.wall("One", 0.6, 0.1, 0.6, 1.9);
        sketch.wall("Other", 5.4, 2.1, 5.4, 3.9);
        assertThat(faces("Spine").places()).hasSize(4);
    }

    @Test
    void aShortPieceBetweenCrossWallsIsReadAtItsMiddle() {
        sketch.wall("Piece", 0, 0, 0.8, 0);
        sketch.wall("Cross", 0.4, -2, 0.4, 2);
        assertThat(faces("Piece").places()).extracting(Faces.Place::station).containsExactly(0.4);
    }

    /** A leaf leans on a wall that is as sturdy, to 30 mm, or if it is thin and that wall is known to bear. */
    @ParameterizedTest
    @CsvSource({
        "0.22, 0.2, , true",
        "0.24, 0.2, , false",
        "0.15, 0.1, true, true",
        "0.15, 0.1, , false",
        "0.17, 0.1, true, false"
    })
    void aLeafLeansOnTheWallBehindIt(double leaf, double behind, Boolean bears, boolean leans) {
        house().get(0).thickness(behind).bearing(bears);
        sketch.wall("Leaf", -0.1, -0.25, 6.1, -0.25).thickness(leaf).inferred();
        Beside outer = faces("South").places().get(3).right();
        assertThat(outer.behindLeaf()).isEqualTo(leans);
        assertThat(outer.region()).isEqualTo(leans ? Region.OUTSIDE : Region.SHIELDED);
        assertThat(faces("North").places().get(3).right().behindLeaf()).isFalse();
    }

    @Test
    void onlyACoatingLeansOnACoating() {
        sketch.wall("Wool", 0, 0, 4, 0).of(Sketch.WOOL).inferred();
        sketch.wall("Render", 0, 0.15, 4, 0.15).thickness(0.02).of(Sketch.WOOL).inferred();
        sketch.wall("Brick", 0, -0.2, 4, -0.2).thickness(0.1).inferred();
        Solved solved = sketch.solve();
        assertThat(Stream.of("Render", "Brick").map(leaf -> Leaves.leansOn(solved.panel(leaf), solved.panel("Wool"))))
                .containsExactly(true, false);
    }

    @Test
    void theOuterFaceIsThatOfTheLastLeaf() {
        house();
        sketch.wall("Wool", 0, -0.2, 6, -0.2).of(Sketch.WOOL).inferred();
        sketch.wall("Brick", 0, -0.4, 6, -0.4).thickness(0.1).inferred();
        Solved solved = sketch.solve();
        near(
                new Leaves(solved.analysis().parts(), solved.panel("South"), 1.5)
                        .outerFace(new Point(3, 0), new Point(0, -1))
                        .orElseThrow(),
                0.45);
    }

    @Test
    void aWallThatIsSaidToBeIndoorsIsOutsideWhereItStandsOnTheRoof() {
        house();
        sketch.wall("Party", 3, 0.1, 3, 3.9).levels(0, 4.5).external(false);
        sketch.wall("Shed", 10, 0, 14, 0).external(false);
        Solved solved = sketch.solve();
        Layout layout = solved.analysis().connections().layout();
        assertThat(solved.analysis().parts().panels())
                .filteredOn(panel -> panel.wall().external() != null)
                .extracting(panel -> layout.faces(panel).places().get(1).weather())
                .containsExactly(Faces.Weather.NONE, Faces.Weather.WIND, Faces.Weather.NONE);
    }

    @Test
    void theOutsideOfAHouseIsNotDecidedByWhereOtherWallsStand() {
        sketch.box("", 4, 3, 0, 2.5);
        sketch.wall("Far", -10, -5, 14, -5).levels(0, 2.5);
        sketch.wall("Further", -10, -6, 14, -6).levels(0, 2.5);
        assertThat(faces("South").outside()).isEqualTo(Side.RIGHT);
    }

    @ParameterizedTest
    @CsvSource({"1, RIGHT", "-1, LEFT"})
    void ofTwoOpenFacesThatWithNoFloorIsOutside(int side, Side outside) {
        sketch.wall("Lone", 0, 0, 6, 0);
        sketch.wall("Other", 0, -3 * side, 6, -3 * side);
        sketch.slab("Canopy", 2, 0.6 * side, 4, 1.4 * side, 2.9);
        assertThat(faces("Lone").outside()).isEqualTo(outside);
    }

    @ParameterizedTest
    @CsvSource({"7.5, RIGHT", "8.5, LEFT"})
    void elseThatAwayFromTheWallsWithinFiveMetresOfItsEnds(double distance, Side outside) {
        sketch.wall("Lone", 0, 0, 6, 0);
        sketch.wall("Other", 0, distance, 6, distance);
        assertThat(faces("Lone").outside()).isEqualTo(outside);
    }

    @ParameterizedTest
    @CsvSource({"1, LEFT", "-1, RIGHT"})
    void theFaceWithSoilOnItIsTheOutside(int side, Side outside) {
        sketch.groundLevel = 2;
        sketch.wall("Retaining", 0, 0, 6, 0);
        sketch.slab("Yard", 0, 0, 6, -4 * side, -0.2);
        sketch.slab("Path", 0, 0.3 * side, 6, 2 * side, 1.8);
        sketch.slab("Bridge", 0, 0.3 * side, 6, 2 * side, 2.6);
        assertThat(faces("Retaining").outside()).isEqualTo(outside);
    }

    @ParameterizedTest
    @CsvSource({"2.5, true", "3.5, false"})
    void aShortFloorBesideACellarIsAGarageIfItHasARoof(double roof, boolean dugOut) {
        sketch.groundLevel = 2;
        sketch.wall("Cellar", 0, 0, 6, 0);
        sketch.slab("Floor", 0, 0, 6, 2, -0.2);
        sketch.slab("Roof", 0, 0, 6, 2, roof).use(Slab.Use.ROOF);
        assertThat(faces("Cellar").places().get(2).left().soil() == Beside.NO_SOIL)
                .isEqualTo(dugOut);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 8", "8, 0", "8, 8"})
    void theOutsideGetsRoundEveryCornerOfTheMap(double x, double y) {
        Enclosure map = new Enclosure(List.of(
                new Enclosure.Barrier(new Point(0, 4), new Point(8, 4)),
                new Enclosure.Barrier(new Point(4, 0.5), new Point(4, 7.5))));
        assertThat(map.isOpen(new Point(x, y))).isTrue();
        assertThat(map.isOpen(new Point(3.5 + x / 8, 3.5 + y / 8))).isTrue();
    }
}
