package org.wallcheck.engine.internal.system;

import java.util.List;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.OptionKey;

/** What holds a pier's head, for the systems that check walls with and without a floor on them. */
public final class Heads {
    public static final String HELD = "head_held";
    public static final OptionKey HELD_KEY =
            OptionKey.flag(HELD, "whether a ring beam or a roof holds a head that is free in the model");
    public static final Unknown MAY_BE_HELD = Unknown.of(HELD, true, SystemCause.HEAD_HELD);

    /** A wall with nothing on it that is lower than this, in m, is a parapet or a garden wall, and no part of a room. */
    private static final double LOWEST_ROOM = 2;

    private Heads() {}

    public static boolean held(Subject wall, Pier pier) {
        return pier.head() != Pier.Head.FREE || wall.options().flag(HELD, false);
    }

    /** Returns whether a pier's head is free in the model where a roof or a ring beam may well be missing from it. */
    public static boolean inDoubt(Subject wall, Pier pier) {
        boolean bears = wall.demand().bearing()
                && (pier.stretch() == null || pier.heaviest().sum().total() > 0);
        return pier.head() == Pier.Head.FREE && (bears || Limits.atLeast(pier.height(), LOWEST_ROOM));
    }

    /** Returns whether a pier carries less than its own weight. */
    public static boolean lightlyLoaded(Pier pier) {
        return pier.heaviest().sum().total() < pier.selfWeight();
    }

    /** Returns the change that holds a free head, if the pier has one. */
    public static List<Remedy> remedies(Subject wall, Pier pier) {
        return held(wall, pier)
                ? List.of()
                : List.of(Remedies.setting(wall, "hold its head with a ring beam or posts", HELD, true));
    }
}
