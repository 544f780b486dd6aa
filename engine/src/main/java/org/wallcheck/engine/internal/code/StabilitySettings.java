package org.wallcheck.engine.internal.code;

import java.util.List;
import org.wallcheck.engine.model.OptionKey;

/** The settings under [stability]. */
public final class StabilitySettings {
    public static final String DESIGNED_ELSEWHERE = "designed_elsewhere";
    public static final String STIFF_FLOORS = "stiff_floors";
    public static final String COUPLED_WALLS = "coupled_walls";

    public static final List<OptionKey> KEYS = List.of(
            OptionKey.choice(DESIGNED_ELSEWHERE, List.of(), "who else answers for the building's stability under wind"),
            OptionKey.flag(STIFF_FLOORS, "whether timber and steel floors and roofs are stiff in their plane"),
            OptionKey.flag(
                    COUPLED_WALLS, "whether floors and lintels keep the bracing walls from turning at each storey"));

    private StabilitySettings() {}
}
