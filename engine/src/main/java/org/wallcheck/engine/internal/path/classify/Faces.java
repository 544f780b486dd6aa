package org.wallcheck.engine.internal.path.classify;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.model.Side;

/**
 * What lies on both sides of a panel, about every metre along it.
 *
 * @param outside the face that is open to the soil or the weather; null for an inner wall
 */
public record Faces(List<Place> places, @Nullable Side outside) {
    /** Soil lower than this against a wall, in m, presses too little to count. */
    public static final double LEAST_BACKFILL = 0.3 + Tolerance.EPSILON;

    /**
     * One place along the wall.
     *
     * @param weather how much the wind reaches it
     */
    public record Place(double station, Beside left, Beside right, Weather weather) {
        public Beside on(Side side) {
            return side == Side.LEFT ? left : right;
        }

        public double higherSoil() {
            return Math.max(left.soil(), right.soil());
        }

        public double lowerSoil() {
            return Math.min(left.soil(), right.soil());
        }
    }

    /** Whether the wind reaches a wall. */
    public enum Weather {
        NONE,
        /** Only far in under a cover, where a facade may be missing from the model. It counts on bearing walls alone. */
        DRAUGHT,
        WIND
    }

    /** Returns the places between two stations, or else the nearest one. */
    public List<Place> between(double from, double to) {
        List<Place> found = new ArrayList<>();
        for (Place place : places) {
            if (place.station() >= from && place.station() <= to) {
                found.add(place);
            }
        }
        return found.isEmpty() ? List.of(nearest((from + to) / 2)) : found;
    }

    public Place nearest(double station) {
        Place nearest = places.get(0);
        for (Place place : places) {
            nearest = Math.abs(place.station() - station) < Math.abs(nearest.station() - station) ? place : nearest;
        }
        return nearest;
    }

    /** Returns whether both faces are outside all along it, as a garden wall's or a parapet's are. */
    public boolean standsFree() {
        return places.stream()
                .allMatch(place ->
                        place.left().region() == Region.OUTSIDE && place.right().region() == Region.OUTSIDE);
    }
}
