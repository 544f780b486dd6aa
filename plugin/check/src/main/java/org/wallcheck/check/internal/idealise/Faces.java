package org.wallcheck.check.internal.idealise;

import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Point;
import org.wallcheck.ifc.Mesh;

/** A mesh's triangles with their normals and areas, measured in plan from its first vertex. */
final class Faces {
    final int count;
    final Box bounds;
    final Point origin;
    private final double[] points;
    private final int[] triangles;
    private final double[] normals;

    Faces(Mesh mesh) {
        points = mesh.points();
        triangles = mesh.triangles();
        count = triangles.length / 3;
        if (count == 0) {
            throw new IllegalArgumentException("its body has no faces");
        }
        double[] box = mesh.bounds();
        if (!(box[3] - box[0] < 1e4 && box[4] - box[1] < 1e4 && box[5] - box[2] < 1e4)) {
            throw new IllegalArgumentException("its body is more than 10 km across");
        }
        bounds = new Box(box[0], box[1], box[2], box[3], box[4], box[5]);
        origin = new Point(points[3 * triangles[0]], points[3 * triangles[0] + 1]);
        normals = new double[4 * count];
        for (int face = 0; face < count; face++) {
            measure(face);
        }
    }

    Point plan(int face, int corner) {
        int at = 3 * triangles[3 * face + corner];
        return new Point(points[at] - origin.x(), points[at + 1] - origin.y());
    }

    double z(int face, int corner) {
        return points[3 * triangles[3 * face + corner] + 2];
    }

    Point centre(int face) {
        return plan(face, 0).plus(plan(face, 1)).plus(plan(face, 2)).times(1.0 / 3);
    }

    double centreZ(int face) {
        return (z(face, 0) + z(face, 1) + z(face, 2)) / 3;
    }

    /** Returns the level part of the unit normal. */
    Point facing(int face) {
        return new Point(normals[4 * face], normals[4 * face + 1]);
    }

    /** Returns the upright part of the unit normal. */
    double up(int face) {
        return normals[4 * face + 2];
    }

    double area(int face) {
        return normals[4 * face + 3];
    }

    /** Returns the rise of a face's plane for each m along x and y. */
    Point slope(int face) {
        return facing(face).times(-1 / up(face));
    }

    /** Returns the least and the greatest reach of the vertices along a direction. */
    double[] range(Point direction) {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int face = 0; face < count; face++) {
            for (int corner = 0; corner < 3; corner++) {
                double along = plan(face, corner).dot(direction);
                range[0] = Math.min(range[0], along);
                range[1] = Math.max(range[1], along);
            }
        }
        return range;
    }

    private void measure(int face) {
        Point u = plan(face, 1).minus(plan(face, 0));
        Point v = plan(face, 2).minus(plan(face, 0));
        double uz = z(face, 1) - z(face, 0);
        double vz = z(face, 2) - z(face, 0);
        double x = u.y() * vz - uz * v.y();
        double y = uz * v.x() - u.x() * vz;
        double z = u.cross(v);
        double twice = Math.sqrt(x * x + y * y + z * z);
        if (twice > 1e-10) {
            normals[4 * face] = x / twice;
            normals[4 * face + 1] = y / twice;
            normals[4 * face + 2] = z / twice;
            normals[4 * face + 3] = twice / 2;
        }
    }
}
