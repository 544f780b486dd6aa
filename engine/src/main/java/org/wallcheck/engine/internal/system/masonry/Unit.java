package org.wallcheck.engine.internal.system.masonry;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of masonry unit, with their values from EN 1996-1-1 3.6.2, 3.6.3 and 3.7.4. The annex gives their K. */
enum Unit {
    CLAY("clay", 1.5, 0.15, 0.15),
    CALCIUM_SILICATE("calcium-silicate", 2, 0.20, 0.30),
    AGGREGATE_CONCRETE("aggregate-concrete", 3, 0.20, 0.30),
    AAC("aac", 1.5, 0.15, 0.20),
    MANUFACTURED_STONE("manufactured-stone", 2, 0.05, 0.20),
    NATURAL_STONE("natural-stone", 0, 0.15, 0.15);

    /** The columns of table 3.3. The light mortars weigh 600 to 800 and 800 to 1300 kg/m³. */
    static final List<String> MORTARS = List.of("general", "thin-layer", "light-600", "light-800");

    static final List<String> NAMES = Stream.of(values()).map(Unit::id).toList();

    private final String id;
    private final double creep;
    private final double thinLayerFxk1;
    private final double thinLayerFxk2;

    Unit(String id, double creep, double thinLayerFxk1, double thinLayerFxk2) {
        this.id = id;
        this.creep = creep;
        this.thinLayerFxk1 = thinLayerFxk1;
        this.thinLayerFxk2 = thinLayerFxk2;
    }

    static @Nullable Unit named(String name) {
        int index = NAMES.indexOf(name);
        return index < 0 ? null : values()[index];
    }

    String id() {
        return id;
    }

    /** Returns φ_∞ at the upper end of its range. */
    double creep() {
        return creep;
    }

    /** Returns f_vk0 in MPa, table 3.4. */
    double fvk0(String mortar, double fm) {
        return switch (mortar) {
            case "thin-layer" -> this == CALCIUM_SILICATE ? 0.4 : 0.3;
            case "general" -> fm >= 10 ? (this == CLAY ? 0.3 : 0.2) : fm >= 2.5 ? (this == CLAY ? 0.2 : 0.15) : 0.1;
            default -> 0.15;
        };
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
