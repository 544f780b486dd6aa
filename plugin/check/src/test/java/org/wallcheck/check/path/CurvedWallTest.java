package org.wallcheck.check.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wallcheck.check.internal.idealise.Shapes;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.ifc.Mesh;

/** Bent walls, built here as meshes, against the geometry of their arcs. */
class CurvedWallTest {
    /** Returns a wall 3 m high between two chains of x and y. */
    private static Mesh wall(double[][] left, double[][] right) {
        int count = left.length;
        double[] points = new double[12 * count];
        List<Integer> triangles = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double[] ring = {
                right[i][0],
                right[i][1],
                0,
                right[i][0],
                right[i][1],
                3,
                left[i][0],
                left[i][1],
                3,
                left[i][0],
                left[i][1],
                0
            };
            System.arraycopy(ring, 0, points, 12 * i, 12);
            for (int corner = 0; corner < 4 && i + 1 < count; corner++) {
                int a = 4 * i + corner;
                int b = 4 * i + (corner + 1) % 4;
                triangles.addAll(List.of(a, a + 4, b + 4, a, b + 4, b));
            }
        }
        int end = 4 * (count - 1);
        triangles.addAll(List.of(0, 1, 2, 0, 2, 3, end, end + 2, end + 1, end, end + 3, end + 2));
        return new Mesh(points, triangles.stream().mapToInt(Integer::intValue).toArray());
    }

    private static double[][] arc(double radius) {
        return IntStream.rangeClosed(0, 24)
                .mapToObj(i -> new double[] {radius * Math.cos(i * Math.PI / 24), radius * Math.sin(i * Math.PI / 24)})
                .toArray(double[][]::new);
    }

    @Test
    void halfCircleIsUnrolled() {
        Mesh mesh = wall(arc(3.85), arc(4.15));
        WallShape shape = Shapes.wall(mesh, mesh.volume(), List.of());
        assertThat(shape.doubt()).isNull();
        assertThat(shape.thickness()).isCloseTo(0.3, within(0.002));
        assertThat(shape.axis().length()).isCloseTo(4 * Math.PI, withinPercentage(0.2));
        assertThat(shape.area()).isCloseTo(12 * Math.PI, withinPercentage(0.2));
    }

    @Test
    void cornerInOneElementFollowsItsMiddle() {
        Mesh mesh = wall(
                new double[][] {{0, 0.1}, {4.9, 0.1}, {4.9, 3}}, new double[][] {{0, -0.1}, {5.1, -0.1}, {5.1, 3}});
        WallShape shape = Shapes.wall(mesh, mesh.volume(), List.of());
        assertThat(shape.axis().length()).isCloseTo(8, within(0.001));
        assertThat(shape.area()).isCloseTo(24, within(0.01));
    }

    @Test
    void squareBlockHasAStraightAxis() {
        Mesh mesh = wall(new double[][] {{0, 2}, {2, 2}}, new double[][] {{0, 0}, {2, 0}});
        WallShape shape = Shapes.wall(mesh, mesh.volume(), List.of());
        assertThat(shape.axis().points()).hasSize(2);
        assertThat(shape.area()).isCloseTo(6, within(0.001));
    }

    @Test
    void wedgeIsDoubted() {
        Mesh mesh = wall(new double[][] {{0, 0.02}, {4, 1.5}}, new double[][] {{0, 0}, {4, 0}});
        assertThat(Shapes.wall(mesh, mesh.volume(), List.of()).doubt()).contains("not of one thickness");
    }

    @Test
    void wallAroundThreeSidesIsNotOneThickWall() {
        Mesh mesh = wall(
                new double[][] {{0, 0.1}, {4.9, 0.1}, {4.9, 1.9}, {0, 1.9}},
                new double[][] {{0, -0.1}, {5.1, -0.1}, {5.1, 2.1}, {0, 2.1}});
        WallShape shape = Shapes.wall(mesh, mesh.volume(), List.of());
        assertThat(shape.thickness()).isCloseTo(0.2, within(0.001));
        assertThat(shape.axis().length()).isCloseTo(12, within(0.001));
    }
}
