package org.wallcheck.engine.internal.path.loading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.PlacedLoad;
import org.wallcheck.engine.model.Point;

/** Finds the part that takes a placed load at one point of its plan. */
final class Seats {
    /** A ceiling hangs no further than this below its floor or roof, in m. */
    private static final double LONGEST_HANGER = 3;

    private final Parts parts;
    private final Map<Identity, List<Part>> byElement = new HashMap<>();

    Seats(Parts parts) {
        this.parts = parts;
        Stream.of(parts.panels(), parts.decks(), parts.bars(), parts.flights())
                .<Part>flatMap(List::stream)
                .forEach(part -> byElement
                        .computeIfAbsent(part.id(), id -> new ArrayList<>(1))
                        .add(part));
    }

    /** Returns the part that the load names or touches there, the ground, or null if it is in the air. */
    @Nullable
    Part at(PlacedLoad load, Point point) {
        List<Part> named = load.on() == null ? null : byElement.get(load.on());
        if (named != null) {
            return among(named, load, point);
        }
        Part preferred =
                switch (load.fixing()) {
                    case STANDS -> null;
                    case HANGS -> deckWithin(point, load.bottom(), load.top() + LONGEST_HANGER);
                    case CLINGS -> wallBeside(load, point);
                };
        Part seat = preferred != null ? preferred : under(load, point);
        if (seat == null
                && parts.isAtGround(point, load.bottom() - Tolerance.SCREED)
                && deckBelow(load, point) == null) {
            return Sink.GROUND;
        }
        seat = seat != null ? seat : deckWithin(point, load.bottom(), load.top() + parts.gap());
        return seat != null ? seat : wallBeside(load, point);
    }

    /** Returns the highest deck under a load, however far down. */
    @Nullable
    Deck deckBelow(PlacedLoad load, Point point) {
        return parts.deckIndex().near(point, 0, Double.NEGATIVE_INFINITY, load.bottom()).stream()
                .filter(deck -> deck.covers(point) && deck.bottomAt(point) <= load.bottom())
                .max(Comparator.comparingDouble(deck -> deck.topAt(point)))
                .orElse(null);
    }

    /** Of a wall it is the storey in which the load ends, and of a slab the plate that is nearest. */
    private static Part among(List<Part> named, PlacedLoad load, Point point) {
        for (Part part : named) {
            if (part instanceof Deck deck ? deck.covers(point) : part.top() >= load.top() - Tolerance.FLOOR_ZONE) {
                return part;
            }
        }
        return named.get(named.size() - 1);
    }

    private @Nullable Part under(PlacedLoad load, Point point) {
        double low = load.bottom() - Tolerance.SCREED;
        double high = load.bottom() + parts.gap();
        Deck deck = deckWithin(point, low, high);
        if (deck != null) {
            return deck;
        }
        for (Bar bar : parts.barIndex().near(point, parts.gap(), low, high)) {
            if (bar.clearance(point) <= Tolerance.JOINT) {
                return bar;
            }
        }
        return parts.panelIndex().near(point, 0, low, high).stream()
                .filter(panel ->
                        panel.distanceTo(point) <= panel.half() && panel.top() <= load.bottom() + Tolerance.FLOOR_ZONE)
                .findFirst()
                .orElse(null);
    }

    /** Returns the lowest deck that lies between two levels at a point. */
    private @Nullable Deck deckWithin(Point point, double low, double high) {
        return parts.deckIndex().near(point, 0, low, high).stream()
                .filter(deck -> deck.covers(point) && deck.topAt(point) >= low && deck.bottomAt(point) <= high)
                .min(Comparator.comparingDouble(deck -> deck.topAt(point)))
                .orElse(null);
    }

    /** Returns the highest storey of the nearest wall, so that every storey beside the load has it. */
    private @Nullable Panel wallBeside(PlacedLoad load, Point point) {
        double clear = Math.min(Tolerance.FLOOR_ZONE, (load.top() - load.bottom()) / 2);
        return parts.panelIndex().near(point, Tolerance.CAVITY, load.bottom() + clear, load.top() - clear).stream()
                .filter(panel -> panel.distanceTo(point) <= panel.half() + Tolerance.CAVITY)
                .min(Comparator.comparingLong((Panel panel) -> Rounding.rank(panel.distanceTo(point) - panel.half()))
                        .thenComparingDouble(panel -> -panel.top()))
                .orElse(null);
    }
}
