package org.wallcheck.engine.internal.path;

import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.result.Load;

/** Load on its way down, as an array with one channel for each thing that must be kept apart. */
final class Flow {
    static final int PERMANENT = 0;
    static final int IMPOSED = 1;
    static final int SNOW = 2;
    /** The part of the imposed load that may be reduced over storeys. */
    static final int REDUCIBLE = 3;
    /** The imposed load times its ψ0. */
    static final int ACCOMPANYING = 4;
    /** A tracer with no weight: load that may be there but is not known. */
    static final int MISSING = 5;
    /** A tracer with no weight: how much of the load came through a slab that cannot span so far. */
    static final int STRAINED = 6;

    static final int CHANNELS = 7;

    private Flow() {}

    static double[] none() {
        return new double[CHANNELS];
    }

    static double[] of(int channel, double value) {
        double[] flow = none();
        flow[channel] = value;
        return flow;
    }

    static void add(double[] into, int at, double[] flow, int from, double factor) {
        // Written out, since the quick compiler does not unroll loops and this is the load path's innermost.
        into[at + PERMANENT] += factor * flow[from + PERMANENT];
        into[at + IMPOSED] += factor * flow[from + IMPOSED];
        into[at + SNOW] += factor * flow[from + SNOW];
        into[at + REDUCIBLE] += factor * flow[from + REDUCIBLE];
        into[at + ACCOMPANYING] += factor * flow[from + ACCOMPANYING];
        into[at + MISSING] += factor * flow[from + MISSING];
        into[at + STRAINED] += factor * flow[from + STRAINED];
    }

    static void add(double[] into, double[] flow, double factor) {
        add(into, 0, flow, 0, factor);
    }

    /** Returns a rough design value, by which stretches of one wall are ranked. */
    static double weigh(double[] flow, int at) {
        return 1.35 * flow[at + PERMANENT] + 1.5 * (flow[at + IMPOSED] + flow[at + SNOW]);
    }

    static Load load(double[] flow, int at) {
        return new Load(flow[at + PERMANENT], flow[at + IMPOSED], flow[at + SNOW]);
    }

    /** Returns the actions, with the reducible imposed load times alpha where it leads. Uplift counts as no load. */
    static Actions actions(double[] flow, int at, double alpha) {
        if (flow[at + PERMANENT] == 0 && flow[at + IMPOSED] == 0 && flow[at + SNOW] == 0) {
            return Actions.ZERO;
        }
        double leading = flow[at + IMPOSED] - (1 - alpha) * flow[at + REDUCIBLE];
        return new Actions(
                Math.max(0, flow[at + PERMANENT]),
                Math.max(0, flow[at + IMPOSED]),
                Math.max(0, leading),
                Math.max(0, flow[at + ACCOMPANYING]),
                Math.max(0, flow[at + SNOW]));
    }

    static double total(double[] flow) {
        return flow[PERMANENT] + flow[IMPOSED] + flow[SNOW];
    }
}
