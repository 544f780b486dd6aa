package org.wallcheck.engine.internal.plate;

/** A symmetric matrix on a grid's nodes, in which each node is tied to those within two steps of it each way. */
final class Stiffness {
    static final int REACH = 2;
    private static final int SIDE = 2 * REACH + 1;
    private static final int NEIGHBOURS = SIDE * SIDE;
    private static final int SELF = NEIGHBOURS / 2;

    /** For each pair of a cell's splines, where its entry lies from that of the cell's first node. */
    private final int[] places;

    private final double[] entries;

    Stiffness(Grid grid) {
        entries = new double[NEIGHBOURS * grid.nodes()];
        places = new int[81];
        for (int a = 0; a < 9; a++) {
            for (int b = 0; b < 9; b++) {
                places[9 * a + b] = NEIGHBOURS * grid.node(0, a) + SELF + SIDE * (b / 3 - a / 3) + b % 3 - a % 3;
            }
        }
    }

    Stiffness(Stiffness other) {
        entries = other.entries.clone();
        places = other.places;
    }

    /** Adds a cell's nine rows of nine, given the node of its first spline. */
    void add(int first, double[] cell, double factor) {
        int base = NEIGHBOURS * first;
        for (int i = 0; i < 81; i++) {
            entries[base + places[i]] += factor * cell[i];
        }
    }

    /** Adds a spring, in kN/m. */
    void add(Probe probe, double stiffness) {
        int base = NEIGHBOURS * probe.first();
        double[] weights = probe.weights();
        for (int a = 0; a < 9; a++) {
            double row = stiffness * weights[a];
            for (int b = 0; b < 9; b++) {
                entries[base + places[9 * a + b]] += row * weights[b];
            }
        }
    }

    /** Returns the entry between a node and the one so many columns and rows on. */
    double get(int node, int columns, int rows) {
        return entries[NEIGHBOURS * node + SELF + SIDE * rows + columns];
    }

    boolean isUsed(int node) {
        return get(node, 0, 0) > 0;
    }
}
