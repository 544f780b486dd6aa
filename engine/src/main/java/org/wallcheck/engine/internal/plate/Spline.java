package org.wallcheck.engine.internal.plate;

/** The three quadratic B-splines that are not zero in a cell, at a place t from 0 to 1 across it. */
final class Spline {
    /** Gauss's three points on 0 to 1, and their weights. They integrate a product of two splines exactly. */
    static final double[] GAUSS_POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    static final double[] GAUSS_WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

    private Spline() {}

    static double value(int spline, double t) {
        return spline == 0 ? (1 - t) * (1 - t) / 2 : spline == 1 ? 0.5 + t * (1 - t) : t * t / 2;
    }

    static double slope(int spline, double t) {
        return spline == 0 ? t - 1 : spline == 1 ? 1 - 2 * t : t;
    }

    static double curvature(int spline) {
        return spline == 1 ? -2 : 1;
    }
}
