package org.wallcheck.engine.internal.path.connect;

import java.util.List;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.parts.Supports;

/**
 * What a deck rests on.
 *
 * @param anchors what holds down its back span: its own supports, with a neighbour's where the back span lies there
 * @param hosts the decks that it lies on or hangs from as a whole, as a finish does
 * @param sink where load goes that no support takes
 */
public record DeckLinks(Supports supports, Supports anchors, List<Deck> hosts, Sink sink) {}
