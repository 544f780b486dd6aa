package org.wallcheck.engine.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A wall system's settings by key. Values are Double, Boolean or String. */
public record Options(Map<String, Object> values) {
    public static final Options NONE = new Options(Map.of());

    public Options {
        values = values.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public double number(String key, double otherwise) {
        return values.get(key) instanceof Number number ? number.doubleValue() : otherwise;
    }

    public String text(String key, String otherwise) {
        return values.get(key) instanceof String text ? text : otherwise;
    }

    public boolean flag(String key, boolean otherwise) {
        return values.get(key) instanceof Boolean flag ? flag : otherwise;
    }

    public Options with(String key, Object value) {
        return with(new Options(Map.of(key, value)));
    }

    /** Returns these options with the others laid over them. */
    public Options with(Options others) {
        if (values.isEmpty() || others.values.isEmpty()) {
            return values.isEmpty() ? others : this;
        }
        Map<String, Object> merged = new TreeMap<>(values);
        merged.putAll(others.values);
        return new Options(merged);
    }
}
