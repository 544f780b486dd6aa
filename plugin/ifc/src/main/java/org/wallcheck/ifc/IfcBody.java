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
 * @param lack the kind of the problem
 * @param detail what the problem quotes: the readers' diagnosis, or the GlobalId of the original
 */
public record IfcBody(
        @Nullable Mesh mesh,
        double volume,
        String reader,
        @Nullable String problem,
        boolean absent,
        double @Nullable [] near,
        List<String> drawnBy,
        Lack lack,
        String detail) {

    /** Why there is no mesh. */
    public enum Lack {
        NONE,
        MEMBERS_LISTED,
        COPY,
        NO_SHAPE,
        NO_VOLUME,
        /** The file is at fault. */
        BROKEN,
        /** The built-in reader cannot manage it, and IfcOpenShell has not been tried. */
        BEYOND_READER,
        BEYOND_BOTH_READERS,
        /** The reader is at fault; the model's problems have the stack trace. */
        INTERNAL_ERROR
    }

    public IfcBody(
            @Nullable Mesh mesh,
            double volume,
            String reader,
            @Nullable String problem,
            boolean absent,
            double @Nullable [] near,
            List<String> drawnBy) {
        this(
                mesh,
                volume,
                reader,
                problem,
                absent,
                near,
                drawnBy,
                mesh != null ? Lack.NONE : absent ? Lack.NO_SHAPE : Lack.BROKEN,
                problem == null ? "" : problem);
    }

    /** The problem of an element that is only the whole of its members. */
    public static final String MEMBERS_LISTED = "its members are listed on their own";

    /** Begins the problem of an element that repeats another in its file. */
    public static final String COPY_OF = "it is a copy of ";

    /** Returns whether it has no body because other elements of the model stand for it. */
    public boolean listedElsewhere() {
        return lack == Lack.MEMBERS_LISTED || lack == Lack.COPY;
    }
}
