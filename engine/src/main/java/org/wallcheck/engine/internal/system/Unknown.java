package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;

/**
 * Something that a model cannot tell and that settings can. A system calculates with its cautious defaults and knows
 * nothing of hope: the assessment lays these settings over the wall's and calculates again. A member passes if it holds
 * without them, fails if it does not with them, and otherwise asks for the least that it needs.
 *
 * @param hopes from the most modest to the most that can be hoped for
 * @param mayHarm whether it can also make things worse, as a centring strip does by freeing the head to turn
 */
public record Unknown(List<Hope> hopes, boolean mayHarm) {

    /**
     * One way in which it could turn out well.
     *
     * @param condition worded to follow "it holds only if"
     */
    public record Hope(Options settings, Cause condition) {}

    public static Unknown of(String key, Object hopeful, Cause.Kind condition) {
        return rising(key, List.of(hopeful), condition);
    }

    /** Returns an unknown with ever better values. Its condition's wording may use the figure "value". */
    public static Unknown rising(String key, List<?> values, Cause.Kind condition) {
        List<Hope> hopes = new ArrayList<>();
        for (Object value : values) {
            hopes.add(new Hope(Options.NONE.with(key, value), condition.cause().with("value", value)));
        }
        return new Unknown(List.copyOf(hopes), false);
    }

    /** Returns the same unknown, as one that can also harm. */
    public Unknown twoEdged() {
        return new Unknown(hopes, true);
    }

    /** Returns whether the settings leave it open. Any of its keys settles it, for better or worse. */
    public boolean open(Options given) {
        for (Hope hope : hopes) {
            for (String key : hope.settings().values().keySet()) {
                if (given.has(key)) {
                    return false;
                }
            }
        }
        return !hopes.isEmpty();
    }
}
