package org.wallcheck.engine.internal.path.loading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Storey;

/** The building's storeys, with one more wherever a floor lies far from any that the model names. */
public final class Levels {
    /** A wall belongs to the storey whose level is at most this far above its foot, in m. */
    private static final double BELOW_FLOOR = 0.7;

    private static final double LEAST_STOREY = 1.9;

    private final List<Storey> storeys = new ArrayList<>();

    Levels(Parts parts) {
        Building building = parts.building();
        storeys.addAll(building.storeys());
        if (storeys.isEmpty()) {
            storeys.add(new Storey(PathCause.GROUND_STOREY.cause().text(), building.groundLevel()));
        }
        for (Deck deck : parts.decks()) {
            double level = deck.top();
            if (deck.isFloorLike()
                    && !deck.is(Slab.Use.ROOF)
                    && !deck.isSloped()
                    && storeys.stream().allMatch(storey -> Math.abs(storey.level() - level) > LEAST_STOREY)) {
                storeys.add(new Storey(
                        PathCause.UNNAMED_STOREY
                                .cause()
                                .with("level", level - building.groundLevel())
                                .text(),
                        level));
            }
        }
        storeys.sort(Comparator.comparingDouble(Storey::level));
    }

    /** Returns the number of the storey that a wall with this foot stands in. */
    public int ofFoot(double z) {
        int number = 0;
        while (number + 1 < storeys.size() && storeys.get(number + 1).level() <= z + BELOW_FLOOR + Tolerance.EPSILON) {
            number++;
        }
        return number;
    }

    /** Returns the number of the storey that a floor with this underside covers. */
    public int ofCeiling(double z) {
        return ofFoot(z - 2 * BELOW_FLOOR);
    }

    public String name(int number) {
        return storeys.get(number).name();
    }
}
