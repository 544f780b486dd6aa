package org.wallcheck.engine.internal.design;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.wallcheck.engine.model.Options;

/** The settings that deny what a model cannot tell and what would help a wall if it were so. */
public final class Cautious {
    private static final Map<String, Object> VALUES = Map.ofEntries(
            Map.entry("head_held", false),
            Map.entry("ring_beams", false),
            Map.entry("tied_back", false),
            Map.entry("filled_perpends", false),
            Map.entry("wind_posts", false),
            Map.entry("fixed_edges", false),
            Map.entry("arching", false),
            Map.entry("tied_leaf", 0.0),
            Map.entry("padstone", 0.0),
            Map.entry("bars", "none"),
            Map.entry("lintel_bars", "none"),
            Map.entry("lintels_designed", false),
            Map.entry("unit_category", "II"),
            Map.entry("earth_pressure", "at-rest"),
            Map.entry("stiffened_by", "bearing"),
            Map.entry("floor_joint", "clamped"));

    private Cautious() {}

    /** Returns the cautious value of those of the keys that have one. */
    public static Options of(Collection<String> keys) {
        Map<String, Object> values = new HashMap<>(VALUES);
        values.keySet().retainAll(keys);
        return new Options(values);
    }
}
