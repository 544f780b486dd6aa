package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.OptionKey;

/** What holds a pier beyond what the model shows: its head, its length beside a void, and a slab that hangs from it. */
public final class Heads {
    public static final String HELD = "head_held";
    public static final OptionKey HELD_KEY = OptionKey.flag(
            HELD,
            "whether a ring beam or a roof holds a head that is free in the model, or a light floor one against soil");
    public static final Unknown MAY_BE_HELD = Unknown.of(HELD, true, SystemCause.HEAD_HELD);

    private static final String RING_BEAMS = "ring_beams";
    private static final String TIED_BACK = "tied_back";

    public static final OptionKey RING_BEAMS_KEY = OptionKey.flag(
            RING_BEAMS, "whether ring beams hold its head and foot where it passes a stair well or a void");
    public static final OptionKey TIED_BACK_KEY = OptionKey.flag(
            TIED_BACK, "whether a balcony, canopy or landing that hangs from it is tied into a floor or propped");

    private static final Unknown MAY_BE_RINGED = Unknown.of(RING_BEAMS, true, SystemCause.RING_BEAMS);
    private static final Unknown MAY_BE_TIED_BACK = Unknown.of(TIED_BACK, true, SystemCause.TIED_BACK);

    /** A wall with nothing on it that is lower than this, in m, is a parapet or a garden wall, and no part of a room. */
    private static final double LOWEST_ROOM = 2;

    private Heads() {}

    public static boolean held(Subject wall, Pier pier) {
        return pier.head() != Pier.Head.FREE || wall.options().flag(HELD, false);
    }

    /** Returns whether its head is held against all that acts on it. Only a concrete floor is known to take the soil's thrust. */
    public static boolean propped(Subject wall, Pier pier) {
        return held(wall, pier) && (!leansOnLightFloor(pier) || wall.options().flag(HELD, false));
    }

    /** Returns whether only a light floor or a beam holds a basement wall's head. */
    private static boolean leansOnLightFloor(Pier pier) {
        return pier.head() == Pier.Head.LIGHT && isInBasement(pier);
    }

    /** Returns whether soil presses on over a third of a pier's height. */
    public static boolean isInBasement(Pier pier) {
        return Limits.above(pier.backfill(), pier.height() / 3);
    }

    /** Returns whether the model may well lack what holds a pier's head: a roof, a ring beam, or a light floor's anchors. */
    public static boolean inDoubt(Subject wall, Pier pier) {
        boolean bears = wall.demand().bearing()
                && (pier.stretch() == null || pier.heaviest().sum().total() > 0);
        return leansOnLightFloor(pier)
                || (pier.head() == Pier.Head.FREE && (bears || Limits.atLeast(pier.height(), LOWEST_ROOM)));
    }

    /** Returns the pier as ring beams and ties hold it, where the settings give them. */
    public static Pier restrained(Subject wall, Pier drawn) {
        Pier pier = wall.options().flag(RING_BEAMS, false) && passesVoid(drawn)
                ? drawn.withHeight(drawn.extent().height())
                : drawn;
        return pier.hanging() != null && wall.options().flag(TIED_BACK, false) ? pier.withoutHanging() : pier;
    }

    /** Returns the unknowns that {@link #restrained} reads, where they could help a wall. */
    public static List<Unknown> restraints(Subject wall) {
        List<Unknown> unknowns = new ArrayList<>();
        if (Defaults.anyPier(Heads::passesVoid).test(wall)) {
            unknowns.add(MAY_BE_RINGED);
        }
        if (Defaults.anyPier(pier -> pier.hanging() != null).test(wall)) {
            unknowns.add(MAY_BE_TIED_BACK);
        }
        return unknowns;
    }

    /** Returns the changes that {@link #restrained} reads, where they could help a pier. */
    public static List<Remedy> restraining(Subject wall, Pier drawn) {
        Pier pier = restrained(wall, drawn);
        List<Remedy> remedies = new ArrayList<>();
        if (passesVoid(pier)) {
            remedies.add(Remedies.setting(wall, FixCause.RING_BEAMS, RING_BEAMS, true));
        }
        if (pier.hanging() != null) {
            remedies.add(Remedies.setting(wall, FixCause.TIED_BACK, TIED_BACK, true));
        }
        return remedies;
    }

    /** Returns whether a pier carries less than its own weight. */
    public static boolean lightlyLoaded(Pier pier) {
        return pier.heaviest().sum().total() < pier.selfWeight();
    }

    /** Returns the change that holds a free head, if the pier has one. */
    public static List<Remedy> remedies(Subject wall, Pier pier) {
        return propped(wall, pier) ? List.of() : List.of(Remedies.setting(wall, FixCause.HELD_HEAD, HELD, true));
    }

    private static boolean passesVoid(Pier pier) {
        return Limits.below(pier.extent().height(), pier.height());
    }
}
