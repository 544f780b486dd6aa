package org.wallcheck.engine.internal.path.brace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.carry.Carried;
import org.wallcheck.engine.internal.path.classify.Faces;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Groups;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Contact;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.restrain.HeldPier;
import org.wallcheck.engine.internal.path.restrain.Hold;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.engine.internal.path.restrain.Stretch;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.work.Cores;

/** What holds the walls and columns together: floors, roofs and beams, and else the walls' own junctions. */
final class Ties {
    /** A gap wider than this, in m, is a movement joint if the wall has a floor that comes closer. */
    private static final double CLOSED = 0.005;

    /** Beams on beams are followed this far to what carries them. */
    private static final int DEEPEST = 3;

    /** The walls that stand for themselves, and the columns. */
    final List<Part> uprights = new ArrayList<>();

    final List<Tie> all = new ArrayList<>();

    private final Connections connections;
    private final Restraint restraint;
    private final Carried carried;
    private final Map<Part, Integer> places = new HashMap<>();

    /** For each deck that holds walls, the first of those that it adjoins with no joint between. */
    private final Map<Part, Part> floors = new HashMap<>();

    /**
     * An upright and what it is tied to, which is a deck, a beam or another wall.
     *
     * @param level world z of a deck's or a beam's top there
     */
    record Tie(Part upright, Part by, double level) {}

    Ties(Connections connections, Restraint restraint, Carried carried) {
        this.connections = connections;
        this.restraint = restraint;
        this.carried = carried;
        Parts parts = connections.parts();
        parts.panels().stream()
                .filter(panel -> connections.role(panel).standsAlone() && !panel.isCoating())
                .forEach(uprights::add);
        uprights.addAll(parts.bars(Bar.Kind.POST));
        uprights.forEach(upright -> places.put(upright, places.size()));
        Cores.map(uprights, upright -> upright instanceof Panel panel ? of(panel) : List.<Tie>of())
                .forEach(all::addAll);
        joinDecks(parts);
        for (Deck deck : parts.decks()) {
            if (holds(deck)) {
                Set<Part> seen = new HashSet<>();
                for (Support support : connections.of(deck).supports().all()) {
                    if (support.part() instanceof Bar bar) {
                        throughBar(deck, bar, deck.topAt(support.middle()), seen, DEEPEST);
                    }
                }
            }
        }
    }

    static double foot(Part upright) {
        return upright instanceof Panel panel ? panel.bottom() : ((Bar) upright).bottom();
    }

    static Point middle(Part upright) {
        return upright instanceof Panel panel ? panel.middle() : ((Bar) upright).middle();
    }

    /** Returns an upright's place in the list, or -1 for any other part. */
    int placeOf(Part part) {
        return places.getOrDefault(part, -1);
    }

    /** Returns whether a part is a bearing wall of masonry or concrete. */
    boolean bears(Part part) {
        return part instanceof Panel panel && panel.isSolid() && connections.bears(panel) && places.containsKey(panel);
    }

    /** Returns whether a part is a wall that has the weather on a face. */
    boolean isExposed(Part part) {
        return part instanceof Panel panel
                && connections.layout().faces(panel).places().stream()
                        .anyMatch(place -> place.weather() != Faces.Weather.NONE);
    }

    /** Returns the part that takes most of another's weight. */
    Part under(Part part) {
        Part under = Sink.NOWHERE;
        double most = 0;
        for (Map.Entry<Part, Flow> sent : carried.account(part).sent().entrySet()) {
            if (sent.getValue().permanent() > most + Tolerance.EPSILON) {
                under = sent.getKey();
                most = sent.getValue().permanent();
            }
        }
        return under;
    }

    /** Returns all the kN that a part hands down. */
    Flow weight(Part part) {
        Flow sum = Flow.ZERO;
        for (Flow sent : carried.account(part).sent().values()) {
            sum = sum.plus(sent);
        }
        return sum;
    }

    /** Returns the uprights in groups that the ties join, of those for which a number is the same. */
    Groups groups(ToIntFunction<Part> number) {
        record Key(Part by, int number) {}
        Groups groups = new Groups(uprights.size());
        Map<Key, Integer> first = new HashMap<>();
        for (Tie tie : all) {
            int place = placeOf(tie.upright);
            int own = number.applyAsInt(tie.upright);
            if (tie.by instanceof Panel) {
                groups.join(place, own == number.applyAsInt(tie.by) ? placeOf(tie.by) : place);
            } else {
                groups.join(
                        place, first.computeIfAbsent(new Key(floors.getOrDefault(tie.by, tie.by), own), key -> place));
            }
        }
        for (Part upright : uprights) {
            Part under = under(upright);
            int own = number.applyAsInt(upright);
            int place = placeOf(under);
            if (place >= 0 && own == number.applyAsInt(under)) {
                groups.join(placeOf(upright), place);
            } else if (place < 0) {
                groups.join(
                        placeOf(upright),
                        first.getOrDefault(new Key(floors.getOrDefault(under, under), own), placeOf(upright)));
            }
        }
        return groups;
    }

    private boolean holds(Deck deck) {
        return restraint.isHeld(deck) && deck.isFloorLike() && !deck.is(Slab.Use.GROUND);
    }

    private void joinDecks(Parts parts) {
        List<Deck> decks = parts.decks();
        List<List<Deck>> adjoining = Cores.map(
                decks,
                deck -> !holds(deck)
                        ? List.<Deck>of()
                        : parts.deckIndex().near(deck.space().plan(), CLOSED, deck.bottom(), deck.top()).stream()
                                .filter(other -> other != deck && holds(other) && meets(deck, other))
                                .toList());
        Groups groups = new Groups(decks.size());
        decks.forEach(
                deck -> adjoining.get(deck.number()).forEach(other -> groups.join(deck.number(), other.number())));
        groups.of(decks).forEach(floor -> floor.forEach(deck -> floors.put(deck, floor.get(0))));
    }

    private static boolean meets(Deck deck, Deck other) {
        List<Point> ring = deck.outline().ring();
        for (int i = 1; i < ring.size(); i++) {
            Point middle = ring.get(i - 1).plus(ring.get(i)).times(0.5);
            if (other.outline()
                            .reaches(
                                    middle,
                                    ring.get(i).minus(ring.get(i - 1)).unit().left(),
                                    CLOSED)
                    && deck.bottomAt(middle) < other.topAt(middle)
                    && deck.topAt(middle) > other.bottomAt(middle)) {
                return true;
            }
        }
        return false;
    }

    private void throughBar(Deck deck, Part part, double level, Set<Part> seen, int depth) {
        if (!seen.add(part)) {
            return;
        }
        if (places.containsKey(part)) {
            all.add(new Tie(part, deck, level));
        } else if (part instanceof Bar && depth > 0) {
            carried.account(part).sent().keySet().forEach(next -> throughBar(deck, next, level, seen, depth - 1));
        }
    }

    private List<Tie> of(Panel panel) {
        List<Tie> close = new ArrayList<>();
        List<Tie> loose = new ArrayList<>();
        for (Contact contact : connections.of(panel).contacts()) {
            Deck deck = contact.deck();
            Point middle = contact.along().middle();
            if (holds(deck) && deck.bottomAt(middle) > panel.bottom() + Tolerance.NIB) {
                boolean closed = deck.outline()
                        .reaches(middle, contact.along().direction().left(), panel.half() + CLOSED);
                (closed ? close : loose).add(new Tie(panel, deck, deck.topAt(middle)));
            }
        }
        if (!close.isEmpty() || !loose.isEmpty()) {
            return close.isEmpty() ? loose : close;
        }
        List<Tie> ties = byBeams(panel);
        if (connections.bears(panel) && !connections.layout().faces(panel).standsFree()) {
            double level = panel.bottom() + Math.min(panel.height() / 2, Tolerance.LOW_WALL);
            for (Panel other :
                    connections.parts().panelIndex().near(panel.space().plan(), Tolerance.JOINT, level, level)) {
                if (other != panel
                        && connections.bears(other)
                        && places.containsKey(other)
                        && (endsAt(panel, other) || endsAt(other, panel))) {
                    ties.add(new Tie(panel, other, panel.top()));
                }
            }
        }
        return ties;
    }

    private List<Tie> byBeams(Panel panel) {
        List<Tie> ties = new ArrayList<>();
        List<Run> runs = connections.of(panel).runs();
        for (int run = 0; run < runs.size(); run++) {
            HeldPier pier = restraint.of(panel).piers().get(run);
            for (Stretch stretch : pier == null ? List.<Stretch>of() : pier.stretches()) {
                Hold hold = stretch.span().hold();
                if (hold != null && hold.by() instanceof Bar beam && !beam.stands()) {
                    ties.add(new Tie(panel, beam, hold.top()));
                }
            }
        }
        return ties;
    }

    private static boolean endsAt(Panel panel, Panel other) {
        double reach = Math.hypot(panel.half(), other.half()) + Tolerance.JOINT;
        return other.distanceTo(panel.axis().pointAt(0)) <= reach
                || other.distanceTo(panel.axis().pointAt(panel.length())) <= reach;
    }
}
