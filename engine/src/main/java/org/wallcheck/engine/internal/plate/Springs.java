package org.wallcheck.engine.internal.plate;

import java.util.BitSet;
import java.util.List;
import org.wallcheck.engine.model.Point;

/** A plate's props as point springs: one for a column, and two at Gauss's points for each cell's length of a line. */
final class Springs {
    /** From the middle of a length to its two Gauss points, in lengths. */
    private static final double GAUSS = 0.5 / Math.sqrt(3);
    /** Springs that lie within about this distance of one line, in m, cannot keep a plate from tipping. */
    private static final double IN_LINE = 0.02;

    final int count;
    /** The number of each prop's first spring, and last the count. */
    final int[] firsts;

    final Point[] places;
    final Probe[] probes;
    /** In kN/m. */
    final double[] stiffness;

    Springs(List<Prop> props, Coverage coverage) {
        firsts = new int[props.size() + 1];
        for (int i = 0; i < props.size(); i++) {
            double length = props.get(i).length();
            int lengths = Math.max(1, (int) Math.ceil(length / coverage.grid.size() - 0.0137));
            firsts[i + 1] = firsts[i] + (length < 1e-6 ? 1 : 2 * lengths);
        }
        count = firsts[props.size()];
        places = new Point[count];
        probes = new Probe[count];
        stiffness = new double[count];
        for (int i = 0; i < props.size(); i++) {
            Prop prop = props.get(i);
            int own = firsts[i + 1] - firsts[i];
            int parts = prop.stiffness().size();
            for (int k = 0; k < own; k++) {
                int pair = k / 2;
                double share = own == 1 ? 0.5 : (pair + 0.5 + (k % 2 == 0 ? -GAUSS : GAUSS)) * 2 / own;
                int spring = firsts[i] + k;
                places[spring] = prop.at(share);
                probes[spring] = coverage.probe(places[spring]);
                stiffness[spring] = prop.stiffness().get((int) (share * parts)) * parts / own;
            }
        }
    }

    /** Returns whether some springs are spread both ways, by the lesser principal moment of their places. */
    boolean areSpread(BitSet some) {
        int number = some.cardinality();
        if (number < 3) {
            return false;
        }
        Point near = places[some.nextSetBit(0)];
        double x = 0;
        double y = 0;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int i = some.nextSetBit(0); i >= 0; i = some.nextSetBit(i + 1)) {
            Point offset = places[i].minus(near);
            x += offset.x() / number;
            y += offset.y() / number;
            xx += offset.x() * offset.x() / number;
            yy += offset.y() * offset.y() / number;
            xy += offset.x() * offset.y() / number;
        }
        xx -= x * x;
        yy -= y * y;
        xy -= x * y;
        return (xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy) > IN_LINE * IN_LINE;
    }
}
