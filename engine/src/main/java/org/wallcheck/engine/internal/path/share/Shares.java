package org.wallcheck.engine.internal.path.share;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.work.Cores;

/** How every deck hands its load to its supports. */
public final class Shares {
    private final List<Optional<Sharing>> decks;

    private final Map<Deck, CastFloor> floors = new HashMap<>();
    private final Map<Part, Integer> floorsOn = new HashMap<>();

    private Shares(Connections connections, List<Optional<Sharing>> decks) {
        this.decks = decks;
        for (CastFloor floor : Casting.floors(
                connections, decks.stream().flatMap(Optional::stream).toList())) {
            floor.decks().forEach(deck -> floors.put(deck, floor));
            floor.supports().forEach(part -> floorsOn.merge(part, 1, Integer::sum));
        }
    }

    public static Shares of(Connections connections, Restraint restraint) {
        return new Shares(
                connections,
                Cores.map(
                        connections.parts().decks(),
                        deck -> connections.of(deck).supports().isEmpty()
                                ? Optional.empty()
                                : Optional.of(new Sharing(deck, connections.of(deck), restraint.isHeld(deck)))));
    }

    /** Returns null for a deck with no supports, which lies on the soil, on another deck or on nothing. */
    public @Nullable Sharing of(Deck deck) {
        return decks.get(deck.number()).orElse(null);
    }

    /** Returns the continuous floor that a deck is, or is a piece of; null if the hand method shares it. */
    public @Nullable CastFloor floorOf(Deck deck) {
        return floors.get(deck);
    }

    /** Returns whether more than one continuous floor rests on a part. */
    public boolean isUnderSeveral(Part part) {
        return floorsOn.getOrDefault(part, 0) > 1;
    }
}
