package org.wallcheck.engine.internal.code;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.model.Side;

/**
 * The moment that floors and the wall above put on a pier's head. A floor that merely rests presses at a third of its
 * bearing from the face. A concrete floor that carries moment forms the frame of EN 1996-1-1 annex C with the walls.
 * Lengths are in m, loads in kN/m and moments in kNm/m.
 */
public final class HeadJoint {
    /** E of the floor in MPa, as for C25/30. */
    private static final double FLOOR_MODULUS = 31_000;
    /** A floor drawn less far over the wall than this is taken as drawn up to its face. */
    private static final double LEAST_DRAWN_BEARING = 0.04;
    /** The greatest k of annex C(3). */
    private static final double GREATEST_STIFFNESS_RATIO = 2;

    private final Pier pier;
    private final double thickness;
    private final double leftBearing;
    private final double rightBearing;
    private final boolean leftClamped;
    private final boolean rightClamped;
    private final double share;

    /**
     * What is known of the joint.
     *
     * @param drawn the core's thickness in the model
     * @param modulus E of the wall in MPa
     * @param bearing of the floors; NaN to go by the model
     * @param undrawnBearing of a floor that the model stops at the wall's face
     * @param pinned whether a centring strip or a sliding layer keeps floors from clamping the wall
     */
    public record Detail(
            double thickness, double drawn, double modulus, double bearing, double undrawnBearing, boolean pinned) {}

    public HeadJoint(Pier pier, Detail detail) {
        this.pier = pier;
        thickness = detail.thickness();
        leftBearing = bearing(pier.left(), pier.right(), detail);
        rightBearing = bearing(pier.right(), pier.left(), detail);
        boolean frame = !detail.pinned() && pier.head() == Pier.Head.CONCRETE;
        leftClamped = frame && clamps(pier.left(), pier.right());
        rightClamped = frame && clamps(pier.right(), pier.left());

        double wall = detail.modulus() * thickness * thickness * thickness / pier.height();
        double walls = pier.aboveOffset() == null ? wall : 2 * wall;
        double floors = ((leftClamped ? stiffness(pier.left()) : 0) + (rightClamped ? stiffness(pier.right()) : 0))
                * pier.gathering();
        share = wall / (walls + floors) * reduction(floors / walls);
    }

    /** Returns η = 1 - k/4 of annex C(3), where k is the floors' stiffness over the walls'. */
    public static double reduction(double stiffnessRatio) {
        return 1 - Math.min(stiffnessRatio, GREATEST_STIFFNESS_RATIO) / 4;
    }

    /** Returns the bearing assumed for a floor that the model stops at the wall's face. */
    public static double usualBearing(double thickness) {
        return Math.max(thickness / 2, Math.min(thickness, 0.1));
    }

    /** Returns whether the model leaves the bearing of one of the pier's floors open. */
    public static boolean bearingUndrawn(Pier pier) {
        return undrawn(pier.left()) || undrawn(pier.right());
    }

    /** Returns whether the model shows how far one of the pier's floors rests on it. */
    public static boolean bearingDrawn(Pier pier) {
        return Stream.of(pier.left(), pier.right())
                .anyMatch(floor -> floor != null && !floor.through() && !undrawn(floor));
    }

    public boolean clamped() {
        return leftClamped || rightClamped;
    }

    public double bearing(Side side) {
        return side == Side.LEFT ? leftBearing : rightBearing;
    }

    /** Returns the size of the moment, with variable load on one side's floor or the other's, whichever is worse. */
    public double moment(HeadLoad load, Combination combination) {
        return worst(load, combination, share);
    }

    /** Returns the part of it that stays when the joint cracks and the floors cease to clamp the wall. */
    public double restingMoment(HeadLoad load, Combination combination) {
        return worst(load, combination, 0);
    }

    private double worst(HeadLoad load, Combination combination, double frameShare) {
        double above = combination.of(load.above()) * Objects.requireNonNullElse(pier.aboveOffset(), 0.0);
        double toLeft = above
                + fromFloor(Side.LEFT, load, combination, true, frameShare)
                - fromFloor(Side.RIGHT, load, combination, false, frameShare);
        double toRight = above
                + fromFloor(Side.LEFT, load, combination, false, frameShare)
                - fromFloor(Side.RIGHT, load, combination, true, frameShare);
        return Math.max(Math.abs(toLeft), Math.abs(toRight));
    }

    private double fromFloor(Side side, HeadLoad load, Combination combination, boolean loaded, double frameShare) {
        double reaction = design(load.from(side), combination, loaded);
        Floor floor = pier.floor(side);
        if (floor == null) {
            double arm = thickness / 6;
            for (PointLoad point : pier.points()) {
                arm = Math.max(arm, Math.min(side.sign() * point.offset(), thickness / 3));
            }
            return reaction * arm;
        }
        if (!(side == Side.LEFT ? leftClamped : rightClamped)) {
            return reaction * (thickness / 2 - bearing(side) / 3);
        }
        // The fixed-end moment w·l²/12 is R·l/6, and a cantilever's w·l²/2 is R·l/2. Going by the reaction follows
        // two-way floors and piers between openings; the cap keeps beams' reactions out of it.
        double even = design(floor.area(), combination, loaded) * floor.span() * pier.gathering();
        double fixedEnd = floor.cantilever()
                ? Math.min(reaction, even) * floor.span() / 2
                : Math.min(reaction, even / 2) * floor.span() / 6;
        double arm = leftClamped && rightClamped ? 0 : (thickness - bearing(side)) / 2;
        return reaction * arm + frameShare * fixedEnd;
    }

    private static double design(Actions actions, Combination combination, boolean loaded) {
        return loaded ? combination.of(actions) : combination.permanent() * actions.permanent();
    }

    /** A cantilever is part of the frame only where a span on the other side holds it down. */
    private static boolean clamps(@Nullable Floor floor, @Nullable Floor other) {
        if (floor == null) {
            return false;
        }
        return floor.cantilever() ? other != null && !other.cantilever() && other.continuous() : floor.continuous();
    }

    private static double stiffness(@Nullable Floor floor) {
        if (floor == null || floor.cantilever() || floor.span() <= 0) {
            return 0;
        }
        return FLOOR_MODULUS * floor.thickness() * floor.thickness() * floor.thickness() / floor.span();
    }

    private static boolean undrawn(@Nullable Floor floor) {
        return floor != null && !floor.through() && floor.bearing() < LEAST_DRAWN_BEARING;
    }

    private static double bearing(@Nullable Floor floor, @Nullable Floor other, Detail detail) {
        double whole = detail.thickness();
        if (floor == null || floor.through()) {
            return whole;
        }
        double bearing = !Double.isNaN(detail.bearing())
                ? detail.bearing()
                : undrawn(floor) ? detail.undrawnBearing() : floor.bearing() * whole / detail.drawn();
        return Math.min(bearing, other == null ? whole : whole / 2);
    }
}
