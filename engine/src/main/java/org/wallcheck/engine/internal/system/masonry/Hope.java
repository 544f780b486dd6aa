package org.wallcheck.engine.internal.system.masonry;

import java.util.EnumSet;
import java.util.Set;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.model.Options;

/**
 * Something that a model cannot tell and that would help if it were so. A check passes only without any of them, and
 * fails only if it does so with all of them. A setting ends the doubt either way.
 */
enum Hope {
    HEAD_HELD(Keys.HEAD_HELD, "a ring beam or a roof holds its head, which is free in the model (set head_held)"),
    RING_BEAMS(Keys.RING_BEAMS, "ring beams hold it where no floor does (set ring_beams)"),
    FULL_BEARING(
            Keys.FLOOR_BEARING,
            "the floor, drawn only up to its face, rests on its whole thickness (set floor_bearing)"),
    GOOD_MORTAR(
            Keys.FXK1, "its flexural strength is above the recommended value (set mortar and fm, or fxk1 and fxk2)"),
    BONDED_PARTITIONS(Keys.STIFFENED_BY, "the partitions that meet it are bonded in (set stiffened_by)"),
    SOLID_UNITS(Keys.GROUP, "its units are solid (set unit_group)"),
    LONG_BEARING(BoughtLintel.BEARING, "the lintel rests on it for longer than usual (set lintel_bearing)"),
    TIED_LEAF(Keys.TIED_LEAF, "it is the inner leaf of a cavity wall (set tied_leaf)"),
    WIND_POSTS(Keys.WIND_POSTS, "posts or frames take the wind on the openings beside it (set wind_posts)"),
    FIXED_EDGES(Keys.FIXED_EDGES, "its foot and its held edges carry moment (set fixed_edges)"),
    CENTRED_FLOOR(Keys.FLOOR_JOINT, "the long span above it lies on a centring strip (set floor_joint)"),
    ARCHING(Keys.ARCHING, "its cross walls can take the thrust of an arch (set arching)");

    private final String key;
    private final String condition;

    Hope(String key, String condition) {
        this.key = key;
        this.condition = condition;
    }

    /** Returns the hopes that the settings leave open. */
    static Set<Hope> open(Options options) {
        Set<Hope> open = EnumSet.noneOf(Hope.class);
        for (Hope hope : values()) {
            if (!options.has(hope.key)) {
                open.add(hope);
            }
        }
        if (options.has(Keys.FM) || options.has(Keys.MORTAR)) {
            open.remove(GOOD_MORTAR);
        }
        return open;
    }

    String condition() {
        return condition;
    }
}
