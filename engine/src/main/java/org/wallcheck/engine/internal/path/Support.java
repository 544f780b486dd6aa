package org.wallcheck.engine.internal.path;

import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.model.Point;

/**
 * A straight line under a deck, or a point where its two ends are the same.
 *
 * @param half half its width, in m
 */
record Support(Node node, Point start, Point end, double half) {
    double length() {
        return start.distance(end);
    }

    boolean isPoint() {
        return length() < 1e-6;
    }

    Point direction() {
        return end.minus(start).unit();
    }

    Point middle() {
        return start.plus(end).times(0.5);
    }

    Point nearest(Point point) {
        Point run = end.minus(start);
        double squared = run.dot(run);
        return squared == 0
                ? start
                : start.plus(run.times(Slack.clamp(point.minus(start).dot(run) / squared, 0, 1)));
    }

    Envelope envelope() {
        return new Envelope(start.x(), end.x(), start.y(), end.y());
    }
}
