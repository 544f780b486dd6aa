package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.carry.Account;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Flight;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.share.Sharing;
import org.wallcheck.engine.internal.path.share.Spanning;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.SlabLoads;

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
                ends.add(new SlabLoads.Tributary(to.id(), area / sent.size(), flow.load(), List.of()));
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
                List.copyOf(ends));
        return new SlabDemand(slab, loads, even.actions(1), 0, List.of());
    }

    private static SlabDemand demand(Analysis analysis, WallsOnSlabs onSlabs, List<Deck> decks) {
        Deck deck = Collections.max(decks, Comparator.comparingDouble(Deck::area));
        Sharing sharing = analysis.shares().of(deck);
        Spanning spanning = sharing != null
                ? sharing.spanning()
                : new Spanning(false, deck.outline().lie(), false, false);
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
                        .toList());
        return new SlabDemand(
                slab,
                loads,
                even.actions(1),
                deck.outline().width(spanning.direction().left()),
                sharing == null ? List.of() : onSlabs.on(deck, sharing));
    }

    private static List<SlabLoads.Tributary> tributaries(Analysis analysis, Deck deck) {
        Sharing sharing = analysis.shares().of(deck);
        Account account = analysis.carried().account(deck);
        return sharing == null
                ? List.of()
                : sharing.tributaries().outlines().stream()
                        .filter(drawn -> drawn.area() > LEAST_AREA && !(drawn.part() instanceof Sink))
                        .map(drawn -> new SlabLoads.Tributary(
                                drawn.part().id(),
                                drawn.area(),
                                account.sentTo(drawn.part()).load(),
                                drawn.outline()))
                        .toList();
    }
}
