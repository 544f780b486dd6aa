package org.wallcheck.engine.internal.path.share;

import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.parts.Panel;

/**
 * Keeps, of the load from above that a floor shifts, only what passes from one support to another. The springs of a
 * wall run on over its openings, so within one wall they would move load off the piers onto the lintels, which no real
 * lintel is stiff enough to draw.
 */
final class NetShift {
    private NetShift() {}

    /** Puts a line's net gain of each action where its piers gained, and takes a net loss from where it lost. */
    static void keep(Connections connections, SupportLine line, double[][] shifted) {
        boolean[] overPier = new boolean[line.bins()];
        for (int bin = 0; bin < overPier.length; bin++) {
            overPier[bin] = !(line.support().part() instanceof Panel wall)
                    || connections
                            .of(wall)
                            .runAt(wall.axis().stationOf(line.middleOf(line.first() + bin)))
                            .pier();
        }
        for (double[] row : shifted) {
            double net = 0;
            double onPiers = 0;
            double anywhere = 0;
            for (int bin = line.first(); bin < line.last(); bin++) {
                net += row[bin];
            }
            for (int bin = line.first(); bin < line.last(); bin++) {
                row[bin] = row[bin] * net > 0 ? row[bin] : 0;
                onPiers += overPier[bin - line.first()] ? row[bin] : 0;
                anywhere += row[bin];
            }
            // A wall that lifts loses what stands over its openings too.
            boolean piersAlone = net > 0 && onPiers >= net / 2;
            for (int bin = line.first(); bin < line.last() && anywhere != 0; bin++) {
                row[bin] *= !piersAlone ? net / anywhere : overPier[bin - line.first()] ? net / onPiers : 0;
            }
        }
    }
}
