package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;

/** Collects findings and assumptions over all the blocks of one maker, so that a cause gives one note however many walls share it. */
public final class FamilyNotes {
    private final List<WallDemand> walls;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Assumption> assumptions = new ArrayList<>();

    /** Takes the checked walls whose system's id begins with the prefix. */
    public FamilyNotes(LoadPath path, String prefix) {
        walls = path.walls().stream()
                .filter(wall -> wall.checked() && belongs(wall, prefix))
                .toList();
    }

    public static boolean belongs(WallDemand wall, String prefix) {
        String system = wall.wall().system();
        return system != null && system.startsWith(prefix);
    }

    /** Returns whether a system speaks for the family. That of its first wall does. */
    public boolean ledBy(String system) {
        return !walls.isEmpty() && system.equals(walls.get(0).wall().system());
    }

    /** Returns whether a length in m is a whole number of modules, to the rounding in a model. */
    public static boolean modular(double length, double module) {
        return Math.abs(Math.IEEEremainder(length, module)) <= 0.005;
    }

    public static Predicate<WallDemand> anyPier(Predicate<Pier> test) {
        return wall -> wall.piers().stream().anyMatch(test);
    }

    /** Adds one finding for the walls that it applies to, if there are any. */
    public void find(String rule, Finding.Severity severity, Cause cause, Predicate<WallDemand> applies) {
        List<Identity> elements = select(applies);
        if (!elements.isEmpty()) {
            findings.add(new Finding(rule, severity, elements, cause));
        }
    }

    /**
     * Adds one assumption for the walls that it applies to and that do not have the setting.
     *
     * @param assumed the value that the checks took; null if no one value restates it
     */
    public void assume(String key, @Nullable Object assumed, Cause cause, Predicate<WallDemand> applies) {
        List<Identity> elements = select(wall -> !wall.wall().options().has(key) && applies.test(wall));
        if (!elements.isEmpty()) {
            String setting = assumed == null ? "" : Defaults.rule("walls", elements, Options.NONE.with(key, assumed));
            assumptions.add(new Assumption(cause, setting, elements));
        }
    }

    /** Adds an assumption whose value differs from wall to wall, for the walls that do not have the setting. */
    public void assumeEach(String key, Function<WallDemand, Object> assumed, Cause cause) {
        Map<Object, List<Identity>> byValue = new LinkedHashMap<>();
        walls.stream()
                .filter(wall -> !wall.wall().options().has(key))
                .forEach(wall -> byValue.computeIfAbsent(assumed.apply(wall), value -> new ArrayList<>())
                        .add(wall.wall().id()));
        if (!byValue.isEmpty()) {
            StringJoiner setting = new StringJoiner("\n\n");
            byValue.forEach((value, ids) -> setting.add(Defaults.rule("walls", ids, Options.NONE.with(key, value))));
            assumptions.add(new Assumption(
                    cause,
                    setting.toString(),
                    select(wall -> !wall.wall().options().has(key))));
        }
    }

    public Review review(Map<Integer, List<Check>> wallChecks) {
        return new Review(wallChecks, Map.of(), List.copyOf(findings), List.copyOf(assumptions));
    }

    private List<Identity> select(Predicate<WallDemand> applies) {
        return walls.stream().filter(applies).map(wall -> wall.wall().id()).toList();
    }
}
