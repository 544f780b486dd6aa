package org.wallcheck.engine.internal.path.actions;

import java.util.Arrays;

/** A row of flows, such as one for each column of a wall. */
public final class Flows {
    final double[] amounts;

    Flows(double[] amounts) {
        this.amounts = amounts;
    }

    /** Returns a row in which each is the same flow times its own factor. */
    public static Flows of(Flow flow, double[] factors) {
        double[] amounts = new double[factors.length * Action.COUNT];
        for (int place = 0; place < factors.length; place++) {
            for (int i = 0; i < Action.COUNT; i++) {
                amounts[place * Action.COUNT + i] = factors[place] * flow.amounts[i];
            }
        }
        return new Flows(amounts);
    }

    public int size() {
        return amounts.length / Action.COUNT;
    }

    public Flow get(int place) {
        return new Flow(Arrays.copyOfRange(amounts, place * Action.COUNT, (place + 1) * Action.COUNT));
    }

    public Flow sum() {
        double[] sum = new double[Action.COUNT];
        for (int at = 0; at < amounts.length; at += sum.length) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += amounts[at + i];
            }
        }
        return new Flow(sum);
    }
}
