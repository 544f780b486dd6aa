package org.wallcheck.engine.internal.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wallcheck.engine.model.Point;
import org.wallcheck.work.Cores;

/**
 * Places a free load for the greatest reaction on each stretch of a prop, EN 1991-1-1 6.2.1(1). By Maxwell's theorem,
 * raising the stretch's springs by 1 bends the plate into that reaction's influence surface. Influence dies out within a
 * few spans, so stretches that lie far apart are raised together, and the work does not grow with their number.
 */
final class Patterns {
    /** The longest stretch, in m. */
    private static final double STRETCH = 6;
    /** Stretches are raised together if their middles are so many spans apart. */
    private static final double SPANS_APART = 4.5;
    /** The least span that is reckoned with, in m. */
    private static final double LEAST_SPAN = 4;

    private final Grid grid;
    private final Springs springs;
    private final List<Stretch> stretches = new ArrayList<>();
    /** In cells. */
    private final double apart;

    /** Some springs in a row, with their middle on the grid of nodes. */
    private record Stretch(int first, int last, double u, double v) {
        double squaredDistance(double otherU, double otherV) {
            return (u - otherU) * (u - otherU) + (v - otherV) * (v - otherV);
        }
    }

    Patterns(Coverage coverage, Springs springs, List<Prop> props) {
        this.springs = springs;
        grid = coverage.grid;
        for (int prop = 0; prop < props.size(); prop++) {
            int parts = 1 + (int) (props.get(prop).length() / STRETCH - 0.0137);
            int first = springs.firsts[prop];
            int count = springs.firsts[prop + 1] - first;
            for (int part = 0; part < parts; part++) {
                Point middle = props.get(prop).at((part + 0.5) / parts);
                stretches.add(new Stretch(
                        first + count * part / parts,
                        first + count * (part + 1) / parts,
                        grid.u(middle.x(), middle.y()) + 0.5,
                        grid.v(middle.x(), middle.y()) + 0.5));
            }
        }
        apart = SPANS_APART * Math.max(LEAST_SPAN / grid.size(), longestSpan(coverage.bending));
    }

    /** Returns the side of the greatest square of plate with no spring in it, in cells. */
    private int longestSpan(Stiffness bending) {
        int width = grid.width();
        int[] sides = new int[grid.nodes()];
        for (Probe probe : springs.probes) {
            sides[probe.first() + width + 1] = -1;
        }
        int longest = 0;
        for (int node = width + 1; node < sides.length; node++) {
            sides[node] = sides[node] < 0 || node % width == 0 || !bending.isUsed(node)
                    ? 0
                    : 1 + Math.min(sides[node - 1], Math.min(sides[node - width], sides[node - width - 1]));
            longest = Math.max(longest, sides[node]);
        }
        return longest + 1;
    }

    double[] gains(Contact contact, double[] forces) {
        double[] gains = new double[springs.count];
        Cores.each(groups(), group -> raise(group, contact, forces, gains));
        return gains;
    }

    private List<List<Stretch>> groups() {
        List<List<Stretch>> groups = new ArrayList<>();
        for (Stretch stretch : stretches) {
            int group = 0;
            while (group < groups.size() && isNear(stretch, groups.get(group))) {
                group++;
            }
            if (group == groups.size()) {
                groups.add(new ArrayList<>());
            }
            groups.get(group).add(stretch);
        }
        return groups;
    }

    private boolean isNear(Stretch stretch, List<Stretch> group) {
        // Neighbours are mostly listed close together, so the last ones are asked first.
        for (int i = group.size() - 1; i >= 0; i--) {
            if (stretch.squaredDistance(group.get(i).u, group.get(i).v) < apart * apart) {
                return true;
            }
        }
        return false;
    }

    private void raise(List<Stretch> group, Contact contact, double[] forces, double[] gains) {
        double[] raising = new double[grid.nodes()];
        for (Stretch stretch : group) {
            for (int i = stretch.first; i < stretch.last; i++) {
                springs.probes[i].push(raising, springs.stiffness[i]);
            }
        }
        double[] influence = contact.deflections(raising);
        int[] owners = owners(group, influence);
        double[] relief = new double[group.size()];
        for (int node = 0; node < owners.length; node++) {
            if (owners[node] >= 0) {
                relief[owners[node]] -= influence[node] * forces[node];
            }
        }
        for (int i = 0; i < relief.length; i++) {
            Stretch stretch = group.get(i);
            Arrays.fill(gains, stretch.first, stretch.last, relief[i] / (stretch.last - stretch.first));
        }
    }

    /** Returns the nearest stretch of each node at which load relieves, and -1 for the others. */
    private int[] owners(List<Stretch> group, double[] influence) {
        int[] owners = new int[influence.length];
        Arrays.fill(owners, -1);
        for (int i = 0; i < group.size(); i++) {
            Stretch stretch = group.get(i);
            int left = (int) Math.max(0, stretch.u - apart);
            int right = (int) Math.min(grid.width() - 1, stretch.u + apart);
            int top = (int) Math.min(grid.height() - 1, stretch.v + apart);
            for (int row = (int) Math.max(0, stretch.v - apart); row <= top; row++) {
                for (int column = left, node = row * grid.width() + left; column <= right; column++, node++) {
                    if (influence[node] < 0
                            && (owners[node] < 0
                                    || stretch.squaredDistance(column, row)
                                            < group.get(owners[node]).squaredDistance(column, row))) {
                        owners[node] = i;
                    }
                }
            }
        }
        return owners;
    }
}
