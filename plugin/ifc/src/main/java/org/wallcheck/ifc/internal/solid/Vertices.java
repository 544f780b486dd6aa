package org.wallcheck.ifc.internal.solid;

import java.util.Arrays;

/** Numbers points, giving those in one cell of a grid the same number. */
final class Vertices {
    private final double perMetre;
    private final int[] table;
    private final long[] cells;
    private final double[] points;
    private int count;

    /** @param capacity how many points there can be at most */
    Vertices(int capacity, double grid) {
        perMetre = 1 / grid;
        table = new int[Integer.highestOneBit(capacity + capacity / 2 + 1) * 2];
        cells = new long[3 * capacity];
        points = new double[3 * capacity];
    }

    int number(double[] ring, int offset) {
        long x = cell(ring[offset]);
        long y = cell(ring[offset + 1]);
        long z = cell(ring[offset + 2]);
        long hash = ((x * 0x9e3779b97f4a7c15L + y) * 0xbf58476d1ce4e5b9L + z) * 0x94d049bb133111ebL;
        int slot = (int) (hash >>> 33) & (table.length - 1);
        while (table[slot] != 0) {
            int known = 3 * (table[slot] - 1);
            if (cells[known] == x && cells[known + 1] == y && cells[known + 2] == z) {
                return table[slot] - 1;
            }
            slot = (slot + 1) & (table.length - 1);
        }
        cells[3 * count] = x;
        cells[3 * count + 1] = y;
        cells[3 * count + 2] = z;
        System.arraycopy(ring, offset, points, 3 * count, 3);
        table[slot] = ++count;
        return count - 1;
    }

    double[] points() {
        return Arrays.copyOf(points, 3 * count);
    }

    // The grid is shifted so that round figures fall amid a cell and not between two.
    private long cell(double coordinate) {
        double shifted = coordinate * perMetre + 0.371;
        long whole = (long) shifted;
        return shifted < whole ? whole - 1 : whole;
    }
}
