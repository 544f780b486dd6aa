package org.wallcheck.engine.internal.path.parts;

import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.geometry.Tolerance;

/** A stretch of a beam, between two of its stations, that rests on something. */
public record Bearing(Part on, double from, double to, Rule rule) {
    public double length() {
        return to - from;
    }

    /** Returns the length over which one of its ends presses. */
    public double seat() {
        return Math.min(length(), Tolerance.BEARING);
    }

    /** Returns the station at which its first end presses. */
    public double start() {
        return from + seat() / 2;
    }

    public double end() {
        return to - seat() / 2;
    }
}
