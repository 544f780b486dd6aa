package org.wallcheck.engine.internal.system.concrete;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.code.ReinforcedSection;
import org.wallcheck.engine.internal.system.Defaults;
import org.wallcheck.engine.internal.system.FixCause;
import org.wallcheck.engine.internal.system.Remedies;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Unknown;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;

/**
 * The B500 bars of a concrete wall. A model shows none, so they count only where a setting gives them, or says that the
 * wall is reinforced and so has the least that EN 1992-1-1 allows. Areas are in mm² and lengths in m.
 */
public final class Reinforcement {
    public static final String REINFORCED = "reinforced";
    public static final String BARS = "bars";

    static final String LINTEL_BARS = "lintel_bars";
    static final String LINTEL_LINKS = "lintel_links";
    static final String COVER = "cover";
    static final double USUAL_COVER = 0.035;

    private static final String NONE = "none";
    private static final List<String> WALL_BARS = List.of(
            NONE, "6@150", "8@200", "8@150", "10@200", "10@150", "12@150", "12@100", "16@150", "16@100", "20@100");
    private static final List<String> BEAM_BARS =
            List.of(NONE, "2x8", "2x10", "2x12", "3x12", "2x16", "3x16", "3x20", "4x20", "4x25");
    private static final List<String> LINKS = List.of("6@200", "8@200", "8@150", "8@100", "10@100", "12@100");
    /** Of the section, at both faces together: 9.6.2. */
    private static final double LEAST_RATIO = 0.002;

    private static final double GREATEST_RATIO = 0.04;
    /** The bars that stand for the least area, in m. */
    private static final double USUAL_DIAMETER = 0.01;

    public static final OptionKey BARS_KEY = OptionKey.choice(
            BARS,
            WALL_BARS,
            "upright bars at each face, as diameter@spacing in mm; the least allowed if reinforced is true");
    public static final OptionKey COVER_KEY =
            OptionKey.number(COVER, 0.01, 0.1, "from the face to the main bars, in m; 0.035 by default");

    static final OptionKey LINTEL_BARS_KEY = OptionKey.choice(
            LINTEL_BARS,
            BEAM_BARS,
            "bars at the bottom and the top of lintels; the least allowed if reinforced is true");
    static final OptionKey LINKS_KEY = OptionKey.choice(
            LINTEL_LINKS, LINKS, "two-legged links in lintels with bars; the least allowed by default");
    static final Unknown MAY_HAVE_LINTEL_BARS =
            Unknown.rising(LINTEL_BARS, BEAM_BARS.subList(1, BEAM_BARS.size()), ConcreteCause.HAS_LINTEL_BARS);
    static final Unknown MAY_HAVE_LINKS = Unknown.rising(LINTEL_LINKS, LINKS, ConcreteCause.HAS_LINKS);

    private Reinforcement() {}

    /** A layer of bars: their area, for each m or in all, and their diameter. */
    public record Layer(double area, double diameter) {}

    /** Returns whether the settings say that the wall has no bars at all. */
    public static boolean denied(Subject wall) {
        return !wall.options().flag(REINFORCED, true);
    }

    /** Returns the upright bars at each face, or null if there are none or fewer than make it a reinforced wall. */
    public static @Nullable Layer upright(Subject wall) {
        Options options = wall.options();
        if (denied(wall) || !(options.has(BARS) || options.has(REINFORCED))) {
            return null;
        }
        if (!options.has(BARS)) {
            return new Layer(leastArea(wall), USUAL_DIAMETER);
        }
        Layer given = layer(options.text(BARS, NONE));
        return given != null && Limits.atLeast(given.area(), leastArea(wall))
                ? new Layer(Math.min(given.area(), greatestArea(wall)), given.diameter())
                : null;
    }

    /** Returns the bars that the wall may turn out to have. */
    public static Unknown mayHaveBars(Subject wall) {
        return Unknown.rising(BARS, heavierBars(wall), ConcreteCause.HAS_BARS);
    }

    public static List<Remedy> moreBars(Subject wall) {
        return heavierBars(wall).stream()
                .map(bars -> remedy(wall, FixCause.UPRIGHT_BARS, BARS, bars))
                .toList();
    }

    /** Lists what the checks take for the bars that the settings leave open. */
    public static void addDefaults(Defaults defaults) {
        Predicate<Subject> least = wall -> wall.options().flag(REINFORCED, false);
        defaults.addEach(BARS, wall -> null, ConcreteCause.LEAST_BARS_ASSUMED.cause(), least);
        defaults.add(
                COVER,
                USUAL_COVER,
                ConcreteCause.DETAILING_ASSUMED.cause(),
                wall -> upright(wall) != null || inLintel(wall, 1) != null);
    }

    static double leastArea(Subject wall) {
        return LEAST_RATIO * 1e6 * wall.thickness() / 2;
    }

    static double greatestArea(Subject wall) {
        return GREATEST_RATIO * 1e6 * wall.thickness() / 2;
    }

    static double cover(Subject wall) {
        return wall.options().number(COVER, USUAL_COVER);
    }

    /** Returns the share of an area that counts at f_yd = 435 MPa, which is less than 1 if γ_S is over 1.15. */
    static double counted(Subject wall) {
        return Math.min(1, 1.15 / NationalChoices.number(wall.design().national(), NationalChoices.GAMMA_S));
    }

    /** Returns the tension bars of a lintel of some depth, or null if it has none. The least are those of 9.2.1.1. */
    static @Nullable Layer inLintel(Subject wall, double depth) {
        Options options = wall.options();
        if (denied(wall) || !(options.has(LINTEL_BARS) || options.has(REINFORCED))) {
            return null;
        }
        double section = 1e6 * wall.thickness() * Math.max(0, depth - cover(wall));
        Layer least = new Layer(0.0013 * section, USUAL_DIAMETER);
        Layer given = options.has(LINTEL_BARS) ? layer(options.text(LINTEL_BARS, NONE)) : least;
        return given == null ? null : new Layer(Math.min(given.area(), GREATEST_RATIO * section), given.diameter());
    }

    /** Returns both legs of the links, for each m. The least are those of 9.2.2(5). */
    static double links(Subject wall, double fck) {
        Layer given = layer(wall.options().text(LINTEL_LINKS, NONE));
        return given != null ? 2 * given.area() : 0.08 * Math.sqrt(fck) / 500 * 1e6 * wall.thickness();
    }

    static List<Remedy> moreInLintels(Subject wall) {
        List<Remedy> remedies = new ArrayList<>();
        for (String bars : after(BEAM_BARS, wall.options().text(LINTEL_BARS, NONE))) {
            remedies.add(remedy(wall, FixCause.BARS_IN_LINTELS, LINTEL_BARS, bars));
        }
        for (String links : after(LINKS, wall.options().text(LINTEL_LINKS, NONE))) {
            remedies.add(Remedies.setting(wall, FixCause.LINKS, LINTEL_LINKS, links));
        }
        return remedies;
    }

    private static Remedy remedy(Subject wall, FixCause change, String key, String value) {
        Options settings = Options.NONE.with(key, value);
        boolean denied = !wall.wall().options().flag(REINFORCED, true);
        return new Remedy(change.to(value), denied ? settings.with(REINFORCED, true) : settings, wall.thickness(), 0);
    }

    private static List<String> heavierBars(Subject wall) {
        return after(WALL_BARS, wall.options().text(BARS, NONE)).stream()
                .filter(bars ->
                        Limits.atLeast(Objects.requireNonNull(layer(bars)).area(), leastArea(wall)))
                .toList();
    }

    private static List<String> after(List<String> choices, String present) {
        return choices.subList(choices.indexOf(present) + 1, choices.size());
    }

    /** Reads 10@200 as bars for each m, and 2x12 as a number of them. */
    private static @Nullable Layer layer(String bars) {
        if (bars.equals(NONE)) {
            return null;
        }
        int mark = Math.max(bars.indexOf('@'), bars.indexOf('x'));
        double first = Integer.parseInt(bars.substring(0, mark));
        double second = Integer.parseInt(bars.substring(mark + 1));
        return bars.charAt(mark) == '@'
                ? new Layer(ReinforcedSection.barArea(first) * 1000 / second, first / 1000)
                : new Layer(first * ReinforcedSection.barArea(second), second / 1000);
    }
}
