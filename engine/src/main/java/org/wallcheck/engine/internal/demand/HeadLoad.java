package org.wallcheck.engine.internal.demand;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.MemberLoads;

/**
 * Line loads on a pier or a lintel, in kN/m, by where they come from. On a pier they include its share of the lintels
 * beside it and of point loads, spread as at mid-height.
 *
 * @param above from walls and columns above, and the weight of the wall over openings
 * @param left from floors and beams on the left
 * @param right from floors and beams on the right
 * @param aboveLeft the part of the load from above that is in the left leaf, where the wall has two
 * @param peak how it comes about, if it is that of a pier's most loaded stretch
 */
public record HeadLoad(Actions above, Actions left, Actions right, Actions aboveLeft, MemberLoads.@Nullable Peak peak) {
    public static final HeadLoad ZERO = new HeadLoad(Actions.ZERO, Actions.ZERO, Actions.ZERO, Actions.ZERO);

    /** Takes a load from above that both leaves share equally. */
    public HeadLoad(Actions above, Actions left, Actions right) {
        this(above, left, right, above.times(0.5));
    }

    public HeadLoad(Actions above, Actions left, Actions right, Actions aboveLeft) {
        this(above, left, right, aboveLeft, null);
    }

    /** Returns the load of a pier's most loaded stretch, with the peak's factors in it. */
    public HeadLoad at(MemberLoads.Peak where) {
        HeadLoad crowded = times(where.holes() * where.bond());
        return new HeadLoad(crowded.above, crowded.left, crowded.right, crowded.aboveLeft, where);
    }

    public Actions from(Side side) {
        return side == Side.LEFT ? left : right;
    }

    /** Returns the part of the load from above that is in one leaf. */
    public Actions aboveIn(Side leaf) {
        return leaf == Side.LEFT ? aboveLeft : above.plus(aboveLeft.times(-1));
    }

    /** Returns all that one leaf carries. */
    public Actions in(Side leaf) {
        return aboveIn(leaf).plus(from(leaf));
    }

    public Actions sum() {
        return above.plus(left).plus(right);
    }

    public HeadLoad plus(HeadLoad other) {
        return new HeadLoad(
                above.plus(other.above),
                left.plus(other.left),
                right.plus(other.right),
                aboveLeft.plus(other.aboveLeft));
    }

    public HeadLoad times(double factor) {
        return new HeadLoad(above.times(factor), left.times(factor), right.times(factor), aboveLeft.times(factor));
    }
}
