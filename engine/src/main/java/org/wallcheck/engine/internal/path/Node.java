package org.wallcheck.engine.internal.path;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/** Something that takes load and hands all of it on. */
abstract class Node {
    final Identity id;
    final Origins origins = new Origins();
    /** All that it has handed on, by receiver. */
    final Map<Node, double[]> sent = new LinkedHashMap<>(4);
    /** Its own weight and the area loads on it. */
    final double[] applied = Flow.none();
    /** Why part of its load may be missing: the weightiest of the causes that reach it. */
    @Nullable
    String missing;

    private double missingWeight;
    private @Nullable Node lastTarget;
    private double[] lastAccount = {};
    /** Its place in the depth-first search that orders the nodes. */
    int visit;
    /** The length of the longest chain of nodes that rest on it. */
    int depth;

    Node(Identity id) {
        this.id = id;
    }

    /** Returns world z of its highest point. */
    abstract double top();

    /** Returns the nodes that it may hand load to; repeats do no harm. */
    abstract List<Node> targets();

    /** Gives up a target that in turn rests on this node. */
    abstract void forget(Node target);

    /** Takes a flow, times a factor, spread over a width around a point. */
    abstract void take(Node from, Point at, double width, double[] flow, double factor);

    /** Does what it can of handing on without touching another node, so that many can do so at once. */
    void prepare() {}

    /** Hands on all that it holds. Whatever rests on it has done so already. */
    abstract void pass();

    /** Returns the node that is credited with what this one receives. */
    Node keeper() {
        return this;
    }

    /** Takes a beam's or a column's reaction. */
    void takeReaction(Node from, Seat seat, double[] flow) {
        take(from, seat.at(), seat.width(), flow, 1);
    }

    /** Takes an area load from one side of a support. */
    void takeAlong(Node from, Tribute tribute, Side side, double[] flow) {
        double[] areas = side == Side.LEFT ? tribute.left : tribute.right;
        for (int bin = 0; bin < tribute.bins; bin++) {
            if (areas[bin] > 0) {
                take(from, tribute.at(bin), tribute.binLength(), flow, areas[bin]);
            }
        }
    }

    final void sendAlong(Tribute tribute, double[] flow) {
        Node target = tribute.support.node();
        book(target, flow, tribute.area());
        target.takeAlong(this, tribute, Side.LEFT, flow);
        target.takeAlong(this, tribute, Side.RIGHT, flow);
    }

    final void send(Node target, Point at, double width, double[] flow, double factor) {
        book(target, flow, factor);
        target.take(this, at, width, flow, factor);
    }

    final void sendReaction(Node target, Seat seat, double[] flow) {
        book(target, flow, 1);
        target.takeReaction(this, seat, flow);
    }

    private void book(Node target, double[] flow, double factor) {
        // Load goes to one receiver many times in a row.
        if (target != lastTarget) {
            lastTarget = target;
            lastAccount = sent.computeIfAbsent(target.keeper(), key -> Flow.none());
        }
        Flow.add(lastAccount, 0, flow, 0, factor);
    }

    /** Tells each receiver where its load came from. */
    void settle() {
        tell(origins);
    }

    final void tell(Origins source) {
        for (Map.Entry<Node, double[]> entry : sent.entrySet()) {
            Node target = entry.getKey();
            if (!(target instanceof Sink)) {
                target.origins.addShare(source, entry.getValue());
                double weight = Math.abs(entry.getValue()[Flow.MISSING]);
                if (missing != null && weight > target.missingWeight) {
                    target.missing = missing;
                    target.missingWeight = weight;
                }
            }
        }
    }
}
