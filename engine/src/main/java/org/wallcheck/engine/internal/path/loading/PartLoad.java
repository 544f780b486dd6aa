package org.wallcheck.engine.internal.path.loading;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Origins;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.result.Formula;

/**
 * What acts on one part before anything else rests on it.
 *
 * @param even on a deck or a flight kN/m² of plan, with its own weight; on a wall or a bar its weight in kN
 * @param patches further loads at places on it
 * @param bearings the point loads and moments that are put on a wall
 * @param total all that, in kN
 * @param missing why load may be missing from it; a tracer among the patches then stands for that load
 * @param working how the loads on each m² of a deck or a flight follow
 */
public record PartLoad(
        Flow even,
        List<Transfer.Patch> patches,
        List<Transfer> bearings,
        Flow total,
        Origins origins,
        @Nullable Cause missing,
        List<Formula> working) {

    /** Returns the load with a weightless tracer added. */
    PartLoad traced(List<Transfer.Patch> tracers, Cause cause) {
        return new PartLoad(
                even,
                Stream.concat(patches.stream(), tracers.stream()).toList(),
                bearings,
                total,
                origins,
                cause,
                working);
    }

    /** Returns the load with more put on it, which arises in a storey. */
    PartLoad plus(List<Transfer> more, int storey) {
        List<Transfer.Patch> spread = new ArrayList<>(patches);
        List<Transfer> others = new ArrayList<>(bearings);
        Flow added = Flow.ZERO;
        for (Transfer transfer : more) {
            if (transfer instanceof Transfer.Patch patch) {
                spread.add(patch);
            } else {
                others.add(transfer);
            }
            added = added.plus(transfer.total());
        }
        return new PartLoad(
                even,
                List.copyOf(spread),
                List.copyOf(others),
                total.plus(added),
                origins.plus(Origins.ofFloor(storey, added)),
                missing,
                working);
    }
}
