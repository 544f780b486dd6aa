package org.wallcheck.engine.internal.code;

import java.util.List;
import org.wallcheck.engine.result.Formula;

/**
 * A rectangular section with B500 bars in bending and compression, EN 1992-1-1 6.1 with the stress block of 3.1.7(3).
 * Lengths are in m and areas in mm².
 *
 * @param fcd MPa
 * @param depth from the compressed face to the tension bars; the compression bars lie as far from the other face
 */
public record ReinforcedSection(
        double width, double thickness, double fcd, double depth, double tensionArea, double compressionArea) {
    /** f_yd of B500 bars, in MPa. */
    public static final double FYD = 435;

    /** E_s in MPa. */
    public static final double MODULUS = 200_000;

    private static final double ULTIMATE_STRAIN = 0.0035;
    private static final double BLOCK = 0.8;
    private static final int HALVINGS = 30;

    /** Returns the area of a round bar in mm², from its diameter in mm. */
    public static double barArea(double diameter) {
        return Math.PI * diameter * diameter / 4;
    }

    /** Returns M_Rd in kNm about the middle under a force in kN; 0 once the whole section is in compression. */
    public double moment(double force) {
        if (force > force(thickness)) {
            return 0;
        }
        double axis = axis(force);
        double bars = bars(compressionArea, thickness - depth, axis) - bars(tensionArea, depth, axis);
        return Math.max(0, concrete(axis) * (thickness - BLOCK * axis) / 2 + bars * (depth - thickness / 2));
    }

    /** Adds the working of {@link #moment}. */
    public void describe(double force, List<Formula> lines) {
        if (force > force(thickness)) {
            lines.add(new Formula("M_Rd = 0 kNm (the load alone compresses the whole section)"));
            return;
        }
        double axis = axis(force);
        double compressed = bars(compressionArea, thickness - depth, axis);
        double stretched = bars(tensionArea, depth, axis);
        lines.add(
                new Formula("x = {2} mm (the neutral axis, at which concrete and bars balance the load)", 1000 * axis));
        lines.add(
                new Formula("F_c = 0.8·x·b·f_cd = 0.8·{3}·{3}·{2} = {2} kN", 1000 * axis, width, fcd, concrete(axis)));
        lines.add(new Formula(
                "M_Rd = F_c·(h - 0.8·x)/2 + (F_s2 - F_s1)·(d - h/2) = {2}·({4} - 0.8·{5})/2 + (({2}) - ({2}))·({4} - {4}/2) = {2} kNm,"
                        + " with the bars' forces positive in compression",
                concrete(axis), thickness, axis, compressed, stretched, depth, thickness, moment(force)));
    }

    private double axis(double force) {
        double low = 0;
        double high = thickness;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (force(middle) < force) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double force(double axis) {
        return concrete(axis) + bars(tensionArea, depth, axis) + bars(compressionArea, thickness - depth, axis);
    }

    private double concrete(double axis) {
        return 1000 * fcd * width * BLOCK * axis;
    }

    /** Returns the force in kN in a layer of bars, positive in compression. */
    private static double bars(double area, double below, double axis) {
        double stress = MODULUS * ULTIMATE_STRAIN * (axis - below) / axis;
        return area * Math.max(-FYD, Math.min(FYD, stress)) / 1000;
    }
}
