package org.wallcheck.engine.internal.path.carry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wallcheck.engine.internal.path.actions.Origins;
import org.wallcheck.engine.internal.path.connect.Step;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.loading.Loads;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.internal.path.share.CastFloor;
import org.wallcheck.engine.internal.path.share.FloorLoads;
import org.wallcheck.engine.internal.path.share.Handover;
import org.wallcheck.engine.internal.path.share.Shared;
import org.wallcheck.engine.internal.path.share.Shares;
import org.wallcheck.engine.internal.plate.LikePlates;
import org.wallcheck.engine.internal.plate.Unsolvable;
import org.wallcheck.work.Cancellation;

/**
 * Solves each continuous floor when the first of its pieces has its turn, and keeps what each piece is to hand on. Floors
 * are solved one after another, so that one which is like the last can use its plate.
 */
final class FloorSolutions {
    private static final Logger LOG = LoggerFactory.getLogger(FloorSolutions.class);

    final Map<Deck, Shared> shared = new HashMap<>();
    final Map<Deck, Unsolvable.Why> unsolved = new HashMap<>();

    private final Loads loads;
    private final Shares shares;
    private final Function<Part, Ledger> ledgers;
    private final LikePlates plates = new LikePlates();
    private final Map<Deck, Solved> waiting = new HashMap<>();

    /** What already holds one floor down cannot hold another that rests on the same wall. */
    private final Set<Arrival> claimed = Collections.newSetFromMap(new IdentityHashMap<>());

    /** A piece's transfers, with where the floor's own load and the shifted load arise. */
    record Solved(Handover handover, Origins own, Origins above) {}

    FloorSolutions(Loads loads, Shares shares, Function<Part, Ledger> ledgers) {
        this.loads = loads;
        this.shares = shares;
        this.ledgers = ledgers;
    }

    void solve(List<Step> wave) {
        for (Step step : wave) {
            if (step.part() instanceof Deck deck && !shared.containsKey(deck) && !unsolved.containsKey(deck)) {
                CastFloor floor = shares.floorOf(deck);
                if (floor != null) {
                    Cancellation.checkpoint();
                    solve(floor);
                }
            }
        }
    }

    /** Returns whether a deck's area load, and all that had arrived on it when its floor was solved, is taken care of. */
    boolean has(Deck deck) {
        return shared.containsKey(deck);
    }

    /** Returns a part's solution once; null if it has none. */
    @Nullable
    Solved take(Part part) {
        return part instanceof Deck deck ? waiting.remove(deck) : null;
    }

    private void solve(CastFloor floor) {
        List<Deck> decks = floor.decks();
        List<Transfer.Patch> overSupports = new ArrayList<>();
        Set<Part> standers = new LinkedHashSet<>();
        double level = decks.stream().mapToDouble(Deck::bottom).min().orElseThrow() - Tolerance.SCREED;
        for (Part support : floor.supports()) {
            for (Arrival arrival : isUpright(support) ? ledgers.apply(support).waiting() : List.<Arrival>of()) {
                for (Transfer.Patch load :
                        standsAbove(arrival.from(), level) ? arrival.patches() : List.<Transfer.Patch>of()) {
                    if (floor.liesUnder(load) && (!shares.isUnderSeveral(support) || claimed.add(arrival))) {
                        overSupports.add(load);
                        standers.add(arrival.from());
                    }
                }
            }
        }
        FloorLoads acting = new FloorLoads(
                decks.stream().map(deck -> loads.on(deck).even()).toList(),
                decks.stream().map(this::standingOn).toList(),
                overSupports);
        try {
            List<Handover> handovers = floor.solve(acting, plates);
            Origins own = originsOf(decks);
            Origins above = originsOf(standers);
            for (int piece = 0; piece < decks.size(); piece++) {
                Deck deck = decks.get(piece);
                ledgers.apply(deck).collect();
                shared.put(deck, handovers.get(piece).shared());
                waiting.put(deck, new Solved(handovers.get(piece), own, above));
            }
        } catch (Unsolvable e) {
            LOG.debug("carry: {} goes by hand: {}", decks.get(0).id(), e.why());
            decks.forEach(deck -> unsolved.put(deck, e.why()));
        }
    }

    private List<Transfer.Patch> standingOn(Deck deck) {
        return ledgers.apply(deck).waiting().stream()
                .flatMap(arrival -> arrival.patches().stream())
                .toList();
    }

    /** What stands on a beam stays on it: its springs are too rough a likeness to take load off it. */
    private static boolean isUpright(Part part) {
        return part instanceof Panel || (part instanceof Bar bar && bar.stands());
    }

    private static boolean standsAbove(Part part, double level) {
        return part instanceof Panel wall
                ? wall.bottom() > level
                : part instanceof Bar post && post.stands() && post.bottom() > level;
    }

    private Origins originsOf(Collection<? extends Part> parts) {
        Origins sum = Origins.NONE;
        for (Part part : parts) {
            sum = sum.plus(ledgers.apply(part).origins());
        }
        return sum;
    }
}
