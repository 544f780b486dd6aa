package org.wallcheck.engine.internal.path.loading;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Origins;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.model.Cause;

/**
 * What acts on one part before anything else rests on it.
 *
 * @param even on a deck or a flight kN/m² of plan, with its own weight; on a wall or a bar its weight in kN
 * @param patches further loads at places on it
 * @param total all that, in kN
 * @param missing why load may be missing from it; a tracer among the patches then stands for that load
 */
public record PartLoad(
        Flow even,
        List<Transfer.Patch> patches,
        Flow total,
        Origins origins,
        @Nullable Cause missing) {

    /** Returns the load with a weightless tracer added. */
    PartLoad traced(List<Transfer.Patch> tracers, Cause cause) {
        return new PartLoad(
                even, Stream.concat(patches.stream(), tracers.stream()).toList(), total, origins, cause);
    }
}
