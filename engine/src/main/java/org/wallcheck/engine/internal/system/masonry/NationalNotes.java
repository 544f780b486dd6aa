package org.wallcheck.engine.internal.system.masonry;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Annex;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.system.Defaults;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.SystemCause;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Cause;

/** Lists the annex's values that differ from wall to wall, or that no key of [national] holds, with their standing. */
final class NationalNotes {
    private NationalNotes() {}

    static void add(Defaults defaults, List<Subject> walls, Basis basis) {
        Annex annex = Annex.of(basis.annex());
        if (annex.code().equals(Annex.RECOMMENDED)) {
            return;
        }
        for (String key : List.of(NationalChoices.GAMMA_M, NationalChoices.K_E)) {
            if (annex.varies(key) && !basis.national().has(key)) {
                Function<Subject, Annex.Row> used = wall -> Strength.row(key, wall.options(), wall.thickness(), annex);
                MasonryCause kind = key.equals(NationalChoices.GAMMA_M)
                        ? MasonryCause.NATIONAL_FACTOR
                        : MasonryCause.NATIONAL_MODULUS;
                for (Annex.Row row : walls.stream().map(used).distinct().toList()) {
                    defaults.add(key, row.number(), noted(kind, annex, row), wall -> row.equals(used.apply(wall)));
                }
            }
        }
        List<Annex.Row> constants = walls.stream()
                .map(NationalNotes::constant)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        for (Annex.Row row : constants) {
            defaults.add(noted(MasonryCause.NATIONAL_CONSTANT, annex, row), wall -> row.equals(constant(wall)));
        }
        Annex.Row small = annex.find(MasonryPier.SMALL_PIER_ROWS);
        if (small != null) {
            defaults.add(noted(MasonryCause.NATIONAL_SMALL_PIER, annex, small), wall -> true);
        }
        Annex.Row least = annex.find(VerticalLoad.LEAST_ECCENTRICITY_ROWS);
        if (least != null) {
            defaults.add(noted(MasonryCause.NATIONAL_ECCENTRICITY, annex, least), wall -> true);
        }
    }

    private static Annex.@Nullable Row constant(Subject wall) {
        Make.Compression origin = Strength.of(wall).origin();
        return origin == null || wall.options().has(Keys.CONSTANT) ? null : origin.row();
    }

    private static Cause noted(MasonryCause kind, Annex annex, Annex.Row row) {
        SystemCause standing =
                switch (row.standing()) {
                    case RECOMMENDED -> SystemCause.RECOMMENDED;
                    case SECOND_HAND -> SystemCause.SECOND_HAND;
                    case UNCONFIRMED -> SystemCause.UNCONFIRMED;
                };
        return kind.cause()
                .with("annex", annex.code())
                .with("value", row.numbers())
                .with("standing", standing.cause())
                .with("source", row.source());
    }
}
