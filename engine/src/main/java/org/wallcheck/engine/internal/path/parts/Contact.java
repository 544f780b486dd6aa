package org.wallcheck.engine.internal.path.parts;

/** A deck that touches a panel over a length, whether or not it rests there. */
public record Contact(Deck deck, Support along) {
    /** A floor this close below a wall's top, in m, is at its head. */
    private static final double NEAR_HEAD = 1.0;

    public boolean isAtHead() {
        return deck.isSloped() || deck.topAt(along.middle()) > along.part().top() - NEAR_HEAD;
    }
}
