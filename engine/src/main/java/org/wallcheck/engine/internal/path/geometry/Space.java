package org.wallcheck.engine.internal.path.geometry;

import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.model.Box;

/** An extent in plan and in height. */
public record Space(Envelope plan, double bottom, double top) {
    public static Space of(Box box) {
        return new Space(new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()), box.minZ(), box.maxZ());
    }
}
