package org.wallcheck.engine.model;

import java.util.List;

/**
 * What would put an end to a cause.
 *
 * @param keys the settings that decide it
 * @param helpful values of those settings under which the member holds, where they are known
 */
public record Resolution(Way way, List<String> keys, Options helpful) {
    public static final Resolution NONE = by(Way.NONE);

    /** Who must act, and where. */
    public enum Way {
        /** Nothing is asked for. */
        NONE,
        /** Say what the wall is made of. */
        MATERIAL,
        /** Give the strength of the wall's material. */
        STRENGTH,
        /** Set the keys on the wall. */
        WALL_SETTING,
        /** Set the keys on the slabs that the cause blames. */
        SLAB_SETTING,
        /** Set the keys for the building; a key in a table is written as {@code loads.wind}. */
        BUILDING_SETTING,
        /** Change the model, or add to it. */
        MODEL,
        /** Install the second geometry reader. */
        SECOND_READER,
        /** An engineer must design it outside these checks. */
        ENGINEER
    }

    public Resolution {
        keys = List.copyOf(keys);
    }

    public static Resolution by(Way way, String... keys) {
        return new Resolution(way, List.of(keys), Options.NONE);
    }
}
