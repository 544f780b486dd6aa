package org.wallcheck.check;

/** What reads the elements' bodies. */
public enum GeometryReader {
    /** Java, and then IfcOpenShell, where it is installed, for only the elements that Java could not read. */
    AUTO,
    BUILTIN,
    IFCOPENSHELL
}
