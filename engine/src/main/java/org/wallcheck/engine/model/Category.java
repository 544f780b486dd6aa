package org.wallcheck.engine.model;

/** Categories of use with the recommended values of EN 1991-1-1 tables 6.2, 6.4 and 6.8 and EN 1990 table A1.1. */
public enum Category {
    A(2.0, 0.7),
    B(3.0, 0.7),
    C1(3.0, 0.7),
    C2(4.0, 0.7),
    C3(5.0, 0.7),
    C4(5.0, 0.7),
    C5(5.0, 0.7),
    D1(4.0, 0.7),
    D2(5.0, 0.7),
    E1(7.5, 1.0),
    F(2.5, 0.7),
    G(5.0, 0.7);

    private final double imposed;
    private final double psi0;

    Category(double imposed, double psi0) {
        this.imposed = imposed;
        this.psi0 = psi0;
    }

    /** Returns q_k in kN/m². */
    public double imposed() {
        return imposed;
    }

    public double psi0() {
        return psi0;
    }

    /** Returns whether the load may be reduced over storeys: categories A to D, EN 1991-1-1 6.3.1.2(11). */
    public boolean reducible() {
        return this != E1 && this != F && this != G;
    }
}
