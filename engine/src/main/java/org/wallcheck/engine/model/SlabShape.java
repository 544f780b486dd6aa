package org.wallcheck.engine.model;

import java.util.List;
import org.locationtech.jts.geom.Polygon;

/**
 * A slab, roof or stair as one or more plane plates, with the bounds and volume of its real body.
 *
 * @param treads a stair's steps and landings, from the lowest up; empty if they are not known
 */
public record SlabShape(List<Plate> plates, Box bounds, double volume, List<Tread> treads) {

    /** Takes a shape without treads. */
    public SlabShape(List<Plate> plates, Box bounds, double volume) {
        this(plates, bounds, volume, List.of());
    }

    /** A step or a landing, with the level of its top in m. */
    public record Tread(Polygon plan, double level) {}

    /**
     * A plane piece of slab, in m.
     *
     * @param plan its outline and holes, seen from above
     * @param origin a point in plan where the underside is at {@code level}
     * @param slope the underside's rise for each m along x and along y
     * @param depth from underside to top, measured upright
     */
    public record Plate(Polygon plan, Point origin, double level, Point slope, double depth) {
        public double bottomAt(Point point) {
            return level + slope.x() * (point.x() - origin.x()) + slope.y() * (point.y() - origin.y());
        }

        public double topAt(Point point) {
            return bottomAt(point) + depth;
        }

        /** Returns the pitch in degrees. */
        public double pitch() {
            return Math.toDegrees(Math.atan(slope.length()));
        }
    }

    /** Returns the plan area net of holes, in m². */
    public double area() {
        double area = 0;
        for (Plate plate : plates) {
            area += plate.plan().getArea();
        }
        return area;
    }
}
