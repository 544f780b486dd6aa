package org.wallcheck.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A wall as an axis, a thickness and an elevation, in m.
 *
 * @param axis the middle of the whole thickness
 * @param solid the material in elevation, ordered by station and then upwards; what is missing is an opening
 * @param openings the openings that the model names, which lend their GlobalId to the lintel over them
 * @param cause why the body is not really a wall of this shape; such a wall carries and weighs but never passes
 */
public record WallShape(
        Axis axis,
        double thickness,
        List<Trapezoid> solid,
        List<NamedOpening> openings,
        List<Recess> recesses,
        Box bounds,
        @Nullable Cause cause,
        double volume) {

    /** Takes the doubt in the caller's own words. */
    public WallShape(
            Axis axis,
            double thickness,
            List<Trapezoid> solid,
            List<NamedOpening> openings,
            List<Recess> recesses,
            Box bounds,
            double volume,
            @Nullable String doubt) {
        this(axis, thickness, solid, openings, recesses, bounds, doubt == null ? null : Cause.given(doubt), volume);
    }

    /** Returns the cause in English. */
    public @Nullable String doubt() {
        return cause == null ? null : cause.text();
    }

    /** A piece of elevation with upright sides. Pieces over one another share their from and to. */
    public record Trapezoid(double from, double to, double bottomFrom, double bottomTo, double topFrom, double topTo) {
        public double bottomAt(double station) {
            return bottomFrom + (bottomTo - bottomFrom) * (station - from) / (to - from);
        }

        public double topAt(double station) {
            return topFrom + (topTo - topFrom) * (station - from) / (to - from);
        }

        public double area() {
            return (to - from) * (topFrom + topTo - bottomFrom - bottomTo) / 2;
        }
    }

    /** An opening element and where it lies in the elevation. */
    public record NamedOpening(String guid, Extent extent) {}

    /** A niche or chase: it is cut into one face to a depth and does not go through. */
    public record Recess(Extent extent, Side side, double depth) {}

    /** Returns the elevation's area net of openings, in m². */
    public double area() {
        double area = 0;
        for (Trapezoid piece : solid) {
            area += piece.area();
        }
        return area;
    }
}
