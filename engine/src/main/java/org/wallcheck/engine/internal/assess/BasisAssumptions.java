package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.system.Defaults;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.result.Assumption;

/** Lists the national choices and the material grades that the checks relied on. */
final class BasisAssumptions {
    private BasisAssumptions() {}

    /** Returns one assumption for the recommended values and one for those known at second hand. */
    static List<Assumption> national(Basis basis) {
        List<Assumption> assumptions = new ArrayList<>();
        for (boolean secondHand : new boolean[] {true, false}) {
            List<String> values = new ArrayList<>();
            Set<String> sources = new LinkedHashSet<>();
            for (NationalChoices.Choice choice : NationalChoices.choices(basis.annex())) {
                if (choice.secondHand() == secondHand && !basis.national().has(choice.key())) {
                    values.add(Defaults.line(choice.key(), choice.value()));
                    sources.add(choice.source().replace(", recommended value", ""));
                }
            }
            if (!values.isEmpty()) {
                String origin = secondHand
                        ? "Known at second hand, to be checked against the annex itself: "
                        : basis.annex().equals("EN")
                                ? "The recommended values: "
                                : "The recommended values, as the annex's own are not known here: ";
                assumptions.add(new Assumption(
                        "National choices (" + basis.annex() + (secondHand ? ", second hand)" : ")"),
                        String.join(", ", values),
                        origin + String.join("; ", sources),
                        "[national]\n" + String.join("\n", values),
                        List.of()));
            }
        }
        return assumptions;
    }

    /** Returns one assumption for each material whose strength was bracketed. */
    static List<Assumption> grades(List<AssessedWall> walls) {
        Map<List<Object>, List<AssessedWall>> groups = new LinkedHashMap<>();
        for (AssessedWall wall : walls) {
            if (!wall.grades().isEmpty()) {
                List<Object> key = List.of(
                        wall.demand().wall().material().name(),
                        wall.grades().get(0).name());
                groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(wall);
            }
        }
        return groups.values().stream().map(BasisAssumptions::bracket).toList();
    }

    private static Assumption bracket(List<AssessedWall> group) {
        Material material = group.get(0).demand().wall().material();
        List<Material.Grade> grades = group.get(0).grades();
        StringBuilder setting = new StringBuilder("[[walls]]\n");
        setting.append(
                material.name().isBlank() ? Defaults.line("name", "*") : Defaults.line("material", material.name()));
        grades.get(1)
                .options()
                .values()
                .forEach((key, value) -> setting.append('\n').append(Defaults.line(key, value)));
        return new Assumption(
                "Strength of " + (material.name().isBlank() ? material.family() : material.name()),
                "between " + grades.get(0).name() + " and " + grades.get(2).name(),
                "The ordinary grades of " + material.family() + ". A passing wall is reported at the weakest, a failing"
                        + " one at the strongest, and one in between at "
                        + grades.get(1).name() + ".",
                setting.toString(),
                group.stream().map(wall -> wall.demand().wall().id()).toList());
    }
}
