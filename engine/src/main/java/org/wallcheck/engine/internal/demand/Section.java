package org.wallcheck.engine.internal.demand;

import org.wallcheck.engine.model.Side;

/**
 * Where a wall carries load, across its thickness. What lies in its body but in no core is shell or insulation.
 *
 * @param body the blocks, or the structural layer of a solid wall
 * @param left the left leaf's core; in a wall of one core, the same as the right
 * @param play how far the core lies to one side or the other, in m, where nothing shows which way the blocks face
 */
public record Section(Band body, Band left, Band right, double play) {
    /** Less than this over a core, in m, is drawing slack and carries nothing. */
    public static final double TOUCH = 0.005;

    /** A floor or a beam that reaches no further than this into a block is drawn up to its face, with no bearing in mind. */
    public static final double UNDRAWN = 0.012;

    public static Section solid(double thickness) {
        Band whole = Band.around(0, thickness);
        return new Section(whole, whole, whole, 0);
    }

    /** Returns whether all of its body carries. */
    public boolean isSolid() {
        return left.equals(body);
    }

    public boolean hasLeaves() {
        return left.from() > right.to();
    }

    public Band core(Side side) {
        return side == Side.LEFT ? left : right;
    }

    /** Returns the section with its core moved through its play, towards one side. */
    public Section towards(Side side) {
        return new Section(body, left.shifted(side.sign() * play), right.shifted(side.sign() * play), 0);
    }

    /** Returns whether something that rests here touches a core. */
    public boolean carries(Band seat) {
        return seat.overlap(left) > TOUCH || seat.overlap(right) > TOUCH;
    }

    /** Returns a leaf's share of a load: all if it alone is under the seat, and otherwise as by a lever. */
    public double share(Side side, Band seat) {
        if (!hasLeaves()) {
            return 0.5;
        }
        boolean onLeft = seat.overlap(left) > TOUCH;
        double lever = (seat.middle() - right.middle()) / (left.middle() - right.middle());
        double toLeft = onLeft != (seat.overlap(right) > TOUCH) ? (onLeft ? 1 : 0) : Math.max(0, Math.min(1, lever));
        return side == Side.LEFT ? toLeft : 1 - toLeft;
    }
}
