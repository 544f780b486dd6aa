package org.wallcheck.engine.internal.path.classify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wallcheck.engine.internal.path.geometry.SpaceIndex;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.model.Point;

/** The decks with their joists and rafters taken into them, and the bars that are left, numbered anew. */
record Joisted(List<Deck> decks, List<Bar> bars) {
    private static final int LEAST_JOISTS = 4;
    /** Joists and rafters lie no further apart than this, and are narrower than this, in m. */
    private static final double SPACING = 1.3;

    private static final double WIDEST = 0.25;
    /** They must lie under this share of the deck. */
    private static final double COVERAGE = 0.7;

    static Joisted find(List<Deck> decks, List<Bar> bars, double gap) {
        SpaceIndex<Bar> index = new SpaceIndex<>(
                bars.stream().filter(bar -> bar.is(Bar.Kind.BEAM)).toList(), Bar::space);
        Set<Bar> absorbed = new HashSet<>();
        List<Deck> joisted = new ArrayList<>();
        for (Deck deck : decks) {
            joisted.add(deck.isFloorLike() ? withJoists(deck, index, absorbed, gap) : deck);
        }
        List<Bar> left = new ArrayList<>();
        for (Bar bar : bars) {
            if (!absorbed.contains(bar)) {
                left.add(bar.numbered(left.size()));
            }
        }
        return new Joisted(List.copyOf(joisted), List.copyOf(left));
    }

    private static Deck withJoists(Deck bare, SpaceIndex<Bar> index, Set<Bar> absorbed, double gap) {
        List<Bar> under = index.near(bare.space().plan(), 0, bare.bottom() - Tolerance.SCREED, bare.top());
        Deck deck = bare;
        // Battens lie between a roof and its rafters, so each layer is looked for below the last.
        for (List<Bar> layer = layer(deck, under, gap); !layer.isEmpty(); layer = layer(deck, under, gap)) {
            under.removeAll(new HashSet<>(layer));
            double depth = deck.joists().depth();
            double weight = deck.joists().weight();
            for (Bar joist : layer) {
                depth = Math.max(depth, deck.bottomAt(joist.middle()) - joist.bottomAt(joist.length() / 2));
                weight += absorbed.add(joist) ? joist.carrier().weight() : 0;
            }
            deck = deck.on(new Deck.Joists(layer.get(0).direction(), depth, weight));
        }
        return deck;
    }

    /** Returns the greatest set of parallel narrow beams that follow a deck's underside, if they are close enough. */
    private static List<Bar> layer(Deck deck, List<Bar> near, double gap) {
        List<List<Bar>> groups = new ArrayList<>();
        for (Bar beam : near) {
            if (beam.width() < WIDEST
                    && follows(deck, beam, 0.25, gap)
                    && follows(deck, beam, 0.75, gap)
                    && deck.covers(beam.middle())) {
                groups.stream()
                        .filter(group -> Math.abs(group.get(0).direction().cross(beam.direction())) < 0.05)
                        .findFirst()
                        .ifPresentOrElse(group -> group.add(beam), () -> groups.add(new ArrayList<>(List.of(beam))));
            }
        }
        List<Bar> best = List.of();
        double longest = COVERAGE * deck.area() / SPACING;
        for (List<Bar> group : groups) {
            double length = group.stream().mapToDouble(Bar::length).sum();
            if (group.size() >= LEAST_JOISTS && length > longest) {
                longest = length;
                best = group;
            }
        }
        return best;
    }

    private static boolean follows(Deck deck, Bar beam, double share, double gap) {
        double station = share * beam.length();
        Point point = beam.pointAt(station);
        return beam.topAt(station) >= deck.seatAt(point) - gap && beam.bottomAt(station) < deck.topAt(point);
    }
}
