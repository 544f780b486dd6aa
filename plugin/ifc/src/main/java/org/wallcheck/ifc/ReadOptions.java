package org.wallcheck.ifc;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How bodies are read.
 *
 * @param python the interpreter that has IfcOpenShell, or null to look for one
 * @param lengthUnit the m in the file's unit of length, in place of what it declares; or null
 * @param cancelled asked often and by several threads; once it is true, reading ends with an {@link IfcException}
 */
public record ReadOptions(
        Geometry geometry,
        @Nullable String python,
        @Nullable Double lengthUnit,
        BooleanSupplier cancelled) {

    public static final ReadOptions DEFAULT = new ReadOptions(Geometry.AUTO, null);

    public ReadOptions(Geometry geometry, @Nullable String python) {
        this(geometry, python, null, ReadOptions::never);
    }

    private static boolean never() {
        return false;
    }

    /** AUTO reads in Java and asks the {@link GeometryKernel} for only the bodies that it could not read. */
    public enum Geometry {
        AUTO,
        BUILTIN,
        IFCOPENSHELL
    }
}
