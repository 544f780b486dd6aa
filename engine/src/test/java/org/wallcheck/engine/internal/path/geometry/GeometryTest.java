package org.wallcheck.engine.internal.path.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.model.Point;

/** The plane geometry, against a plain search and against JTS. */
class GeometryTest {

    private static Space space(Random random, double site) {
        double x = site * random.nextDouble();
        double y = site * random.nextDouble();
        double z = 12 * random.nextDouble();
        return new Space(
                new Envelope(x, x + 9 * random.nextDouble(), y, y + 9 * random.nextDouble()),
                z,
                z + 3 * random.nextDouble());
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 60, 5000})
    void theIndexFindsWhatAPlainSearchFinds(double site) {
        Random random = new Random(1);
        List<Space> items =
                Stream.generate(() -> space(random, site)).limit(300).toList();
        SpaceIndex<Space> index = new SpaceIndex<>(items, item -> item);
        assertThat(index.byPlace()).containsExactlyInAnyOrderElementsOf(items);
        for (Space wanted : items.subList(0, 60)) {
            Envelope grown = new Envelope(wanted.plan());
            grown.expandBy(0.7);
            assertThat(index.near(wanted.plan(), 0.7, wanted.bottom(), wanted.top()))
                    .isEqualTo(items.stream()
                            .filter(item -> item.plan().intersects(grown)
                                    && item.bottom() <= wanted.top()
                                    && item.top() >= wanted.bottom())
                            .toList());
            Point corner = new Point(grown.getMinX(), grown.getMinY());
            Envelope around = new Envelope(corner.x() - 2, corner.x() + 2, corner.y() - 2, corner.y() + 2);
            assertThat(index.near(corner, 2, -1, 99))
                    .isEqualTo(items.stream()
                            .filter(item -> item.plan().intersects(around))
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 30, 90, 200})
    void cellsAddUpToThePlanWithItsCentroid(double degrees) {
        Polygon plan = (Polygon) Sketch.rectangle(10, 20, 17, 25)
                .difference(Sketch.rectangle(11, 21, 13, 22.5))
                .difference(Sketch.rectangle(15, 23, 18, 26));
        Point direction = new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
        List<Cells.Cell> cells = Cells.rows(plan, direction, 0.4, List.of(new Point(14.13, 22))).stream()
                .flatMap(List::stream)
                .toList();
        assertThat(cells.stream().mapToDouble(Cells.Cell::area).sum()).isCloseTo(28, within(1e-9));
        assertThat(cells.stream()
                                .mapToDouble(cell -> cell.area() * cell.centre().x())
                                .sum()
                        / 28)
                .isCloseTo(plan.getCentroid().getX(), within(0.01));
        assertThat(cells.stream()
                                .mapToDouble(cell -> cell.area() * cell.centre().y())
                                .sum()
                        / 28)
                .isCloseTo(plan.getCentroid().getY(), within(0.01));
        assertThat(cells)
                .allMatch(cell -> cell.along() <= 0.405
                        && cell.across() <= 0.405
                        && Math.abs(cell.area() / (cell.along() * cell.across()) - 1) < 0.01);
        double mark = new Point(14.13, 22).dot(direction);
        assertThat(cells).noneMatch(cell -> Math.abs(cell.centre().dot(direction) - mark) < cell.along() / 2 - 0.05);
    }

    @Test
    void aHullExcludesAndClipsAsJtsDoes() {
        Random random = new Random(2);
        Coordinate[] points = Stream.generate(
                        () -> new Coordinate(50 + 8 * random.nextDouble(), 70 + 8 * random.nextDouble()))
                .limit(9)
                .toArray(Coordinate[]::new);
        Geometry expected = Plan.FACTORY.createMultiPointFromCoords(points).convexHull();
        Convex hull = new Convex(points);
        assertThat(hull.isFlat()).isFalse();
        for (int i = 0; i < 200; i++) {
            Coordinate at = new Coordinate(49 + 10 * random.nextDouble(), 69 + 10 * random.nextDouble());
            assertThat(hull.excludes(at.x, at.y, 0)).isEqualTo(!expected.covers(Plan.FACTORY.createPoint(at)));
        }
        double[] clipped = hull.clip(new Point(40, 74), new Point(1, 0), 0);
        assertThat(clipped[1] - clipped[0])
                .isCloseTo(
                        expected.intersection(Plan.FACTORY.createLineString(
                                        new Coordinate[] {new Coordinate(40, 74), new Coordinate(70, 74)}))
                                .getLength(),
                        within(1e-9));
        assertThat(new Convex(new Coordinate[] {points[0], points[1]}).isFlat()).isTrue();
    }

    @Test
    void groupsJoinThroughOneAnother() {
        Groups groups = new Groups(5);
        groups.join(3, 4);
        groups.join(1, 4);
        groups.join(0, 3);
        assertThat(groups.of(List.of("a", "b", "c", "d", "e")))
                .containsExactly(List.of("a", "b", "d", "e"), List.of("c"));
    }
}
