package org.wallcheck.engine.internal.path.carry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Origins;
import org.wallcheck.engine.internal.path.loading.PartLoad;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.model.Cause;

/** A part's account while load is still arriving. */
final class Ledger {
    private final Map<Part, Flow> sent = new LinkedHashMap<>(4);
    private List<Arrival> arrivals = new ArrayList<>();
    private Origins origins;
    private @Nullable Cause missing;
    private double missingWeight;

    Ledger(Part part, PartLoad load) {
        origins = load.origins();
        missing = load.missing();
        load.patches().forEach(patch -> arrivals.add(new Arrival(part, patch)));
        load.bearings().forEach(bearing -> arrivals.add(new Arrival(part, bearing)));
    }

    void receive(Arrival arrival) {
        arrivals.add(arrival);
    }

    Origins origins() {
        return origins;
    }

    /** Returns what has arrived and is not yet collected. */
    List<Arrival> waiting() {
        return Collections.unmodifiableList(arrivals);
    }

    /** Returns what has arrived since it was last asked. */
    List<Arrival> collect() {
        List<Arrival> collected = arrivals;
        arrivals = new ArrayList<>(0);
        return collected;
    }

    void doubt(@Nullable Cause cause) {
        missing = missing == null ? cause : missing;
    }

    /** Books what this part has handed to another, and tells that one, if it is no sink, where the load came from. */
    void book(Part to, Flow flow, Origins source, @Nullable Ledger receiver) {
        sent.merge(to, flow, Flow::plus);
        if (receiver != null) {
            receiver.origins = receiver.origins.plus(source.share(flow));
            double weight = Math.abs(flow.get(Action.MISSING));
            if (missing != null && weight > receiver.missingWeight) {
                receiver.missing = missing;
                receiver.missingWeight = weight;
            }
        }
    }

    Account close() {
        return new Account(origins, Collections.unmodifiableMap(sent), missing);
    }
}
