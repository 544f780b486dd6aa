package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Point;
import org.wallcheck.ifc.Mesh;

/** A mesh's triangles with their normals and areas, measured in plan from its first vertex. */
final class Faces {
    /** In m. Dividing a larger body into cells would fill the memory. */
    private static final double LARGEST = 2000;

    final int count;
    final Box bounds;
    final Point origin;
    private final Point[] corners;
    private final Point[] facings;
    private final double[] points;
    private final int[] triangles;
    private final double[] normals;

    Faces(Mesh mesh) {
        points = mesh.points();
        triangles = mesh.triangles();
        count = triangles.length / 3;
        if (count == 0) {
            throw new DegenerateBody(ShapeCause.NO_FACES);
        }
        double[] box = mesh.bounds();
        if (!(box[3] - box[0] < LARGEST && box[4] - box[1] < LARGEST && box[5] - box[2] < LARGEST)) {
            throw new DegenerateBody(ShapeCause.TOO_LARGE);
        }
        bounds = new Box(box[0], box[1], box[2], box[3], box[4], box[5]);
        origin = new Point(points[3 * triangles[0]], points[3 * triangles[0] + 1]);
        corners = new Point[points.length / 3];
        for (int vertex : triangles) {
            if (corners[vertex] == null) {
                corners[vertex] = new Point(points[3 * vertex] - origin.x(), points[3 * vertex + 1] - origin.y());
            }
        }
        facings = new Point[count];
        normals = new double[2 * count];
        for (int face = 0; face < count; face++) {
            measure(face);
        }
    }

    Point plan(int face, int corner) {
        return corners[triangles[3 * face + corner]];
    }

    double z(int face, int corner) {
        return points[3 * triangles[3 * face + corner] + 2];
    }

    Point centre(int face) {
        Point a = plan(face, 0);
        Point b = plan(face, 1);
        Point c = plan(face, 2);
        return new Point((a.x() + b.x() + c.x()) / 3, (a.y() + b.y() + c.y()) / 3);
    }

    double centreZ(int face) {
        return (z(face, 0) + z(face, 1) + z(face, 2)) / 3;
    }

    /** Returns the level part of the unit normal. */
    Point facing(int face) {
        return facings[face];
    }

    /** Returns the upright part of the unit normal. */
    double up(int face) {
        return normals[2 * face];
    }

    double area(int face) {
        return normals[2 * face + 1];
    }

    double planArea(List<Integer> upward) {
        double area = 0;
        for (int face : upward) {
            area += area(face) * up(face);
        }
        return area;
    }

    /** Returns the rise of a face's plane for each m along x and y. */
    Point slope(int face) {
        return facing(face).times(-1 / up(face));
    }

    /** Returns the least and the greatest reach of the vertices along a direction. */
    double[] range(Point direction) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (Point corner : corners) {
            if (corner != null) {
                double along = corner.dot(direction);
                least = along < least ? along : least;
                greatest = along > greatest ? along : greatest;
            }
        }
        return new double[] {least, greatest};
    }

    /** Returns each vertex once. */
    List<Point> vertices() {
        List<Point> vertices = new ArrayList<>(Arrays.asList(corners));
        vertices.removeIf(Objects::isNull);
        return vertices;
    }

    private void measure(int face) {
        Point first = plan(face, 0);
        double ux = plan(face, 1).x() - first.x();
        double uy = plan(face, 1).y() - first.y();
        double uz = z(face, 1) - z(face, 0);
        double vx = plan(face, 2).x() - first.x();
        double vy = plan(face, 2).y() - first.y();
        double vz = z(face, 2) - z(face, 0);
        double x = uy * vz - uz * vy;
        double y = uz * vx - ux * vz;
        double z = ux * vy - uy * vx;
        double twice = Math.sqrt(x * x + y * y + z * z);
        double scale = twice > 1e-10 ? 1 / twice : 0;
        facings[face] = new Point(x * scale, y * scale);
        normals[2 * face] = z * scale;
        normals[2 * face + 1] = scale > 0 ? twice / 2 : 0;
    }
}
