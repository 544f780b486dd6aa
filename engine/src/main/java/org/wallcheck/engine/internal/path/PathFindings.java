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
    /** A slab further than this from every support, in m, spans more than ordinary floors do. */
    private static final double LONG_REACH = 6.5;
    /** m² of cantilever below which it is only an edge. */
    private static final double LEAST_CANTILEVER = 1.5;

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
                        .filter(panel -> panel.state.bearing && panel.airborne > Members.AIRBORNE + Slack.EPSILON)
                        .map(panel -> panel.id)
                        .toList());
        found.add(
                "marked-not-bearing",
                Severity.WARNING,
                "marked as not load-bearing, yet something rests on it that has no other support, so it is checked as bearing",
                structure.overruled);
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
                    && carried.getOrDefault(panel, 0.0) > ON_SLAB * whole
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
                if (deck.sharing.tributaries.reach > LONG_REACH * (deck.isSloped() ? 1.5 : 1)) {
                    far.add(deck.id);
                } else if (deck.sharing.unanchored > Math.max(LEAST_CANTILEVER, deck.area / 2)) {
                    unanchored.add(deck.id);
                }
            }
        }
        add(
                "long-span",
                Severity.WARNING,
                "part of it lies more than " + LONG_REACH
                        + " m from any support. If walls or beams are missing from the model, the others get their load",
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
