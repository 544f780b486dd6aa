package org.wallcheck.engine.internal.system.precast;

import org.wallcheck.engine.internal.code.Limits;

/** Where a partition that runs with the span stands, and how planks share its weight: precast notes 3.1.2.2.2. */
enum PartitionCase {
    /** On the middle of a plank. */
    A,
    /** On the joint of two planks. */
    B,
    /** On the floor's free edge. */
    C;

    /**
     * Returns the shares of neighbouring planks. The plank that it stands on has the index 2; in case B the joint lies
     * between 1 and 2, and in case C the edge is before 2.
     *
     * @param ratio the span over a plank's width
     */
    double[] shares(double ratio) {
        int band = Limits.atMost(ratio, 2) ? 0 : Limits.below(ratio, 5) ? 1 : 2;
        double[][] bands =
                switch (this) {
                    case A -> new double[][] {{0, 0, 1, 0}, {0, 0.15, 0.7, 0.15}, {0, 0.25, 0.5, 0.25}};
                    case B -> new double[][] {{0, 0.5, 0.5, 0}, {0.05, 0.45, 0.45, 0.05}, {0.1, 0.4, 0.4, 0.1}};
                    case C -> new double[][] {{0, 0, 1, 0}, {0, 0, 0.9, 0.1}, {0, 0, 0.8, 0.2}};
                };
        return bands[band];
    }
}
