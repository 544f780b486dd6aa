package org.wallcheck.check.internal.mapping;

import org.locationtech.jts.geom.Geometry;
import org.wallcheck.check.internal.idealise.Shapes;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.Mesh;

/** Tells which kind of structure a body of no stated kind is shaped like. Sizes are in m. */
final class Likeness {
    private static final double THINNEST = 0.07;
    private static final double THICKEST = 0.6;
    private static final double STOREY_HIGH = 2;
    private static final double LEAST_SPAN = 1.5;
    private static final double LEAST_FLOOR = 3;

    /** A sheet is at least this many times as wide as it is thick, and a bar as long. */
    private static final double SLENDER = 4;

    private Likeness() {}

    /** Returns whether a body is a sheet that lies level or pitched and is large enough for a floor. */
    static boolean isDeck(Mesh mesh, double volume) {
        Geometry plan = Shapes.footprint(mesh);
        return plan.getArea() >= LEAST_FLOOR
                && volume / plan.getArea() <= THICKEST
                && plan.getArea() / plan.getLength() > THICKEST / 2;
    }

    /** Returns OTHER for what is only a weight. Where the material is unknown, the shape must be plainer. */
    static IfcElement.Kind of(BarShape body, Family family) {
        boolean known = family.structural() || family.framed();
        if (!known && !family.unknown()) {
            return IfcElement.Kind.OTHER;
        }
        double length = body.start().distance(body.end());
        double width = body.width();
        double depth = body.depth();
        double filled = body.volume() / (length * width * depth);
        if (depth <= THICKEST
                && depth >= THINNEST
                && width >= Math.max(1, SLENDER * depth)
                && length * width >= LEAST_FLOOR
                && filled > 0.3) {
            return IfcElement.Kind.SLAB;
        }
        if (width > THICKEST) {
            return IfcElement.Kind.OTHER;
        }
        if (depth >= STOREY_HIGH && length < Math.max(THICKEST, SLENDER * width) && length <= 1 && width >= THINNEST) {
            return filled > (known ? 0.05 : 0.6) ? IfcElement.Kind.COLUMN : IfcElement.Kind.OTHER;
        }
        if (depth >= (family.mineral() ? 1 : STOREY_HIGH)
                && width >= THINNEST
                && length >= SLENDER * width
                && filled > 0.4) {
            return IfcElement.Kind.WALL;
        }
        boolean bar =
                length >= Math.max(LEAST_SPAN, SLENDER * Math.max(width, depth)) && depth >= 0.1 && width >= 0.035;
        return bar && filled > (known && depth <= THICKEST ? 0.03 : 0.15)
                ? IfcElement.Kind.BEAM
                : IfcElement.Kind.OTHER;
    }
}
