package org.wallcheck.check.internal.run;

import java.util.Locale;
import java.util.TreeMap;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution.Way;

/** What the writers read from a cause besides its text. */
public final class Causes {
    private Causes() {}

    /** Returns the cause that this one only passes on, as a wall does that carries one in doubt; or else this one. */
    public static Cause root(Cause cause) {
        for (Object figure : new TreeMap<>(cause.figures()).values()) {
            if (figure instanceof Cause inner && inner.resolution().way() == Way.MODEL && changesTheModel(cause)) {
                return root(inner);
            }
        }
        return cause;
    }

    /** Returns whether whoever draws the model can put an end to it. */
    public static boolean changesTheModel(Cause cause) {
        Way way = cause.resolution().way();
        return way == Way.MODEL || way == Way.MATERIAL || way == Way.SECOND_READER;
    }

    /** Returns what to do about it, as a short imperative without names or figures. */
    public static String title(Cause cause) {
        String title = cause.text("title", Locale.ENGLISH);
        if (!title.equals(cause.text())) {
            return title;
        }
        // The catalogue has no title of its own for this cause.
        return switch (cause.resolution().way()) {
            case MATERIAL -> "Say what the wall is made of";
            case STRENGTH -> "Give the strength of the wall";
            case WALL_SETTING -> "Say how the wall is built";
            case SLAB_SETTING -> "Say how the slab is built";
            case BUILDING_SETTING -> "Complete the settings of the building";
            case SECOND_READER -> "Export the element again as a plain extrusion or mesh";
            case MODEL -> "Correct the model";
            case ENGINEER -> "Have the engineer design this";
            case NONE -> "Have the engineer review this";
        };
    }
}
