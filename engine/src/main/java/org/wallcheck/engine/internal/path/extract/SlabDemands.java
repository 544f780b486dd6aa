package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.carry.Account;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Flight;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.share.CastFloor;
import org.wallcheck.engine.internal.path.share.Shared;
import org.wallcheck.engine.internal.path.share.Sharing;
import org.wallcheck.engine.internal.path.share.Spanning;
import org.wallcheck.engine.internal.path.share.Tributaries;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.work.Cores;

/** Gathers how each slab was loaded and shared out. A slab of several plates is described by its largest. */
final class SlabDemands {
    /** A support that takes fewer m² than this is not listed. */
    private static final double LEAST_AREA = 0.01;

    private SlabDemands() {}

    static List<SlabDemand> of(Analysis analysis, WallsOnSlabs onSlabs) {
        Map<Integer, List<Deck>> plates = new TreeMap<>();
        analysis.parts()
                .decks()
                .forEach(deck -> plates.computeIfAbsent(deck.id().key(), key -> new ArrayList<>())
                        .add(deck));
        List<SlabDemand> demands =
                new ArrayList<>(Cores.map(List.copyOf(plates.values()), decks -> demand(analysis, onSlabs, decks)));
        analysis.parts().flights().forEach(flight -> demands.add(demand(analysis, flight)));
        demands.sort(Comparator.comparingInt(demand -> demand.slab().id().key()));
        return List.copyOf(demands);
    }

    private static SlabDemand demand(Analysis analysis, Flight flight) {
        Slab slab = flight.slab();
        double area = slab.shape().area();
        Flow even = analysis.loads().on(flight).even();
        Map<Part, Flow> sent = analysis.carried().account(flight).sent();
        List<SlabLoads.Tributary> ends = new ArrayList<>();
        sent.forEach((to, flow) -> {
            if (!(to instanceof Sink)) {
                ends.add(new SlabLoads.Tributary(
                        to.id(), flow.total() / Math.max(even.total(), 1e-9), flow.load(), List.of()));
            }
        });
        SlabLoads loads = new SlabLoads(
                Slab.Use.STAIR,
                Slab.Spans.ONE_WAY,
                new Point(1, 0),
                false,
                0,
                slab.weight() / area,
                even.load(),
                List.copyOf(ends),
                SlabLoads.Method.TRIBUTARY,
                analysis.loads().on(flight).working());
        return new SlabDemand(slab, loads, even.actions(1), 0, List.of());
    }

    private static SlabDemand demand(Analysis analysis, WallsOnSlabs onSlabs, List<Deck> decks) {
        Deck deck = Collections.max(decks, Comparator.comparingDouble(Deck::area));
        Sharing sharing = analysis.shares().of(deck);
        Spanning spanning = sharing != null
                ? sharing.spanning()
                : new Spanning(false, deck.outline().lie(), false, false);
        Shared solved = analysis.carried().solved(deck);
        Slab slab = deck.slab();
        Flow even = analysis.loads().on(deck).even();
        SlabLoads loads = new SlabLoads(
                Objects.requireNonNull(deck.use()),
                spanning.oneWay() ? Slab.Spans.ONE_WAY : Slab.Spans.TWO_WAY,
                spanning.direction(),
                spanning.continuous(),
                sharing == null ? 0 : sharing.span().longest(),
                slab.weight() / slab.shape().area(),
                even.load(),
                decks.stream()
                        .flatMap(plate -> tributaries(analysis, plate).stream())
                        .toList(),
                solved == null ? SlabLoads.Method.TRIBUTARY : solved.method(),
                analysis.loads().on(deck).working());
        return new SlabDemand(
                slab,
                loads,
                even.actions(1),
                deck.outline().width(spanning.direction().left()),
                sharing == null ? List.of() : onSlabs.on(deck, sharing));
    }

    private static List<SlabLoads.Tributary> tributaries(Analysis analysis, Deck deck) {
        Sharing sharing = analysis.shares().of(deck);
        if (sharing == null) {
            return List.of();
        }
        Shared solved = analysis.carried().solved(deck);
        Map<Part, List<Shared.Along>> byPart = new LinkedHashMap<>();
        for (Shared.Along along : (solved != null ? solved : Shared.byHand(sharing.tributaries())).supports()) {
            byPart.computeIfAbsent(along.part(), part -> new ArrayList<>()).add(along);
        }
        Account account = analysis.carried().account(deck);
        List<SlabLoads.Tributary> tributaries = new ArrayList<>();
        double rest = deck.area();
        for (Tributaries.Drawn drawn : sharing.tributaries().outlines()) {
            List<Shared.Along> along = byPart.getOrDefault(drawn.part(), List.of());
            double area = along.stream().mapToDouble(Shared.Along::area).sum();
            rest -= area;
            if (!along.isEmpty()
                    && Math.max(Math.abs(area), drawn.area()) > LEAST_AREA
                    && !(drawn.part() instanceof Sink)) {
                tributaries.add(new SlabLoads.Tributary(
                        drawn.part().id(),
                        area,
                        account.sentTo(drawn.part()).load(),
                        drawn.outline(),
                        drawn.area(),
                        along.stream().map(Shared.Along::reaction).toList()));
            }
        }
        if (solved != null && Math.abs(rest) > LEAST_AREA) {
            addJoint(analysis, deck, rest, tributaries);
        }
        return tributaries;
    }

    /** Lists what a piece hands to the rest of its floor across their joints, under the name of its largest neighbour. */
    private static void addJoint(Analysis analysis, Deck deck, double area, List<SlabLoads.Tributary> tributaries) {
        CastFloor floor = analysis.shares().floorOf(deck);
        analysis.parts().deckIndex().near(deck.space().plan(), Tolerance.JOINT, deck.bottom(), deck.top()).stream()
                .filter(other -> other != deck && analysis.shares().floorOf(other) == floor)
                .max(Comparator.comparingLong(other -> Rounding.rank(other.area())))
                .ifPresent(other -> tributaries.add(new SlabLoads.Tributary(
                        other.id(),
                        area,
                        analysis.loads().on(deck).even().times(area).load(),
                        List.of(),
                        0,
                        List.of())));
    }
}
