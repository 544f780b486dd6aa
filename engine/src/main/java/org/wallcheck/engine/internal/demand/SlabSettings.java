package org.wallcheck.engine.internal.demand;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Slab;

/** The settings in a slab's options that the load path reads. */
public final class SlabSettings {
    public static final String METHOD = "method";
    public static final String TIED = "tied";
    public static final String PRECAST = "precast";
    public static final String BY_PLATE = "plate";
    public static final String BY_HAND = "tributary";

    public static final List<OptionKey> KEYS = List.of(
            OptionKey.choice(METHOD, List.of(BY_PLATE, BY_HAND), "how a continuous slab is shared; plate by default"),
            OptionKey.flag(
                    TIED,
                    "whether ties, trusses, purlins or a ring beam keep a pitched roof from spreading; by default as drawn"));

    private SlabSettings() {}

    /** Returns whether the slab is said to be of planks, which span one way and are not continuous. */
    public static boolean isPlanks(Slab slab) {
        return slab.options().flag(PRECAST, false);
    }

    /** Returns whether the slab is of planks by its settings, or else by its material. */
    public static boolean isOfPlanks(Slab slab) {
        String family = slab.material().family();
        return slab.options().flag(PRECAST, family.contains("precast") || family.contains("hollow-core"));
    }

    public static boolean goesByHand(Slab slab) {
        return slab.options().text(METHOD, BY_PLATE).equals(BY_HAND);
    }

    /** Returns whether a roof is tied, or null where no setting tells. */
    public static @Nullable Boolean tied(Slab slab) {
        return slab.options().has(TIED) ? slab.options().flag(TIED, false) : null;
    }
}
