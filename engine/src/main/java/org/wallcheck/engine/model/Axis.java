package org.wallcheck.engine.model;

import java.util.List;

/** A wall's centre line in plan: two points, or more if it is curved or bent. A station is a distance along it, in m. */
public final class Axis {
    private final List<Point> points;
    private final double[] stations;

    public Axis(List<Point> points) {
        if (points.size() < 2) {
            throw new IllegalArgumentException("An axis needs two points, not " + points.size());
        }
        this.points = List.copyOf(points);
        stations = new double[points.size()];
        for (int i = 1; i < stations.length; i++) {
            stations[i] = stations[i - 1] + points.get(i).distance(points.get(i - 1));
        }
    }

    public List<Point> points() {
        return points;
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
        return points.get(segment).plus(direction(segment).times(station - stations[segment]));
    }

    public Point directionAt(double station) {
        return direction(segmentAt(station));
    }

    /** Returns the station nearest to a point, between 0 and the length. */
    public double stationOf(Point point) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 1 < stations.length; i++) {
            Point direction = direction(i);
            Point offset = point.minus(points.get(i));
            double along = Math.max(0, Math.min(stations[i + 1] - stations[i], offset.dot(direction)));
            double distance = offset.distance(direction.times(along));
            if (distance < least) {
                least = distance;
                best = stations[i] + along;
            }
        }
        return best;
    }

    private Point direction(int segment) {
        return points.get(segment + 1).minus(points.get(segment)).unit();
    }

    private int segmentAt(double station) {
        int segment = 0;
        while (segment + 2 < stations.length && stations[segment + 1] <= station) {
            segment++;
        }
        return segment;
    }
}
