package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** A flight of stairs, or a whole stair. It shares its load equally among the floors and landings that it joins. */
final class Flight extends Node {
    final Slab slab;
    final List<End> ends = new ArrayList<>();
    /** kN/m² of plan. */
    final double[] areaLoad = Flow.none();

    private final Sink nowhere;

    /** Where it rests. */
    record End(Node node, Point at) {}

    Flight(Slab slab, Sink nowhere) {
        super(slab.id());
        this.slab = slab;
        this.nowhere = nowhere;
    }

    @Override
    double top() {
        return slab.shape().bounds().maxZ();
    }

    @Override
    List<Node> targets() {
        return ends.stream().map(End::node).toList();
    }

    @Override
    void forget(Node target) {
        ends.removeIf(end -> end.node() == target);
    }

    @Override
    void take(Node from, Point at, double width, double[] flow, double factor) {
        throw new IllegalStateException("Nothing rests on a flight");
    }

    @Override
    void pass() {
        if (ends.isEmpty()) {
            send(nowhere, slab.shape().plates().get(0).origin(), 0, applied, 1);
        }
        ends.forEach(end -> send(end.node(), end.at(), 1, applied, 1.0 / ends.size()));
    }
}
