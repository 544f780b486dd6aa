package org.wallcheck.engine.internal.path.brace;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wallcheck.engine.internal.code.StabilitySettings;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;

/** Why a building's stability is in doubt or fails, and what its calculation assumes. */
public enum BraceCause implements Cause.Kind {
    NO_WIND,
    ELSEWHERE,
    UNBRACED,
    BRACED_OTHERWISE,
    NO_WALL_ACROSS,
    NO_WALL,
    TWISTS,
    COLUMNS,
    OTHER_WALLS,
    UNREAD_WALLS,
    WALLS_BEND,
    SHARED_WITH_OTHERS,
    SWAYS,
    SWAYS_UNCOUPLED,
    BUCKLES,
    FLOOR_OVERHANGS,
    NEEDS_COUPLING,
    NEEDS_STIFF_FLOORS,
    METHOD;

    private static final String TABLE = "stability.";

    @Override
    public String area() {
        return "brace";
    }

    @Override
    public Resolution resolution() {
        return switch (this) {
            case NO_WIND -> Resolution.by(Resolution.Way.BUILDING_SETTING, "loads.wind");
            case UNBRACED, BUCKLES -> Resolution.by(Resolution.Way.MODEL);
            case BRACED_OTHERWISE, SHARED_WITH_OTHERS, SWAYS ->
                settledBy(Options.NONE.with(StabilitySettings.DESIGNED_ELSEWHERE, "by the structural engineer"));
            case SWAYS_UNCOUPLED -> settledBy(Options.NONE.with(StabilitySettings.COUPLED_WALLS, true));
            case FLOOR_OVERHANGS -> settledBy(Options.NONE.with(StabilitySettings.STIFF_FLOORS, true));
            default -> Resolution.NONE;
        };
    }

    /** Returns the resolution by some settings under [stability]. */
    static Resolution settledBy(Options settings) {
        Map<String, Object> dotted = new TreeMap<>();
        settings.values().forEach((key, value) -> dotted.put(TABLE + key, value));
        return new Resolution(Resolution.Way.BUILDING_SETTING, List.copyOf(dotted.keySet()), new Options(dotted));
    }
}
