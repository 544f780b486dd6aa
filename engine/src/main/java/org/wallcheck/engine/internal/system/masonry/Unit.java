package org.wallcheck.engine.internal.system.masonry;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of masonry unit, with their values from EN 1996-1-1 table 3.3, 3.6.3 and 3.7.4. */
enum Unit {
    CLAY("clay", 1.5, 0.15, 0.15, new double[][] {
        {0.55, 0.75, 0.30, 0.40}, {0.45, 0.70, 0.25, 0.30}, {0.35, 0.50, 0.20, 0.25}, {0.35, 0.35, 0.20, 0.25}
    }),
    CALCIUM_SILICATE("calcium-silicate", 2, 0.20, 0.30, new double[][] {{0.55, 0.80}, {0.45, 0.65}}),
    AGGREGATE_CONCRETE("aggregate-concrete", 3, 0.20, 0.30, new double[][] {
        {0.55, 0.80, 0.45, 0.45}, {0.45, 0.65, 0.45, 0.45}, {0.40, 0.50}, {0.35}
    }),
    AAC("aac", 1.5, 0.15, 0.20, new double[][] {{0.55, 0.80, 0.45, 0.45}}),
    MANUFACTURED_STONE("manufactured-stone", 2, 0.05, 0.20, new double[][] {{0.45, 0.75}}),
    NATURAL_STONE("natural-stone", 0, 0.15, 0.15, new double[][] {{0.45}});

    /** The columns of table 3.3. The light mortars weigh 600 to 800 and 800 to 1300 kg/m³. */
    static final List<String> MORTARS = List.of("general", "thin-layer", "light-600", "light-800");

    static final List<String> NAMES = Stream.of(values()).map(unit -> unit.id).toList();

    private final String id;
    private final double creep;
    private final double thinLayerFxk1;
    private final double thinLayerFxk2;

    @SuppressWarnings("ImmutableEnumChecker") // Never written, never handed out.
    private final double[][] constants;

    Unit(String id, double creep, double thinLayerFxk1, double thinLayerFxk2, double[][] constants) {
        this.id = id;
        this.creep = creep;
        this.thinLayerFxk1 = thinLayerFxk1;
        this.thinLayerFxk2 = thinLayerFxk2;
        this.constants = constants;
    }

    static @Nullable Unit named(String name) {
        int index = NAMES.indexOf(name);
        return index < 0 ? null : values()[index];
    }

    /** Returns φ_∞ at the upper end of its range. */
    double creep() {
        return creep;
    }

    /** Returns K, or NaN where the table has none. */
    double constant(int group, String mortar) {
        int column = MORTARS.indexOf(mortar);
        boolean listed = group >= 1 && group <= constants.length && column >= 0 && column < constants[group - 1].length;
        return listed ? constants[group - 1][column] : Double.NaN;
    }

    /** Returns f_xk1 in MPa, for failure along the bed joints. Thin-layer and light mortars are at least M5. */
    double fxk1(String mortar, double fm) {
        return switch (mortar) {
            case "thin-layer" -> thinLayerFxk1;
            case "general" -> this == CLAY || fm >= 5 ? 0.10 : 0.05;
            default -> this == CLAY || this == AAC ? 0.10 : 0.05;
        };
    }

    /** Returns f_xk2 in MPa, for failure across them. Aerated units are taken as lighter than 400 kg/m³. */
    double fxk2(String mortar, double fm) {
        return switch (mortar) {
            case "thin-layer" -> thinLayerFxk2;
            case "general" -> this != AAC && fm >= 5 ? 0.40 : 0.20;
            default -> this == AAC ? 0.15 : 0.10;
        };
    }
}
