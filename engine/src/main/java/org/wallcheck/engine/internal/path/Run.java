package org.wallcheck.engine.internal.path;

import org.jspecify.annotations.Nullable;

/** A stretch of a panel's columns, from the first up to but not including the last: a pier, or an opening. */
final class Run {
    final boolean pier;
    final int first;
    final int last;
    final double from;
    final double to;

    /** For an opening: what its lintel rests on at the start and at the end. */
    final @Nullable Rest[] rests = new Rest[2];
    /** For a pier: its loads, once the panel has passed them on. */
    @Nullable
    PierLoads pierLoads;

    @Nullable
    LintelLoads lintelLoads;

    /**
     * A lintel's support.
     *
     * @param pier of the same panel; null where the node is another wall or a column
     * @param bearing the length that there is to rest on, in m
     */
    record Rest(Node node, @Nullable Run pier, double bearing) {}

    Run(boolean pier, int first, int last, Elevation elevation) {
        this.pier = pier;
        this.first = first;
        this.last = last;
        from = elevation.edges[first];
        to = elevation.edges[last];
    }

    /** Returns the least of its columns' values. */
    double least(double[] values) {
        double least = values[first];
        for (int column = first; column < last; column++) {
            least = values[column] < least ? values[column] : least;
        }
        return least;
    }

    double greatest(double[] values) {
        double greatest = values[first];
        for (int column = first; column < last; column++) {
            greatest = values[column] > greatest ? values[column] : greatest;
        }
        return greatest;
    }

    double length() {
        return to - from;
    }
}
