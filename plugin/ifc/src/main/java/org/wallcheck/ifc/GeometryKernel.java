package org.wallcheck.ifc;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A second reader of bodies, found with {@link java.util.ServiceLoader}. */
public interface GeometryKernel {
    /**
     * Reads the bodies of the given entities, net of their openings. A crash or a hang costs only the entities concerned.
     *
     * @param python the interpreter that has the kernel, or null to look for one
     * @return an answer for every entity; where the kernel is not installed, a problem that says how to install it
     */
    Map<Integer, Answer> read(IfcSource source, List<Integer> entities, @Nullable String python);

    /** Reads them likewise, and gives up soon after the condition becomes true. */
    default Map<Integer, Answer> read(
            IfcSource source, List<Integer> entities, @Nullable String python, BooleanSupplier cancelled) {
        return read(source, entities, python);
    }

    /** A mesh, or why there is none; it is untried if the kernel could not be started. */
    record Answer(@Nullable Mesh mesh, @Nullable String problem, boolean untried) {
        public Answer(@Nullable Mesh mesh, @Nullable String problem) {
            this(mesh, problem, false);
        }
    }
}
