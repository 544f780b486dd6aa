package org.wallcheck.ifc;

import org.jspecify.annotations.Nullable;

/** An IfcOpeningElement with its own body, which is null if it could not be read. */
public record IfcOpening(
        int id, String guid, String name, @Nullable Mesh mesh) {}
