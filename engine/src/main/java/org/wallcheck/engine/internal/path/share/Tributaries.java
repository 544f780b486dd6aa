package org.wallcheck.engine.internal.path.share;

import java.util.List;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.model.Point;

/**
 * A deck's area divided among its supports by the hand method.
 *
 * @param areas in the order of the supports
 * @param outlines one for each part that takes some area
 * @param onGround m² that lie on the soil
 */
public record Tributaries(List<TributaryArea> areas, List<Drawn> outlines, double onGround) {

    /** The m² that one part takes, with a convex outline around them. */
    public record Drawn(Part part, double area, List<Point> outline) {}
}
