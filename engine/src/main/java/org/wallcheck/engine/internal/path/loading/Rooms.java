package org.wallcheck.engine.internal.path.loading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wallcheck.engine.internal.path.geometry.Space;
import org.wallcheck.engine.internal.path.geometry.SpaceIndex;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.Room;

/** The rooms of known use that lie on each floor. */
final class Rooms {
    /** Rooms of one use that cover this share of a floor stand for all of it; the rest is walls and doorways. */
    private static final double WHOLE = 0.8;

    private final SpaceIndex<Room> index;

    /** The part of a floor that is in a room. */
    record Share(Category category, Polygon plan) {}

    Rooms(List<Room> rooms) {
        index = new SpaceIndex<>(
                rooms, room -> new Space(room.plan().getEnvelopeInternal(), room.level(), room.level()));
    }

    List<Share> on(Deck deck) {
        List<Share> shares = new ArrayList<>();

        List<Room> near =
                index.near(deck.space().plan(), 0, deck.bottom() - Tolerance.JOINT, deck.top() + Tolerance.FLOOR_ZONE);
        // Where spaces overlap, the heaviest use counts, and once.
        near.sort(Comparator.comparingDouble(room -> -room.category().imposed()));
        for (Room room : near) {
            List<Polygon> own =
                    polygons(OverlayNGRobust.overlay(deck.plate().plan(), room.plan(), OverlayNG.INTERSECTION));
            for (Share earlier : shares) {
                own = own.stream()
                        .flatMap(plan -> without(plan, earlier.plan()).stream())
                        .toList();
            }
            own.forEach(plan -> shares.add(new Share(room.category(), plan)));
        }
        return shares;
    }

    private static List<Polygon> without(Polygon plan, Polygon taken) {
        return plan.getEnvelopeInternal()
                                .intersection(taken.getEnvelopeInternal())
                                .getArea()
                        > 0
                ? polygons(OverlayNGRobust.overlay(plan, taken, OverlayNG.DIFFERENCE))
                : List.of(plan);
    }

    /** Returns the use of a whole floor, or null if no one use covers it. */
    static @Nullable Category throughout(Deck deck, List<Share> shares) {
        Map<Category, Double> areas = new EnumMap<>(Category.class);
        for (Share share : shares) {
            if (areas.merge(share.category(), share.plan().getArea(), Double::sum) >= WHOLE * deck.area()) {
                return share.category();
            }
        }
        return null;
    }

    private static List<Polygon> polygons(Geometry plan) {
        List<Polygon> polygons = new ArrayList<>();
        for (int i = 0; i < plan.getNumGeometries(); i++) {
            if (plan.getGeometryN(i) instanceof Polygon polygon && polygon.getArea() > 0.01) {
                polygons.add(polygon);
            }
        }
        return polygons;
    }
}
