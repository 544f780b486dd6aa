package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.connect.Role;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.share.Sharing;
import org.wallcheck.engine.internal.plate.Unsolvable;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Finding;

/** What the load path has to report. Elements with one cause share one finding. */
final class PathFindings {
    private final Analysis analysis;
    private final Connections connections;
    private final List<Finding> findings = new ArrayList<>();

    private PathFindings(Analysis analysis) {
        this.analysis = analysis;
        connections = analysis.connections();
    }

    static List<Finding> of(Analysis analysis, OpenGaps gaps, WallsOnSlabs onSlabs) {
        PathFindings found = new PathFindings(analysis);
        found.unsupported();
        byStorey(onSlabs.bearing())
                .forEach(walls -> found.warn("wall-on-slab", PathCause.FOUND_WALL_ON_SLAB, walls.stream()));
        found.slabs();
        found.walls();
        found.warn("no-lintel", PathCause.FOUND_NO_LINTEL, gaps.panels().stream());
        return List.copyOf(found.findings);
    }

    /** Returns the kN of permanent load that a part hands to nothing. */
    static double lost(Analysis analysis, Part part) {
        double lost = analysis.carried().account(part).sentTo(Sink.NOWHERE).permanent();
        return lost > 1e-6 ? lost : 0;
    }

    private static <T extends Part> Collection<List<T>> byStorey(List<T> parts) {
        return parts.stream()
                .collect(Collectors.groupingBy(part -> part.id().storey(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private void unsupported() {
        List<Part> adrift = Rounding.sorted(
                analysis.carried().order().stream()
                        .filter(part -> lost(analysis, part) > 0)
                        .toList(),
                part -> -Rounding.rank(lost(analysis, part)));
        byStorey(adrift.stream().filter(this::isStructural).toList())
                .forEach(parts -> addUnsupported(Finding.Severity.ERROR, PathCause.FOUND_UNSUPPORTED, parts));
        addUnsupported(
                Finding.Severity.WARNING,
                PathCause.FOUND_LOOSE,
                adrift.stream().filter(part -> !isStructural(part)).toList());
    }

    private void addUnsupported(Finding.Severity severity, PathCause kind, List<Part> parts) {
        add(
                "unsupported",
                severity,
                kind.cause()
                        .with(
                                "weight",
                                parts.stream()
                                        .mapToDouble(part -> lost(analysis, part))
                                        .sum()),
                parts.stream());
    }

    private boolean isStructural(Part part) {
        if (part instanceof Panel panel) {
            return connections.bears(panel);
        }
        return part instanceof Deck deck
                ? deck.isFloorLike()
                : part instanceof Bar bar
                        && lost(analysis, bar) > 1.01 * bar.carrier().weight();
    }

    private void slabs() {
        warn(
                "long-span",
                PathCause.FOUND_LONG_SPAN,
                floors(sharing -> sharing.span().tooLong()));
        warn("cantilever", PathCause.FOUND_CANTILEVER, floors(Sharing::isUnanchored));
        for (Unsolvable.Why why : Unsolvable.Why.values()) {
            PathCause cause =
                    switch (why) {
                        case TIPS -> PathCause.FOUND_PLATE_TIPS;
                        case RESTLESS -> PathCause.FOUND_PLATE_RESTLESS;
                        case TOO_LARGE -> PathCause.FOUND_PLATE_TOO_LARGE;
                    };
            warn(
                    "plate-unsolved",
                    cause,
                    analysis.parts().decks().stream()
                            .filter(deck -> analysis.carried().unsolved(deck) == why));
        }
        warn(
                "roof-uplift",
                PathCause.FOUND_ROOF_UPLIFT,
                analysis.parts().decks().stream().filter(this::wouldLift));
        Stream<Deck> reaching = analysis.parts().decks().stream()
                .filter(deck -> connections.of(deck).supports().all().stream()
                        .anyMatch(support -> support.rule() == Rule.REACHES_DOWN));
        add(
                "slab-gap",
                Finding.Severity.INFO,
                PathCause.FOUND_SLAB_GAP.cause().with("gap", Tolerance.FLOOR_ZONE),
                reaching);
    }

    /** Goes by the factors for static equilibrium, EN 1990 table A1.2(A). */
    private boolean wouldLift(Deck deck) {
        Flow even = analysis.loads().on(deck).even();
        return 1.5 * even.get(Action.UPLIFT) > 0.9 * even.permanent();
    }

    private Stream<Deck> floors(Predicate<Sharing> test) {
        return analysis.parts().decks().stream().filter(deck -> {
            Sharing sharing = analysis.shares().of(deck);
            return sharing != null && deck.isFloorLike() && test.test(sharing);
        });
    }

    private void walls() {
        warn("wall-spans", PathCause.FOUND_WALL_SPANS, panels(panel -> Doubts.spansAsBeam(analysis, panel)));
        warn(
                "overlap",
                PathCause.FOUND_OVERLAP,
                panels(panel -> connections.role(panel).kind() == Role.Kind.DOUBLED));
        warn(
                "no-floor",
                PathCause.FOUND_NO_FLOOR,
                panels(panel -> connections.bears(panel)
                        && analysis.restraint().of(panel).bare()
                        && Doubts.unreadOn(analysis, panel) == null));
        warn(
                "floor-short",
                PathCause.FOUND_FLOOR_SHORT,
                panels(panel -> connections.bears(panel)
                        && !analysis.restraint().of(panel).shortFloors().isEmpty()));
        warn(
                "marked-not-bearing",
                PathCause.FOUND_MARKED_NOT_BEARING,
                panels(panel -> connections.bears(panel)
                        && Boolean.FALSE.equals(panel.wall().bearing())));
    }

    private Stream<Panel> panels(Predicate<Panel> test) {
        return analysis.parts().panels().stream().filter(test);
    }

    private void warn(String rule, PathCause kind, Stream<? extends Part> parts) {
        add(rule, Finding.Severity.WARNING, kind.cause(), parts);
    }

    private void add(String rule, Finding.Severity severity, Cause cause, Stream<? extends Part> parts) {
        List<Identity> elements = parts.map(Part::id).distinct().toList();
        if (!elements.isEmpty()) {
            Object who = elements.size() == 1
                    ? elements.get(0)
                    : PathCause.AND_MORE.cause().blaming(elements.subList(0, 1)).with("count", elements.size() - 1);
            findings.add(new Finding(rule, severity, elements, cause.with("who", who)));
        }
    }
}
