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

    /** What it rests on, and the places there that share this end's load. */
    record End(Node node, List<Point> seats) {}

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
        for (End end : ends) {
            double share = 1.0 / (ends.size() * end.seats().size());
            end.seats().forEach(seat -> send(end.node(), seat, 1, applied, share));
        }
    }
}
