package org.wallcheck.engine.internal.path.brace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.model.Point;

/** The walls and columns of one storey that its floor or roof makes move as one. {@link Storeys} fills it in. */
final class Storey {
    final Block block;

    /** Its place among its block's storeys, from the lowest. */
    final int number;

    /** Those that stand at its foot. */
    final List<Part> uprights = new ArrayList<>();

    /** What stands on it with no floor of its own, such as parapets and the upper pieces of its walls. */
    final List<Part> riders = new ArrayList<>();

    /** The riders that the wind reaches, which a partition in the storey above is not. */
    final List<Part> exposedRiders = new ArrayList<>();

    final Set<Deck> decks = new LinkedHashSet<>();
    /** The roofs that run on up into a higher storey, with world z of its foot. It takes their wind from there. */
    final Map<Deck, Double> ceilings = new HashMap<>();

    final List<ShearWall> walls = new ArrayList<>();

    /** False where it has no floor of its own, and only hands down what the storey on it takes. */
    boolean floored;

    /** By their numbers, what its shear walls stand on. Those on the ground are left out. */
    final Map<Integer, Storey> bases = new HashMap<>();

    /** The storeys that it stands on, each with the weight that it takes. */
    final Map<Storey, Weight> standsOn = new LinkedHashMap<>();

    /** What most of it stands on; null for the ground. */
    @Nullable
    Storey below;

    /** World z of its floor or roof, where that meets its uprights. */
    double head;

    /** World z of the highest floor or roof that it carries. */
    double summit = Double.NEGATIVE_INFINITY;

    /** How many storeys it carries, with itself. */
    int carries = 1;

    /** The kN on its foot. */
    Flow weight = Flow.ZERO;

    Point weightCentre = new Point(0, 0);

    /** A weight in kN, and the sum of its parts times their places. */
    record Weight(double total, Point moment) {
        Weight plus(Weight other) {
            return new Weight(total + other.total, moment.plus(other.moment));
        }
    }

    Storey(Block block, int number) {
        this.block = block;
        this.number = number;
    }

    double foot() {
        return block.level(number);
    }

    double height() {
        return Math.max(Tolerance.FLOOR_ZONE, head - foot());
    }

    /** Returns whether less than half of its floor is light, and would bend in its plane. */
    boolean isHeavy() {
        return !floored || share(Deck::isHeavy) > 0.5 + Tolerance.EPSILON;
    }

    /** Returns whether it is the space under a pitched roof, whose own bracing takes its wind down to the eaves. */
    boolean isRoofSpace() {
        return below != null && share(deck -> deck.isSloped() && deck.bottom() < foot() + Tolerance.LOW_WALL) >= 0.5;
    }

    /** Returns whether it is a roof on columns that carries nothing, and so concerns no wall. */
    boolean isShelter() {
        return carries == 1 && Stream.concat(uprights.stream(), riders.stream()).noneMatch(Panel.class::isInstance);
    }

    /** Returns whether the soil holds its floor. */
    boolean isBuried() {
        return head <= block.ground() + Tolerance.FLOOR_ZONE + Tolerance.EPSILON;
    }

    /** Returns the kN with which it leans, with all that it carries. */
    double lean() {
        return block.lean() * weight.total();
    }

    private double share(Predicate<Deck> test) {
        double all = 0;
        double passed = 0;
        for (Deck deck : decks) {
            all += deck.area();
            passed += test.test(deck) ? deck.area() : 0;
        }
        return all > 0 ? passed / all : 0;
    }
}
