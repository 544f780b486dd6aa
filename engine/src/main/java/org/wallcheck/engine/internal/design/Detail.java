package org.wallcheck.engine.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;

/**
 * What can be built into a wall beside its material, the dearest first. Each is named after its setting, and serves in
 * every system that takes that setting. A setting that only states a kinder assumption, such as arching or a greater
 * flexural strength, is no detail: nobody can build it.
 */
enum Detail implements Cause.Kind {
    WIND_POSTS(Use.LAST_RESORT, true),
    FIXED_EDGES(Use.LAST_RESORT, true),
    FLOOR_JOINT(Use.ALTERNATIVE, "pinned"),
    EARTH_SPAN(Use.ALTERNATIVE, "two-way"),
    LINTEL(Use.ALTERNATIVE),
    TIE_DOWN(Use.WHERE_NEEDED, 10.0, 20.0, 40.0, 80.0, 160.0, 320.0),
    BARS(Use.WHERE_NEEDED),
    HORIZONTAL_BARS(Use.WHERE_NEEDED),
    STARTER_BARS(Use.WHERE_NEEDED),
    LINTEL_BARS(Use.WHERE_NEEDED),
    LINTEL_LINKS(Use.WHERE_NEEDED),
    LINTEL_SUPPORT(Use.WHERE_NEEDED),
    CHASES(Use.WHERE_NEEDED),
    ERECTION(Use.BY_STOREY, "surveyed", "forced"),
    RING_BEAM(Use.BY_STOREY, "4x10", "4x12", "monolithic"),
    RING_BEAMS(Use.WHERE_NEEDED, true),
    TIED_BACK(Use.WHERE_NEEDED, true),
    HEAD_HELD(Use.WHERE_NEEDED, true),
    FLOOR_BEARING(Use.IF_UNDRAWN),
    UNIT_CATEGORY(Use.BY_STOREY, "I"),
    FILLED_PERPENDS(Use.BY_STOREY, true),
    STIFFENED_BY(Use.BY_STOREY, "all"),
    PADSTONE(Use.BY_STOREY, 0.3, 0.45, 0.6, 0.9),
    LINTEL_BEARING(Use.BY_STOREY, 0.25, 0.3, 0.4, 0.5);

    /** When a detail is called on, and how widely. */
    enum Use {
        /** Before dearer material. It costs so little that a whole storey gets it, which is simpler to build. */
        BY_STOREY,
        /** Before dearer material, in the walls that need it. */
        WHERE_NEEDED,
        /** As WHERE_NEEDED, but only where the model does not show it, and at the value that the wall's system hopes for. */
        IF_UNDRAWN,
        /** As WHERE_NEEDED, but it can also harm, so more of it is not better. */
        ALTERNATIVE,
        /** Only where the strongest material is not enough. */
        LAST_RESORT
    }

    final Use use;

    @SuppressWarnings("ImmutableEnumChecker") // An immutable list of texts, numbers and flags.
    private final List<Object> values;

    /** Takes the values from the least up. With none, they are the setting's own choices. */
    Detail(Use use, Object... values) {
        this.use = use;
        this.values = List.of(values);
    }

    @Override
    public String area() {
        return "design";
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the steps that a system takes, beyond what is given. A given yes or no stands. */
    List<Step> steps(WallSystem system, Options given) {
        List<Step> steps = new ArrayList<>();
        for (OptionKey key : system.keys()) {
            if (!key.name().equals(key()) || use == Use.IF_UNDRAWN) {
                continue;
            }
            Object present = given.values().get(key());
            List<?> ladder = values.isEmpty() ? key.choices() : values;
            for (Object value : ladder) {
                boolean taken = !(value instanceof String text) || key.choices().contains(text);
                if (taken && (present == null || exceeds(ladder, value, present))) {
                    steps.add(step(value));
                }
            }
        }
        return steps;
    }

    Step step(Object value) {
        Cause words = cause().with("value", value).with("mm", value instanceof Double metres ? 1000 * metres : 0);
        return new Step(Options.NONE.with(key(), value), words);
    }

    private static boolean exceeds(List<?> ladder, Object value, Object present) {
        if (value instanceof Double number && present instanceof Double least) {
            return number > least;
        }
        return value instanceof String && ladder.indexOf(value) > ladder.indexOf(present);
    }
}
