package org.wallcheck.check.internal.output;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** The check that decides a wall or member: the failing or else the most used one. */
public record Governing(@Nullable Member member, Check check) {
    /** Returns null for a wall without checks. */
    public static @Nullable Governing of(WallResult wall) {
        Governing worst = worst(null, null, wall.checks());
        for (Member member : wall.members()) {
            worst = worst(worst, member, member.checks());
        }
        return worst;
    }

    /** Returns null for a member without checks. */
    public static @Nullable Governing of(Member member) {
        return worst(null, member, member.checks());
    }

    /** Returns such as "lintel L1: Lintel load, 31.0 against 24.0 kN/m (Lammi 9.1)". */
    public String text() {
        String numbers = Formula.number(check.demand(), 2) + " against " + Formula.number(check.resistance(), 2) + " "
                + check.unit();
        return (member == null ? "" : member.kind().name().toLowerCase(Locale.ROOT) + " " + member.id() + ": ")
                + check.title() + ", " + numbers.strip() + " (" + check.clause() + ")";
    }

    private static @Nullable Governing worst(@Nullable Governing before, @Nullable Member member, List<Check> checks) {
        Governing worst = before;
        for (Check check : checks) {
            if (worst == null || severity(check) > severity(worst.check)) {
                worst = new Governing(member, check);
            }
        }
        return worst;
    }

    private static double severity(Check check) {
        Double utilisation = check.utilisation();
        return (check.status() == Status.FAIL ? 2 * Check.NO_RESISTANCE : 0) + (utilisation == null ? -1 : utilisation);
    }
}
