package org.wallcheck.engine.model;

import java.util.List;

/** A wall's centre line in plan: two points, or more if it is curved or bent. A station is a distance along it, in m. */
public final class Axis {
    private final Point[] points;
    private final Point[] directions;
    private final double[] stations;

    public Axis(List<Point> points) {
        if (points.size() < 2) {
            throw new IllegalArgumentException("An axis needs two points, not " + points.size());
        }
        this.points = points.toArray(new Point[0]);
        directions = new Point[points.size() - 1];
        stations = new double[points.size()];
        for (int i = 1; i < stations.length; i++) {
            Point run = points.get(i).minus(points.get(i - 1));
            directions[i - 1] = run.unit();
            stations[i] = stations[i - 1] + run.length();
        }
    }

    public List<Point> points() {
        return List.of(points);
    }

    public double length() {
        return stations[stations.length - 1];
    }

    public double stationOfVertex(int vertex) {
        return stations[vertex];
    }

    /** Returns the point at a station; beyond the ends the axis runs straight on. */
    public Point pointAt(double station) {
        int segment = segmentAt(station);
        return points[segment].plus(directions[segment], station - stations[segment]);
    }

    public Point directionAt(double station) {
        return directions[segmentAt(station)];
    }

    /** Returns the station nearest to a point, between 0 and the length. */
    public double stationOf(Point point) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < directions.length; i++) {
            double x = point.x() - points[i].x();
            double y = point.y() - points[i].y();
            double along = x * directions[i].x() + y * directions[i].y();
            double length = stations[i + 1] - stations[i];
            along = along < 0 ? 0 : along > length ? length : along;
            x -= along * directions[i].x();
            y -= along * directions[i].y();
            if (x * x + y * y < least) {
                least = x * x + y * y;
                best = stations[i] + along;
            }
        }
        return best;
    }

    /** Returns how far a point lies to the left of the axis's line at a station. */
    public double offsetOf(Point point, double station) {
        int segment = segmentAt(station);
        return directions[segment].x() * (point.y() - points[segment].y())
                - directions[segment].y() * (point.x() - points[segment].x());
    }

    private int segmentAt(double station) {
        int segment = 0;
        while (segment + 2 < stations.length && stations[segment + 1] <= station) {
            segment++;
        }
        return segment;
    }
}
