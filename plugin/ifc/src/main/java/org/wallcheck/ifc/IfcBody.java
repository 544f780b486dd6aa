package org.wallcheck.ifc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element's body, net of its openings, or why there is none.
 *
 * @param mesh null if the element has no body or it could not be read
 * @param volume m³
 * @param reader builtin or ifcopenshell
 * @param problem why there is no mesh
 * @param absent true if the model gives it no body at all, as opposed to one that could not be read
 * @param near the least x, y and z and the greatest of what is known of an unread body, such as its placement or axis
 * @param drawnBy the GlobalIds that a viewer selects to show it: its own, or those of its parts
 */
public record IfcBody(
        @Nullable Mesh mesh,
        double volume,
        String reader,
        @Nullable String problem,
        boolean absent,
        double @Nullable [] near,
        List<String> drawnBy) {}
