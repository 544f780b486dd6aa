package org.wallcheck.engine.internal.plate;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** The factor of a plate on its springs, by EJML's sparse Cholesky decomposition. */
final class Cholesky {
    private final int[] order;
    private final DMatrixSparseCSC lower;

    private Cholesky(int[] order, DMatrixSparseCSC lower) {
        this.order = order;
        this.lower = lower;
    }

    /** Eliminates the nodes in the given order. */
    static Cholesky of(Stiffness stiffness, Grid grid, int[] order) throws Unsolvable {
        CholeskyUpLooking_DSCC decomposition = new CholeskyUpLooking_DSCC();
        if (!decomposition.decompose(upperTriangle(stiffness, grid, order))) {
            throw new Unsolvable(Unsolvable.Why.TIPS);
        }
        return new Cholesky(order, decomposition.getL());
    }

    private static DMatrixSparseCSC upperTriangle(Stiffness stiffness, Grid grid, int[] order) {
        int reach = Stiffness.REACH;
        int[] ranks = new int[grid.nodes()];
        Arrays.fill(ranks, -1);
        DMatrixSparseCSC upper =
                new DMatrixSparseCSC(order.length, order.length, (2 * reach * (reach + 1) + 1) * order.length);
        for (int rank = 0; rank < order.length; rank++) {
            int node = order[rank];
            ranks[node] = rank;
            int column = node % grid.width();
            int row = node / grid.width();
            int firstOn = Math.max(-reach, -column);
            int lastOn = Math.min(reach, grid.width() - 1 - column);
            for (int up = Math.max(-reach, -row); up <= reach && row + up < grid.height(); up++) {
                for (int on = firstOn; on <= lastOn; on++) {
                    int earlier = ranks[node + up * grid.width() + on];
                    if (earlier >= 0) {
                        upper.nz_rows[upper.nz_length] = earlier;
                        upper.nz_values[upper.nz_length++] = stiffness.get(node, on, up);
                    }
                }
            }
            upper.col_idx[rank + 1] = upper.nz_length;
        }
        return upper;
    }

    /** Returns the nodes' deflections under their forces. */
    double[] solve(double[] forces) {
        double[] values = new double[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            values[rank] = forces[order[rank]];
        }
        TriangularSolver_DSCC.solveL(lower, values);
        TriangularSolver_DSCC.solveTranL(lower, values);
        double[] deflections = new double[forces.length];
        for (int rank = 0; rank < order.length; rank++) {
            deflections[order[rank]] = values[rank];
        }
        return deflections;
    }
}
