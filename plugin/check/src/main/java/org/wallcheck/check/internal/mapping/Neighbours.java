package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.wallcheck.engine.model.Box;
import org.wallcheck.work.Cancellation;

/** Finds the things of a list that lie near a place in plan, always in the list's order. */
final class Neighbours<T> {
    private final List<T> all;
    private final Function<T, Box> boxOf;
    private final STRtree tree = new STRtree();

    Neighbours(List<T> all, Function<T, Box> boxOf) {
        this.all = all;
        this.boxOf = boxOf;
        for (int i = 0; i < all.size(); i++) {
            tree.insert(plan(boxOf.apply(all.get(i))), i);
        }
        tree.build();
    }

    /** Returns those whose bounds come within a margin, in m, of a box in plan. */
    List<T> near(Box box, double margin) {
        return numbersNear(box, margin).mapToObj(all::get).toList();
    }

    /** Divides all into groups, in which each is joined to another within the margin. */
    List<List<T>> groups(double margin, BiPredicate<T, T> joined) {
        boolean[] seen = new boolean[all.size()];
        List<List<T>> groups = new ArrayList<>();
        for (int first = 0; first < all.size(); first++) {
            if (!seen[first]) {
                seen[first] = true;
                List<T> group = new ArrayList<>(List.of(all.get(first)));
                for (int next = 0; next < group.size(); next++) {
                    Cancellation.checkpoint();
                    T member = group.get(next);
                    numbersNear(boxOf.apply(member), margin)
                            .filter(other -> !seen[other] && joined.test(member, all.get(other)))
                            .forEach(other -> {
                                seen[other] = true;
                                group.add(all.get(other));
                            });
                }
                groups.add(group);
            }
        }
        return groups;
    }

    private IntStream numbersNear(Box box, double margin) {
        Envelope around = plan(box);
        around.expandBy(margin);
        List<?> found = tree.query(around);
        return found.stream().mapToInt(Integer.class::cast).sorted();
    }

    private static Envelope plan(Box box) {
        return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
    }
}
