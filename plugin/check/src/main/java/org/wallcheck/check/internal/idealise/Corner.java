package org.wallcheck.check.internal.idealise;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.wallcheck.engine.model.Point;

/** A point in plan on the grid where corners are matched. Its coordinates are whole numbers of steps. */
record Corner(double x, double y) {
    /** Steps to the metre. */
    static final double GRID = 1e5;

    /** A corner this many steps from an edge lies on it. */
    static final double ON_EDGE = 2.5;

    static Corner of(Point point) {
        return nearest(point.x() * GRID, point.y() * GRID);
    }

    static Corner nearest(double x, double y) {
        return new Corner((double) Math.round(x), (double) Math.round(y));
    }

    Coordinate coordinate() {
        return new Coordinate(x / GRID, y / GRID);
    }

    // The generated methods are slow to link and to run.
    @Override
    public int hashCode() {
        return 1_000_003 * (int) x + (int) y;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Corner corner && corner.x == x && corner.y == y;
    }
}
