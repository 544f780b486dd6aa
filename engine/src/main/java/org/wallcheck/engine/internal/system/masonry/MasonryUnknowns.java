package org.wallcheck.engine.internal.system.masonry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.internal.system.Defaults;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Unknown;
import org.wallcheck.engine.model.Options;

/** What a model cannot tell of a masonry wall and would help if it were so, the likeliest first. */
final class MasonryUnknowns {
    /** An outer wall up to this thickness in m may be an inner leaf, behind one of the usual thickness. */
    private static final double THICKEST_LEAF = 0.215;

    private static final double USUAL_LEAF = 0.1;
    /** Floors that span more than this, in m, are often laid on a centring strip. */
    private static final double LONG_SPAN = 6;

    private static final Unknown FIRST_CATEGORY = Unknown.of(Keys.CATEGORY, "I", MasonryCause.FIRST_CATEGORY);
    private static final Unknown ACTIVE_SOIL = Unknown.of(Keys.EARTH_PRESSURE, Keys.ACTIVE, MasonryCause.ACTIVE_SOIL);

    private static final Unknown GOOD_BOND = bond();
    private static final Unknown BONDED_PARTITIONS =
            Unknown.of(Keys.STIFFENED_BY, "all", MasonryCause.BONDED_PARTITIONS);
    private static final Unknown SOLID_UNITS = Unknown.of(Keys.GROUP, 1.0, MasonryCause.SOLID_UNITS);
    private static final Unknown TIED_LEAF = Unknown.of(Keys.TIED_LEAF, USUAL_LEAF, MasonryCause.TIED_LEAF);
    private static final Unknown WIND_POSTS = Unknown.of(Keys.WIND_POSTS, true, MasonryCause.WIND_POSTS);
    private static final Unknown FIXED_EDGES = Unknown.of(Keys.FIXED_EDGES, true, MasonryCause.FIXED_EDGES);
    private static final Unknown CENTRED_FLOOR =
            Unknown.of(Keys.FLOOR_JOINT, "pinned", MasonryCause.CENTRED_FLOOR).twoEdged();
    private static final Unknown FILLED_PERPENDS = Unknown.of(Keys.FILLED_PERPENDS, true, MasonryCause.FILLED_PERPENDS);
    private static final Unknown ARCHING = Unknown.of(Keys.ARCHING, true, MasonryCause.ARCHING);

    private MasonryUnknowns() {}

    static List<Unknown> of(Subject wall) {
        boolean lintels = !wall.demand().lintels().isEmpty();
        boolean lateral = any(wall, pier -> pier.wind() > 0 || pier.backfill() > 0);
        List<Unknown> unknowns = new ArrayList<>();
        if (Strength.of(wall.with(FIRST_CATEGORY.hopes().get(0).settings())).gammaM()
                < Strength.of(wall).gammaM()) {
            unknowns.add(FIRST_CATEGORY);
        }
        if (any(wall, pier -> Heads.inDoubt(wall, pier))) {
            unknowns.add(Heads.MAY_BE_HELD);
        }
        unknowns.addAll(Heads.restraints(wall));
        if (any(wall, HeadJoint::bearingUndrawn)) {
            unknowns.add(Unknown.of(Keys.FLOOR_BEARING, Math.min(1, wall.thickness()), MasonryCause.FULL_BEARING));
        }
        if (lateral && !wall.options().has(Keys.MORTAR)) {
            unknowns.add(GOOD_BOND);
        }
        if (any(wall, pier -> pier.crossWalls().stream().anyMatch(cross -> !cross.bearing()))) {
            unknowns.add(BONDED_PARTITIONS);
        }
        if (lintels || any(wall, pier -> !pier.concentrated().isEmpty())) {
            unknowns.add(SOLID_UNITS);
        }
        if (lintels) {
            unknowns.add(BoughtLintel.LONG_BEARING);
        }
        if (wall.demand().outside() != null && Limits.atMost(wall.thickness(), THICKEST_LEAF)) {
            unknowns.add(TIED_LEAF);
        }
        if (any(wall, pier -> pier.wind() > 0 && pier.gathering() > 1)) {
            unknowns.add(WIND_POSTS);
        }
        if (!wall.demand().bracing().isEmpty()) {
            unknowns.add(FILLED_PERPENDS);
        }
        if (lateral) {
            unknowns.add(FIXED_EDGES);
        }
        if (any(wall, pier -> Basement.applies(pier) && !Basement.simple(wall, pier))) {
            unknowns.add(ACTIVE_SOIL);
        }
        if (any(wall, pier -> isLong(pier.left()) || isLong(pier.right()))) {
            unknowns.add(CENTRED_FLOOR);
        }
        if (lateral) {
            unknowns.add(ARCHING);
        }
        return unknowns;
    }

    /** Mortar M5, and then declared strengths up to about the most that makers show by test. */
    private static Unknown bond() {
        List<Unknown.Hope> hopes = new ArrayList<>();
        hopes.add(new Unknown.Hope(Options.NONE.with(Keys.FM, 5.0), MasonryCause.GOOD_MORTAR.cause()));
        for (double fxk1 : new double[] {0.2, 0.3, 0.4, 0.5, 0.6}) {
            hopes.add(new Unknown.Hope(
                    Options.NONE.with(Keys.FXK1, fxk1).with(Keys.FXK2, 2 * fxk1),
                    MasonryCause.GOOD_BOND.cause().with("fxk1", fxk1).with("fxk2", 2 * fxk1)));
        }
        return new Unknown(List.copyOf(hopes), false);
    }

    private static boolean any(Subject wall, Predicate<Pier> test) {
        return Defaults.anyPier(test).test(wall);
    }

    private static boolean isLong(@Nullable Floor floor) {
        return floor != null && Limits.above(floor.span(), LONG_SPAN);
    }
}
