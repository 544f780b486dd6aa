package org.wallcheck.check.internal.design;

import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.WallResult;

/**
 * What goes into walls, net of openings and without waste.
 *
 * @param masonry m³ of units and mortar
 * @param concrete m³
 * @param steel kg
 */
record Quantities(double blocks, double masonry, double concrete, double steel) {
    static final Quantities NONE = new Quantities(0, 0, 0, 0);

    /** A system of blocks reports its own. Any other wall is solid over its core. */
    static Quantities of(WallResult result) {
        Wall wall = result.wall();
        if (wall == null || result.system() == null) {
            return NONE;
        }
        double core = wall.shape().area() * wall.core().thickness();
        boolean masonry = result.system().equals("masonry");
        return new Quantities(
                figure(result, "blocks", 0),
                masonry ? core : 0,
                figure(result, "concrete", masonry ? 0 : core),
                figure(result, "steel", 0));
    }

    Quantities plus(Quantities other) {
        return new Quantities(
                blocks + other.blocks, masonry + other.masonry, concrete + other.concrete, steel + other.steel);
    }

    private static double figure(WallResult result, String id, double otherwise) {
        return result.figures().stream()
                .filter(figure -> figure.id().equals(id))
                .mapToDouble(Figure::value)
                .findFirst()
                .orElse(otherwise);
    }
}
