package org.wallcheck.engine.internal.path.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gathers numbered items into groups, pair by pair. */
public final class Groups {
    private final int[] leaders;

    public Groups(int count) {
        leaders = IntStream.range(0, count).toArray();
    }

    public void join(int one, int other) {
        int a = leaderOf(one);
        int b = leaderOf(other);
        leaders[Math.max(a, b)] = Math.min(a, b);
    }

    /** Returns the groups of a list that is in the order of the numbers. */
    public <T> List<List<T>> of(List<T> items) {
        Map<Integer, List<T>> groups = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            groups.computeIfAbsent(leaderOf(i), leader -> new ArrayList<>()).add(items.get(i));
        }
        return List.copyOf(groups.values());
    }

    private int leaderOf(int item) {
        int at = item;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }
}
