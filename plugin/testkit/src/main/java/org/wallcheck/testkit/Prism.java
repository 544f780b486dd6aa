package org.wallcheck.testkit;

/**
 * An outline in the plane of u and v, swept along the unit vector w. The three are right-handed and may be oblique.
 *
 * @param outline u and v of each corner in turn
 * @param from where the sweep starts along w
 */
record Prism(Vec u, Vec v, Vec w, double[] outline, double from, double to) {
    static Prism upright(double[] plan, double bottom, double top) {
        return new Prism(Vec.X, Vec.Y, Vec.Z, plan, bottom, top);
    }

    /** An outline in x and z, swept towards -y. */
    static Prism across(double[] elevation, double thickness) {
        return new Prism(Vec.X, Vec.Z, Vec.Y.times(-1), elevation, -thickness / 2, thickness / 2);
    }

    static double[] rectangle(double u0, double v0, double u1, double v1) {
        return new double[] {u0, v0, u1, v0, u1, v1, u0, v1};
    }

    /** Another prism in the same frame. */
    Prism with(double[] otherOutline, double otherFrom, double otherTo) {
        return new Prism(u, v, w, otherOutline, otherFrom, otherTo);
    }

    Vec at(double a, double b, double c) {
        return u.times(a).plus(v.times(b)).plus(w.times(c));
    }
}
