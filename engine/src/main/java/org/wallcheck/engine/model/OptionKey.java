package org.wallcheck.engine.model;

import java.util.List;

/**
 * Declares a setting, so that it can be validated and listed.
 *
 * @param choices the allowed texts; empty if any text will do, and for numbers and flags
 * @param description what it means, with its unit and default
 */
public record OptionKey(
        String name, Type type, double least, double greatest, List<String> choices, String description) {
    /** The kind of value that a setting takes. */
    public enum Type {
        NUMBER,
        TEXT,
        FLAG
    }

    public static OptionKey number(String name, double least, double greatest, String description) {
        return new OptionKey(name, Type.NUMBER, least, greatest, List.of(), description);
    }

    public static OptionKey choice(String name, List<String> choices, String description) {
        return new OptionKey(name, Type.TEXT, 0, 0, List.copyOf(choices), description);
    }

    public static OptionKey flag(String name, String description) {
        return new OptionKey(name, Type.FLAG, 0, 0, List.of(), description);
    }
}
