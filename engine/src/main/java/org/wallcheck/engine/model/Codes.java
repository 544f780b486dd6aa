package org.wallcheck.engine.model;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Spells the code of each kind of cause once. */
final class Codes {
    private static final Map<Cause.Kind, String> KNOWN = new ConcurrentHashMap<>();

    private Codes() {}

    /** Only constants are kept, as a caller may make any number of other kinds. */
    static String of(Cause.Kind kind) {
        return kind instanceof Enum ? KNOWN.computeIfAbsent(kind, Codes::spell) : spell(kind);
    }

    private static String spell(Cause.Kind kind) {
        return kind.area() + "." + kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
