package org.wallcheck.engine.internal.path.brace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.model.Point;

/** Cuts the model into blocks, and each block into the parts of its storeys that move as one. */
final class Storeys {
    /** From the top down, so that each comes before the one that it stands on. */
    final List<Storey> all = new ArrayList<>();

    final Map<Part, Block> blocks = new HashMap<>();

    private final Ties ties;
    private final Map<Part, List<Ties.Tie>> held = new HashMap<>();
    /** The uprights that no floor holds, but on which a higher storey stands and which so take its wind. */
    private final Set<Part> carrying = new HashSet<>();

    private final Map<Part, Integer> numbers = new HashMap<>();

    /** For an upright its own, and for a deck the lowest that it is tied to. */
    private final Map<Part, Storey> storeys = new HashMap<>();

    Storeys(Parts parts, Ties ties) {
        this.ties = ties;
        for (Ties.Tie tie : ties.all) {
            if (!(tie.by() instanceof Panel)) {
                held.computeIfAbsent(tie.upright(), upright -> new ArrayList<>(2))
                        .add(tie);
            }
        }
        for (List<Part> uprights : ties.groups(upright -> 0).of(ties.uprights)) {
            Block block = new Block(parts, uprights, top(uprights));
            for (Part upright : uprights) {
                blocks.put(upright, block);
                numbers.put(upright, block.storeyOf(upright));
            }
        }
        ties.uprights.forEach(this::markUnder);
        ties.groups(this::numberOf).of(ties.uprights).forEach(this::add);
        all.sort(Comparator.comparingInt(storey -> -storey.number));
        ties.uprights.forEach(this::place);
        all.removeIf(storey -> storey.uprights.isEmpty());
        Map<Deck, Storey> above = new HashMap<>();
        for (Storey storey : all) {
            measure(storey);
            for (Deck deck : storey.decks) {
                Storey higher = above.put(deck, storey);
                if (higher != null && higher.number > storey.number) {
                    storey.ceilings.put(deck, higher.foot());
                }
            }
        }
    }

    /** Returns the storey that an upright stands on, which may be its own; null for the ground. */
    @Nullable
    Storey under(Part upright) {
        int number = numberOf(upright);
        for (Part part = ties.under(upright); !(part instanceof Sink); part = ties.under(part)) {
            Storey storey = storeys.get(part);
            if (storey != null && (storey.number < number || storey == storeys.get(upright))) {
                return storey;
            }
        }
        return null;
    }

    /** Returns world z of the highest floor or beam that holds an upright, or minus infinity. */
    double head(Part upright) {
        double head = carrying.contains(upright) ? upright.top() : Double.NEGATIVE_INFINITY;
        for (Ties.Tie tie : tiesOf(upright)) {
            head = Math.max(head, tie.level());
        }
        return head;
    }

    private void markUnder(Part upright) {
        Part under = held.containsKey(upright) ? ties.under(upright) : Sink.NOWHERE;
        while (ties.bears(under)
                && !held.containsKey(under)
                && numberOf(under) < numberOf(upright)
                && carrying.add(under)) {
            under = ties.under(under);
        }
    }

    private List<Ties.Tie> tiesOf(Part upright) {
        return held.getOrDefault(upright, List.of());
    }

    private int numberOf(Part upright) {
        return numbers.getOrDefault(upright, -1);
    }

    private double top(List<Part> uprights) {
        double top = Double.NEGATIVE_INFINITY;
        for (Part upright : uprights) {
            top = Math.max(top, upright.top());
            for (Ties.Tie tie : tiesOf(upright)) {
                top = Math.max(top, tie.by().top());
            }
        }
        return top;
    }

    private void add(List<Part> uprights) {
        int number = numberOf(uprights.get(0));
        if (number < 0
                || uprights.stream().noneMatch(upright -> held.containsKey(upright) || carrying.contains(upright))) {
            return;
        }
        Storey storey = new Storey(Objects.requireNonNull(blocks.get(uprights.get(0))), number);
        storey.floored = uprights.stream().anyMatch(held::containsKey);
        all.add(storey);
        for (Part upright : uprights) {
            storeys.put(upright, storey);
            for (Ties.Tie tie : tiesOf(upright)) {
                if (tie.by() instanceof Deck deck && storey.decks.add(deck)) {
                    storeys.merge(deck, storey, (one, other) -> other.number < one.number ? other : one);
                }
            }
        }
    }

    private void place(Part upright) {
        Storey own = storeys.get(upright);
        Storey under = under(upright);
        boolean onItsOwn = under != null && under == own;
        if (own != null && !(onItsOwn && Ties.foot(upright) > own.foot() + Tolerance.FLOOR_ZONE)) {
            own.uprights.add(upright);
        } else if (under != null) {
            under.riders.add(upright);
            if (ties.isExposed(upright)) {
                under.exposedRiders.add(upright);
            }
        }
    }

    private void measure(Storey storey) {

        Point moment = new Point(0, 0);
        for (Part upright : storey.uprights) {
            Flow weight = ties.weight(upright);
            storey.weight = storey.weight.plus(weight);
            moment = moment.plus(Ties.middle(upright), weight.total());
            Storey under = under(upright);
            if (under != null && under != storey && !under.uprights.isEmpty() && weight.total() > 0) {
                storey.standsOn.merge(
                        under,
                        new Storey.Weight(weight.total(), Ties.middle(upright).times(weight.total())),
                        Storey.Weight::plus);
            }
        }
        double total = storey.weight.total();
        storey.weightCentre = total > 0 ? moment.times(1 / total) : Ties.middle(storey.uprights.get(0));
        storey.head = Stream.concat(storey.uprights.stream(), storey.riders.stream())
                .mapToDouble(this::head)
                .filter(Double::isFinite)
                .average()
                .orElse(storey.foot());
        storey.summit = Math.max(storey.summit, storey.head);
        storey.below = storey.standsOn.entrySet().stream()
                .max(Comparator.comparingLong(base -> Math.round(base.getValue().total())))
                .map(Map.Entry::getKey)
                .orElse(null);
        for (Storey below : storey.isRoofSpace() ? Set.<Storey>of() : storey.standsOn.keySet()) {
            below.summit = Math.max(below.summit, storey.summit);
            below.carries = Math.max(below.carries, storey.carries + 1);
        }
    }
}
