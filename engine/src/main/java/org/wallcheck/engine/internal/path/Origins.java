package org.wallcheck.engine.internal.path;

import java.util.Map;
import java.util.TreeMap;

/** A node's load by the storey that it arises in. A share of the load takes the same share of every storey's. */
final class Origins {
    /** A row holds the floors' permanent, imposed and snow load, and then the walls' weight. */
    static final int WALLS = 3;

    final TreeMap<Integer, double[]> rows = new TreeMap<>();

    void addFloor(int storey, double[] flow, double factor) {
        double[] row = row(storey);
        for (int action = 0; action < WALLS; action++) {
            row[action] += factor * flow[action];
        }
    }

    void addWall(int storey, double weight) {
        row(storey)[WALLS] += weight;
    }

    /** Adds the part of another node's load that this flow is. */
    void addShare(Origins source, double[] flow) {
        double[] total = new double[WALLS + 1];
        for (double[] row : source.rows.values()) {
            for (int i = 0; i <= WALLS; i++) {
                total[i % WALLS] += row[i];
            }
        }
        for (Map.Entry<Integer, double[]> entry : source.rows.entrySet()) {
            double[] row = row(entry.getKey());
            for (int i = 0; i <= WALLS; i++) {
                int action = i % WALLS;
                row[i] += Math.abs(total[action]) < 1e-12 ? 0 : entry.getValue()[i] * flow[action] / total[action];
            }
        }
    }

    private double[] row(int storey) {
        return rows.computeIfAbsent(storey, key -> new double[WALLS + 1]);
    }
}
