package org.wallcheck.engine.internal.demand;

import org.wallcheck.engine.model.Side;

/** A stretch across a wall, in m to the left of the middle of its structural layer. It starts at its right edge. */
public record Band(double from, double to) {
    public static Band around(double middle, double width) {
        return new Band(middle - width / 2, middle + width / 2);
    }

    public double width() {
        return to - from;
    }

    public double middle() {
        return (from + to) / 2;
    }

    public double edge(Side side) {
        return side == Side.LEFT ? to : from;
    }

    /** Returns what lies between two depths, measured inwards from one of its edges. */
    public Band inFrom(Side side, double near, double far) {
        return side == Side.LEFT ? new Band(to - far, to - near) : new Band(from + near, from + far);
    }

    public Band shifted(double leftwards) {
        return new Band(from + leftwards, to + leftwards);
    }

    /** Returns the part that lies within another band. If they miss, that is the other's nearer edge, with no width. */
    public Band within(Band other) {
        return new Band(other.nearest(from), other.nearest(to));
    }

    public double overlap(Band other) {
        return within(other).width();
    }

    private double nearest(double offset) {
        return Math.max(from, Math.min(to, offset));
    }
}
