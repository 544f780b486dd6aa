package org.wallcheck.engine.internal.path.classify;

import java.util.List;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Cover;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.work.Cores;

/** Decides whether each deck is a floor, a roof or a slab on the soil, where the settings and the model do not say. */
final class DeckUses {
    /** A deck with less than this share of it under cover is a roof. */
    private static final double COVERED = 0.2;
    /** The least room under a deck, in m², or half the deck if that is less. */
    private static final double LEAST_ROOM = 2;

    private DeckUses() {}

    static List<Deck> decide(Parts parts, List<List<Support>> touching) {
        List<Deck> grounded = Cores.map(parts.decks(), deck -> withGround(parts, deck, touching.get(deck.number())));
        List<Deck> sheltered = Cores.map(
                grounded,
                deck -> deck.use() != null
                        ? deck
                        : deck.usedAs(
                                deck.isPartlyOnGround() || isSheltered(parts, deck) ? Slab.Use.FLOOR : Slab.Use.ROOF));
        // What lies open beside a floor is its balcony or terrace.
        return Cores.map(
                sheltered,
                deck -> grounded.get(deck.number()).use() == null
                                && deck.is(Slab.Use.ROOF)
                                && adjoinsFloor(parts, sheltered, deck)
                        ? deck.usedAs(Slab.Use.FLOOR)
                        : deck);
    }

    private static Deck withGround(Parts parts, Deck deck, List<Support> touching) {
        // A roof that comes down to the ground does not lie on it.
        boolean rises = deck.isSloped()
                && !parts.isAtGround(deck.space(), deck.top() - deck.plate().depth() - Tolerance.FLOOR_ZONE);
        boolean low = !rises && parts.isAtGround(deck.space(), deck.bottom());
        if (deck.is(Slab.Use.FINISH) || (!low && !deck.is(Slab.Use.GROUND))) {
            return deck;
        }
        boolean overRoom = isOverRoom(deck, touching);
        // Exporters call any floor BASESLAB; one with a storey under it does not lie on the soil.
        if (deck.is(Slab.Use.GROUND) && overRoom && (!low || isOverFloor(parts, deck))) {
            return low ? deck.usedAs(null).lyingPartlyOnGround() : deck.usedAs(null);
        }
        boolean suspended = overRoom
                || (deck.is(Slab.Use.FLOOR)
                        && touching.stream()
                                        .filter(support -> support.part() instanceof Panel)
                                        .count()
                                > 1);
        return deck.is(Slab.Use.GROUND) || !suspended ? deck.usedAs(Slab.Use.GROUND) : deck.lyingPartlyOnGround();
    }

    private static boolean isSheltered(Parts parts, Deck deck) {
        Cover cover = new Cover(parts.deckIndex());
        if (deck.outline().share(point -> cover.isOver(point, deck.topAt(point) + Tolerance.FLOOR_ZONE)) >= COVERED) {
            return true;
        }
        // Where the roof is not modelled, walls of a storey's height still show a floor.
        double length = 0;
        for (Panel panel : parts.panelIndex().near(deck.space().plan(), 0, deck.top(), deck.top() + Tolerance.SCREED)) {
            if (panel.top() > deck.top() + Tolerance.LOW_WALL
                    && Math.abs(panel.bottom() - deck.top()) <= Tolerance.FLOOR_ZONE
                    && deck.covers(panel.middle())) {
                length += panel.length();
            }
        }
        return !deck.isSloped() && length > 1.5 * Math.sqrt(deck.area());
    }

    private static boolean adjoinsFloor(Parts parts, List<Deck> decided, Deck deck) {
        return !deck.isSloped()
                && parts
                        .deckIndex()
                        .near(
                                deck.space().plan(),
                                Tolerance.FLOOR_ZONE,
                                deck.top() - Tolerance.SCREED,
                                deck.top() + Tolerance.SCREED)
                        .stream()
                        .anyMatch(other -> decided.get(other.number()).is(Slab.Use.FLOOR)
                                && other.plate()
                                        .plan()
                                        .isWithinDistance(deck.plate().plan(), Tolerance.FLOOR_ZONE));
    }

    /** Returns whether walls or columns of a storey's height stand under it, and not only beside it as under a terrace. */
    private static boolean isOverRoom(Deck deck, List<Support> touching) {
        List<Support> tall = touching.stream()
                .filter(support -> deck.bottomAt(support.middle()) - foot(support.part()) > Tolerance.LOW_WALL)
                .toList();
        Supports around = new Supports(tall);
        return !tall.isEmpty()
                && deck.outline().share(point -> !around.beyond(point, 0)) * deck.area()
                        > Math.min(LEAST_ROOM, deck.area() / 2);
    }

    private static double foot(Part part) {
        return part instanceof Panel panel ? panel.bottom() : ((Bar) part).bottom();
    }

    private static boolean isOverFloor(Parts parts, Deck deck) {
        List<Deck> below = parts.deckIndex()
                .near(deck.space().plan(), 0, Double.NEGATIVE_INFINITY, deck.bottom() - Tolerance.LOW_WALL);
        double share = deck.outline().share(point -> below.stream().anyMatch(other -> other.covers(point)));
        return share > COVERED || share * deck.area() > 2 * LEAST_ROOM;
    }
}
