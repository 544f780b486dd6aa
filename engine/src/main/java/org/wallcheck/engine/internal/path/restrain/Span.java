package org.wallcheck.engine.internal.path.restrain;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.geometry.Tolerance;

/**
 * The clear height of one column of a wall, through as many storeys as have no hold between them.
 *
 * @param bottom world z
 * @param hold what holds its top; null for a cantilever
 * @param lightWall the height of a light wall that stands on a cantilever's head and hands half its wind to it
 */
public record Span(double bottom, double top, @Nullable Hold hold, double lightWall) {

    public double height() {
        return Math.max(Tolerance.NIB, top - bottom);
    }

    public Pier.Head head() {
        return hold == null ? Pier.Head.FREE : hold.head();
    }

    Span from(double level) {
        return new Span(level, top, hold, lightWall);
    }
}
