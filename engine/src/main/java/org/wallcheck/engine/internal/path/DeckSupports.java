package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** Keeps, of all that touches a deck, what bears; and looks further for a deck that this leaves poorly supported. */
final class DeckSupports {
    /** A deck with more than this share far from any support is poorly supported. */
    private static final double POOR = 0.15;

    private final Structure structure;

    private DeckSupports(Structure structure) {
        this.structure = structure;
    }

    static void settle(Structure structure) {
        DeckSupports supports = new DeckSupports(structure);
        List<Deck> decks = structure.decks.stream()
                .filter(deck -> deck.use != Slab.Use.FINISH && deck.use != Slab.Use.GROUND)
                .toList();
        List<Deck> falling = Slack.sorted(decks, deck -> -Slack.rank(deck.top()));
        Set<Deck> poor = new HashSet<>(Cores.filter(decks, deck -> isPoor(deck, bearing(deck.supports))));
        falling.stream().filter(poor::contains).forEach(supports::lookFurther);
        Map<Deck, List<Support>> touching = new HashMap<>();
        for (Deck deck : decks) {
            touching.put(deck, deck.supports);
            deck.supports = bearing(deck.supports);
        }
        poor.removeIf(deck -> !isPoor(deck, deck.supports));
        supports.leanOnNeighbours(falling, poor);
        for (Deck deck : falling) {
            if (deck.supports.isEmpty()) {
                supports.lastResort(deck, touching.getOrDefault(deck, List.of()));
            }
        }
        Cores.each(decks, supports::anchor);
    }

    private static List<Support> bearing(List<Support> supports) {
        List<Support> bearing = new ArrayList<>(supports);
        bearing.removeIf(support -> (support.node() instanceof Lintels inlet && !inlet.panel.state.bearing)
                || (support.node() instanceof Beam beam && beam.bearings.isEmpty() && beam.fallback instanceof Deck));
        // A beam that is held by nothing is left out too, unless there is nothing else.
        List<Support> standing = new ArrayList<>(bearing);
        standing.removeIf(support -> support.node() instanceof Beam beam && beam.isAdrift());
        return standing.isEmpty() ? bearing : standing;
    }

    private static boolean isPoor(Deck deck, List<Support> supports) {
        if (supports.isEmpty()) {
            return true;
        }
        Supports found = deck.among(supports);
        return !deck.partlyOnGround && deck.share(point -> isFar(deck, found, point)) > POOR;
    }

    private static boolean isFar(Deck deck, Supports supports, Point point) {
        // A pitched roof leans on its other half, so it may reach beyond its supports.
        return (!deck.isSloped() && supports.beyond(point, Slack.OVERHANG))
                || supports.distance(point) > (deck.isSloped() ? 1.5 : 1) * Slack.REACH;
    }

    private void lookFurther(Deck deck) {
        promoteHelpers(deck, WallState::isSolid);
        if (isPoor(deck, bearing(deck.supports))) {
            List<Support> further =
                    DeckContacts.within(structure, deck, Math.max(structure.gap, Slack.FLOOR_ZONE + Slack.EPSILON));
            Set<Node> known = new HashSet<>();
            deck.supports.forEach(support -> known.add(support.node()));
            further.removeIf(support -> known.contains(support.node()));
            deck.supports.addAll(further);
            promoteHelpers(deck, WallState::isSolid);
            promoteHelpers(deck, wall -> true);
            DeckContacts.note(deck, bearing(further));
            if (!bearing(further).isEmpty()) {
                structure.stretched.add(deck.id);
            }
        }
    }

    /** Lets bear those walls, of the ones inferred not to, that stand where the deck has no other support. */
    private void promoteHelpers(Deck deck, Predicate<WallState> eligible) {
        List<Support> bearing = bearing(deck.supports);
        if (!isPoor(deck, bearing) || deck.use == Slab.Use.STAIR) {
            return;
        }
        Supports present = deck.among(bearing);
        for (Support support : deck.supports) {
            if (support.node() instanceof Lintels inlet
                    && inlet.panel.state.isInferred()
                    && eligible.test(inlet.panel.state)
                    && present.distance(support.middle()) > Slack.LOW_WALL
                    && mayBear(inlet.panel)) {
                structure.promote(inlet.panel.state, "inferred: a floor or roof has no other support there");
            }
        }
    }

    /** A floor drawn in pieces: a poorly supported piece rests on the edges that it shares with sounder ones. */
    private void leanOnNeighbours(List<Deck> decks, Set<Deck> poor) {
        Set<Deck> sound = new HashSet<>(structure.decks);
        sound.removeAll(poor);
        List<Deck> waiting = new ArrayList<>(decks);
        waiting.retainAll(poor);
        while (!waiting.isEmpty()) {
            List<Deck> done = waiting.stream().filter(deck -> lean(deck, sound)).toList();
            if (done.isEmpty()) {
                done = waiting.stream().filter(deck -> !deck.supports.isEmpty()).toList();
            }
            if (done.isEmpty()) {
                return;
            }
            sound.addAll(done);
            waiting.removeIf(sound::contains);
        }
    }

    private boolean lean(Deck deck, Set<Deck> sound) {
        List<Deck> neighbours = neighbours(deck);
        neighbours.retainAll(sound);
        Supports own = deck.among(deck.supports);
        int before = deck.supports.size();
        List<Point> outline = deck.outline();
        for (int i = 0; i + 1 < outline.size() && !neighbours.isEmpty(); i++) {
            Point run = outline.get(i + 1).minus(outline.get(i));
            int parts = Slack.parts(run.length(), 1);
            for (int part = 0; part < parts; part++) {
                Point start = outline.get(i).plus(run.times((double) part / parts));
                Point end = start.plus(run.times(1.0 / parts));
                Point middle = start.plus(end).times(0.5);
                neighbours.stream()
                        .filter(other -> own.distance(middle) > Slack.FLOOR_ZONE
                                && adjoins(deck, other, middle, run.unit().left()))
                        .findFirst()
                        .ifPresent(other -> deck.supports.add(new Support(other.floor(), start, end, 0)));
            }
        }
        return deck.supports.size() > before;
    }

    private boolean adjoins(Deck deck, Deck other, Point point, Point across) {
        return deck.plate.bottomAt(point) <= other.plate.topAt(point) + Slack.SCREED
                && deck.plate.topAt(point) >= other.plate.bottomAt(point) - Slack.SCREED
                && (other.reaches(point, across, structure.gap) || other.reaches(point, across, Slack.CAVITY));
    }

    private List<Deck> neighbours(Deck deck) {
        List<Deck> near = structure.deckIndex.near(
                deck.space.plan(), Slack.FLOOR_ZONE, deck.space.bottom() - Slack.SCREED, deck.top() + Slack.SCREED);
        near.removeIf(other -> other == deck);
        return near;
    }

    /** Walls marked as not bearing, else the floor below a landing or a plinth, else the soil if it is that low. */
    private void lastResort(Deck deck, List<Support> touching) {
        if (deck.use != Slab.Use.STAIR) {
            overrule(deck, touching, WallState::isSolid);
            if (isPoor(deck, deck.supports)) {
                overrule(deck, touching, wall -> !wall.isSolid());
            }
        }
        if (deck.supports.isEmpty()) {
            double drop = deck.use == Slab.Use.STAIR ? 4 : 2 * Slack.FLOOR_ZONE;
            List<Deck> below =
                    structure.deckIndex.near(deck.space.plan(), 0, deck.space.bottom() - drop, deck.space.bottom());
            below.removeIf(other -> other == deck || other.top() > deck.top() || !other.isFloorLike());
            below.sort(Comparator.comparingLong(other -> -Slack.rank(other.top())));
            deck.hosts.addAll(below);
            if (structure.isAtGround(deck.space.bottom() - Math.min(drop, Slack.LOW_WALL))) {
                deck.sink = structure.ground;
            }
        }
    }

    /** A balcony drawn as a slab of its own is held down by the supports of the floor behind it. */
    private void anchor(Deck deck) {
        if (deck.supports.isEmpty() || deck.isSloped()) {
            return;
        }
        Supports own = deck.among(deck.supports);
        if (deck.share(point -> own.beyond(point, 0)) > 0.5) {
            deck.anchors.addAll(deck.supports);
            for (Deck other : neighbours(deck)) {
                other.supports.stream()
                        .filter(support -> !(support.node() instanceof Deck))
                        .forEach(deck.anchors::add);
            }
        }
    }

    private void overrule(Deck deck, List<Support> touching, Predicate<WallState> eligible) {
        for (Support support : touching) {
            if (support.node() instanceof Lintels inlet && eligible.test(inlet.panel.state) && mayBear(inlet.panel)) {
                structure.promote(inlet.panel.state, "a floor or roof rests on nothing else");
                deck.supports.add(support);
            }
        }
    }

    private boolean mayBear(Panel panel) {
        return !panel.state.facing
                && !panel.state.doubled
                && Footholds.standing(structure, panel) != Footholds.Standing.IN_THE_AIR;
    }

    /** A wall that one thing has made bear takes its share of every floor that touches it. */
    static void addPromoted(Structure structure) {
        for (WallState wall : structure.promoted) {
            for (Panel panel : wall.panels) {
                for (Panel.Contact contact : panel.contacts) {
                    Deck deck = contact.deck();
                    if (deck.use != Slab.Use.GROUND
                            && !panel.hangers.contains(deck)
                            && !deck.supports.contains(contact.support())) {
                        deck.supports.add(contact.support());
                    }
                }
            }
        }
    }
}
