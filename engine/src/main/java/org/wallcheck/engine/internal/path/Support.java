package org.wallcheck.engine.internal.path;

import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.model.Point;

/**
 * A straight line under a deck, or a point where its two ends are the same.
 *
 * @param half half its width, in m
 */
record Support(Node node, Point start, Point end, double half, Point direction, double length) {
    Support(Node node, Point start, Point end, double half) {
        this(node, start, end, half, end.minus(start).unit(), start.distance(end));
    }

    boolean isPoint() {
        return length < 1e-6;
    }

    Point middle() {
        return start.plus(direction, length / 2);
    }

    Point nearest(Point point) {
        return start.plus(direction, stationOf(point));
    }

    double distanceTo(Point point) {
        double station = stationOf(point);
        double x = point.x() - start.x() - station * direction.x();
        double y = point.y() - start.y() - station * direction.y();
        return Math.sqrt(x * x + y * y);
    }

    Envelope envelope() {
        return new Envelope(start.x(), end.x(), start.y(), end.y());
    }

    private double stationOf(Point point) {
        return Slack.clamp(
                (point.x() - start.x()) * direction.x() + (point.y() - start.y()) * direction.y(), 0, length);
    }
}
