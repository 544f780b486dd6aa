package org.wallcheck.engine.internal.path.restrain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.internal.path.geometry.Groups;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.work.Cores;

/**
 * Finds the decks that can hold a wall. Such a deck lies on the soil, or spans between supports that are not all in one
 * line, alone or with the pieces that it adjoins. A coping spans nothing, and a canopy has one line of support.
 */
final class HeldDecks {
    /** So much of it must span: this share of its area, or this many m². */
    private static final double LEAST_SHARE = 0.1;

    private static final double LEAST_AREA = 1;

    /** It spans where it is this many m clear of its supports, which is more than any coping overhangs. */
    private static final double CLEAR = 0.25;

    private HeldDecks() {}

    static Set<Deck> find(Connections connections) {
        List<Deck> structural = connections.parts().decks().stream()
                .filter(HeldDecks::isStructural)
                .toList();
        Set<Deck> held = new HashSet<>(Cores.filter(
                structural,
                deck -> deck.is(Slab.Use.GROUND)
                        || deck.isPartlyOnGround()
                        || spans(List.of(deck), connections.of(deck).supports())));
        List<Deck> rest =
                structural.stream().filter(deck -> !held.contains(deck)).toList();
        Map<Deck, Integer> places = new HashMap<>();
        rest.forEach(deck -> places.put(deck, places.size()));
        Groups pieces = new Groups(rest.size());
        Set<Deck> attached = new HashSet<>();
        for (int i = 0; i < rest.size(); i++) {
            for (Deck other : adjoining(connections.parts(), rest.get(i))) {
                Integer place = places.get(other);
                if (place != null) {
                    pieces.join(i, place);
                } else if (held.contains(other) && !other.is(Slab.Use.GROUND)) {
                    attached.add(rest.get(i));
                }
            }
        }
        for (List<Deck> group : pieces.of(rest)) {
            if (group.stream().anyMatch(attached::contains)
                    || (group.size() > 1
                            && spans(
                                    group,
                                    new Supports(group.stream()
                                            .flatMap(deck -> connections.of(deck).supports().all().stream())
                                            .toList())))) {
                held.addAll(group);
            }
        }
        return Set.copyOf(held);
    }

    private static boolean isStructural(Deck deck) {
        return !deck.is(Slab.Use.FINISH)
                && (deck.slab().material().kind() != Material.Kind.BOARD
                        || deck.joists().direction() != null);
    }

    private static boolean spans(List<Deck> decks, Supports supports) {
        if (supports.isEmpty()) {
            return false;
        }
        double needed = Math.min(
                LEAST_AREA, LEAST_SHARE * decks.stream().mapToDouble(Deck::area).sum());
        double spanning = 0;
        for (Deck deck : decks) {
            for (Cells.Cell cell : deck.outline().samples()) {
                if (!supports.beyond(cell.centre(), 0)) {
                    Support nearest = supports.get(supports.nearest(cell.centre()));
                    spanning += nearest.distanceTo(cell.centre()) > nearest.half() + CLEAR ? cell.area() : 0;
                }
                if (spanning >= needed) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the decks that meet one in plan, at its own level there. */
    private static List<Deck> adjoining(Parts parts, Deck deck) {
        List<Deck> near = parts.deckIndex()
                .near(
                        deck.space().plan(),
                        Tolerance.JOINT,
                        deck.bottom() - Tolerance.JOINT,
                        deck.top() + Tolerance.JOINT);
        near.removeIf(other -> other == deck || !(meets(deck, other) || meets(other, deck)));
        return near;
    }

    private static boolean meets(Deck deck, Deck other) {
        List<Point> ring = deck.outline().ring();
        for (int i = 1; i < ring.size(); i++) {
            Point middle = ring.get(i - 1).plus(ring.get(i)).times(0.5);
            Point across = ring.get(i).minus(ring.get(i - 1)).unit().left();
            if (other.outline().reaches(middle, across, Tolerance.JOINT)
                    && deck.bottomAt(middle) <= other.topAt(middle) + Tolerance.JOINT
                    && deck.topAt(middle) >= other.bottomAt(middle) - Tolerance.JOINT) {
                return true;
            }
        }
        return false;
    }
}
