package org.wallcheck.ifc;

import org.jspecify.annotations.Nullable;

/**
 * How bodies are read.
 *
 * @param python the interpreter that has IfcOpenShell, or null to look for one
 */
public record ReadOptions(Geometry geometry, @Nullable String python) {
    public static final ReadOptions DEFAULT = new ReadOptions(Geometry.AUTO, null);

    /** AUTO reads in Java and asks the {@link GeometryKernel} for only the bodies that it could not read. */
    public enum Geometry {
        AUTO,
        BUILTIN,
        IFCOPENSHELL
    }
}
