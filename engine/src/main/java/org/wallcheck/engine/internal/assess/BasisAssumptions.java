package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wallcheck.engine.internal.code.Annex;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.system.Defaults;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.result.Assumption;

/** Lists the national choices and the material grades that the checks relied on. */
final class BasisAssumptions {
    private BasisAssumptions() {}

    /** Returns one assumption for the values of each standing. Those that vary by wall are their system's to list. */
    static List<Assumption> national(Basis basis) {
        Annex annex = Annex.of(basis.annex());
        List<Assumption> assumptions = new ArrayList<>();
        for (Annex.Standing standing :
                List.of(Annex.Standing.UNCONFIRMED, Annex.Standing.SECOND_HAND, Annex.Standing.RECOMMENDED)) {
            List<String> values = new ArrayList<>();
            List<Cause> spoken = new ArrayList<>();
            Set<String> sources = new LinkedHashSet<>();
            for (NationalChoices.Choice choice : NationalChoices.choices(basis.annex())) {
                if (choice.standing() == standing
                        && !basis.national().has(choice.key())
                        && !annex.varies(choice.key())) {
                    values.add(Defaults.line(choice.key(), choice.value()));
                    if (!choice.value().equals(false)) {
                        spoken.add(spoken(choice));
                    }
                    sources.add(choice.source());
                }
            }
            if (!values.isEmpty()) {
                AssessCause kind =
                        switch (standing) {
                            case UNCONFIRMED -> AssessCause.NATIONAL_UNCONFIRMED;
                            case SECOND_HAND -> AssessCause.NATIONAL_SECOND_HAND;
                            case RECOMMENDED ->
                                annex.code().equals(Annex.RECOMMENDED)
                                        ? AssessCause.NATIONAL_RECOMMENDED
                                        : AssessCause.NATIONAL_NOT_KNOWN;
                        };
                Cause cause = kind.cause()
                        .with("annex", basis.annex())
                        .with("values", List.copyOf(spoken))
                        .with("sources", List.copyOf(sources));
                assumptions.add(new Assumption(cause, "[national]\n" + String.join("\n", values), List.of()));
            }
        }
        return assumptions;
    }

    private static Cause spoken(NationalChoices.Choice choice) {
        return switch (choice.key()) {
            case NationalChoices.COMBINATION ->
                (choice.value().equals("6.10") ? AssessCause.ONE_EXPRESSION : AssessCause.TWO_EXPRESSIONS).cause();
            case NationalChoices.PERMANENT_ALONE -> AssessCause.PERMANENT_ALONE.cause();
            default ->
                AssessCause.NATIONAL_VALUE
                        .cause()
                        .with("symbol", NationalChoices.symbol(choice.key()))
                        .with("value", choice.value());
        };
    }

    /** Returns one assumption for each material whose strength was bounded. No one setting restates a range. */
    static List<Assumption> grades(List<AssessedWall> walls) {
        Map<List<String>, List<AssessedWall>> groups = new LinkedHashMap<>();
        for (AssessedWall wall : walls) {
            Grades grades = wall.grades();
            if (grades != null) {
                List<String> key = List.of(
                        wall.demand().wall().material().name(), grades.weakest().name());
                groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(wall);
            }
        }
        return groups.values().stream().map(BasisAssumptions::bounded).toList();
    }

    private static Assumption bounded(List<AssessedWall> group) {
        Material material = group.get(0).demand().wall().material();
        Grades grades = Objects.requireNonNull(group.get(0).grades());
        List<String> keys = List.copyOf(grades.strongest().options().values().keySet());
        Cause cause = AssessCause.GRADES_ASSUMED
                .cause()
                .with("material", material.name().isBlank() ? material.family() : material.name())
                .with("family", material.family())
                .with("weakest", grades.weakest().name())
                .with("usual", grades.usual().name())
                .with("strongest", grades.strongest().name())
                .resolvedBy(new Resolution(Resolution.Way.STRENGTH, keys, Options.NONE));
        return new Assumption(
                cause, "", group.stream().map(wall -> wall.demand().wall().id()).toList());
    }
}
