package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Slab;

/** Decides whether each deck is a floor, a roof or a slab on the soil, where the settings and the model do not say. */
final class DeckUses {
    /** A deck with less than this share of it under cover is a roof. */
    private static final double COVERED = 0.2;

    private DeckUses() {}

    static void decide(Structure structure) {
        Cores.each(structure.decks, deck -> decideGround(structure, deck));
        List<Deck> open =
                structure.decks.stream().filter(deck -> deck.use == null).toList();
        List<Boolean> sheltered = Cores.map(open, deck -> isSheltered(structure, deck));
        for (int i = 0; i < open.size(); i++) {
            open.get(i).use = sheltered.get(i) || open.get(i).partlyOnGround ? Slab.Use.FLOOR : Slab.Use.ROOF;
        }
        List<Deck> balconies = Cores.filter(open, deck -> deck.use == Slab.Use.ROOF && adjoinsFloor(structure, deck));
        balconies.forEach(deck -> deck.use = Slab.Use.FLOOR);
    }

    private static void decideGround(Structure structure, Deck deck) {
        boolean low = structure.isAtGround(deck.space.bottom());
        if (deck.use == Slab.Use.FINISH || (!low && deck.use != Slab.Use.GROUND)) {
            return;
        }
        boolean overRoom = isOverRoom(deck);
        // Exporters call any floor BASESLAB; one with a storey under it does not lie on the soil.
        if (deck.use == Slab.Use.GROUND && overRoom && isOverFloor(structure, deck)) {
            deck.use = null;
        }
        if (deck.use == Slab.Use.GROUND || (low && !overRoom && (deck.use != Slab.Use.FLOOR || !restsOnWalls(deck)))) {
            deck.use = Slab.Use.GROUND;
            deck.supports = new ArrayList<>();
            deck.sink = structure.ground;
        } else if (low) {
            deck.partlyOnGround = true;
            deck.sink = structure.ground;
        }
    }

    private static boolean isSheltered(Structure structure, Deck deck) {
        Cover cover = new Cover(structure);
        if (deck.share(point -> cover.isOver(point, deck.plate.topAt(point) + Slack.FLOOR_ZONE)) >= COVERED) {
            return true;
        }
        // Where the roof is not modelled, walls of a storey's height still show a floor.
        double length = 0;
        for (Panel panel : structure.panelIndex.near(deck.space.plan(), 0, deck.top(), deck.top() + Slack.SCREED)) {
            if (panel.top() > deck.top() + Slack.LOW_WALL
                    && Math.abs(panel.elevation.bottom - deck.top()) <= Slack.FLOOR_ZONE
                    && deck.covers(panel.axis.pointAt(panel.axis.length() / 2))) {
                length += panel.axis.length();
            }
        }
        return !deck.isSloped() && length > 1.5 * Math.sqrt(deck.area);
    }

    private static boolean adjoinsFloor(Structure structure, Deck deck) {
        return !deck.isSloped()
                && structure
                        .deckIndex
                        .near(deck.space.plan(), Slack.FLOOR_ZONE, deck.top() - Slack.SCREED, deck.top() + Slack.SCREED)
                        .stream()
                        .anyMatch(other -> other.use == Slab.Use.FLOOR
                                && other.plate.plan().isWithinDistance(deck.plate.plan(), Slack.FLOOR_ZONE));
    }

    private static boolean restsOnWalls(Deck deck) {
        return deck.supports.stream()
                        .filter(support -> support.node() instanceof Lintels)
                        .count()
                > 1;
    }

    /** Returns whether walls or columns of a storey's height stand under it, and not only beside it as under a terrace. */
    private static boolean isOverRoom(Deck deck) {
        List<Support> tall = new ArrayList<>();
        for (Support support : deck.supports) {
            double foot = support.node() instanceof Lintels inlet
                    ? inlet.panel.elevation.bottom
                    : ((Bar) support.node()).space.bottom();
            if (deck.plate.bottomAt(support.middle()) - foot > Slack.LOW_WALL) {
                tall.add(support);
            }
        }
        Supports around = new Supports(tall);
        return !tall.isEmpty()
                && deck.share(point -> !around.beyond(point, 0)) * deck.area > Math.min(2, deck.area / 2);
    }

    private static boolean isOverFloor(Structure structure, Deck deck) {
        List<Deck> below = structure.deckIndex.near(
                deck.space.plan(), 0, Double.NEGATIVE_INFINITY, deck.space.bottom() - Slack.LOW_WALL);
        return !structure.isAtGround(deck.space.bottom())
                || deck.share(point -> below.stream().anyMatch(other -> other.covers(point))) > COVERED;
    }
}
