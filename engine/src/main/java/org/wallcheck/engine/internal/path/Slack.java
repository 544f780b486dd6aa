package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.locationtech.jts.geom.GeometryFactory;
import org.wallcheck.engine.model.Point;

/** The load path's tolerances and thresholds, in m. The one that users set is the design basis's gap. */
final class Slack {
    /** Widest column of a wall's elevation. */
    static final double CELL = 0.3;
    /** The depth of a floor: walls in line bridge this much, and an otherwise unsupported slab reaches down as far. */
    static final double FLOOR_ZONE = 0.5;
    /** A wall may start this far above its slab, on a screed that is not modelled. */
    static final double SCREED = 0.3;
    /** A wall lower than this is a parapet, a sill or a foundation wall rather than a storey's wall. */
    static final double LOW_WALL = 1.6;
    /** Leaves and claddings this close to a wall's face are tied to it. */
    static final double CAVITY = 0.35;
    /** A hole no wider than this needs no lintel. */
    static final double PENETRATION = 0.35;
    /** Wall narrower than this is a nib or a mullion, not a pier. */
    static final double NIB = 0.1;
    /** The length over which a beam or a lintel bears on a wall that runs on under it. */
    static final double BEARING = 0.3;
    /** A slab may overhang its supports by this much before it is held to be poorly supported. */
    static final double OVERHANG = 2.0;
    /** A slab further than this from every support is poorly supported. */
    static final double REACH = 5.0;
    /** The sine of the greatest angle at which two elements are parallel: 15 degrees. */
    static final double PARALLEL = 0.26;
    /** Rounding, so that a drawn dimension that equals a threshold falls on the same side wherever the site lies. */
    static final double EPSILON = 1e-4;

    static final GeometryFactory FACTORY = new GeometryFactory();

    private Slack() {}

    static boolean parallel(Point a, Point b) {
        return Math.abs(a.cross(b)) < PARALLEL;
    }

    /** Returns how many equal parts of at most this size a length takes. */
    static int parts(double length, double size) {
        return Math.max(1, (int) Math.ceil(length / size - 0.01));
    }

    static double clamp(double value, double least, double greatest) {
        return value < least ? least : value > greatest ? greatest : value;
    }

    /** Returns the items in the order of a key, which is asked for once each. Equal ones keep their order. */
    static <T> List<T> sorted(List<T> items, ToLongFunction<T> key) {
        Map<Long, List<T>> ranks = new HashMap<>();
        for (T item : items) {
            ranks.computeIfAbsent(key.applyAsLong(item), rank -> new ArrayList<>())
                    .add(item);
        }
        List<T> sorted = new ArrayList<>(items.size());
        new TreeMap<>(ranks).values().forEach(sorted::addAll);
        return sorted;
    }

    /** Returns a height in whole cm, so that elements drawn level sort as equal whatever their rounding noise. */
    static long rank(double z) {
        return Math.round(100 * z + 0.25);
    }
}
