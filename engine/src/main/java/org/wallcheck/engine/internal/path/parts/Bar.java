package org.wallcheck.engine.internal.path.parts;

import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Space;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;

/** A beam, a column or a footing. */
public final class Bar implements Part {
    private final int number;
    private final Carrier carrier;
    private final Kind kind;
    private final BarShape shape;
    private final double length;
    private final Point direction;
    private final Space space;

    /** How it hands on its load. */
    public enum Kind {
        /** It spans between bearings. */
        BEAM,
        /** A ring beam, a wall plate or a lintel: it lies in walls over its whole length, and is only weight on them. */
        LINING,
        /** A column, or any upright piece that hands all its load to one thing. */
        POST,
        FOOTING
    }

    /** Takes a carrier, with its place among the building's bars. */
    public Bar(int number, Carrier carrier, Kind kind) {
        this.number = number;
        this.carrier = carrier;
        this.kind = kind;
        shape = carrier.shape();
        length = shape.start().distance(shape.end());
        direction = shape.end().minus(shape.start()).unit();
        space = Space.of(shape.bounds());
    }

    public Bar as(Kind other) {
        return new Bar(number, carrier, other);
    }

    public Bar numbered(int place) {
        return new Bar(place, carrier, kind);
    }

    public int number() {
        return number;
    }

    public Carrier carrier() {
        return carrier;
    }

    @Override
    public Identity id() {
        return carrier.id();
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    /** Returns whether it stands on one thing, as a column or a footing does. */
    public boolean stands() {
        return kind == Kind.POST || kind == Kind.FOOTING;
    }

    public Point start() {
        return shape.start();
    }

    public double length() {
        return length;
    }

    public double width() {
        return shape.width();
    }

    public double depth() {
        return shape.depth();
    }

    public Point direction() {
        return direction;
    }

    public Space space() {
        return space;
    }

    public double bottom() {
        return space.bottom();
    }

    @Override
    public double top() {
        return space.top();
    }

    public Point pointAt(double station) {
        return shape.start().plus(direction, station);
    }

    public Point middle() {
        return pointAt(length / 2);
    }

    public double stationOf(Point point) {
        return Rounding.clamp(point.minus(shape.start()).dot(direction), 0, length);
    }

    public double bottomAt(double station) {
        return Math.max(space.bottom(), underside(station));
    }

    public double topAt(double station) {
        return Math.min(space.top(), underside(station) + shape.depth());
    }

    private double underside(double station) {
        return shape.bottomStart() + (shape.bottomEnd() - shape.bottomStart()) * station / length;
    }

    /** Returns how far a point lies outside its plan. */
    public double clearance(Point point) {
        Point offset = point.minus(shape.start());
        double along = Math.max(0, Math.max(-offset.dot(direction), offset.dot(direction) - length));
        double across = Math.max(0, Math.abs(direction.cross(offset)) - shape.width() / 2);
        return Math.sqrt(along * along + across * across);
    }
}
