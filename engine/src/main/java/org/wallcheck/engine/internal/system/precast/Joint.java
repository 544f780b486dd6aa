package org.wallcheck.engine.internal.system.precast;

import java.util.List;
import java.util.stream.Stream;
import org.wallcheck.engine.internal.code.Limits;

/** The horizontal joints of precast notes 2.1, with the shift d_z of their neutral axis from 4.2.3. */
enum Joint {
    PRESSURE_GROUTED("pressure-grouted", 0),
    MORTAR("mortar", 0.015),
    OPEN("open", 0.015),
    OPEN_ASYMMETRIC("open-asymmetric", 0.022),
    CLOSED("closed", 0.030),
    CLOSED_ASYMMETRIC("closed-asymmetric", 0.045),
    DRY("dry", 0.05);

    static final List<String> NAMES = Stream.of(values()).map(Joint::id).toList();

    private final String id;
    private final double shift;

    Joint(String id, double shift) {
        this.id = id;
        this.shift = shift;
    }

    static Joint named(String name) {
        return values()[NAMES.indexOf(name)];
    }

    /**
     * Returns the joint that the floors make. It is open where concrete cast in place fills more than 0.6 of it, unless
     * planks with a straight edge rest 20 mm or more on the wall. Lengths are in m.
     *
     * @param left the bearing on that side; 0 for no floor
     * @param nibs the share of the planks' edge that rests on the wall; 1 for a straight edge
     */
    static Joint between(double left, double right, double thickness, double nibs) {
        if (left <= 0 && right <= 0) {
            return MORTAR;
        }
        boolean seated = nibs >= 1 && Limits.atLeast(Math.max(left, right), 0.02);
        boolean closed = seated || Limits.atMost(1 - nibs * (left + right) / thickness, 0.6);
        if (Math.abs(left - right) < 0.005) {
            return closed ? CLOSED : OPEN;
        }
        return closed ? CLOSED_ASYMMETRIC : OPEN_ASYMMETRIC;
    }

    String id() {
        return id;
    }

    /** Returns d_z as a share of the wall's thickness. */
    double shift() {
        return shift;
    }
}
