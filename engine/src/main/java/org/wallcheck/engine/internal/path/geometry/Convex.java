package org.wallcheck.engine.internal.path.geometry;

import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wallcheck.engine.model.Point;

/** A convex hull as half planes, which is quick to test a point against. */
public final class Convex {
    /** The area that it encloses, in m². */
    public final double area;

    private final Point origin;
    /** For each edge its outward normal, and how far along that it lies from the origin. */
    private final double[] planes;

    public Convex(Coordinate[] points) {
        Geometry hull = new ConvexHull(points, Plan.FACTORY).getConvexHull();
        Coordinate[] ring = hull.getCoordinates();
        area = hull.getArea();
        origin = ring.length == 0 ? new Point(0, 0) : new Point(ring[0].x, ring[0].y);
        planes = new double[ring.length < 4 ? 0 : 3 * (ring.length - 1)];
        double turn = planes.length > 0 && Orientation.isCCW(ring) ? -1 : 1;
        for (int i = 0; 3 * i < planes.length; i++) {
            Point corner = new Point(ring[i].x, ring[i].y);
            Point outward = new Point(ring[i + 1].x, ring[i + 1].y)
                    .minus(corner)
                    .unit()
                    .left()
                    .times(turn);
            planes[3 * i] = outward.x();
            planes[3 * i + 1] = outward.y();
            planes[3 * i + 2] = outward.dot(corner.minus(origin));
        }
    }

    /** Returns whether its points lie on one line, give or take rounding. */
    public boolean isFlat() {
        return area < 1e-5;
    }

    /** Returns whether a point lies more than a margin outside one of its edges. */
    public boolean excludes(double x, double y, double margin) {
        double u = x - origin.x();
        double v = y - origin.y();
        for (int at = 0; at < planes.length; at += 3) {
            if (planes[at] * u + planes[at + 1] * v > planes[at + 2] + margin) {
                return true;
            }
        }
        return false;
    }

    /** Returns the distances along a line between which it is not excluded; the first is the greater if it always is. */
    public double[] clip(Point from, Point direction, double margin) {
        double least = -Double.MAX_VALUE;
        double greatest = Double.MAX_VALUE;
        for (int at = 0; at < planes.length; at += 3) {
            double room = planes[at + 2]
                    + margin
                    - planes[at] * (from.x() - origin.x())
                    - planes[at + 1] * (from.y() - origin.y());
            double rate = planes[at] * direction.x() + planes[at + 1] * direction.y();
            if (rate > 1e-9) {
                greatest = Math.min(greatest, room / rate);
            } else if (rate < -1e-9) {
                least = Math.max(least, room / rate);
            } else if (room < 0) {
                return new double[] {1, 0};
            }
        }
        return new double[] {least, greatest};
    }
}
