package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Finding.Severity;
import org.wallcheck.engine.result.Formula;

/** What the load path has to report. Elements with one cause share one finding. */
final class PathFindings {
    /** A bearing wall stands on a slab if this share of its load goes into it clear of the supports. */
    private static final double ON_SLAB = 0.3;

    private final Structure structure;
    private final List<Finding> findings = new ArrayList<>();

    private PathFindings(Structure structure) {
        this.structure = structure;
    }

    static List<Finding> of(Structure structure) {
        PathFindings found = new PathFindings(structure);
        found.unsupported();
        found.wallsOnSlabs();
        found.slabs();
        found.add(
                "wall-spans",
                Severity.WARNING,
                "a bearing wall has nothing below part of its length and must span as a beam there. Add the beam or wall that carries it",
                structure.panels.stream()
                        .filter(panel -> panel.state.bearing && panel.airborne > Doubts.AIRBORNE + Slack.EPSILON)
                        .map(panel -> panel.id)
                        .toList());
        found.add(
                "overlap",
                Severity.WARNING,
                "it lies within another bearing wall. Both weigh, and the other is checked for all the load. Remove the one that is not to be built",
                structure.walls.stream()
                        .filter(wall -> wall.doubled)
                        .map(wall -> wall.wall.id())
                        .toList());
        found.add(
                "no-floor",
                Severity.WARNING,
                "no floor or roof in the model rests on it. Add that, check it together with the file that has it, or set load_bearing = false",
                structure.panels.stream()
                        .filter(panel -> panel.bare && !panel.underUnread)
                        .map(panel -> panel.id)
                        .toList());
        found.add(
                "marked-not-bearing",
                Severity.WARNING,
                "marked as not load-bearing, yet something rests on it that has no other support, so it is checked as bearing",
                structure.promoted.stream()
                        .filter(wall -> !wall.isInferred())
                        .map(wall -> wall.wall.id())
                        .toList());
        return List.copyOf(found.findings);
    }

    static boolean isAdrift(Structure structure, Node node) {
        double[] lost = node.sent.get(structure.nowhere);
        return lost != null && lost[Flow.PERMANENT] > 1e-6;
    }

    private void unsupported() {
        Map<String, List<Node>> groups = new LinkedHashMap<>();
        for (Node node : structure.nodes()) {
            if (isAdrift(structure, node.keeper())) {
                groups.computeIfAbsent(
                                isStructural(node.keeper()) ? "storey " + node.id.storey() : "",
                                key -> new ArrayList<>())
                        .add(node.keeper());
            }
        }
        groups.forEach((storey, nodes) -> {
            nodes.sort(Comparator.comparingLong(node -> -Math.round(lost(node) * 100)));
            String weight =
                    Formula.number(nodes.stream().mapToDouble(this::lost).sum(), 1);
            add(
                    "unsupported",
                    storey.isEmpty() ? Severity.WARNING : Severity.ERROR,
                    (storey.isEmpty() ? "not load-bearing, but " : "") + "nothing was found below it, so " + weight
                            + " kN of permanent load does not reach the ground. Model what carries it, or set the ground level",
                    nodes.stream().map(node -> node.id).toList());
        });
    }

    private double lost(Node node) {
        return node.sent.getOrDefault(structure.nowhere, Flow.none())[Flow.PERMANENT];
    }

    private boolean isStructural(Node node) {
        if (node instanceof Panel panel) {
            return panel.state.bearing;
        }
        return node instanceof Deck deck
                ? deck.isFloorLike()
                : node instanceof Bar && lost(node) > 1.01 * node.applied[Flow.PERMANENT];
    }

    private void wallsOnSlabs() {
        Set<Integer> reported = new HashSet<>();
        Map<Panel, Double> carried = new HashMap<>();
        structure.decks.forEach(
                deck -> deck.walls.forEach((panel, weight) -> carried.merge(panel, weight, Double::sum)));
        Map<String, List<Identity>> byStorey = new LinkedHashMap<>();
        for (Panel panel : structure.panels) {
            double whole = panel.sent.values().stream()
                    .mapToDouble(flow -> flow[Flow.PERMANENT])
                    .sum();
            if (panel.state.bearing
                    && carried.getOrDefault(panel, 0.0) > ON_SLAB * Math.abs(whole)
                    && reported.add(panel.id.key())) {
                byStorey.computeIfAbsent(panel.id.storey(), storey -> new ArrayList<>())
                        .add(panel.id);
            }
        }
        byStorey.values()
                .forEach(walls -> add(
                        "wall-on-slab",
                        Severity.WARNING,
                        "a bearing wall stands on a slab with no wall or beam below. Its load is taken to the slab's supports, but the slab must be designed for it",
                        walls));
    }

    private void slabs() {
        List<Identity> far = new ArrayList<>();
        List<Identity> unanchored = new ArrayList<>();
        for (Deck deck : structure.decks) {
            if (deck.sharing != null && deck.isFloorLike()) {
                if (deck.sharing.spans.strained()) {
                    far.add(deck.id);
                } else if (deck.sharing.isUnanchored()) {
                    unanchored.add(deck.id);
                }
            }
        }
        add(
                "long-span",
                Severity.WARNING,
                "it spans further than a slab of its depth can, so the walls under it are not judged. Model the walls or beams that carry it, or confirm the span by setting its direction",
                far);
        add(
                "cantilever",
                Severity.WARNING,
                "it cantilevers with no floor behind it to hold it down. Its weight is on the wall, but the moment is not checked",
                unanchored);
        add(
                "slab-gap",
                Severity.INFO,
                "it lies up to " + Slack.FLOOR_ZONE
                        + " m clear of supports that it needs, and was taken to rest on them",
                structure.stretched);
    }

    private void add(String rule, Severity severity, String message, List<Identity> elements) {
        List<Identity> distinct = List.copyOf(new LinkedHashSet<>(elements));
        if (!distinct.isEmpty()) {
            String others = distinct.size() > 1 ? " and " + (distinct.size() - 1) + " more" : "";
            findings.add(
                    new Finding(rule, severity, distinct.get(0).label() + others + ": " + message + ".", distinct));
        }
    }
}
