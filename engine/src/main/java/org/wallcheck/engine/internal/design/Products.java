package org.wallcheck.engine.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.internal.system.masonry.UnitStrength;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;

/**
 * What a wall can be built of, the cheapest first: units in mortar, or a class of concrete. A strength that is given is
 * the first, and is only ever raised.
 *
 * @param usual the index of the one that costs nothing extra, up to which it is raised before any detail is added
 */
public record Products(List<Step> steps, int usual) {
    private static final String CONCRETE = "concrete";
    private static final String FK = "fk";
    private static final List<String> CLASSES =
            List.of("C12/15", "C16/20", "C20/25", "C25/30", "C30/37", "C35/45", "C40/50");
    private static final String USUAL_CLASS = "C25/30";

    /** Weaker concrete is not ordered for a cast or precast wall, whatever its load. */
    private static final String LEAST_CAST_CLASS = "C20/25";

    private static final Step AS_GIVEN = new Step(Options.NONE, DesignCause.AS_GIVEN.cause());

    /** Returns a wall's products. Those that would change a key in {@code fixed} are left out. */
    static Products of(WallSystem system, Wall wall, Basis basis, Set<String> fixed) {
        List<String> keys = system.keys().stream().map(OptionKey::name).toList();
        Products all = keys.contains(FK)
                ? masonry(wall, basis)
                : keys.contains(CONCRETE)
                        ? concrete(wall, system.needsGrade(Options.NONE))
                        : new Products(List.of(AS_GIVEN), 0);
        List<Step> free = all.steps.stream()
                .filter(step -> fixed.stream().noneMatch(key -> changes(step, wall, key)))
                .toList();
        return new Products(
                free.isEmpty() ? List.of(AS_GIVEN) : free, Math.max(0, Math.min(all.usual, free.size() - 1)));
    }

    /** Returns the units and mortars for a masonry wall. */
    public static Products masonry(Wall wall, Basis basis) {
        Units units = Units.of(wall);
        Options given = wall.options();
        if (!given.has(FK) && !given.has("fb")) {
            List<Step> steps = units.steps(given).stream()
                    .filter(step -> fk(wall, given.with(step.settings()), basis) > 0)
                    .toList();
            return new Products(steps, Math.min(units.usualIndex(), steps.size() - 1));
        }
        List<Step> steps = new ArrayList<>(List.of(AS_GIVEN));
        double present = fk(wall, given, basis);
        for (Step step : units.steps(given)) {
            double fk = fk(wall, step.settings(), basis);
            if (fk > present) {
                // A given f_k would win over the units, so it is restated.
                Options settings = given.has(FK) ? step.settings().with(FK, Math.floor(10 * fk) / 10) : step.settings();
                steps.add(new Step(settings, step.words()));
            }
        }
        return new Products(List.copyOf(steps), 0);
    }

    /** Returns the classes of concrete for a wall that is cast in formwork, or else in blocks. */
    public static Products concrete(Wall wall, boolean inFormwork) {
        String given = wall.options().text(CONCRETE, "");
        List<Step> steps = new ArrayList<>();
        if (!given.isEmpty()) {
            steps.add(concrete(given));
        }
        int usual = 0;
        for (String name : CLASSES) {
            boolean offered = given.isEmpty()
                    ? !inFormwork || cubeStrength(name) >= cubeStrength(LEAST_CAST_CLASS)
                    : cubeStrength(name) > cubeStrength(given);
            if (offered) {
                usual = given.isEmpty() && name.equals(USUAL_CLASS) ? steps.size() : usual;
                steps.add(concrete(name));
            }
        }
        return new Products(List.copyOf(steps), usual);
    }

    /** Returns the class of concrete that is ordered most. */
    public static Step usualConcrete() {
        return concrete(USUAL_CLASS);
    }

    /** Returns f_k in MPa for a masonry wall's settings, or NaN where the annex has no K for them. */
    public static double fk(Wall wall, Options settings, Basis basis) {
        return UnitStrength.fk(settings, wall.core().thickness(), basis);
    }

    /** Returns the cube strength in MPa, with which both C25/30 and the older B30 end. */
    public static double cubeStrength(String name) {
        return Double.parseDouble(name.substring(Math.max(name.indexOf('/'), 0) + 1));
    }

    private static Step concrete(String name) {
        return new Step(
                Options.NONE.with(CONCRETE, name), DesignCause.CONCRETE.cause().with("class", name));
    }

    private static boolean changes(Step step, Wall wall, String key) {
        Object value = step.settings().values().get(key);
        return value != null && !value.equals(wall.options().values().get(key));
    }
}
