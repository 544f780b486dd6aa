package org.wallcheck.engine.internal.path.parts;

import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.model.Point;

/**
 * A straight line under a deck, or a point where its two ends are the same.
 *
 * @param half half its width, in m
 */
public record Support(Part part, Point start, Point end, double half, Rule rule, Point direction, double length) {
    public Support(Part part, Point start, Point end, double half, Rule rule) {
        this(part, start, end, half, rule, end.minus(start).unit(), start.distance(end));
    }

    public boolean isPoint() {
        return length < 1e-6;
    }

    public Point middle() {
        return start.plus(direction, length / 2);
    }

    public Point nearest(Point point) {
        return start.plus(direction, stationOf(point));
    }

    public double distanceTo(Point point) {
        double station = stationOf(point);
        double x = point.x() - start.x() - station * direction.x();
        double y = point.y() - start.y() - station * direction.y();
        return Math.sqrt(x * x + y * y);
    }

    Envelope envelope() {
        return new Envelope(start.x(), end.x(), start.y(), end.y());
    }

    private double stationOf(Point point) {
        return Rounding.clamp(
                (point.x() - start.x()) * direction.x() + (point.y() - start.y()) * direction.y(), 0, length);
    }
}
