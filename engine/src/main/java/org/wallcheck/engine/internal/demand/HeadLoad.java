package org.wallcheck.engine.internal.demand;

import org.wallcheck.engine.model.Side;

/**
 * Line loads on a pier or a lintel, in kN/m, by where they come from. On a pier they include its share of the lintels
 * beside it and of point loads, spread as at mid-height.
 *
 * @param above from walls and columns above, and the weight of the wall over openings
 * @param left from floors and beams on the left
 * @param right from floors and beams on the right
 */
public record HeadLoad(Actions above, Actions left, Actions right) {
    public static final HeadLoad ZERO = new HeadLoad(Actions.ZERO, Actions.ZERO, Actions.ZERO);

    public Actions from(Side side) {
        return side == Side.LEFT ? left : right;
    }

    public Actions sum() {
        return above.plus(left).plus(right);
    }

    public HeadLoad plus(HeadLoad other) {
        return new HeadLoad(above.plus(other.above), left.plus(other.left), right.plus(other.right));
    }

    public HeadLoad times(double factor) {
        return new HeadLoad(above.times(factor), left.times(factor), right.times(factor));
    }
}
