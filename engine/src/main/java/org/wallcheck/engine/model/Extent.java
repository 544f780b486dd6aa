package org.wallcheck.engine.model;

/** A rectangle in a wall's elevation: from and to along its axis, bottom and top as world z, in m. */
public record Extent(double from, double to, double bottom, double top) {
    public double length() {
        return to - from;
    }

    public double height() {
        return top - bottom;
    }

    public double middle() {
        return (from + to) / 2;
    }
}
