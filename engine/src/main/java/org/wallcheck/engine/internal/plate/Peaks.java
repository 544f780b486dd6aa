package org.wallcheck.engine.internal.plate;

/**
 * Evens out a wall's reaction near its ends. In an elastic plate it grows without bound towards a free end as the grid
 * is refined; a real slab cracks there, and a real wall yields.
 */
public final class Peaks {
    /** The length at each end over which the reaction is averaged, in m. */
    public static final double AVERAGED = 1.0;

    private Peaks() {}

    /** Evens the kN on equal lengths of a wall, in place. A wall under twice that length is evened half by half. */
    public static void even(double[] reactions, double length) {
        int count = reactions.length;
        double parts = Math.min(count / 2.0, count * AVERAGED / length);
        if (parts <= 1) {
            return;
        }
        double[] before = reactions.clone();
        evenEnd(before, reactions, parts, 0, 1);
        evenEnd(before, reactions, parts, count - 1, -1);
    }

    /** The last of the parts may count only in part, so that the result does not jump with the grid. */
    private static void evenEnd(double[] before, double[] after, double parts, int end, int step) {
        double sum = 0;
        for (int i = 0; i < parts; i++) {
            sum += Math.min(1, parts - i) * before[end + step * i];
        }
        for (int i = 0; i < parts; i++) {
            after[end + step * i] += Math.min(1, parts - i) * (sum / parts - before[end + step * i]);
        }
    }
}
