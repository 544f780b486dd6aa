package org.wallcheck.check.internal.settings;

/** The units in which a model may really be drawn, whatever it declares. */
public enum LengthUnit {
    MM(0.001),
    CM(0.01),
    M(1),
    IN(0.0254),
    FT(0.3048);

    private final double metres;

    LengthUnit(double metres) {
        this.metres = metres;
    }

    public double metres() {
        return metres;
    }
}
