package org.wallcheck.engine.internal.code;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Hanging;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.SlabSettings;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Formula;

/**
 * The moment that floors, the wall above and whatever hangs from the wall put on a pier's head. A floor that merely
 * rests presses at a third of its bearing from the face. A concrete floor that carries moment forms the frame of
 * EN 1996-1-1 annex C with the walls. Lengths are in m, loads in kN/m and moments in kNm/m.
 */
public final class HeadJoint {
    /** E of the floor in MPa, as for C25/30. */
    public static final double FLOOR_MODULUS = 31_000;
    /** A floor drawn less far over the wall than this is taken as drawn up to its face. */
    public static final double LEAST_DRAWN_BEARING = 0.04;
    /** The greatest k of annex C(3). */
    private static final double GREATEST_STIFFNESS_RATIO = 2;

    private final Pier pier;
    private final double thickness;
    private final double modulus;
    private final double leftBearing;
    private final double rightBearing;
    private final boolean leftClamped;
    private final boolean rightClamped;
    private final double wallStiffness;
    private final double floorStiffness;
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

    /** What one side puts on the head: a reaction at an arm from the core's middle, and moments of its own. {@code even} is the reaction to the floor's even load alone. */
    private record Thrust(double reaction, double even, double arm, double fixedEnd, double hanging) {
        double moment(double frameShare) {
            return reaction * arm + frameShare * fixedEnd + hanging;
        }
    }

    public HeadJoint(Pier pier, Detail detail) {
        this.pier = pier;
        thickness = detail.thickness();
        modulus = detail.modulus();
        leftBearing = bearing(pier.left(), pier.right(), detail);
        rightBearing = bearing(pier.right(), pier.left(), detail);
        boolean frame = !detail.pinned() && pier.head() == Pier.Head.CONCRETE;
        leftClamped = frame && clamps(pier.left(), pier.right());
        rightClamped = frame && clamps(pier.right(), pier.left());
        wallStiffness = modulus * thickness * thickness * thickness / pier.height();
        floorStiffness = ((leftClamped ? stiffness(pier.left()) : 0) + (rightClamped ? stiffness(pier.right()) : 0))
                * pier.gathering();
        double walls = walls() * wallStiffness;
        share = wallStiffness / (walls + floorStiffness) * reduction(floorStiffness / walls);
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
        return undrawn(pier.left(), pier.right()) || undrawn(pier.right(), pier.left());
    }

    /** Returns whether the model shows how far one of the pier's floors rests on it. */
    public static boolean bearingDrawn(Pier pier) {
        return Stream.of(pier.left(), pier.right())
                .anyMatch(floor -> floor != null && !floor.through() && !undrawn(floor, null));
    }

    /** Returns the design moment of what hangs from a pier, about the face that it stands out from. */
    public static double hangingMoment(Pier pier, Combination combination) {
        Hanging hanging = pier.hanging();
        return hanging == null ? 0 : combination.adverse(hanging.moment());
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

    /** Adds the working of {@link #moment}, which ends in M_0. */
    public void describe(HeadLoad load, Combination combination, List<Formula> lines) {
        if (clamped()) {
            describeFrame(lines);
        }
        describeMoment(load, combination, lines);
    }

    private void describeFrame(List<Formula> lines) {
        double ratio = floorStiffness / (walls() * wallStiffness);
        lines.add(new Formula(
                "k_w = E·t³/h = {0}·{4}³/{3} = {3} MNm/m", modulus, thickness, pier.height(), wallStiffness));
        Floor left = leftClamped && stiffness(pier.left()) > 0 ? pier.left() : null;
        Floor right = rightClamped && stiffness(pier.right()) > 0 ? pier.right() : null;
        lines.add(new Formula(
                "k_f = E_f·(d_l³/l_l + d_r³/l_r)·b_w/L = 31000·({4}³/{3} + {4}³/{3})·{3} = {3} MNm/m, of the floors that clamp",
                left == null ? 0 : left.thickness(),
                left == null ? 1 : left.span(),
                right == null ? 0 : right.thickness(),
                right == null ? 1 : right.span(),
                pier.gathering(),
                floorStiffness));
        lines.add(new Formula(
                "η = 1 - min(k_f/(n·k_w), 2)/4 = 1 - min({3}/({0}·{3}), 2)/4 = {3}, for n walls at the joint (annex C)",
                floorStiffness, walls(), wallStiffness, reduction(ratio)));
        lines.add(new Formula(
                "s = η·k_w/(n·k_w + k_f) = {3}·{3}/({0}·{3} + {3}) = {4}, the wall's share of the floors' moment",
                reduction(ratio), wallStiffness, walls(), wallStiffness, floorStiffness, share));
    }

    private void describeMoment(HeadLoad load, Combination combination, List<Formula> lines) {
        boolean leftLoaded =
                Math.abs(signed(load, combination, share, true)) >= Math.abs(signed(load, combination, share, false));
        Thrust left = thrust(Side.LEFT, load, combination, leftLoaded);
        Thrust right = thrust(Side.RIGHT, load, combination, !leftLoaded);
        double offset = aboveOffset(load, combination, left.moment(share) - right.moment(share));
        if (pier.aboveOffset() != null) {
            lines.add(new Formula("e_a = {1} mm (the wall above, to the left of the core's middle)", 1000 * offset));
        }
        describe(Side.LEFT, left, lines);
        describe(Side.RIGHT, right, lines);
        if (left.hanging() + right.hanging() > 0) {
            lines.add(new Formula(
                    "M_h = {3} kNm/m (what hangs from the wall, about its face; positive on the left)",
                    left.hanging() - right.hanging()));
        }
        lines.add(new Formula(
                "M_0 = |(N_a·e_a + R_l·e_l - R_r·e_r)/1000 + s·(F_l - F_r) + M_h|"
                        + " = |({2}·({1}) + {2}·{1} - {2}·{1})/1000 + {4}·({2} - {2}) + ({3})| = {3} kNm/m,"
                        + " from the design loads above, left and right, with variable load on the worse side only",
                combination.of(load.above()),
                1000 * offset,
                left.reaction(),
                1000 * left.arm(),
                right.reaction(),
                1000 * right.arm(),
                clamped() ? share : 0,
                left.fixedEnd(),
                right.fixedEnd(),
                left.hanging() - right.hanging(),
                moment(load, combination)));
    }

    private void describe(Side side, Thrust thrust, List<Formula> lines) {
        if (thrust.reaction() <= 0) {
            return;
        }
        boolean left = side == Side.LEFT;
        double arm = 1000 * thrust.arm();
        if (pier.floor(side) == null || (leftClamped && rightClamped)) {
            lines.add(new Formula(
                    left
                            ? "e_l = {1} mm (where the load on the left acts)"
                            : "e_r = {1} mm (where the load on the right acts)",
                    arm));
        } else {
            lines.add(new Formula(
                    left
                            ? "e_l = t/2 - a/n = {0}/2 - {0}/{0} = {1} mm, for a bearing a"
                            : "e_r = t/2 - a/n = {0}/2 - {0}/{0} = {1} mm, for a bearing a",
                    1000 * thickness,
                    1000 * bearing(side),
                    (left ? leftClamped : rightClamped) ? 2 : 3,
                    arm));
        }
        Floor floor = pier.floor(side);
        if (floor != null && thrust.fixedEnd() > 0) {
            double divisor = floor.cantilever() ? 2 : 6;
            lines.add(new Formula(
                    left
                            ? "F_l = min(R_l, R_q)·l/n = min({2}, {2})·{3}/{0} = {2} kNm/m, R_q being from its even load"
                            : "F_r = min(R_r, R_q)·l/n = min({2}, {2})·{3}/{0} = {2} kNm/m, R_q being from its even load",
                    thrust.reaction(),
                    thrust.even(),
                    floor.span(),
                    divisor,
                    thrust.fixedEnd()));
        }
    }

    /** The wall above is taken to be like this one. */
    private int walls() {
        return pier.aboveOffset() == null ? 1 : 2;
    }

    private double worst(HeadLoad load, Combination combination, double frameShare) {
        return Math.max(
                Math.abs(signed(load, combination, frameShare, true)),
                Math.abs(signed(load, combination, frameShare, false)));
    }

    private double signed(HeadLoad load, Combination combination, double frameShare, boolean leftLoaded) {
        double floors = thrust(Side.LEFT, load, combination, leftLoaded).moment(frameShare)
                - thrust(Side.RIGHT, load, combination, !leftLoaded).moment(frameShare);
        return combination.of(load.above()) * aboveOffset(load, combination, floors) + floors;
    }

    /** Within its play, the wall above is taken where it adds to the moment that is there. */
    private double aboveOffset(HeadLoad load, Combination combination, double floorsMoment) {
        double offset = Objects.requireNonNullElse(pier.aboveOffset(), 0.0);
        return offset + Math.copySign(pier.abovePlay(), combination.of(load.above()) * offset + floorsMoment);
    }

    private Thrust thrust(Side side, HeadLoad load, Combination combination, boolean loaded) {
        double reaction = design(load.from(side), combination, loaded);
        Hanging hanging = pier.hanging();
        boolean hangs = hanging != null && hanging.side() == side;
        double hung = hanging == null || !hangs
                ? 0
                : loaded ? combination.adverse(hanging.moment()) : design(hanging.moment(), combination, false);
        Floor floor = pier.floor(side);
        if (floor == null) {
            double arm = thickness / 6;
            for (PointLoad point : pier.points()) {
                arm = Math.max(arm, Math.min(side.sign() * point.offset(), thickness / 3));
            }
            return new Thrust(reaction, 0, hangs ? thickness / 2 : arm, 0, hung);
        }
        if (!(side == Side.LEFT ? leftClamped : rightClamped)) {
            return new Thrust(reaction, 0, thickness / 2 - bearing(side) / 3, 0, hung);
        }
        // The fixed-end moment w·l²/12 is R·l/6, and a cantilever's w·l²/2 is R·l/2. Going by the reaction follows
        // two-way floors and piers between openings; the cap keeps beams' reactions out of it.
        double even = design(floor.area(), combination, loaded)
                * floor.span()
                * pier.gathering()
                / (floor.cantilever() ? 1 : 2);
        double fixedEnd = Math.min(reaction, even) * floor.span() / (floor.cantilever() ? 2 : 6);
        double arm = leftClamped && rightClamped ? 0 : (thickness - bearing(side)) / 2;
        return new Thrust(reaction, even, arm, fixedEnd, hung);
    }

    private static double design(Actions actions, Combination combination, boolean loaded) {
        // Uplift lessens the moment as it does the load that the moment is divided by.
        return loaded || combination.least() ? combination.of(actions) : combination.permanent() * actions.permanent();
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

    /** One element that runs over the wall, and is not continuous there, may stand for two spans that end on it. */
    private static boolean mayEnd(Floor floor, @Nullable Floor other) {
        return !floor.continuous() && !floor.cantilever() && other != null && !other.cantilever();
    }

    /** A floor that overhangs the wall by a little is seen to run through only from the overhang's side. */
    private static boolean runsThrough(Floor floor, @Nullable Floor other) {
        return floor.through()
                || (other != null
                        && other.through()
                        && other.slab().id().equals(floor.slab().id()));
    }

    private static boolean undrawn(@Nullable Floor floor, @Nullable Floor other) {
        if (floor == null) {
            return false;
        }
        return floor.through()
                ? mayEnd(floor, other) && SlabSettings.isOfPlanks(floor.slab())
                : Limits.below(floor.bearing(), LEAST_DRAWN_BEARING);
    }

    /** A wall that is thickened about its middle gains only half of that under a floor that stays as drawn. */
    private static double thickened(double bearing, Detail detail) {
        return Math.min(
                bearing * detail.thickness() / detail.drawn(), bearing + (detail.thickness() - detail.drawn()) / 2);
    }

    private static double bearing(@Nullable Floor floor, @Nullable Floor other, Detail detail) {
        double whole = detail.thickness();
        boolean given = !Double.isNaN(detail.bearing());
        if (floor == null || (runsThrough(floor, other) && !(given ? mayEnd(floor, other) : undrawn(floor, other)))) {
            return whole;
        }
        double bearing = given
                ? detail.bearing()
                : undrawn(floor, other) ? detail.undrawnBearing() : thickened(floor.bearing(), detail);
        return Math.min(bearing, other == null ? whole : whole / 2);
    }
}
