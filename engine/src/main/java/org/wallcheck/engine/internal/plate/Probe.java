package org.wallcheck.engine.internal.plate;

/**
 * A point of the plate, as the weights of nine splines. They read its deflection, and share a force on it.
 *
 * @param first the node of the first spline
 * @param width the number of nodes in a row of the grid
 */
record Probe(int first, int width, double[] weights) {
    double read(double[] nodes) {
        double sum = 0;
        for (int row = 0, node = first; row < 9; row += 3, node += width) {
            sum += weights[row] * nodes[node] + weights[row + 1] * nodes[node + 1] + weights[row + 2] * nodes[node + 2];
        }
        return sum;
    }

    void push(double[] nodes, double force) {
        for (int row = 0, node = first; row < 9; row += 3, node += width) {
            nodes[node] += force * weights[row];
            nodes[node + 1] += force * weights[row + 1];
            nodes[node + 2] += force * weights[row + 2];
        }
    }
}
