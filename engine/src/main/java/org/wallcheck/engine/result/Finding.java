package org.wallcheck.engine.result;

import java.util.List;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;

/**
 * One cause for attention, with every element that it concerns. An ERROR makes the verdict FAIL.
 *
 * @param elements the chief one first
 */
public record Finding(String rule, Severity severity, List<Identity> elements, Cause cause) {
    /** Takes the message in the caller's own words. */
    public Finding(String rule, Severity severity, String message, List<Identity> elements) {
        this(rule, severity, elements, Cause.given(message));
    }

    /** Returns the cause in English. */
    public String message() {
        return cause.text();
    }

    /** ERROR is a fault, WARNING wants an engineer's look, INFO is advice. */
    public enum Severity {
        ERROR,
        WARNING,
        INFO
    }
}
