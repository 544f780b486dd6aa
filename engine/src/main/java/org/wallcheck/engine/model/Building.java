package org.wallcheck.engine.model;

import java.util.List;

/**
 * Everything that carries or weighs.
 *
 * @param storeys from the lowest up
 * @param groundLevel world z of the ground around it, in m; of the largest house where there are several
 * @param grounds the ground around each house on the site; empty if it is at groundLevel everywhere
 */
public record Building(
        List<Storey> storeys,
        double groundLevel,
        List<Wall> walls,
        List<Slab> slabs,
        List<Carrier> carriers,
        List<Unread> unread,
        List<Ground> grounds) {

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
