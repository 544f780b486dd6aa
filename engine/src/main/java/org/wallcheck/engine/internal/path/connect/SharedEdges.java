package org.wallcheck.engine.internal.path.connect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.model.Point;

/** What the pieces of a floor that is drawn in pieces do for each other. */
final class SharedEdges {
    /** An edge is tried in lengths of at most this many m. */
    private static final double PIECE = 1;

    private SharedEdges() {}

    /** Lets each poorly supported piece rest on the edges that it shares with sounder ones. */
    static void lean(Graph graph, List<Deck> decks, Set<Deck> poor) {
        Set<Deck> sound = new HashSet<>(graph.parts.decks());
        sound.removeAll(poor);
        List<Deck> waiting = new ArrayList<>(decks);
        waiting.retainAll(poor);
        while (!waiting.isEmpty()) {
            List<Deck> done =
                    waiting.stream().filter(deck -> lean(graph, deck, sound)).toList();
            if (done.isEmpty()) {
                done = waiting.stream()
                        .filter(deck -> !graph.of(deck).supports.isEmpty())
                        .toList();
            }
            if (done.isEmpty()) {
                return;
            }
            sound.addAll(done);
            waiting.removeIf(sound::contains);
        }
    }

    private static boolean lean(Graph graph, Deck deck, Set<Deck> sound) {
        List<Deck> neighbours = neighbours(graph, deck);
        neighbours.retainAll(sound);
        List<Support> supports = graph.of(deck).supports;
        Supports own = new Supports(supports);
        List<Point> ring = deck.outline().ring();
        for (int i = 0; i + 1 < ring.size() && !neighbours.isEmpty(); i++) {
            Point edge = ring.get(i + 1).minus(ring.get(i));
            int pieces = Rounding.parts(edge.length(), PIECE);
            for (int piece = 0; piece < pieces; piece++) {
                Point start = ring.get(i).plus(edge, (double) piece / pieces);
                Point end = start.plus(edge, 1.0 / pieces);
                Point middle = start.plus(end).times(0.5);
                neighbours.stream()
                        .filter(other -> own.distance(middle) > Tolerance.FLOOR_ZONE
                                && adjoins(
                                        graph, deck, other, middle, edge.unit().left()))
                        .findFirst()
                        .ifPresent(other -> supports.add(new Support(other.floor(), start, end, 0, Rule.SHARED_EDGE)));
            }
        }
        return supports.size() > own.all().size();
    }

    /** A balcony drawn as a slab of its own is held down by the supports of the floor behind it. */
    static void anchor(Graph graph, Deck deck) {
        Graph.DeckDraft draft = graph.of(deck);
        if (draft.supports.isEmpty() || deck.isSloped()) {
            return;
        }
        Supports own = new Supports(draft.supports);
        if (deck.outline().share(point -> own.beyond(point, 0)) > 0.5) {
            draft.anchors.addAll(draft.supports);
            for (Deck floor : floorsBehind(graph, deck)) {
                graph.of(floor).supports.stream()
                        .filter(support -> !(support.part() instanceof Deck))
                        .forEach(draft.anchors::add);
            }
        }
    }

    /** Returns the floors that can hold a balcony down, if they lie behind most of what it rests on; not across a void. */
    private static Set<Deck> floorsBehind(Graph graph, Deck balcony) {
        List<Deck> floors = neighbours(graph, balcony);
        floors.removeIf(floor -> !takesMoment(floor, balcony));
        Set<Deck> behind = new LinkedHashSet<>();
        double backedLessBare = 0;
        for (Support root : graph.of(balcony).supports) {
            int pieces = Rounding.parts(root.length(), Tolerance.CELL);
            for (int piece = 0; piece < pieces; piece++) {
                Point at = root.start().plus(root.direction(), root.length() * (piece + 0.5) / pieces);
                List<Deck> there = floors.stream()
                        .filter(floor -> liesBehind(floor, root, at))
                        .toList();
                behind.addAll(there);
                backedLessBare += (there.isEmpty() ? -1 : 1) * Math.max(root.length(), Tolerance.NIB) / pieces;
            }
        }
        return backedLessBare > -Tolerance.EPSILON ? behind : Set.of();
    }

    private static boolean liesBehind(Deck floor, Support root, Point at) {
        double reach = root.half() + Tolerance.FLOOR_ZONE;
        Point lie = floor.outline().lie();
        return root.isPoint()
                ? floor.outline().reaches(at, lie, reach) || floor.outline().reaches(at, lie.left(), reach)
                : floor.outline().reaches(at, root.direction().left(), reach);
    }

    /** Bars or joists must be able to run on from the floor into the balcony, and timber holds no concrete. */
    private static boolean takesMoment(Deck floor, Deck balcony) {
        double shared = Math.min(floor.top(), balcony.top()) - Math.max(floor.bottom(), balcony.bottom());
        return shared > Tolerance.JOINT && (floor.isHeavy() || !balcony.isHeavy());
    }

    private static boolean adjoins(Graph graph, Deck deck, Deck other, Point point, Point across) {
        return deck.bottomAt(point) <= other.topAt(point) + Tolerance.SCREED
                && deck.topAt(point) >= other.bottomAt(point) - Tolerance.SCREED
                && (other.outline().reaches(point, across, graph.gap)
                        || other.outline().reaches(point, across, Tolerance.CAVITY));
    }

    private static List<Deck> neighbours(Graph graph, Deck deck) {
        List<Deck> near = graph.parts
                .deckIndex()
                .near(
                        deck.space().plan(),
                        Tolerance.FLOOR_ZONE,
                        deck.bottom() - Tolerance.SCREED,
                        deck.top() + Tolerance.SCREED);
        near.remove(deck);
        return near;
    }
}
