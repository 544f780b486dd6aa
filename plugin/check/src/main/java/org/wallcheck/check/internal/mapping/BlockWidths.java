package org.wallcheck.check.internal.mapping;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the width of a system's block from its designation: in mm in lammi-ll400, and in cm in izoblok-30/7. */
public final class BlockWidths {
    private static final Pattern CENTIMETRES = Pattern.compile(".*-([\\d.]+)/[\\d.]+");
    private static final Pattern MILLIMETRES = Pattern.compile(".*\\D(\\d{3})");

    /** In m. A block fits a wall that is drawn this much thinner than it, or thicker by its plaster. */
    private static final double THINNER = 0.01;

    private static final double PLASTER = 0.04;

    private BlockWidths() {}

    /** Returns whether a wall of a thickness in m could be built of a system's block. */
    public static boolean fits(String system, double thickness) {
        double width = of(system).orElse(Double.NaN);
        return thickness >= width - THINNER && thickness <= width + PLASTER;
    }

    /** Returns the width in m, or nothing for a system of any thickness. */
    public static OptionalDouble of(String system) {
        Matcher centimetres = CENTIMETRES.matcher(system);
        if (centimetres.matches()) {
            return OptionalDouble.of(Double.parseDouble(centimetres.group(1)) / 100);
        }
        Matcher millimetres = MILLIMETRES.matcher(system);
        return millimetres.matches()
                ? OptionalDouble.of(Double.parseDouble(millimetres.group(1)) / 1000)
                : OptionalDouble.empty();
    }
}
