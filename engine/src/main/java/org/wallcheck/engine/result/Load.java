package org.wallcheck.engine.result;

/** Characteristic vertical load by action, with every floor loaded: in kN, or in kN/m where its holder says so. */
public record Load(double permanent, double imposed, double snow) {
    public static final Load ZERO = new Load(0, 0, 0);

    public Load plus(Load other) {
        return new Load(permanent + other.permanent, imposed + other.imposed, snow + other.snow);
    }

    public Load times(double factor) {
        return new Load(permanent * factor, imposed * factor, snow * factor);
    }

    public double total() {
        return permanent + imposed + snow;
    }
}
