package org.wallcheck.engine.internal.path.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/** Counts and orders that rounding noise in the model cannot change. */
public final class Rounding {
    private Rounding() {}

    /** Returns how many equal parts of at most this size a length takes. */
    public static int parts(double length, double size) {
        return Math.max(1, (int) Math.ceil(length / size - 0.01));
    }

    public static double clamp(double value, double least, double greatest) {
        return value < least ? least : value > greatest ? greatest : value;
    }

    /** Returns the items in the order of a key, which is asked for once each. Equal ones keep their order. */
    public static <T> List<T> sorted(List<T> items, ToLongFunction<T> key) {
        Map<Long, List<T>> ranks = new HashMap<>();
        for (T item : items) {
            ranks.computeIfAbsent(key.applyAsLong(item), rank -> new ArrayList<>())
                    .add(item);
        }
        List<T> sorted = new ArrayList<>(items.size());
        new TreeMap<>(ranks).values().forEach(sorted::addAll);
        return sorted;
    }

    /** Returns a length in whole cm, so that elements drawn level sort as equal. */
    public static long rank(double metres) {
        return Math.round(100 * metres + 0.25);
    }
}
