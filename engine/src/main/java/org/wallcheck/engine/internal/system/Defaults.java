package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Assumption;

/** Collects the defaults that a system relied on, each with the walls that it concerns and the settings that replace it. */
public final class Defaults {
    private final List<Subject> walls;
    private final List<Assumption> assumptions = new ArrayList<>();

    public Defaults(List<Subject> walls) {
        this.walls = walls;
    }

    /** Lists a default for the walls that rely on it and do not set its key. */
    public void add(
            String key, Object example, String subject, String value, String origin, Predicate<Subject> relies) {
        List<Identity> elements = new ArrayList<>();
        for (Subject wall : Cores.filter(walls, one -> !one.options().has(key) && relies.test(one))) {
            elements.add(wall.wall().id());
        }
        if (!elements.isEmpty()) {
            String setting = "[[walls]]\nname = \"*\"\n" + line(key, example);
            assumptions.add(new Assumption(subject, value, origin, setting, List.copyOf(elements)));
        }
    }

    public List<Assumption> assumptions() {
        return List.copyOf(assumptions);
    }

    /** Returns a test for walls with at least one such pier. */
    public static Predicate<Subject> anyPier(Predicate<Pier> test) {
        return wall -> {
            for (Pier pier : wall.demand().piers()) {
                if (test.test(pier)) {
                    return true;
                }
            }
            return false;
        };
    }

    /** Returns one line of TOML. */
    public static String line(String key, Object value) {
        if (value instanceof Double number) {
            return key + " = " + Math.round(number * 1e4) / 1e4;
        }
        if (!(value instanceof String text)) {
            return key + " = " + value;
        }
        StringBuilder line = new StringBuilder(key).append(" = \"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == 0x7f) {
                line.append("\\u").append(Integer.toHexString(0x10000 + c), 1, 5);
            } else {
                line.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return line.append('"').toString();
    }
}
