package org.wallcheck.engine.internal.path.brace;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.model.Point;

/** A floor that is rigid in its plane, on walls that are springs along their own length. */
final class Diaphragm {
    /** Walls whose lines all pass this close to one point, in m, cannot keep the floor from turning about it. */
    private static final double LEAST_ARM = 0.3;

    private final List<ShearWall> walls;
    private final double[] stiffnesses;
    private final Point first;
    private final boolean bothWays;
    private final boolean resistsTwist;

    /** The stiffness along the first wall, across it, and between the two. */
    private double along;

    private double across;
    private double mixed;
    private double torsional;
    private final Point centre;

    /** Takes at least one wall, and each one's stiffness. */
    Diaphragm(List<ShearWall> walls, double[] stiffnesses) {
        this.walls = walls;
        this.stiffnesses = stiffnesses;
        ShearWall longest = Collections.max(walls, Comparator.comparingLong(wall -> Math.round(1000 * wall.length())));
        first = longest.direction();
        bothWays = walls.stream().anyMatch(wall -> !Plan.parallel(wall.direction(), first));
        double firstMoment = 0;
        double secondMoment = 0;
        for (int i = 0; i < stiffnesses.length; i++) {
            double cos = walls.get(i).direction().dot(first);
            double sin = sine(i);
            double arm = arm(i, longest.middle());
            along += stiffnesses[i] * cos * cos;
            across += stiffnesses[i] * sin * sin;
            mixed += stiffnesses[i] * cos * sin;
            firstMoment += stiffnesses[i] * arm * cos;
            secondMoment += stiffnesses[i] * arm * sin;
        }
        Point shift = solve(firstMoment, secondMoment);
        centre = longest.middle().plus(first, shift.y()).plus(first.left(), -shift.x());
        double greatest = 0;
        for (int i = 0; i < stiffnesses.length; i++) {
            double arm = arm(i, centre);
            torsional += stiffnesses[i] * arm * arm;
            greatest = Math.max(greatest, Math.abs(arm));
        }
        resistsTwist = greatest > LEAST_ARM;
    }

    /** Returns the floor on the walls as they are before any cracks. */
    static Diaphragm uncracked(List<ShearWall> walls) {
        return new Diaphragm(
                walls, walls.stream().mapToDouble(ShearWall::stiffness).toArray());
    }

    Point centre() {
        return centre;
    }

    /** Returns the direction in which no wall braces it, if there is one. */
    @Nullable
    Point unbraced() {
        return bothWays ? null : first.left();
    }

    boolean resistsTwist() {
        return resistsTwist;
    }

    /** Returns each wall's shear. What no wall can resist is left out. */
    double[] share(Force force) {
        Point move = solve(force.push().dot(first), first.cross(force.push()));
        // Where the walls run one way, the push across them has no centre to turn about.
        double turn = resistsTwist ? force.torqueAbout(bothWays ? centre : facing(force)) / torsional : 0;
        double[] shears = new double[stiffnesses.length];
        for (int i = 0; i < shears.length; i++) {
            double slip = walls.get(i).direction().dot(first) * move.x() + sine(i) * move.y() + arm(i, centre) * turn;
            shears[i] = stiffnesses[i] * slip;
        }
        return shears;
    }

    /** Returns the point on the centre's line that lies in the way of a force which mostly pushes across the walls. */
    private Point facing(Force force) {
        double push = first.cross(force.push());
        return Math.abs(push) > Math.abs(first.dot(force.push())) + Tolerance.EPSILON
                ? centre.plus(first, force.torqueAbout(centre) / push)
                : centre;
    }

    private double sine(int wall) {
        return bothWays ? first.cross(walls.get(wall).direction()) : 0;
    }

    private double arm(int wall, Point about) {
        return walls.get(wall).middle().minus(about).cross(walls.get(wall).direction());
    }

    /** Returns the movement along and across the first wall under forces in those directions. */
    private Point solve(double push, double sideways) {
        if (!bothWays) {
            return new Point(push / along, 0);
        }
        double determinant = along * across - mixed * mixed;
        return new Point(across * push - mixed * sideways, along * sideways - mixed * push).times(1 / determinant);
    }
}
