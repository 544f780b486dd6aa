package org.wallcheck.engine.internal.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Orders nodes so that each comes after all that rest on it, and breaks any ring of elements that rest on each other. */
final class Order {
    private static final int OPEN = 1;
    private static final int DONE = 2;

    private Order() {}

    private record Frame(Node node, Iterator<Node> targets) {}

    /** Returns the nodes in waves. None rests on another of its own wave or of an earlier one. */
    static List<List<Node>> waves(List<Node> nodes) {
        List<List<Node>> waves = new ArrayList<>();
        for (Node node : of(nodes)) {
            while (waves.size() <= node.depth) {
                waves.add(new ArrayList<>());
            }
            waves.get(node.depth).add(node);
            for (Node target : node.targets()) {
                target.depth = Math.max(target.depth, node.depth + 1);
            }
        }
        return waves;
    }

    private static List<Node> of(List<Node> nodes) {

        // From the top down, so that the link which a ring loses is the one that leads back up.
        List<Node> roots = Slack.sorted(nodes, node -> -Slack.rank(node.top()));
        List<Node> order = new ArrayList<>();
        Deque<Frame> stack = new ArrayDeque<>();
        for (Node root : roots) {
            enter(root, stack);
            while (!stack.isEmpty()) {
                Frame frame = stack.element();
                if (!frame.targets().hasNext()) {
                    frame.node().visit = DONE;
                    order.add(stack.pop().node());
                    continue;
                }
                Node target = frame.targets().next();
                if (target.visit == OPEN) {
                    frame.node().forget(target);
                }
                enter(target, stack);
            }
        }
        Collections.reverse(order);
        return order;
    }

    private static void enter(Node node, Deque<Frame> stack) {
        if (node.visit == 0) {
            node.visit = OPEN;
            stack.push(new Frame(node, node.targets().iterator()));
        }
    }
}
