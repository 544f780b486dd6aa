package org.wallcheck.engine.internal.path.share;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.internal.path.connect.DeckLinks;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;

/** How one deck hands its loads to its supports: area loads by tributary areas, cantilevers and standing loads by statics. */
public final class Sharing {
    private final Deck deck;
    private final Supports supports;
    private final Spanning spanning;
    private final SlabSpan span;
    private final Tributaries tributaries;
    private final @Nullable Cantilevers cantilevers;
    private final StandingLoads standing;

    /** The areas if it spanned the other way; empty unless the way is a guess. */
    private final List<TributaryArea> otherWay;

    Sharing(Deck deck, DeckLinks links, boolean held) {
        this.deck = deck;
        supports = links.supports();
        spanning = Spanning.of(deck, supports);
        span = SlabSpan.of(deck, supports, spanning);
        // Strips and levers over spans that cannot be real give wild figures, so such a slab goes by nearness.
        Spanning used = span.tooLong() ? new Spanning(false, spanning.direction(), false, false) : spanning;
        boolean mayCantilever = !span.tooLong() && !(deck.isSloped() && held);
        tributaries = HandMethod.divide(deck, supports, used, mayCantilever);
        cantilevers = mayCantilever ? new Cantilevers(deck, links, held, tributaries.areas()) : null;
        standing = new StandingLoads(deck, supports, spanning, span.tooLong(), tributaries.areas(), cantilevers);
        otherWay = used.guessed()
                ? HandMethod.divide(deck, supports, spanning.turned(), false).areas()
                : List.of();
    }

    Deck deck() {
        return deck;
    }

    public Supports supports() {
        return supports;
    }

    public Spanning spanning() {
        return spanning;
    }

    public SlabSpan span() {
        return span;
    }

    public Tributaries tributaries() {
        return tributaries;
    }

    /** Returns whether most of it is a cantilever of some size that nothing holds down. */
    public boolean isUnanchored() {
        return cantilevers != null && cantilevers.isUnanchored();
    }

    /** Returns why its supports may carry more than they are given, or null. */
    public @Nullable Cause doubt() {
        Resolution confirm = new Resolution(
                Resolution.Way.SLAB_SETTING, List.of("direction"), Options.NONE.with("direction", spanning.degrees()));
        return otherWay.isEmpty()
                ? null
                : PathCause.SPAN_GUESSED.cause().blaming(List.of(deck.id())).resolvedBy(confirm);
    }

    /** Returns what an area load in kN/m², and the loads that stand on the deck, put on its supports. */
    public List<Transfer> handOn(Flow areaLoad, List<Transfer.Patch> loads) {
        List<Transfer> transfers = new ArrayList<>();
        Flow even = marked(areaLoad);
        if (tributaries.onGround() > 0) {
            transfers.add(
                    new Transfer.Patch(Sink.GROUND, deck.plate().origin(), 0, even.times(tributaries.onGround())));
        }
        tributaries.areas().forEach(area -> area.send(even, transfers));
        if (cantilevers != null) {
            cantilevers.sendArea(even, transfers);
        }
        transfers.addAll(traceOtherWay(even));
        transfers.addAll(handOn(loads));
        return transfers;
    }

    /** Returns what some loads that stand on the deck put on its supports. */
    public List<Transfer> handOn(List<Transfer.Patch> loads) {
        List<Transfer> transfers = new ArrayList<>();
        loads.forEach(load ->
                standing.send(new Transfer.Patch(deck, load.at(), load.width(), marked(load.total())), transfers));
        return transfers;
    }

    /** Returns tracers for what more of an area load each support would take if the deck spanned the other way. */
    List<Transfer> traceOtherWay(Flow even) {
        List<Transfer> transfers = new ArrayList<>();
        for (int i = 0; i < otherWay.size(); i++) {
            double area = otherWay.get(i).area();
            double more = area - tributaries.areas().get(i).area();
            if (more > 0) {
                otherWay.get(i).send(Flow.of(Action.MISSING, even.total() * more / area), transfers);
            }
        }
        return transfers;
    }

    private Flow marked(Flow load) {
        return span.tooLong() ? load.with(Action.STRAINED, load.total()) : load;
    }
}
