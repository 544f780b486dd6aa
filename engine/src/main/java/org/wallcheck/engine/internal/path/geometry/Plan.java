package org.wallcheck.engine.internal.path.geometry;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.wallcheck.engine.model.Point;

/** Small questions about directions and outlines in plan. */
public final class Plan {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Plan() {}

    /** Returns whether two unit directions are parallel. */
    public static boolean parallel(Point a, Point b) {
        return Math.abs(a.cross(b)) < Tolerance.PARALLEL;
    }

    /** Returns the size of some points along a direction. */
    public static double width(List<Point> points, Point direction) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            double along = point.minus(points.get(0)).dot(direction);
            least = Math.min(least, along);
            greatest = Math.max(greatest, along);
        }
        return greatest - least;
    }

    public static double distance(Envelope box, Point point) {
        return box.distance(new Envelope(point.x(), point.x(), point.y(), point.y()));
    }
}
