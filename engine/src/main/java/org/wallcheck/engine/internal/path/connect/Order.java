package org.wallcheck.engine.internal.path.connect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;

/** Orders the steps so that each comes after all that hand load to it, and breaks any ring of parts that rest on each other. */
final class Order {
    private final Graph graph;

    /** The step at which each part takes load: for a panel, its lintels'. */
    private final Map<Part, Node> takers = new HashMap<>();

    private final List<Node> piers = new ArrayList<>();

    /** A step in the depth-first search. */
    private static final class Node {
        final Step step;
        final long level;
        boolean entered;
        boolean done;

        /** The length of the longest chain of steps that hand load to it. */
        int depth;

        /** How many steps that hand load to it are still to come. */
        int awaited;

        int place;
        List<Node> targets = List.of();

        Node(Step step) {
            this.step = step;
            level = Rounding.rank(step.part().top());
        }
    }

    private record Frame(Node node, Iterator<Node> targets) {}

    private Order(Graph graph) {
        this.graph = graph;
    }

    static List<List<Step>> waves(Graph graph) {
        Order order = new Order(graph);
        List<List<Step>> waves = new ArrayList<>();
        int floor = 0;
        long level = Long.MAX_VALUE;
        for (Node node : order.highestFirst(order.sorted())) {
            // A floor is held down by the walls above, though they hand it nothing; so it waits for all that lies
            // higher.
            if (node.step.part() instanceof Deck) {
                floor = node.level == level ? floor : waves.size();
                level = node.level;
                node.depth = Math.max(node.depth, floor);
            }
            while (waves.size() <= node.depth) {
                waves.add(new ArrayList<>());
            }
            waves.get(node.depth).add(node.step);
            node.targets.forEach(target -> target.depth = Math.max(target.depth, node.depth + 1));
        }
        return waves.stream().map(List::copyOf).toList();
    }

    /** Returns steps that form no ring, so that of those whose load is complete the highest comes next. */
    private List<Node> highestFirst(List<Node> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            node.place = i;
            node.targets = targets(node);
            node.targets.forEach(target -> target.awaited++);
        }
        Queue<Node> ready = new PriorityQueue<>(Comparator.comparingLong((Node node) -> -node.level)
                .thenComparing(node -> !(node.step.part() instanceof Deck))
                .thenComparingInt(node -> node.place));
        nodes.stream().filter(node -> node.awaited == 0).forEach(ready::add);
        List<Node> order = new ArrayList<>();
        while (!ready.isEmpty()) {
            Node node = ready.remove();
            order.add(node);
            for (Node target : node.targets) {
                if (--target.awaited == 0) {
                    ready.add(target);
                }
            }
        }
        return order;
    }

    private List<Node> sorted() {
        List<Node> roots = new ArrayList<>();
        for (List<? extends Part> parts :
                List.of(graph.parts.flights(), graph.parts.decks(), graph.parts.bars(), graph.parts.panels())) {
            parts.forEach(part -> roots.add(new Node(new Step(part, part instanceof Panel))));
        }
        roots.forEach(node -> takers.put(node.step.part(), node));
        graph.parts.panels().forEach(panel -> piers.add(new Node(new Step(panel, false))));
        List<Node> order = new ArrayList<>();
        Deque<Frame> stack = new ArrayDeque<>();
        // From the top down, so that the link which a ring loses is the one that leads back up.
        for (Node root : Rounding.sorted(roots, node -> -node.level)) {
            enter(root, stack);
            while (!stack.isEmpty()) {
                Frame frame = stack.element();
                if (frame.targets().hasNext()) {
                    follow(frame.node(), frame.targets().next(), stack);
                } else {
                    frame.node().done = true;
                    order.add(stack.pop().node());
                }
            }
        }
        Collections.reverse(order);
        return order;
    }

    private void follow(Node node, Node target, Deque<Frame> stack) {
        if (!target.entered || target.done) {
            enter(target, stack);
        } else if (node.step.lintels()) {
            Graph.PanelDraft draft = graph.of((Panel) node.step.part());
            Part part = target.step.part();
            draft.runs = draft.runs.stream()
                    .map(run -> run.restingOn(unless(part, run.start()), unless(part, run.end())))
                    .toList();
        } else {
            graph.unlink(node.step.part(), target.step.part());
        }
    }

    private static Run.@Nullable Rest unless(Part part, Run.@Nullable Rest rest) {
        return rest != null && rest.on() == part ? null : rest;
    }

    private void enter(Node node, Deque<Frame> stack) {
        if (!node.entered) {
            node.entered = true;
            stack.push(new Frame(node, targets(node).iterator()));
        }
    }

    private List<Node> targets(Node node) {
        List<Node> targets = new ArrayList<>();
        if (node.step.lintels()) {
            Panel panel = (Panel) node.step.part();
            targets.add(piers.get(panel.number()));
            for (Run run : graph.of(panel).runs) {
                addRest(run.start(), targets);
                addRest(run.end(), targets);
            }
        } else {
            graph.targets(node.step.part()).forEach(part -> addTaker(part, targets));
        }
        return targets;
    }

    private void addRest(Run.@Nullable Rest rest, List<Node> targets) {
        if (rest != null && rest.on() instanceof Panel wall) {
            targets.add(piers.get(wall.number()));
        } else if (rest != null) {
            addTaker(rest.on(), targets);
        }
    }

    private void addTaker(Part part, List<Node> targets) {
        Node taker = takers.get(part);
        if (taker != null) {
            targets.add(taker);
        }
    }
}
