package org.wallcheck.engine.internal.path;

import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;

/** A beam, a column or a footing, with the geometry that they share. */
abstract class Bar extends Node {
    final Carrier carrier;
    final BarShape shape;
    final double length;
    final Point direction;
    final SpaceIndex.Space space;

    Bar(Carrier carrier) {
        super(carrier.id());
        this.carrier = carrier;
        shape = carrier.shape();
        length = shape.start().distance(shape.end());
        direction = shape.end().minus(shape.start()).unit();
        space = SpaceIndex.Space.of(shape.bounds());
    }

    Point pointAt(double station) {
        return shape.start().plus(direction.times(station));
    }

    Point middle() {
        return pointAt(length / 2);
    }

    double stationOf(Point point) {
        return Slack.clamp(point.minus(shape.start()).dot(direction), 0, length);
    }

    double bottomAt(double station) {
        return Math.max(
                space.bottom(), shape.bottomStart() + (shape.bottomEnd() - shape.bottomStart()) * station / length);
    }

    double topAt(double station) {
        return Math.min(
                space.top(),
                shape.bottomStart() + (shape.bottomEnd() - shape.bottomStart()) * station / length + shape.depth());
    }

    /** Returns how far a point lies outside its plan. */
    double clearance(Point point) {
        Point offset = point.minus(shape.start());
        double along = Math.max(0, Math.max(-offset.dot(direction), offset.dot(direction) - length));
        double across = Math.max(0, Math.abs(direction.cross(offset)) - shape.width() / 2);
        return Math.sqrt(along * along + across * across);
    }

    @Override
    double top() {
        return space.top();
    }
}
