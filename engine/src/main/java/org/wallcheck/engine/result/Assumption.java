package org.wallcheck.engine.result;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Resolution;

/**
 * A value that was inferred rather than given.
 *
 * @param cause worded in three parts: subject, value and origin
 * @param setting lines of TOML that override it
 * @param elements those it applies to; empty for the whole building
 */
public record Assumption(Cause cause, String setting, List<Identity> elements) {
    /** Takes the assumption in the caller's own words. */
    public Assumption(String subject, String value, String origin, String setting, List<Identity> elements) {
        this(
                new Cause(
                        "caller.assumed",
                        List.of(),
                        Map.of("subject", subject, "value", value, "origin", origin),
                        Resolution.NONE),
                setting,
                elements);
    }

    public String subject() {
        return cause.text("subject", Locale.ENGLISH);
    }

    public String value() {
        return cause.text("value", Locale.ENGLISH);
    }

    /** Returns where the value comes from. */
    public String origin() {
        return cause.text("origin", Locale.ENGLISH);
    }
}
