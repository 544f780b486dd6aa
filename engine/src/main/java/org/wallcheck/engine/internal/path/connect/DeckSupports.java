package org.wallcheck.engine.internal.path.connect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.cause.RoleCause;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.classify.DeckContacts;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Contact;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.work.Cores;

/**
 * Keeps, of all that touches a deck, what bears. A deck that this leaves poorly supported gets, in this order: solid walls
 * that were inferred not to bear, supports a little way below it, any inferred wall, its neighbours' edges, and last walls
 * that are marked as not bearing.
 */
final class DeckSupports {
    /** A deck with more than this share far from any support is poorly supported. */
    private static final double POOR = 0.15;

    /** A landing may stand on a floor this many m below it. */
    private static final double LANDING_DROP = 4;

    private final Graph graph;

    private DeckSupports(Graph graph) {
        this.graph = graph;
    }

    static void settle(Graph graph) {
        DeckSupports rules = new DeckSupports(graph);
        List<Deck> decks = graph.parts.decks().stream()
                .filter(deck -> !deck.is(Slab.Use.FINISH) && !deck.is(Slab.Use.GROUND))
                .toList();
        List<Deck> falling = Rounding.sorted(decks, deck -> -Rounding.rank(deck.top()));
        decks.forEach(rules::addEavesOnGround);
        Set<Deck> poor = new HashSet<>(Cores.filter(decks, rules::isPoor));
        falling.stream().filter(poor::contains).forEach(rules::lookFurther);
        Map<Deck, List<Support>> touching = new HashMap<>();
        for (Deck deck : decks) {
            touching.put(deck, graph.of(deck).supports);
            graph.of(deck).supports = rules.bearing(graph.of(deck).supports);
        }
        poor.removeIf(deck -> !rules.isPoor(deck));
        SharedEdges.lean(graph, falling, poor);
        for (Deck deck : falling) {
            if (graph.of(deck).supports.isEmpty()) {
                rules.lastResort(deck, touching.getOrDefault(deck, List.of()));
            }
        }
        Cores.each(decks, deck -> SharedEdges.anchor(graph, deck));
    }

    /** A wall that one thing has made bear takes its share of every floor that touches it. */
    static void addPromoted(Graph graph) {
        for (int wall : graph.promoted) {
            for (Panel panel : graph.parts.walls().get(wall)) {
                for (Contact contact : graph.of(panel).contacts) {
                    Deck deck = contact.deck();
                    List<Support> supports = graph.of(deck).supports;
                    if (!deck.is(Slab.Use.GROUND)
                            && graph.of(panel).hangers.stream().noneMatch(hanger -> hanger.on() == deck)
                            && !supports.contains(contact.along())) {
                        supports.add(contact.along());
                    }
                }
            }
        }
    }

    /** A pitched roof that comes down to the ground rests there along its lowest edge. */
    private void addEavesOnGround(Deck deck) {
        if (!deck.isSloped() || deck.isPartlyOnGround() || !graph.parts.isAtGround(deck.space(), deck.bottom())) {
            return;
        }
        List<Point> ring = deck.outline().ring();
        for (int i = 1; i < ring.size(); i++) {
            if (Math.max(deck.bottomAt(ring.get(i - 1)), deck.bottomAt(ring.get(i))) <= deck.bottom() + graph.gap) {
                graph.of(deck)
                        .supports
                        .add(new Support(Sink.GROUND, ring.get(i - 1), ring.get(i), 0, Rule.EAVES_ON_GROUND));
            }
        }
    }

    private List<Support> bearing(List<Support> supports) {
        List<Support> bearing = new ArrayList<>(supports);
        bearing.removeIf(support -> (support.part() instanceof Panel panel && !graph.bears(panel))
                || liesWhollyOn(support) instanceof Deck);
        // A beam that rests on nothing is left out too, unless there is nothing else.
        List<Support> standing = new ArrayList<>(bearing);
        standing.removeIf(support -> liesWhollyOn(support) == Sink.NOWHERE);
        return standing.isEmpty() ? bearing : standing;
    }

    /** Returns what takes a beam that has no bearing; null for any other support. */
    private @Nullable Part liesWhollyOn(Support support) {
        return support.part() instanceof Bar beam
                        && beam.is(Bar.Kind.BEAM)
                        && graph.of(beam).bearings.isEmpty()
                ? graph.of(beam).whole.on()
                : null;
    }

    private boolean isPoor(Deck deck) {
        Supports supports = new Supports(bearing(graph.of(deck).supports));
        return supports.isEmpty()
                || (!deck.isPartlyOnGround() && deck.outline().share(point -> isFar(deck, supports, point)) > POOR);
    }

    private static boolean isFar(Deck deck, Supports supports, Point point) {
        // A pitched roof leans on its other half, so it may reach beyond its supports.
        return deck.isSloped()
                ? supports.distance(point) > 1.5 * Tolerance.REACH
                : supports.beyond(point, Tolerance.OVERHANG) || supports.distance(point) > Tolerance.REACH;
    }

    private void lookFurther(Deck deck) {
        promoteNeeded(deck, Panel::isSolid);
        if (isPoor(deck)) {
            List<Support> supports = graph.of(deck).supports;
            Set<Part> known = new HashSet<>();
            supports.forEach(support -> known.add(support.part()));
            List<Support> further = new ArrayList<>(DeckContacts.within(
                    graph.parts, deck, Math.max(graph.gap, Tolerance.FLOOR_ZONE + Tolerance.EPSILON)));
            further.removeIf(support -> known.contains(support.part()));
            supports.addAll(further);
            promoteNeeded(deck, Panel::isSolid);
            promoteNeeded(deck, panel -> true);
            graph.addContacts(deck, bearing(further));
        }
    }

    /** Lets bear those walls, of the ones inferred not to, that stand where the deck has no other support. */
    private void promoteNeeded(Deck deck, Predicate<Panel> eligible) {
        if (deck.is(Slab.Use.STAIR) || !isPoor(deck)) {
            return;
        }
        Supports present = new Supports(bearing(graph.of(deck).supports));
        for (Support support : graph.of(deck).supports) {
            if (support.part() instanceof Panel panel
                    && panel.wall().bearing() == null
                    && eligible.test(panel)
                    && present.distance(support.middle()) > Tolerance.LOW_WALL
                    && canTakeFloor(panel)) {
                graph.promote(panel, RoleCause.NEEDED_BY_FLOOR);
            }
        }
    }

    /** Walls marked as not bearing, else the floor below a landing or a plinth, else the soil if it is that low. */
    private void lastResort(Deck deck, List<Support> touching) {
        if (!deck.is(Slab.Use.STAIR)) {
            overrule(deck, touching, Panel::isSolid);
            if (isPoor(deck)) {
                overrule(deck, touching, panel -> !panel.isSolid());
            }
        }
        if (graph.of(deck).supports.isEmpty()) {
            double drop = deck.is(Slab.Use.STAIR) ? LANDING_DROP : 2 * Tolerance.FLOOR_ZONE;
            List<Deck> below =
                    graph.parts.deckIndex().near(deck.space().plan(), 0, deck.bottom() - drop, deck.bottom());
            below.removeIf(other -> other == deck
                    || other.top() > deck.top()
                    || !other.isFloorLike()
                    || deck.outline().share(other::covers) == 0);
            below.sort(Comparator.comparingLong(other -> -Rounding.rank(other.top())));
            graph.of(deck).hosts.addAll(below);
            if (graph.parts.isAtGround(deck.space(), deck.bottom() - Math.min(drop, Tolerance.LOW_WALL))) {
                graph.of(deck).sink = Sink.GROUND;
            }
        }
    }

    private void overrule(Deck deck, List<Support> touching, Predicate<Panel> eligible) {
        for (Support support : touching) {
            if (support.part() instanceof Panel panel && eligible.test(panel) && canTakeFloor(panel)) {
                graph.promote(panel, RoleCause.ONLY_SUPPORT);
                graph.of(deck).supports.add(support);
            }
        }
    }

    private boolean canTakeFloor(Panel panel) {
        return graph.mayBear(panel) && Footholds.standing(graph, panel) != Footholds.Standing.IN_THE_AIR;
    }
}
