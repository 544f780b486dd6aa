package org.wallcheck.engine.internal.path.extract;

import java.util.List;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;

/** Tells a wall's true recesses from those that a slab, a beam or another wall fills. */
final class Sockets {
    private Sockets() {}

    /** Returns the wall with its open recesses only. */
    static Wall without(Parts parts, Wall wall) {
        WallShape shape = wall.shape();
        List<WallShape.Recess> open = shape.recesses().stream()
                .filter(recess -> !isFilled(parts, wall, recess))
                .toList();
        if (open.size() == shape.recesses().size()) {
            return wall;
        }
        WallShape changed = new WallShape(
                shape.axis(),
                shape.thickness(),
                shape.solid(),
                shape.openings(),
                open,
                shape.bounds(),
                shape.cause(),
                shape.volume());
        return new Wall(
                wall.id(),
                changed,
                wall.core(),
                wall.material(),
                wall.system(),
                wall.bearing(),
                wall.external(),
                wall.weight(),
                wall.fireRating(),
                wall.options());
    }

    private static boolean isFilled(Parts parts, Wall wall, WallShape.Recess recess) {
        WallShape shape = wall.shape();
        double station = recess.extent().middle();
        double z = (recess.extent().bottom() + recess.extent().top()) / 2;
        Point point = shape.axis()
                .pointAt(station)
                .plus(
                        shape.axis().directionAt(station).left(),
                        recess.side().sign() * (shape.thickness() - recess.depth()) / 2);
        double gap = parts.gap();
        return (recess.extent().height() <= 2 * Tolerance.FLOOR_ZONE
                        && !parts.deckIndex().near(point, gap, z - gap, z + gap).isEmpty())
                || parts.barIndex().near(point, 0, z, z).stream().anyMatch(bar -> bar.clearance(point) == 0)
                || parts.panelIndex().near(point, 0, z, z).stream()
                        .anyMatch(other -> !other.id().equals(wall.id()) && other.distanceTo(point) <= other.half());
    }
}
