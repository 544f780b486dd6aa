package org.wallcheck.engine.internal.system.lammi;

import java.util.List;
import org.wallcheck.engine.internal.code.ConcreteClass;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.ShearWallChecks;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Storey;

/** The settings of a Lammi wall. Each defaults to the least that the guide allows. */
final class Settings {
    static final String BARS = "bars";
    static final String HORIZONTAL_BARS = "horizontal_bars";
    static final String STARTER_BARS = "starter_bars";
    static final String FOOT = "foot";
    static final String EARTH_SPAN = "earth_span";
    static final String LINTEL = "lintel";
    static final String CANTILEVER_LINTEL = "cantilever_lintel";
    static final String LINTEL_SUPPORT = "lintel_support";
    static final String CONCRETE = "concrete";
    static final String FLOOR_BEARING = "floor_bearing";
    static final String SMALL_HOUSE = "small_house";
    static final String JOINT_SPACING = "joint_spacing";

    static final String KERB = "kerb";
    static final String TWO_WAY = "two-way";
    static final String STRENGTHENED = "strengthened";
    static final String LEAST_CONCRETE = "C25/30";
    static final List<String> HORIZONTAL = List.of("none", "8@400", "8@200", "10@200", "12@200");

    /** Up to this height of soil, in m, a wall is a plinth that plain concrete may carry, not one of section 8. */
    static final double PLINTH = 0.5;

    static final List<OptionKey> KEYS = List.of(
            OptionKey.choice(
                    BARS, Bars.LABELS, "Upright bars in each leaf, as mm at mm. Default: none, or 8@400 against soil."),
            OptionKey.choice(HORIZONTAL_BARS, HORIZONTAL, "Horizontal bars in each leaf. Default: 8@400."),
            OptionKey.choice(
                    STARTER_BARS,
                    Bars.Starters.LABELS,
                    "Bars from the foundation into a basement wall. Default: those that table 8 requires."),
            OptionKey.choice(
                    FOOT, List.of("starter-bars", KERB), "What holds a basement wall's foot. Default: starter-bars."),
            OptionKey.choice(EARTH_SPAN, List.of("vertical", TWO_WAY), "How a basement wall spans. Default: vertical."),
            OptionKey.choice(LINTEL, LintelType.LABELS, "The lintels' type. Default: plain."),
            OptionKey.choice(
                    CANTILEVER_LINTEL,
                    List.of("plain", "stirrups"),
                    "The type of lintels with a free end. Default: as the others, or plain if those are composite."),
            OptionKey.choice(
                    LINTEL_SUPPORT,
                    List.of("ordinary", STRENGTHENED),
                    "Whether a lintel's supports have the bars for 45 kN instead of 30. Default: ordinary."),
            OptionKey.choice(CONCRETE, ConcreteClass.NAMES, "The class of the cast cores. Default: C25/30."),
            OptionKey.number(
                    FLOOR_BEARING, 0.02, 0.5, "How far floors reach over their leaf, in m. Default: as drawn, or 0.1."),
            OptionKey.flag(
                    SMALL_HOUSE,
                    "Whether piers may be 200 mm instead of 400. Default: true for dwellings of up to three levels."),
            OptionKey.number(
                    JOINT_SPACING, 1, 200, "The greatest distance between movement joints, in m. Default: no joints."),
            ShearWallChecks.TIE_KEY,
            Heads.HELD_KEY,
            Heads.RING_BEAMS_KEY,
            Heads.TIED_BACK_KEY);

    private Settings() {}

    static boolean retains(Pier pier) {
        return pier.backfill() > PLINTH + Core.EXACT;
    }

    static Bars bars(Options options, Pier pier) {
        return Bars.of(options.text(BARS, retains(pier) ? Bars.D8_400.label : Bars.NONE.label));
    }

    /** Returns the place of the horizontal bars in {@link #HORIZONTAL}. */
    static int horizontalBars(Options options) {
        return indexOf(HORIZONTAL_BARS, options.text(HORIZONTAL_BARS, "8@400"), HORIZONTAL);
    }

    static ConcreteClass concrete(Options options) {
        return ConcreteClass.of(options.text(CONCRETE, LEAST_CONCRETE));
    }

    static boolean is(Options options, String key, String value) {
        return options.text(key, "").equals(value);
    }

    static boolean smallHouse(Options options, LoadPath path) {
        int levels = 0;
        for (Storey storey : path.building().storeys()) {
            levels += storey.level() > path.building().groundLevel() - 1 ? 1 : 0;
        }
        return options.flag(SMALL_HOUSE, path.basis().category() == Category.A && levels <= 3);
    }

    static int indexOf(String key, String value, List<String> choices) {
        int index = choices.indexOf(value);
        if (index < 0) {
            throw new IllegalArgumentException(
                    "A Lammi wall cannot have " + key + " = \"" + value + "\": use " + String.join(", ", choices));
        }
        return index;
    }
}
