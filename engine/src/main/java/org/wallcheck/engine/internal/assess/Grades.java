package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Unknown;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;

/**
 * The strengths that a wall may have when no setting gives one.
 *
 * @param ladder the ordinary grades, from the weakest to the strongest
 * @param usual the one at which a wall between the two is reported
 * @param guessed whether the material is not known, so that even these bounds are a guess
 */
record Grades(List<Material.Grade> ladder, Material.Grade usual, boolean guessed) {

    /** Returns the grades of a wall, or null if its strength is set or is its system's own. */
    static @Nullable Grades of(WallSystem system, Subject subject) {
        if (!system.needsGrade(subject.options())) {
            return null;
        }
        Material material = subject.wall().material();
        List<Material.Grade> named = material.grades().stream()
                .filter(grade -> !system.needsGrade(grade.options()))
                .toList();
        List<Material.Grade> known = named.isEmpty() ? system.strengths() : named;
        return new Grades(
                system.grades(subject, known.get(0), known.get(known.size() - 1)),
                known.get((known.size() - 1) / 2),
                named.isEmpty() || material.kind() == Material.Kind.UNKNOWN);
    }

    /** Returns what a material tells apart from strength, such as the kind of unit. */
    static Options kind(WallSystem system, Material material) {
        return material.grades().isEmpty()
                ? Options.NONE
                : part(system, material.grades().get(0), false);
    }

    /** Returns a grade's strength alone. */
    static Options strength(WallSystem system, Material.Grade grade) {
        return part(system, grade, true);
    }

    Material.Grade weakest() {
        return ladder.get(0);
    }

    Material.Grade strongest() {
        return ladder.get(ladder.size() - 1);
    }

    /** Returns the strength as an unknown, whose hopes are the grades above the weakest. */
    Unknown unknown(WallSystem system) {
        List<Unknown.Hope> hopes = new ArrayList<>();
        for (Material.Grade grade : ladder.subList(1, ladder.size())) {
            hopes.add(new Unknown.Hope(strength(system, grade), system.words(grade)));
        }
        return new Unknown(hopes, false);
    }

    private static Options part(WallSystem system, Material.Grade grade, boolean strength) {
        Map<String, Object> values = grade.options().values();
        if (values.size() == 1) {
            return system.needsGrade(grade.options()) == strength ? Options.NONE : grade.options();
        }
        Map<String, Object> kept = new HashMap<>(values);
        kept.entrySet().removeIf(entry -> system.needsGrade(new Options(Map.ofEntries(entry))) == strength);
        return new Options(kept);
    }
}
