package org.wallcheck.engine.internal.path.classify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.SpaceIndex;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.work.Cores;

/**
 * The decks with those marked that are only weight on another: finish floors, and ceilings.
 *
 * @param hosts for each deck, the numbers of those that it lies on or hangs from
 */
record Finishes(List<Deck> decks, List<List<Integer>> hosts) {
    /** This share of a deck must lie on others for it to be their finish; half will do if it is drawn as a finish. */
    private static final double MOSTLY = 0.8;
    /** A level plate thinner than this, in m, and of no known material is a lining rather than a floor. */
    private static final double THINNEST_FLOOR = 0.04;

    static Finishes find(Building building, List<Deck> drawn, double gap) {
        SpaceIndex<Deck> index = new SpaceIndex<>(drawn, Deck::space);
        List<List<Deck>> overlapping = Cores.map(drawn, deck -> overlapping(deck, index, gap));
        List<Deck> decks = new ArrayList<>(drawn);
        List<List<Integer>> hosts = new ArrayList<>(Collections.nCopies(drawn.size(), List.of()));
        Set<Deck> carrying = new HashSet<>();
        // The sturdiest first, so that a deck's hosts are settled before it is looked at.
        for (Deck deck :
                Rounding.sorted(Rounding.sorted(drawn, each -> Rounding.rank(each.top())), each -> -sturdiness(each))) {
            List<Deck> under = hostsAmong(
                    overlapping.get(deck.number()).stream()
                            .filter(carrying::contains)
                            .toList(),
                    deck,
                    gap);
            List<Deck> found = under.isEmpty() && isCeiling(building, deck) ? decksOver(deck, index) : under;
            if (found.isEmpty()) {
                // A finish with no slab under it is all the floor that the model has there.
                decks.set(deck.number(), deck.is(Slab.Use.FINISH) ? deck.usedAs(null) : deck);
                carrying.add(deck);
            } else {
                decks.set(deck.number(), deck.usedAs(Slab.Use.FINISH));
                hosts.set(deck.number(), found.stream().map(Deck::number).toList());
            }
        }
        return new Finishes(List.copyOf(decks), List.copyOf(hosts));
    }

    private static List<Deck> overlapping(Deck deck, SpaceIndex<Deck> index, double gap) {
        List<Deck> near = index.near(deck.space().plan(), 0, deck.bottom() - Tolerance.SCREED, deck.top() + gap);
        near.removeIf(other -> other.id().equals(deck.id())
                || deck.space().plan().intersection(other.space().plan()).getArea()
                        <= 0.01 * Math.min(deck.area(), other.area()));
        return near;
    }

    /** Ranks by depth up to that of a real slab, with concrete counting as 80 mm more; a stated finish is last. */
    private static long sturdiness(Deck deck) {
        double concrete = deck.slab().material().kind() == Material.Kind.CONCRETE ? 0.08 : 0;
        return deck.is(Slab.Use.FINISH)
                ? -1
                : Rounding.rank(Math.min(deck.plate().depth(), 0.15) + concrete);
    }

    /** Returns the decks that one lies on, or none if too little of it does. */
    private static List<Deck> hostsAmong(List<Deck> near, Deck deck, double gap) {
        Set<Deck> hosts = new LinkedHashSet<>();
        double covered = near.isEmpty()
                ? 0
                : deck.outline().share(point -> {
                    Optional<Deck> host = near.stream()
                            .filter(other -> liesOn(deck, other, point, gap))
                            .findFirst();
                    host.ifPresent(hosts::add);
                    return host.isPresent();
                });
        return covered >= (deck.is(Slab.Use.FINISH) ? 0.5 : MOSTLY) ? List.copyOf(hosts) : List.of();
    }

    private static boolean liesOn(Deck deck, Deck host, Point point, double gap) {
        return deck.bottomAt(point) <= host.topAt(point) + Tolerance.SCREED + Tolerance.EPSILON
                && deck.topAt(point) >= host.bottomAt(point) - gap
                && host.covers(point);
    }

    private static boolean isFlimsy(Deck deck) {
        Material.Kind kind = deck.slab().material().kind();
        return deck.is(Slab.Use.FINISH)
                || (deck.use() == null
                        && (kind == Material.Kind.BOARD
                                || (kind == Material.Kind.UNKNOWN
                                        && deck.plate().depth() < THINNEST_FLOOR)));
    }

    /** A flimsy deck is a ceiling unless it is at a storey's level or a wall stands on it, which show a floor. */
    private static boolean isCeiling(Building building, Deck deck) {
        Material.Kind kind = deck.slab().material().kind();
        boolean neverAFloor = kind == Material.Kind.BOARD || kind == Material.Kind.INSULATION;
        return isFlimsy(deck)
                && (neverAFloor
                        || deck.isSloped()
                        || building.storeys().stream()
                                .allMatch(storey -> Math.abs(storey.level() - deck.top()) > Tolerance.SCREED))
                && building.walls().stream().noneMatch(wall -> standsOn(wall, deck));
    }

    private static boolean standsOn(Wall wall, Deck deck) {
        Box bounds = wall.shape().bounds();
        Axis axis = wall.shape().axis();
        return Math.abs(bounds.minZ() - deck.top()) <= Tolerance.NIB
                && bounds.maxZ() - bounds.minZ() > Tolerance.LOW_WALL
                && deck.covers(axis.pointAt(axis.length() / 2));
    }

    /** Returns the floors and roofs that a ceiling can hang from, the lowest first; none if most of it is under the sky. */
    private static List<Deck> decksOver(Deck ceiling, SpaceIndex<Deck> index) {
        List<Deck> over = index.near(ceiling.space().plan(), 0, ceiling.bottom(), Double.POSITIVE_INFINITY);
        over.removeIf(other -> other == ceiling || isFlimsy(other) || !other.isFloorLike());
        over.sort(Comparator.comparingLong(other -> Rounding.rank(other.bottom())));
        Set<Deck> hosts = new LinkedHashSet<>();
        double covered = ceiling.outline().share(point -> {
            Optional<Deck> host = over.stream()
                    .filter(other -> other.topAt(point) > ceiling.topAt(point) && other.covers(point))
                    .findFirst();
            host.ifPresent(hosts::add);
            return host.isPresent();
        });
        return covered >= 0.5 ? over.stream().filter(hosts::contains).toList() : List.of();
    }
}
