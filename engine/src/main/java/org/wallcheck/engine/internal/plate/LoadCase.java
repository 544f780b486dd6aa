package org.wallcheck.engine.internal.plate;

import org.wallcheck.engine.model.Point;

/** Loads on one plate that act together, downwards. */
public final class LoadCase {
    /** In kN, for each node. */
    final double[] forces;

    private final Coverage coverage;
    private final Springs springs;

    LoadCase(Coverage coverage, Springs springs) {
        this.coverage = coverage;
        this.springs = springs;
        forces = new double[coverage.grid.nodes()];
    }

    /** Adds kN/m² over one of the plate's pieces. */
    public LoadCase area(int piece, double load) {
        if (load != 0) {
            coverage.spread(piece, load, forces);
        }
        return this;
    }

    /** Adds kN at a point. */
    public LoadCase point(Point at, double load) {
        if (load != 0) {
            coverage.probe(at).push(forces, load);
        }
        return this;
    }

    /** Adds kN in all, evenly along a line. */
    public LoadCase line(Point from, Point to, double load) {
        int parts = 1 + (int) (2 * from.distance(to) / coverage.grid.size());
        for (int part = 0; part < parts; part++) {
            point(from.plus(to.minus(from), (part + 0.5) / parts), load / parts);
        }
        return this;
    }

    /** Adds kN straight over one of the plate's springs. */
    public LoadCase overSpring(int spring, double load) {
        if (load != 0) {
            springs.probes[spring].push(forces, load);
        }
        return this;
    }

    /** Adds another case on the same plate. */
    public LoadCase plus(LoadCase other) {
        for (int node = 0; node < forces.length; node++) {
            forces[node] += other.forces[node];
        }
        return this;
    }

    /** Returns the sum, in kN. */
    public double total() {
        double total = 0;
        for (double force : forces) {
            total += force;
        }
        return total;
    }

    /** Returns the factor that makes another case into this one, or NaN if there is none. */
    double multipleOf(LoadCase other) {
        int greatest = 0;
        for (int node = 1; node < forces.length; node++) {
            greatest = Math.abs(other.forces[node]) > Math.abs(other.forces[greatest]) ? node : greatest;
        }
        double factor = forces[greatest] / other.forces[greatest];
        double noise = 1e-12 * Math.abs(forces[greatest]);
        for (int node = 0; node < forces.length; node++) {
            if (!(Math.abs(forces[node] - factor * other.forces[node]) <= noise)) {
                return Double.NaN;
            }
        }
        return factor;
    }

    boolean isEmpty() {
        for (double force : forces) {
            if (force != 0) {
                return false;
            }
        }
        return true;
    }
}
