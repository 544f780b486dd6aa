package org.wallcheck.engine.internal.system.lammi;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.WallLoads;

/**
 * A line load shared out between the two leaves, each of which carries its own (section 4). A floor bears on the leaf on
 * its side. Of the load from above, the walls' weight is halved and the floors' load stays in the leaf that bears floors.
 */
record Leaves(Leaf left, Leaf right) {

    /**
     * One leaf's part, in kN/m.
     *
     * @param above central on the leaf, section 5
     * @param floor at the middle of the floor's bearing
     */
    record Leaf(String name, Actions above, Actions floor) {
        Actions sum() {
            return above.plus(floor);
        }
    }

    static Leaves of(WallDemand wall, String storey, HeadLoad load) {
        Actions walls = Actions.ofPermanent(load.above().permanent() * wallShare(wall, storey, load.above()));
        Actions floors = load.above().plus(walls.times(-1));
        Side outside = wall.outside();
        double toLeft = outside == null ? leftShare(load) : outside == Side.LEFT ? 0 : 1;
        return new Leaves(
                new Leaf(name(Side.LEFT, outside), walls.times(0.5).plus(floors.times(toLeft)), load.left()),
                new Leaf(name(Side.RIGHT, outside), walls.times(0.5).plus(floors.times(1 - toLeft)), load.right()));
    }

    /** Returns the shares when either leaf may get all from above, as under a wall that does not stand leaf on leaf. */
    Leaves eachWithAll(Actions above) {
        return new Leaves(new Leaf(left.name, above, left.floor), new Leaf(right.name, above, right.floor));
    }

    /** Returns the line that gives one leaf's part of the load from above. */
    static Formula shareLine(Actions above) {
        return new Formula(
                "From above in this leaf: G = {1}, αQ = {1}, ψ_0Q = {1} and S = {1} kN/m",
                above.permanent(), above.imposedLeading(), above.imposedAccompanying(), above.snow());
    }

    Leaf on(Side side) {
        return side == Side.LEFT ? left : right;
    }

    private static String name(Side side, @Nullable Side outside) {
        if (outside == null) {
            return side == Side.LEFT ? "Left leaf, " : "Right leaf, ";
        }
        return side == outside ? "Outer leaf, " : "Inner leaf, ";
    }

    /** An inner wall's upper floors are taken to lie as its own do, and all on one leaf if it has none. */
    private static double leftShare(HeadLoad load) {
        double both = load.left().total() + load.right().total();
        return both > 0 ? Math.max(0, Math.min(1, load.left().total() / both)) : 1;
    }

    /** Returns the part of the permanent load from above that is walls' weight, from the takedown table. */
    private static double wallShare(WallDemand wall, String storey, Actions above) {
        double walls = 0;
        double floors = 0;
        for (WallLoads.StoreyLoad row : wall.loads().takedown()) {
            if (row.storey().equals(storey)) {
                if (walls + floors > 0) {
                    return walls / (walls + floors);
                }
                // On the top storey only the wall over openings comes from above, unless it brings variable load.
                return above.imposed() + above.snow() > 0 ? 0 : 1;
            }
            walls += row.walls();
            floors += row.floors().permanent();
        }
        return 0;
    }
}
