package org.wallcheck.engine.internal.path.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.model.Point;

/** Cells, and the order in which an index hands out its items. */
class CellsTest {
    private static List<Double> sizes(double length, double size, double mark) {
        return Cells.rows(Sketch.rectangle(0, 0, length, 1), new Point(1, 0), size, List.of(new Point(mark, 0)))
                .get(0)
                .stream()
                .map(cell -> Math.round(100 * cell.along()) / 100.0)
                .toList();
    }

    @Test
    void aMarkDividesACellUnlessThatLeavesASliver() {
        assertThat(sizes(0.5, 0.5, 0.05)).containsExactly(0.05, 0.45);
        assertThat(sizes(0.5, 0.5, 0.04)).containsExactly(0.5);
        assertThat(sizes(0.6, 0.6, 0.05)).containsExactly(0.05, 0.55);
        assertThat(sizes(2, 2, 0.9)).containsExactly(2.0);
        assertThat(sizes(3, 2, 1.1)).containsExactly(1.1, 1.9);
    }

    @Test
    void theCellsOfAnyShapeAddUpToItsArea() {
        Polygon bent = (Polygon) Sketch.rectangle(0, 0, 3, 1).union(Sketch.rectangle(0, 0, 1, 1.03));
        near(
                Cells.rows(bent, new Point(1, 0), 0.5, List.of()).stream()
                        .flatMap(List::stream)
                        .mapToDouble(Cells.Cell::area)
                        .sum(),
                3.03);
    }

    @Test
    void aPlanWithNoAreaIsOneEmptyCell() {
        Polygon flat = Plan.FACTORY.createPolygon(
                new Coordinate[] {new Coordinate(0, 0), new Coordinate(1, 0), new Coordinate(2, 0), new Coordinate(0, 0)
                });
        assertThat(Cells.rows(flat, new Point(1, 0), 0.5, List.of()).get(0))
                .extracting(Cells.Cell::area)
                .containsExactly(0.0);
    }

    @Test
    void neighboursAreHandedOutTogether() {
        List<Integer> scattered = List.of(131, 101, 121, 111, 132, 102, 122, 112);
        List<Integer> byPlace =
                new SpaceIndex<>(scattered, x -> new Space(new Envelope(x, x + 0.5, 0, 1), 0, 1)).byPlace();
        assertThat(byPlace.stream().map(x -> x / 10)).containsExactly(10, 10, 11, 11, 12, 12, 13, 13);
    }
}
