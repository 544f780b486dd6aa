package org.wallcheck.engine.internal.path.parts;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.geometry.SpaceIndex;
import org.wallcheck.engine.model.Point;

/** Finds a deck over a point. Neighbouring points mostly lie under the same one, so each thread keeps its own cover. */
public final class Cover {
    /** In m: the nearest storey mostly settles it. */
    private static final double STOREY = 4;

    private final SpaceIndex<Deck> decks;
    private @Nullable Deck last;

    public Cover(SpaceIndex<Deck> decks) {
        this.decks = decks;
    }

    public boolean isOver(Point point, double z) {
        return (last != null && isOver(last, point, z))
                || isOver(point, z, z + STOREY)
                || isOver(point, z + STOREY, Double.POSITIVE_INFINITY);
    }

    private boolean isOver(Point point, double from, double to) {
        for (Deck deck : decks.near(point, 0, from, to)) {
            if (isOver(deck, point, from)) {
                last = deck;
                return true;
            }
        }
        return false;
    }

    private static boolean isOver(Deck deck, Point point, double z) {
        return deck.covers(point) && deck.topAt(point) > z;
    }
}
