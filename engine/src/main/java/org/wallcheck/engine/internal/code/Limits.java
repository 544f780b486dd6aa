package org.wallcheck.engine.internal.code;

/**
 * Compares a value with a limit of a standard. Lengths read from a model carry rounding, so a value within a hundred
 * thousandth of the limit counts as exactly on it, whichever side it falls.
 */
public final class Limits {
    private static final double ROUNDING = 1e-5;

    private Limits() {}

    public static boolean atMost(double value, double limit) {
        return value <= limit || value - limit <= ROUNDING * Math.abs(limit);
    }

    public static boolean atLeast(double value, double limit) {
        return atMost(-value, -limit);
    }

    public static boolean below(double value, double limit) {
        return !atLeast(value, limit);
    }

    public static boolean above(double value, double limit) {
        return !atMost(value, limit);
    }
}
