package org.wallcheck.engine.internal.plate;

/** A rectangle of plate within a cell of size 1, and its integrals against the cell's nine splines. */
record Patch(double left, double right, double bottom, double top) {
    static final Patch WHOLE = new Patch(0, 1, 0, 1);

    /** Which derivatives of two splines are multiplied. */
    private static final int VALUES = 0;

    private static final int SLOPES = 1;
    private static final int CURVATURES = 2;
    private static final int CURVATURE_AND_VALUE = 3;

    /** Returns the bending stiffness for a rigidity of 1, as nine rows of nine. */
    double[] stiffness() {
        double[][] u = products(left, right);
        double[][] v = products(bottom, top);
        double[] stiffness = new double[81];
        for (int a = 0; a < 9; a++) {
            for (int b = 0; b <= a; b++) {
                int i = a % 3 * 3 + b % 3;
                int j = a / 3 * 3 + b / 3;
                int swappedI = b % 3 * 3 + a % 3;
                int swappedJ = b / 3 * 3 + a / 3;
                double bending = u[CURVATURES][i] * v[VALUES][j] + u[VALUES][i] * v[CURVATURES][j];
                double coupling = u[CURVATURE_AND_VALUE][i] * v[CURVATURE_AND_VALUE][swappedJ]
                        + u[CURVATURE_AND_VALUE][swappedI] * v[CURVATURE_AND_VALUE][j];
                double twisting = 2 * u[SLOPES][i] * v[SLOPES][j];
                stiffness[9 * a + b] = bending + Piece.POISSON * coupling + (1 - Piece.POISSON) * twisting;
                stiffness[9 * b + a] = stiffness[9 * a + b];
            }
        }
        return stiffness;
    }

    /** Returns the share of an even load of 1 that each spline takes. */
    double[] load() {
        double[] u = integrals(left, right);
        double[] v = integrals(bottom, top);
        double[] load = new double[9];
        for (int a = 0; a < 9; a++) {
            load[a] = u[a % 3] * v[a / 3];
        }
        return load;
    }

    private static double[] integrals(double from, double to) {
        double[] integrals = new double[3];
        for (int a = 0; a < 3; a++) {
            integrals[a] = (to - from)
                    / 6
                    * (Spline.value(a, from) + 4 * Spline.value(a, (from + to) / 2) + Spline.value(a, to));
        }
        return integrals;
    }

    private static double[][] products(double from, double to) {
        double[][] products = new double[4][9];
        for (int point = 0; point < 3; point++) {
            double t = from + (to - from) * Spline.GAUSS_POINTS[point];
            double weight = (to - from) * Spline.GAUSS_WEIGHTS[point];
            for (int a = 0; a < 3; a++) {
                for (int b = 0; b < 3; b++) {
                    products[VALUES][3 * a + b] += weight * Spline.value(a, t) * Spline.value(b, t);
                    products[SLOPES][3 * a + b] += weight * Spline.slope(a, t) * Spline.slope(b, t);
                    products[CURVATURES][3 * a + b] += weight * Spline.curvature(a) * Spline.curvature(b);
                    products[CURVATURE_AND_VALUE][3 * a + b] += weight * Spline.curvature(a) * Spline.value(b, t);
                }
            }
        }
        return products;
    }
}
