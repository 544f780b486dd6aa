package org.wallcheck.engine.internal.path;

import java.util.List;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;

/** Where load ends: in the ground, or nowhere. */
final class Sink extends Node {
    final double[] total = Flow.none();

    Sink(String name) {
        super(new Identity(-1, "", name, ""));
    }

    @Override
    double top() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    List<Node> targets() {
        return List.of();
    }

    @Override
    void forget(Node target) {}

    @Override
    void take(Node from, Point at, double width, double[] flow, double factor) {
        Flow.add(total, flow, factor);
    }

    @Override
    void pass() {}
}
