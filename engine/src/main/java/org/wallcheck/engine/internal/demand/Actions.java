package org.wallcheck.engine.internal.demand;

import org.wallcheck.engine.result.Load;

/**
 * Characteristic vertical actions with what their combination needs, in kN or kN/m.
 *
 * @param imposed every floor fully loaded
 * @param imposedLeading the same after its reduction over storeys, and placed on its own floor where it does most
 * @param imposedAccompanying the same times each floor's ψ0, unreduced: EN 1991-1-1 3.3.2(2) allows one factor only
 * @param uplift what variable load can take off: wind's lift on a roof, or imposed load on other spans
 */
public record Actions(
        double permanent,
        double imposed,
        double imposedLeading,
        double imposedAccompanying,
        double snow,
        double uplift) {
    public static final Actions ZERO = new Actions(0, 0, 0, 0, 0);

    /** Takes actions with no uplift. */
    public Actions(double permanent, double imposed, double imposedLeading, double imposedAccompanying, double snow) {
        this(permanent, imposed, imposedLeading, imposedAccompanying, snow, 0);
    }

    public static Actions ofPermanent(double permanent) {
        return new Actions(permanent, 0, 0, 0, 0);
    }

    public Actions plus(Actions other) {
        return new Actions(
                permanent + other.permanent,
                imposed + other.imposed,
                imposedLeading + other.imposedLeading,
                imposedAccompanying + other.imposedAccompanying,
                snow + other.snow,
                uplift + other.uplift);
    }

    public Actions times(double factor) {
        return factor == 1
                ? this
                : new Actions(
                        permanent * factor,
                        imposed * factor,
                        imposedLeading * factor,
                        imposedAccompanying * factor,
                        snow * factor,
                        uplift * factor);
    }

    public double total() {
        return permanent + imposed + snow;
    }

    public Load load() {
        return new Load(permanent, imposed, snow);
    }
}
