package org.wallcheck.engine.internal.system;

import java.util.List;
import org.wallcheck.engine.model.OptionKey;

/** The settings that any wall may have, whatever its system. */
public final class CommonKeys {
    public static final String DESIGNED_ELSEWHERE = "designed_elsewhere";
    public static final String SYSTEM = "system";
    /** The value of {@link #SYSTEM} for a wall that no system is to check. */
    public static final String NO_SYSTEM = "none";

    public static final List<OptionKey> ALL = List.of(
            OptionKey.choice(DESIGNED_ELSEWHERE, List.of(), "who else answers for the wall"),
            OptionKey.choice(SYSTEM, List.of(), "the system that the settings name"),
            OptionKey.choice("roof", List.of("none"), "that nothing rests on it, so that no floor or roof is missing"));

    private CommonKeys() {}
}
