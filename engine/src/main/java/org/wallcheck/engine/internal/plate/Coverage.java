package org.wallcheck.engine.internal.plate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.model.Point;

/** A plate's pieces on its grid: their bending stiffness, and how loads on them come to the nodes. */
final class Coverage {
    /** The empty part of a cut cell keeps this share of the stiffness, so that a mere splinter leaves no node free. */
    private static final double VOID = 1e-7;

    private static final double[] WHOLE_STIFFNESS = Patch.WHOLE.stiffness();
    private static final double[] WHOLE_LOAD = Patch.WHOLE.load();
    private static final Envelope WHOLE_BOUNDS = new Envelope(0, 1, 0, 1);

    final Grid grid;
    final Stiffness bending;

    /** The bounds of the slab within each cell; null where there is none. */
    private final @Nullable Envelope[] filled;

    private final List<List<Share>> shares = new ArrayList<>();

    /** What the splines of one cell take of an even load on one piece. */
    private record Share(int first, double[] load) {}

    Coverage(List<Piece> pieces, Grid grid) {
        this.grid = grid;
        bending = new Stiffness(grid);
        filled = new Envelope[grid.columns() * grid.rows()];
        for (Piece piece : pieces) {
            List<Share> own = new ArrayList<>();
            double rigidity = piece.rigidity() / (grid.size() * grid.size());
            Scan.of(piece.plan(), grid, (column, row, patch) -> own.add(add(column, row, patch, rigidity)));
            shares.add(own);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private Share add(int column, int row, Patch patch, double rigidity) {
        int first = row * grid.width() + column;
        int cell = row * grid.columns() + column;
        if (patch == Patch.WHOLE) {
            filled[cell] = WHOLE_BOUNDS;
            bending.add(first, WHOLE_STIFFNESS, rigidity);
            return new Share(first, WHOLE_LOAD);
        }
        Envelope bounds = new Envelope(patch.left(), patch.right(), patch.bottom(), patch.top());
        Envelope before = filled[cell];
        if (before == null) {
            bending.add(first, WHOLE_STIFFNESS, VOID * rigidity);
        } else {
            bounds.expandToInclude(before);
        }
        filled[cell] = bounds;
        bending.add(first, patch.stiffness(), rigidity);
        return new Share(first, patch.load());
    }

    /** Adds an even load on a piece, in kN/m², to the nodes' forces. */
    void spread(int piece, double load, double[] forces) {
        double onCell = load * grid.size() * grid.size();
        for (Share share : shares.get(piece)) {
            new Probe(share.first, grid.width(), share.load).push(forces, onCell);
        }
    }

    /** Returns the probe at a point. One that is off the slab hangs on a stiff arm from the nearest place on it. */
    Probe probe(Point point) {
        double u = grid.u(point.x(), point.y());
        double v = grid.v(point.x(), point.y());
        int cell = nearestCell(u, v);
        int column = cell % grid.columns();
        int row = cell / grid.columns();
        Envelope bounds = boundsOf(cell);
        double s = Math.max(bounds.getMinX(), Math.min(bounds.getMaxX(), u - column));
        double t = Math.max(bounds.getMinY(), Math.min(bounds.getMaxY(), v - row));
        double[] weights = new double[9];
        for (int i = 0; i < 3; i++) {
            double along = Spline.value(i, s);
            double onArm = along + (u - column - s) * Spline.slope(i, s);
            for (int j = 0; j < 3; j++) {
                weights[3 * j + i] = onArm * Spline.value(j, t) + along * (v - row - t) * Spline.slope(j, t);
            }
        }
        return new Probe(row * grid.width() + column, grid.width(), weights);
    }

    private Envelope boundsOf(int cell) {
        Envelope bounds = filled[cell];
        return bounds == null ? WHOLE_BOUNDS : bounds;
    }

    private int nearestCell(double u, double v) {
        int column = Math.max(0, Math.min(grid.columns() - 1, (int) u));
        int row = Math.max(0, Math.min(grid.rows() - 1, (int) v));
        int nearest = row * grid.columns() + column;
        double least = distance(column, row, u, v);
        for (int reach = 1; reach - 1 < least && reach <= grid.columns() + grid.rows(); reach++) {
            for (int j = Math.max(0, row - reach); j <= Math.min(grid.rows() - 1, row + reach); j++) {
                for (int i = Math.max(0, column - reach); i <= Math.min(grid.columns() - 1, column + reach); i++) {
                    double distance = distance(i, j, u, v);
                    if (distance < least) {
                        least = distance;
                        nearest = j * grid.columns() + i;
                    }
                }
            }
        }
        return nearest;
    }

    private double distance(int column, int row, double u, double v) {
        Envelope bounds = filled[row * grid.columns() + column];
        if (bounds == null) {
            return Double.POSITIVE_INFINITY;
        }
        double across = Math.max(0, Math.max(column + bounds.getMinX() - u, u - column - bounds.getMaxX()));
        double up = Math.max(0, Math.max(row + bounds.getMinY() - v, v - row - bounds.getMaxY()));
        return Math.sqrt(across * across + up * up);
    }
}
