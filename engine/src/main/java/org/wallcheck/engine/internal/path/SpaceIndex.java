package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Point;

/** Finds items by their extent in plan and in height: one R-tree for each band of height. */
final class SpaceIndex<T> {
    private static final double BAND = 3;

    private final TreeMap<Integer, STRtree> bands = new TreeMap<>();

    private record Entry<T>(T item, int number, double bottom, double top) {}

    /** An extent in plan and in height. */
    record Space(Envelope plan, double bottom, double top) {
        static Space of(Box box) {
            return new Space(new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()), box.minZ(), box.maxZ());
        }
    }

    SpaceIndex(List<T> items, Function<T, Space> spaceOf) {
        for (int number = 0; number < items.size(); number++) {
            Space space = spaceOf.apply(items.get(number));
            Entry<T> entry = new Entry<>(items.get(number), number, space.bottom(), space.top());
            for (int band = band(space.bottom()); band <= band(space.top()); band++) {
                bands.computeIfAbsent(band, key -> new STRtree()).insert(space.plan(), entry);
            }
        }
        bands.values().forEach(STRtree::build);
    }

    /** Returns the items within a margin of the plan and between two heights, in the order in which they were given. */
    @SuppressWarnings("unchecked") // JTS's index is untyped, and holds only our entries.
    List<T> near(Envelope plan, double margin, double bottom, double top) {
        if (bands.isEmpty() || bottom > top) {
            return List.of();
        }
        Envelope search = new Envelope(plan);
        search.expandBy(margin);
        List<Entry<T>> found = new ArrayList<>();
        for (STRtree tree : bands.subMap(band(bottom), true, band(top), true).values()) {
            tree.query(search, item -> {
                Entry<T> entry = (Entry<T>) item;
                if (entry.top() >= bottom && entry.bottom() <= top) {
                    found.add(entry);
                }
            });
        }
        found.sort(Comparator.comparingInt(Entry::number));
        List<T> items = new ArrayList<>(found.size());
        for (int i = 0; i < found.size(); i++) {
            if (i == 0 || found.get(i).number() != found.get(i - 1).number()) {
                items.add(found.get(i).item());
            }
        }
        return items;
    }

    List<T> near(Point point, double margin, double bottom, double top) {
        return near(new Envelope(point.x(), point.x(), point.y(), point.y()), margin, bottom, top);
    }

    private static int band(double z) {
        return (int) Math.floor(z / BAND);
    }
}
