package org.wallcheck.engine.internal.path;

import org.wallcheck.engine.result.Load;

/** A node's load by the storey that it arises in. A share of the load takes the same share of every storey's. */
final class Origins {
    /** A row holds the floors' permanent, imposed and snow load, and then the walls' weight. */
    static final int WALLS = 3;

    private static final int WIDTH = WALLS + 1;
    private static final double[] EMPTY = {};

    /** A row for each storey from the lowest up. */
    private double[] rows = EMPTY;

    private int lowest;

    int lowest() {
        return lowest;
    }

    /** Returns one less than the lowest if there is no load. */
    int highest() {
        return lowest + rows.length / WIDTH - 1;
    }

    double get(int storey, int action) {
        return rows[WIDTH * (storey - lowest) + action];
    }

    Load floors(int storey) {
        return Flow.load(rows, WIDTH * (storey - lowest));
    }

    void addFloor(int storey, double[] flow, double factor) {
        int row = include(storey, storey);
        for (int action = 0; action < WALLS; action++) {
            rows[row + action] += factor * flow[action];
        }
    }

    void addWall(int storey, double weight) {
        int row = include(storey, storey);
        rows[row + WALLS] += weight;
    }

    /** Adds the part of another node's load that this flow is. */
    void addShare(Origins source, double[] flow) {
        double[] given = source.rows;
        if (given.length == 0) {
            return;
        }
        double[] total = new double[WALLS];
        for (int row = 0; row < given.length; row += WIDTH) {
            for (int i = 0; i < WIDTH; i++) {
                total[i == WALLS ? Flow.PERMANENT : i] += given[row + i];
            }
        }
        int first = include(source.lowest, source.highest());
        for (int row = 0; row < given.length; row += WIDTH) {
            for (int i = 0; i < WIDTH; i++) {
                int action = i == WALLS ? Flow.PERMANENT : i;
                rows[first + row + i] +=
                        Math.abs(total[action]) < 1e-12 ? 0 : given[row + i] * flow[action] / total[action];
            }
        }
    }

    /** Makes rows for these storeys, and returns where the first one's starts. */
    private int include(int from, int to) {
        if (rows.length == 0) {
            lowest = from;
        }
        if (from < lowest || to > highest()) {
            int least = Math.min(from, lowest);
            double[] more = new double[WIDTH * (Math.max(to, highest()) - least + 1)];
            System.arraycopy(rows, 0, more, WIDTH * (lowest - least), rows.length);
            rows = more;
            lowest = least;
        }
        return WIDTH * (from - lowest);
    }
}
