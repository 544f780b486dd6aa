package org.wallcheck.engine.internal.design;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;

/**
 * Masonry units in the strengths that merchants stock, each with a mortar that suits it, the cheapest first. The
 * strengths are model-compiled, not a maker's catalogue; f_k follows from them by EN 1996-1-1 3.6.1.2.
 */
public enum Units {
    CALCIUM_SILICATE(
            "calcium-silicate", "calcium-silicate", 1, 2, "10 M5, 15 M5, 15 T, 20 M10, 20 T, 25 T, 35 M10, 35 T"),
    CLAY("clay", "clay", 1, 1, "10 M5, 15 M5, 20 M10, 25 M10, 35 M10"),
    CLAY_BLOCK("clay-block", "clay", 2, 2, "7.5 T, 10 T, 10 M5, 15 T, 15 M10, 20 M10, 25 M10"),
    AAC("aac", "aac", 1, 2, "2.5 T, 3 T, 4 T, 5 T, 7.5 T"),
    LIGHTWEIGHT_BLOCK(
            "lightweight-block", "aggregate-concrete", 1, 2, "2.5 M5, 4 M5, 5 M5, 7.5 M5, 7.5 T, 10 M10, 15 M10, 15 T"),
    CONCRETE_BLOCK(
            "concrete-block", "aggregate-concrete", 1, 2, "5 M5, 7.5 M5, 10 M5, 15 M10, 15 T, 20 M10, 25 M10, 25 T"),
    MANUFACTURED_STONE("manufactured-stone", "manufactured-stone", 1, 1, "10 M5, 20 M5, 30 M10, 40 M10"),
    NATURAL_STONE("natural-stone", "natural-stone", 1, 1, "15 M5, 25 M5, 40 M10, 60 M10");

    /** Stands for thin-layer mortar in the list of strengths. */
    private static final String THIN_LAYER = "T";

    private final String family;
    private final String unit;
    private final int group;
    private final int usual;
    private final String strengths;

    Units(String family, String unit, int group, int usual, String strengths) {
        this.family = family;
        this.unit = unit;
        this.group = group;
        this.usual = usual;
        this.strengths = strengths;
    }

    /**
     * Returns the units that a wall's settings or material name. Others get calcium silicate, which weighs the 18 kN/m³
     * that unknown masonry is taken at.
     */
    static Units of(Wall wall) {
        String given = wall.options().text("masonry_unit", "");
        Units byUnit = null;
        for (Units units : values()) {
            if (units.family.equals(wall.material().family()) && (given.isEmpty() || units.unit.equals(given))) {
                return units;
            }
            if (byUnit == null && units.unit.equals(given)) {
                byUnit = units;
            }
        }
        return byUnit == null ? CALCIUM_SILICATE : byUnit;
    }

    /** Returns the id of their family of materials. */
    public String family() {
        return family;
    }

    /** Returns the strength that is sold most. */
    public Step usual() {
        return steps(Options.NONE).get(usual);
    }

    int usualIndex() {
        return usual;
    }

    /** Returns each strength, keeping whatever is given of the kind of unit and mortar. */
    List<Step> steps(Options given) {
        List<Step> steps = new ArrayList<>();
        for (String strength : strengths.split(", ", -1)) {
            String[] words = strength.split(" ", -1);
            boolean thin = words[1].equals(THIN_LAYER);
            String mortar = given.text("mortar", thin ? "thin-layer" : "general");
            double fb = Double.parseDouble(words[0]);
            double ofGroup = given.number("unit_group", group);
            Options settings = Options.NONE
                    .with("masonry_unit", unit)
                    .with("unit_group", ofGroup)
                    .with("fb", fb)
                    .with("mortar", mortar);
            Cause name = DesignCause.UNITS_IN_THIN_LAYER.cause();
            if (!mortar.equals("thin-layer")) {
                double fm = Math.max(given.number("fm", 0), thin ? 5 : Double.parseDouble(words[1].substring(1)));
                settings = settings.with("fm", fm);
                name = DesignCause.UNITS_IN_MORTAR.cause().with("fm", fm);
            }
            Cause kind = DesignCause.valueOf(name()).cause();
            Step step =
                    new Step(settings, name.with("units", kind).with("fb", fb).with("group", ofGroup));
            if (!steps.contains(step)) {
                steps.add(step);
            }
        }
        return steps;
    }
}
