package org.wallcheck.engine.internal.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.wallcheck.work.Cores;

/** A plate on just those springs that it presses on. It is linear, so its reactions to several actions add up. */
public final class Contact {
    final BitSet touching;

    private final Springs springs;
    private final Cholesky factor;

    private record Multiple(int of, double factor) {
        static final Multiple NOTHING = new Multiple(0, 0);
    }

    Contact(Springs springs, BitSet touching, Cholesky factor) {
        this.springs = springs;
        this.touching = touching;
        this.factor = factor;
    }

    /** Returns each spring's reaction to each of some cases, in kN. */
    public double[][] reactions(List<LoadCase> loads) {
        // Actions are often nothing, or multiples of one another, and then need no solution of their own.
        List<LoadCase> distinct = new ArrayList<>();
        List<Multiple> multiples = new ArrayList<>();
        for (LoadCase load : loads) {
            multiples.add(load.isEmpty() ? Multiple.NOTHING : among(distinct, load));
        }
        List<double[]> solved = Cores.map(distinct, this::reactions);
        double[][] reactions = new double[loads.size()][springs.count];
        for (int load = 0; load < reactions.length; load++) {
            Multiple multiple = multiples.get(load);
            if (multiple.factor != 0) {
                double[] known = solved.get(multiple.of);
                Arrays.setAll(reactions[load], spring -> multiple.factor * known[spring]);
            }
        }
        return reactions;
    }

    /** Returns each spring's reaction, in kN. */
    public double[] reactions(LoadCase load) {
        double[] deflections = factor.solve(load.forces);
        double[] reactions = new double[springs.count];
        for (int i = touching.nextSetBit(0); i >= 0; i = touching.nextSetBit(i + 1)) {
            reactions[i] = springs.stiffness[i] * springs.probes[i].read(deflections);
        }
        return reactions;
    }

    /** Returns a load as a multiple of one of the distinct ones, which it joins if it is of none. */
    private static Multiple among(List<LoadCase> distinct, LoadCase load) {
        for (int known = 0; known < distinct.size(); known++) {
            double factor = load.multipleOf(distinct.get(known));
            if (!Double.isNaN(factor)) {
                return new Multiple(known, factor);
            }
        }
        distinct.add(load);
        return new Multiple(distinct.size() - 1, 1);
    }

    double[] deflections(double[] forces) {
        return factor.solve(forces);
    }
}
