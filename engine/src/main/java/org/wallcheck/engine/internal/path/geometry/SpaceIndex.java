package org.wallcheck.engine.internal.path.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.model.Point;

/**
 * Finds items by their extent in plan and in height, on a grid of boxes. Building elements are of much the same size,
 * which suits a grid: JTS's R-tree took a fifth of the load path's time.
 */
public final class SpaceIndex<T> {
    /** The least size of a box along x, y and z, in m. */
    private static final double[] LEAST_BOX = {4, 4, 1.5};

    private final List<T> items;
    /** For each item its least x, y and z, then its greatest. */
    private final double[] extents;
    /** For each item the box that holds its least corner, along each axis. */
    private final int[] firstBoxes;

    private final double[] origin = new double[3];
    private final double[] size = LEAST_BOX.clone();
    private final int[] counts = new int[3];
    /** The items of each box lie in {@code entries} from its start to the next box's. */
    private final int[] starts;

    private final int[] entries;

    public SpaceIndex(List<T> items, Function<T, Space> spaceOf) {
        this.items = List.copyOf(items);
        extents = new double[6 * items.size()];
        for (int i = 0; i < items.size(); i++) {
            Space space = spaceOf.apply(items.get(i));
            Envelope plan = space.plan();
            System.arraycopy(
                    new double[] {
                        plan.getMinX(), plan.getMinY(), space.bottom(), plan.getMaxX(), plan.getMaxY(), space.top()
                    },
                    0,
                    extents,
                    6 * i,
                    6);
        }
        layOut();
        firstBoxes = new int[3 * items.size()];
        Arrays.setAll(firstBoxes, i -> box(i % 3, extents[6 * (i / 3) + i % 3]));
        starts = new int[counts[0] * counts[1] * counts[2] + 1];
        visitBoxes((item, box) -> starts[box]++);
        for (int box = 1; box < starts.length; box++) {
            starts[box] += starts[box - 1];
        }
        entries = new int[starts[starts.length - 1]];
        visitBoxes((item, box) -> entries[--starts[box]] = item);
    }

    /** Grows the boxes until there are not many more of them than items, however scattered those are. */
    private void layOut() {
        double[] spans = new double[3];
        for (int axis = 0; axis < 3 && !items.isEmpty(); axis++) {
            origin[axis] = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int at = axis; at < extents.length; at += 6) {
                origin[axis] = Math.min(origin[axis], extents[at]);
                greatest = Math.max(greatest, extents[at + 3]);
            }
            spans[axis] = greatest - origin[axis];
        }
        while ((spans[0] / size[0] + 1) * (spans[1] / size[1] + 1) * (spans[2] / size[2] + 1)
                > 64 + 8.0 * items.size()) {
            Arrays.setAll(size, axis -> 1.3 * size[axis]);
        }
        Arrays.setAll(counts, axis -> (int) (spans[axis] / size[axis]) + 1);
    }

    private interface BoxVisitor {
        void visit(int item, int box);
    }

    private void visitBoxes(BoxVisitor visitor) {
        for (int item = 0; item < items.size(); item++) {
            for (int z = firstBoxes[3 * item + 2]; z <= box(2, extents[6 * item + 5]); z++) {
                for (int y = firstBoxes[3 * item + 1]; y <= box(1, extents[6 * item + 4]); y++) {
                    for (int x = firstBoxes[3 * item]; x <= box(0, extents[6 * item + 3]); x++) {
                        visitor.visit(item, (z * counts[1] + y) * counts[0] + x);
                    }
                }
            }
        }
    }

    private int box(int axis, double value) {
        int box = (int) ((value - origin[axis]) / size[axis]);
        return box < 0 ? 0 : Math.min(box, counts[axis] - 1);
    }

    /** Returns all items box by box. Work in this order finds each item's neighbours still in the processor's cache. */
    public List<T> byPlace() {
        List<T> ordered = new ArrayList<>(items.size());
        boolean[] taken = new boolean[items.size()];
        for (int item : entries) {
            if (!taken[item]) {
                taken[item] = true;
                ordered.add(items.get(item));
            }
        }
        return ordered;
    }

    /** Returns the items within a margin of the plan and between two heights, in the order in which they were given. */
    public List<T> near(Envelope plan, double margin, double bottom, double top) {
        return within(
                plan.getMinX() - margin,
                plan.getMinY() - margin,
                bottom,
                plan.getMaxX() + margin,
                plan.getMaxY() + margin,
                top);
    }

    public List<T> near(Point point, double margin, double bottom, double top) {
        return within(point.x() - margin, point.y() - margin, bottom, point.x() + margin, point.y() + margin, top);
    }

    /** Returns the places in the list of the items within a margin of the plan at height 0, ascending. */
    public int[] numbersNear(Envelope plan, double margin) {
        return numbers(
                plan.getMinX() - margin,
                plan.getMinY() - margin,
                0,
                plan.getMaxX() + margin,
                plan.getMaxY() + margin,
                0);
    }

    private List<T> within(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        int[] found = numbers(minX, minY, minZ, maxX, maxY, maxZ);
        List<T> near = new ArrayList<>(found.length);
        for (int item : found) {
            near.add(items.get(item));
        }
        return near;
    }

    private int[] numbers(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        if (entries.length == 0 || minZ > maxZ) {
            return new int[0];
        }
        int fromX = box(0, minX);
        int fromY = box(1, minY);
        int fromZ = box(2, minZ);
        int toX = box(0, maxX);
        int toY = box(1, maxY);
        int toZ = box(2, maxZ);
        int[] found = new int[16];
        int count = 0;
        for (int z = fromZ; z <= toZ; z++) {
            for (int y = fromY; y <= toY; y++) {
                for (int x = fromX; x <= toX; x++) {
                    int box = (z * counts[1] + y) * counts[0] + x;
                    for (int entry = starts[box]; entry < starts[box + 1]; entry++) {
                        int item = entries[entry];
                        int at = 6 * item;
                        // An item that lies in several boxes is taken from the first of them that is searched.
                        if (extents[at + 2] <= maxZ
                                && extents[at + 5] >= minZ
                                && extents[at] <= maxX
                                && extents[at + 3] >= minX
                                && extents[at + 1] <= maxY
                                && extents[at + 4] >= minY
                                && (x == fromX || x == firstBoxes[3 * item])
                                && (y == fromY || y == firstBoxes[3 * item + 1])
                                && (z == fromZ || z == firstBoxes[3 * item + 2])) {
                            found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                            found[count++] = item;
                        }
                    }
                }
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }
}
