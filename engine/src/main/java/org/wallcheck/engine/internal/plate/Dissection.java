package org.wallcheck.engine.internal.plate;

import java.util.Arrays;

/**
 * Orders a grid's nodes by nested dissection: a band of nodes cuts a rectangle in two halves that do not touch, and
 * comes after both. That keeps the factor's size near n·log n. The library brings no ordering of its own.
 */
final class Dissection {
    /** A rectangle with no longer side than this, in nodes, is not cut. */
    private static final int SMALLEST = 4;

    private final Grid grid;
    private final Stiffness stiffness;
    private final int[] order;
    private int count;

    private Dissection(Grid grid, Stiffness stiffness) {
        this.grid = grid;
        this.stiffness = stiffness;
        order = new int[grid.nodes()];
    }

    /** Returns the nodes that the plate uses, in the order of their elimination. */
    static int[] of(Grid grid, Stiffness stiffness) {
        Dissection dissection = new Dissection(grid, stiffness);
        dissection.cut(0, grid.width(), 0, grid.height());
        return Arrays.copyOf(dissection.order, dissection.count);
    }

    private void cut(int left, int right, int bottom, int top) {
        int band = Stiffness.REACH;
        if (right - left > SMALLEST && right - left >= top - bottom) {
            int at = (left + right - band) / 2;
            cut(left, at, bottom, top);
            cut(at + band, right, bottom, top);
            list(at, at + band, bottom, top);
        } else if (top - bottom > SMALLEST) {
            int at = (bottom + top - band) / 2;
            cut(left, right, bottom, at);
            cut(left, right, at + band, top);
            list(left, right, at, at + band);
        } else {
            list(left, right, bottom, top);
        }
    }

    private void list(int left, int right, int bottom, int top) {
        for (int row = bottom; row < top; row++) {
            for (int node = row * grid.width() + left; node < row * grid.width() + right; node++) {
                if (stiffness.isUsed(node)) {
                    order[count++] = node;
                }
            }
        }
    }
}
