package org.wallcheck.check.internal.idealise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wallcheck.ifc.Mesh;

/** The plan of overlapping rectangles, against JTS's union of them. */
class OutlineTest {
    private static Geometry rectangle(double x, double y, double length, double width, double angle) {
        return AffineTransformation.rotationInstance(angle)
                .transform(Outline.FACTORY.toGeometry(new Envelope(x, x + length, y, y + width)));
    }

    private static Faces faces(List<Geometry> rectangles) {
        double[] points = new double[12 * rectangles.size()];
        int[] triangles = new int[6 * rectangles.size()];
        for (int i = 0; i < rectangles.size(); i++) {
            Coordinate[] ring = rectangles.get(i).reverse().getCoordinates();
            for (int corner = 0; corner < 4; corner++) {
                System.arraycopy(new double[] {ring[corner].x, ring[corner].y, i}, 0, points, 12 * i + 3 * corner, 3);
            }
            System.arraycopy(
                    new int[] {4 * i, 4 * i + 1, 4 * i + 2, 4 * i, 4 * i + 2, 4 * i + 3}, 0, triangles, 6 * i, 6);
        }
        return new Faces(new Mesh(points, triangles));
    }

    private static List<Integer> all(Faces faces) {
        return IntStream.range(0, faces.count).boxed().toList();
    }

    /** On a grid, edges coincide and corners touch; off it, they cross at any angle. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void isTheUnion(boolean onGrid) {
        Random random = new Random(7);
        for (int trial = 0; trial < 150; trial++) {
            double turn = trial % 2 == 0 ? 0 : random.nextDouble();
            List<Geometry> rectangles = new ArrayList<>();
            for (int i = random.nextInt(30); i >= 0; i--) {
                rectangles.add(rectangle(
                        random.nextInt(8),
                        random.nextInt(8),
                        1 + random.nextInt(4),
                        1 + random.nextInt(2),
                        onGrid ? turn : random.nextDouble()));
            }
            Faces faces = faces(rectangles);
            Geometry plan = AffineTransformation.translationInstance(faces.origin.x(), faces.origin.y())
                    .transform(Outline.FACTORY.createMultiPolygon(
                            Outline.of(faces, all(faces)).toArray(new Polygon[0])));
            assertThat(plan.isValid()).as("trial %d", trial).isTrue();
            assertThat(OverlayNGRobust.overlay(plan, OverlayNGRobust.union(rectangles), OverlayNG.SYMDIFFERENCE)
                            .getArea())
                    .as("trial %d", trial)
                    .isLessThan(0.01);
        }
    }

    @Test
    void layersWithASillAcrossThemNeedNoUnion() {
        Faces faces = faces(List.of(
                rectangle(0, 0, 5, 0.1, 0.3), rectangle(0, 0.1, 5, 0.2, 0.3), rectangle(1, -0.05, 2, 0.35, 0.3)));
        Boundary boundary = new Boundary(faces, all(faces));
        assertThat(boundary.dropCovered()).isTrue();
        assertThat(boundary.rings()).hasSize(1);
    }
}
