package org.wallcheck.engine.internal.path.connect;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Part;

/**
 * A pier or an opening: a panel's columns from the first up to, but not including, the last.
 *
 * @param from its first station
 * @param start what an opening's lintel rests on there; null for a pier, and at a free end
 */
public record Run(
        boolean pier,
        int first,
        int last,
        double from,
        double to,
        @Nullable Rest start,
        @Nullable Rest end) {

    /**
     * A lintel's support.
     *
     * @param own whether it is the pier beside the opening, rather than another wall or a column
     * @param bearing the length that there is to rest on, in m
     */
    public record Rest(Part on, boolean own, double bearing) {}

    Run restingOn(@Nullable Rest atStart, @Nullable Rest atEnd) {
        return new Run(pier, first, last, from, to, atStart, atEnd);
    }

    public double length() {
        return to - from;
    }

    public double middle() {
        return (from + to) / 2;
    }

    /** Returns the least of a value over its columns. */
    public double least(IntToDoubleFunction value) {
        double least = Double.POSITIVE_INFINITY;
        for (int column = first; column < last; column++) {
            least = Math.min(least, value.applyAsDouble(column));
        }
        return least;
    }

    public double greatest(IntToDoubleFunction value) {
        return -least(column -> -value.applyAsDouble(column));
    }

    /** Returns world z of an opening's highest point, which is its lintel's underside. */
    public double soffit(Elevation elevation) {
        return greatest(column -> elevation.hasVoid(column) ? elevation.soffit(column) : elevation.foot(column));
    }

    /** Returns the place in a panel's runs of the one at a station, or else of the next or the last. */
    public static int indexAt(List<Run> runs, double station) {
        int index = 0;
        while (index + 1 < runs.size() && station > runs.get(index).to()) {
            index++;
        }
        return index;
    }
}
