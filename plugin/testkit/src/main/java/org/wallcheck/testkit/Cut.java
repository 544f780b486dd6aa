package org.wallcheck.testkit;

/**
 * An opening or a recess, in the frame of the body that it is cut from.
 *
 * @param filling IFCWINDOW, IFCDOOR or empty
 */
record Cut(String name, Prism prism, boolean recess, String filling) {
    /** How far a cutter runs past the faces that it breaks through, in m. */
    static final double OVERSHOOT = 0.05;
}
