package org.wallcheck.engine.internal.path.actions;

import org.wallcheck.engine.result.Load;

/** A load by the storey that it arises in. A share of the load takes the same share of every storey's. */
public final class Origins {
    public static final Origins NONE = new Origins(0, new double[0]);

    // A storey's row holds the floors' permanent, imposed and snow load, and then the walls' weight.
    private static final int PERMANENT = 0;
    private static final int IMPOSED = 1;
    private static final int SNOW = 2;
    private static final int WALLS = 3;
    private static final int WIDTH = 4;

    private final int lowest;
    private final double[] rows;

    private Origins(int lowest, double[] rows) {
        this.lowest = lowest;
        this.rows = rows;
    }

    public static Origins ofFloor(int storey, Flow load) {
        return new Origins(storey, new double[] {load.permanent(), load.get(Action.IMPOSED), load.get(Action.SNOW), 0});
    }

    public static Origins ofWall(int storey, double weight) {
        return new Origins(storey, new double[] {0, 0, 0, weight});
    }

    public int lowest() {
        return lowest;
    }

    /** Returns one less than the lowest if there is no load. */
    public int highest() {
        return lowest + rows.length / WIDTH - 1;
    }

    public Load floors(int storey) {
        int at = WIDTH * (storey - lowest);
        return new Load(rows[at + PERMANENT], rows[at + IMPOSED], rows[at + SNOW]);
    }

    public double walls(int storey) {
        return rows[WIDTH * (storey - lowest) + WALLS];
    }

    public Origins plus(Origins other) {
        if (rows.length == 0 || other.rows.length == 0) {
            return rows.length == 0 ? other : this;
        }
        int least = Math.min(lowest, other.lowest);
        double[] sum = new double[WIDTH * (Math.max(highest(), other.highest()) - least + 1)];
        System.arraycopy(rows, 0, sum, WIDTH * (lowest - least), rows.length);
        for (int i = 0; i < other.rows.length; i++) {
            sum[WIDTH * (other.lowest - least) + i] += other.rows[i];
        }
        return new Origins(least, sum);
    }

    /** Returns the origins of a part of this load. */
    public Origins share(Flow part) {
        double[] whole = new double[WIDTH];
        for (int i = 0; i < rows.length; i++) {
            whole[i % WIDTH] += rows[i];
        }
        double permanent = ratio(part.permanent(), whole[PERMANENT] + whole[WALLS]);
        double[] factors = {
            permanent,
            ratio(part.get(Action.IMPOSED), whole[IMPOSED]),
            ratio(part.get(Action.SNOW), whole[SNOW]),
            permanent
        };
        double[] shared = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            shared[i] = rows[i] * factors[i % WIDTH];
        }
        return new Origins(lowest, shared);
    }

    private static double ratio(double part, double whole) {
        return Math.abs(whole) < 1e-12 ? 0 : part / whole;
    }
}
