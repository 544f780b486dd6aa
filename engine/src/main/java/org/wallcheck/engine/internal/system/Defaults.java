package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.work.Cores;

/** Collects the defaults that a system relied on, each with the walls that it concerns and the settings that restate it. */
public final class Defaults {
    private final List<Subject> walls;
    private final List<Assumption> assumptions = new ArrayList<>();

    public Defaults(List<Subject> walls) {
        this.walls = walls;
    }

    /**
     * Lists a default for the walls that rely on it and do not set its key.
     *
     * @param assumed the value that the checks took, never an example of another
     */
    public void add(String key, Object assumed, Cause cause, Predicate<Subject> relies) {
        addEach(key, wall -> assumed, cause, relies);
    }

    /**
     * Lists a default whose value differs from wall to wall.
     *
     * @param assumed gives null for a wall where no one value restates it, which leaves the whole setting empty
     */
    public void addEach(
            String key, Function<Subject, @Nullable Object> assumed, Cause cause, Predicate<Subject> relies) {
        List<Subject> relying = Cores.filter(walls, one -> !one.options().has(key) && relies.test(one));
        if (relying.isEmpty()) {
            return;
        }
        Map<Object, List<Identity>> byValue = new LinkedHashMap<>();
        boolean restated = true;
        for (Subject wall : relying) {
            Object value = assumed.apply(wall);
            if (value == null) {
                restated = false;
                break;
            }
            byValue.computeIfAbsent(value, unused -> new ArrayList<>())
                    .add(wall.wall().id());
        }
        StringJoiner setting = new StringJoiner("\n\n");
        if (restated) {
            byValue.forEach((value, ids) -> setting.add(rule("walls", ids, Options.NONE.with(key, value))));
        }
        Cause resolved = cause.resolution().way() == Resolution.Way.NONE
                ? cause.resolvedBy(Resolution.by(Resolution.Way.WALL_SETTING, key))
                : cause;
        assumptions.add(new Assumption(resolved, setting.toString(), ids(relying)));
    }

    /** Lists an assumption that no setting restates, for the walls that rely on it. */
    public void add(Cause cause, Predicate<Subject> relies) {
        List<Subject> relying = Cores.filter(walls, relies);
        if (!relying.isEmpty()) {
            assumptions.add(new Assumption(cause, "", ids(relying)));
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

    /** Returns a rule in TOML that gives settings to these elements alone; the table is walls, slabs or carriers. */
    public static String rule(String table, List<Identity> elements, Options settings) {
        StringJoiner guids = new StringJoiner(", ", "guid = [", "]");
        elements.forEach(element -> guids.add(quoted(element.guid())));
        StringJoiner rule = new StringJoiner("\n").add("[[" + table + "]]").add(guids.toString());
        settings.values().forEach((key, value) -> rule.add(line(key, value)));
        return rule.toString();
    }

    /** Returns one line of TOML. */
    public static String line(String key, Object value) {
        if (value instanceof Double number) {
            return key + " = " + Math.round(number * 1e4) / 1e4;
        }
        return key + " = " + (value instanceof String text ? quoted(text) : value);
    }

    private static List<Identity> ids(List<Subject> walls) {
        return walls.stream().map(wall -> wall.wall().id()).toList();
    }

    private static String quoted(String text) {
        StringBuilder line = new StringBuilder("\"");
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
