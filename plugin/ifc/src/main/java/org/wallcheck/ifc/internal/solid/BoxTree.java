package org.wallcheck.ifc.internal.solid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A hierarchy of boxes, which keeps booleans on large bodies near linear. The indexes of JTS are for the plane only. */
final class BoxTree<T extends Bounds.Bounded> {
    private static final int LEAF = 24;

    private final Bounds bounds;
    private final List<T> things;
    private final List<BoxTree<T>> halves;

    BoxTree(List<T> things) {
        bounds = Bounds.around(things);
        if (things.size() <= LEAF) {
            this.things = things;
            halves = List.of();
        } else {
            int axis = bounds.longestAxis();
            List<T> sorted = new ArrayList<>(things);
            sorted.sort(Comparator.comparingDouble(thing -> thing.bounds().middle(axis)));
            int half = sorted.size() / 2;
            this.things = List.of();
            halves =
                    List.of(new BoxTree<>(sorted.subList(0, half)), new BoxTree<>(sorted.subList(half, sorted.size())));
        }
    }

    /** Returns what comes within the margin of a box. */
    List<T> near(Bounds box, double margin) {
        List<T> found = new ArrayList<>();
        collect(box, margin, found);
        return found;
    }

    private void collect(Bounds box, double margin, List<T> found) {
        if (bounds.meets(box, margin)) {
            for (int i = 0; i < things.size(); i++) {
                if (things.get(i).bounds().meets(box, margin)) {
                    found.add(things.get(i));
                }
            }
            for (int i = 0; i < halves.size(); i++) {
                halves.get(i).collect(box, margin, found);
            }
        }
    }

    /** Returns at least all that the probing ray from a point may hit. */
    List<T> along(double x, double y, double z) {
        if (halves.isEmpty()) {
            return things;
        }
        List<T> found = new ArrayList<>();
        collect(x, y, z, found);
        return found;
    }

    private void collect(double x, double y, double z, List<T> found) {
        double enters = Math.max(
                (bounds.x0() - x) / Face.RAY_X,
                Math.max((bounds.y0() - y) / Face.RAY_Y, (bounds.z0() - z) / Face.RAY_Z));
        double leaves = Math.min(
                (bounds.x1() - x) / Face.RAY_X,
                Math.min((bounds.y1() - y) / Face.RAY_Y, (bounds.z1() - z) / Face.RAY_Z));
        if (leaves + Tolerances.FLAT >= Math.max(enters, 0)) {
            found.addAll(things);
            for (BoxTree<T> half : halves) {
                half.collect(x, y, z, found);
            }
        }
    }
}
