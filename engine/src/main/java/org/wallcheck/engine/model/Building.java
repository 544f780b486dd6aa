package org.wallcheck.engine.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * Everything that carries or weighs.
 *
 * @param storeys from the lowest up
 * @param groundLevel world z of the ground around it, in m; of the largest house where there are several
 * @param grounds the ground around each house on the site; empty if it is at groundLevel everywhere
 * @param loads what only weighs
 * @param unsure the elements whose weights, as given here, are only upper bounds
 */
public record Building(
        List<Storey> storeys,
        double groundLevel,
        List<Wall> walls,
        List<Slab> slabs,
        List<Carrier> carriers,
        List<Unread> unread,
        List<Ground> grounds,
        List<PlacedLoad> loads,
        List<UnsureWeight> unsure,
        List<Room> rooms) {

    /** Takes a building on level ground. */
    public Building(
            List<Storey> storeys,
            double groundLevel,
            List<Wall> walls,
            List<Slab> slabs,
            List<Carrier> carriers,
            List<Unread> unread) {
        this(storeys, groundLevel, walls, slabs, carriers, unread, List.of());
    }

    /** Takes a building that has only its structure to carry. */
    public Building(
            List<Storey> storeys,
            double groundLevel,
            List<Wall> walls,
            List<Slab> slabs,
            List<Carrier> carriers,
            List<Unread> unread,
            List<Ground> grounds) {
        this(storeys, groundLevel, walls, slabs, carriers, unread, grounds, List.of(), List.of(), List.of());
    }

    /** Returns it with further loads. */
    public Building with(List<PlacedLoad> more) {
        List<PlacedLoad> all = Stream.concat(loads.stream(), more.stream()).toList();
        return new Building(storeys, groundLevel, walls, slabs, carriers, unread, grounds, all, unsure, rooms);
    }

    /** Returns world z of the ground at a point in plan, in m: that of the nearest house. */
    public double groundLevelAt(Point point) {
        Ground nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Ground ground : grounds) {
            double distance = grounds.size() == 1 ? 0 : ground.distance(point, least);
            if (distance < least) {
                nearest = ground;
                least = distance;
            }
        }
        return nearest == null ? groundLevel : nearest.levelAt(point);
    }
}
