package org.wallcheck.engine.internal.path;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Point;

/** Tells whether a deck lies over a point. Neighbouring points mostly lie under the same one, so that is tried first. */
final class Cover {
    /** In m: the nearest storey mostly settles it. */
    private static final double STOREY = 4;

    private final Structure structure;
    private @Nullable Deck last;

    Cover(Structure structure) {
        this.structure = structure;
    }

    boolean isOver(Point point, double z) {
        return (last != null && isOver(last, point, z))
                || isOver(point, z, z + STOREY)
                || isOver(point, z + STOREY, Double.POSITIVE_INFINITY);
    }

    private boolean isOver(Point point, double from, double to) {
        for (Deck deck : structure.deckIndex.near(point, 0, from, to)) {
            if (isOver(deck, point, from)) {
                last = deck;
                return true;
            }
        }
        return false;
    }

    private static boolean isOver(Deck deck, Point point, double z) {
        return deck.covers(point) && deck.plate.topAt(point) > z;
    }
}
