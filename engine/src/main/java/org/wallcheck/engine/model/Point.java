package org.wallcheck.engine.model;

/** A point or a direction in plan, in m. */
public record Point(double x, double y) {
    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    /** Returns the point a distance from this one along a direction. */
    public Point plus(Point direction, double distance) {
        return new Point(x + direction.x * distance, y + direction.y * distance);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** Returns this direction with length 1, or the x axis if it has no length. */
    public Point unit() {
        double length = length();
        return length == 0 ? new Point(1, 0) : times(1 / length);
    }

    /** Returns this direction turned a quarter anticlockwise. */
    public Point left() {
        return new Point(-y, x);
    }
}
