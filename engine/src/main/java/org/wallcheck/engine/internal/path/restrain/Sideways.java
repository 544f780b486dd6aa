package org.wallcheck.engine.internal.path.restrain;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;

/** How far a wall spans sideways, from where it is held to where it is not. */
final class Sideways {
    /** The greatest span over the thickness, as for a lightly loaded panel in EN 1996-1-1 annex F. */
    private static final double MOST_SLENDER = 20;

    /** In kN/m²: w·L²/t² may be this much, which is 1.5·w·L²/8 on t²/6 at a design flexural strength of 0.15 MPa. */
    private static final double WIND_LIMIT = 133;

    /** A free end reaches this share of a span. */
    private static final double TO_FREE_END = 0.4;

    private final Elevation elevation;
    private final double span;
    private final List<Junctions.Crossing> crossWalls;

    /** Takes the wind on a panel in kN/m², and the cross walls that it can span to, by station. */
    Sideways(Panel panel, double wind, List<Junctions.Crossing> crossWalls) {
        elevation = panel.elevation();
        span = panel.core() * Math.min(MOST_SLENDER, Math.sqrt(WIND_LIMIT / Math.max(wind, Tolerance.EPSILON)))
                + Tolerance.EPSILON;
        this.crossWalls = crossWalls;
    }

    /**
     * Fills the gaps among the columns' values from the nearest, as far as the wall spans.
     *
     * @param before the value of a wall in line that continues this one at its start, if it has one there
     * @param borrow makes a column's own value of a neighbour's
     */
    <T> void spread(@Nullable T[] values, @Nullable T before, @Nullable T after, BiFunction<Integer, T, T> borrow) {
        int first = 0;
        while (first < values.length) {
            int last = first;
            while (last < values.length && values[last] == null) {
                last++;
            }
            T atStart = first > 0 ? values[first - 1] : before;
            T atEnd = last < values.length ? values[last] : after;
            for (int column = first; column < last; column++) {
                double station = elevation.middle(column);
                boolean startNearer = atEnd == null
                        || (atStart != null && station - elevation.edge(first) <= elevation.edge(last) - station);
                T nearest = startNearer ? atStart : atEnd;
                if (nearest != null
                        && reaches(
                                station,
                                atStart == null ? null : elevation.edge(first),
                                atEnd == null ? null : elevation.edge(last))) {
                    values[column] = borrow.apply(column, nearest);
                }
            }
            first = last + 1;
        }
    }

    /** Returns how far it spans between simple supports, in m. */
    double span() {
        return span;
    }

    /** Returns the first of two cross walls that a column spans between, or null. The corners belong to the span. */
    @Nullable
    Panel crossWallBeside(int column) {
        double station = elevation.middle(column);
        for (int i = 1; i < crossWalls.size(); i++) {
            double from = crossWalls.get(i - 1).station();
            double to = crossWalls.get(i).station();
            if (to - from <= span
                    && to - from > Tolerance.CAVITY
                    && station >= from - Tolerance.CELL
                    && station <= to + Tolerance.CELL) {
                return crossWalls.get(i - 1).panel();
            }
        }
        return null;
    }

    /** A place is reached if it lies in a span from a hold to another or to a cross wall, or on a short free end. */
    private boolean reaches(double station, @Nullable Double holdBefore, @Nullable Double holdAfter) {
        double back = holdBefore == null ? Double.POSITIVE_INFINITY : station - holdBefore;
        double ahead = holdAfter == null ? Double.POSITIVE_INFINITY : holdAfter - station;
        double toHold = Math.min(back, ahead);
        for (Junctions.Crossing crossing : crossWalls) {
            double wall = crossing.station();
            back = wall <= station ? Math.min(back, station - wall) : back;
            ahead = wall >= station ? Math.min(ahead, wall - station) : ahead;
        }
        return toHold <= TO_FREE_END * span
                || (toHold <= span && (back + ahead <= span || Math.min(back, ahead) <= Tolerance.CELL));
    }
}
