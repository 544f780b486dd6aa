package org.wallcheck.engine.internal.path;

import java.util.List;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;

/** A column, or a footing or any other piece that hands all its load to one thing. */
final class Post extends Bar {
    Node under;
    private final Sink nowhere;
    private final double[] held = Flow.none();

    Post(Carrier carrier, Sink nowhere) {
        super(carrier);
        this.nowhere = nowhere;
        under = nowhere;
    }

    @Override
    List<Node> targets() {
        return List.of(under);
    }

    @Override
    void forget(Node target) {
        under = nowhere;
    }

    @Override
    void take(Node from, Point at, double width, double[] flow, double factor) {
        Flow.add(held, flow, factor);
    }

    @Override
    void pass() {
        Flow.add(held, applied, 1);
        if (carrier.kind() == Carrier.Kind.COLUMN) {
            sendReaction(under, new Seat(middle(), space.bottom(), null, shape.width(), length, false), held);
        } else {
            send(under, middle(), length, held, 1);
        }
    }
}
