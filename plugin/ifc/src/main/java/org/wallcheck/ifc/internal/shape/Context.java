package org.wallcheck.ifc.internal.shape;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.ifc.internal.solid.Tolerances;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.Unreadable;
import org.wallcheck.work.Cancellation;

/** What reading one element's body needs to know, and how much of its allowance it has used. For one thread. */
public final class Context {
    private static final double FINE_STEP = Math.toRadians(10);
    private static final double COARSE_STEP = Math.toRadians(22.5);
    private static final double FINEST_STEP = Math.toRadians(1);

    /** No coordinate on Earth is larger, in m, and beyond it the tolerances drown in rounding. */
    private static final double FURTHEST = 1e9;

    private final double metres;
    private final double radians;
    private final boolean coarse;
    private long detail;
    private int depth;

    /**
     * @param metres in the file's unit of length
     * @param radians in its unit of angle
     * @param coarse whether a few chords will do for an arc
     */
    public Context(double metres, double radians, boolean coarse) {
        this.metres = metres;
        this.radians = radians;
        this.coarse = coarse;
    }

    double length(Entity entity, int attribute) {
        return scaled(entity, entity.number(attribute));
    }

    double length(Entity entity, int attribute, double otherwise) {
        return entity.has(attribute) ? length(entity, attribute) : otherwise;
    }

    double scaled(Entity entity, double length) {
        if (!(Math.abs(length * metres) < FURTHEST)) {
            throw entity.broken("has a length that no building has");
        }
        return length * metres;
    }

    /** More than a full turn in radians can only be degrees that the file forgot to declare. */
    double angleUnit(double largest) {
        return Math.abs(largest * radians) > 4 * Math.PI + 0.01 ? Math.PI / 180 : radians;
    }

    Vector3D point(Entity point) {
        double[] xyz = coordinates(point);
        return Vector3D.of(xyz[0], xyz[1], xyz[2]);
    }

    double[] coordinates(Entity point) {
        double[] xyz = point.expect("IFCCARTESIANPOINT").numbers(0);
        if (xyz.length < 2 || xyz.length > 3) {
            throw point.broken("has " + xyz.length + " coordinates");
        }
        return new double[] {scaled(point, xyz[0]), scaled(point, xyz[1]), xyz.length > 2 ? scaled(point, xyz[2]) : 0};
    }

    /** Returns x, y and z in turn of a list of 2D or 3D points. */
    double[] pointList(Entity list) {
        int dimensions = list.type().equals("IFCCARTESIANPOINTLIST2D") ? 2 : 3;
        double[] numbers = (dimensions == 2 ? list : list.expect("IFCCARTESIANPOINTLIST3D")).numbers(0);
        if (numbers.length % dimensions != 0) {
            throw list.broken("has a point that lacks a coordinate");
        }
        spend(numbers.length / dimensions);
        double[] points = new double[numbers.length / dimensions * 3];
        for (int i = 0; i < numbers.length; i++) {
            points[i / dimensions * 3 + i % dimensions] = scaled(list, numbers[i]);
        }
        return points;
    }

    /** Returns how many chords stand for an arc. */
    int chords(double radius, double sweep) {
        double step = coarse
                ? COARSE_STEP
                : Math.max(FINEST_STEP, Math.min(FINE_STEP, Math.sqrt(8 * Tolerances.SAGITTA / Math.abs(radius))));
        int chords = Math.max(2, (int) Math.ceil(Math.abs(sweep) / step - 1e-6));
        spend(chords);
        return chords;
    }

    void spend(long amount) {
        detail = Cancellation.counted(detail, amount);
        if (detail > Limits.DETAIL) {
            throw Unreadable.broken("it has more than the limit of " + Limits.DETAIL + " faces and points");
        }
    }

    /** Steps into an entity that may contain others of its kind. A cycle runs into the limit too. */
    void enter(Entity entity) {
        spend(10);
        if (++depth > Limits.NESTING) {
            throw entity.broken("contains itself, or is nested more than " + Limits.NESTING + " deep");
        }
    }

    void leave() {
        depth--;
    }
}
