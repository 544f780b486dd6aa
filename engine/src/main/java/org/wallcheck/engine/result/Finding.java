package org.wallcheck.engine.result;

import java.util.List;
import org.wallcheck.engine.model.Identity;

/**
 * One cause for attention, with every element that it concerns. An ERROR makes the verdict FAIL.
 *
 * @param elements the chief one first
 */
public record Finding(String rule, Severity severity, String message, List<Identity> elements) {
    /** ERROR is a fault, WARNING wants an engineer's look, INFO is advice. */
    public enum Severity {
        ERROR,
        WARNING,
        INFO
    }
}
