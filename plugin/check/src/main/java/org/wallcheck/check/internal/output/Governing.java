package org.wallcheck.check.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.WallResult;

/** The check that decides a wall or member: the failing or else the most used one. */
public record Governing(@Nullable Member member, Check check) {
    /** Returns null for a wall without checks. */
    public static @Nullable Governing of(WallResult wall) {
        List<Governing> candidates = new ArrayList<>();
        wall.checks().forEach(check -> candidates.add(new Governing(null, check)));
        for (Member member : wall.members()) {
            Governing governing = of(member);
            if (governing != null) {
                candidates.add(governing);
            }
        }
        List<Check> checks = candidates.stream().map(Governing::check).toList();
        Check chief = Check.governing(checks);
        return chief == null ? null : candidates.get(checks.indexOf(chief));
    }

    /** Returns null for a member without checks. */
    public static @Nullable Governing of(Member member) {
        Check check = Check.governing(member.checks());
        return check == null ? null : new Governing(member, check);
    }

    /** Returns such as "lintel L1: Lintel load, 31.0 against 24.0 kN/m (Lammi 9.1)". */
    public String text() {
        return (member == null ? "" : member.kind().name().toLowerCase(Locale.ROOT) + " " + member.id() + ": ")
                + check.title() + ", " + numbers(check) + " (" + check.clause() + ")";
    }

    /** Returns such as "Lintel load: 31.00 against 24.00 kN/m". */
    public static String figures(Check check) {
        return check.title() + ": " + numbers(check);
    }

    private static String numbers(Check check) {
        return (Formula.number(check.demand(), 2) + " against " + Formula.number(check.resistance(), 2) + " "
                        + check.unit())
                .strip();
    }
}
