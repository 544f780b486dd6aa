package org.wallcheck.engine.internal.plate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A plate on just those springs that it presses on. It is linear, so its reactions to several actions add up. */
public final class Contact {
    final BitSet touching;

    private final Springs springs;
    private final Cholesky factor;

    private record Solved(LoadCase load, double[] reactions) {}

    Contact(Springs springs, BitSet touching, Cholesky factor) {
        this.springs = springs;
        this.touching = touching;
        this.factor = factor;
    }

    /** Returns each spring's reaction to each of some cases, in kN. */
    public double[][] reactions(List<LoadCase> loads) {
        List<Solved> solved = new ArrayList<>();
        double[][] reactions = new double[loads.size()][];
        for (int i = 0; i < reactions.length; i++) {
            reactions[i] = reactions(loads.get(i), solved);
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

    /** Actions are often nothing, or multiples of one another, and then need no solution of their own. */
    private double[] reactions(LoadCase load, List<Solved> solved) {
        double[] reactions = new double[springs.count];
        if (load.isEmpty()) {
            return reactions;
        }
        for (Solved known : solved) {
            double multiple = load.multipleOf(known.load);
            if (!Double.isNaN(multiple)) {
                for (int i = 0; i < reactions.length; i++) {
                    reactions[i] = multiple * known.reactions[i];
                }
                return reactions;
            }
        }
        reactions = reactions(load);
        solved.add(new Solved(load, reactions));
        return reactions;
    }

    double[] deflections(double[] forces) {
        return factor.solve(forces);
    }
}
