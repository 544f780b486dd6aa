package org.wallcheck.engine.internal.path.share;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.engine.internal.work.Cores;

/** How every deck hands its load to its supports. */
public final class Shares {
    private final List<Optional<Sharing>> decks;

    private Shares(List<Optional<Sharing>> decks) {
        this.decks = decks;
    }

    public static Shares of(Connections connections, Restraint restraint) {
        return new Shares(Cores.map(
                connections.parts().decks(),
                deck -> connections.of(deck).supports().isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Sharing(deck, connections.of(deck), restraint.isHeld(deck)))));
    }

    /** Returns null for a deck with no supports, which lies on the soil, on another deck or on nothing. */
    public @Nullable Sharing of(Deck deck) {
        return decks.get(deck.number()).orElse(null);
    }
}
