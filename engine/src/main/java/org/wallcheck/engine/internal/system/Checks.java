package org.wallcheck.engine.internal.system;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/** Makes checks, so that every system judges the edge cases alike. */
public final class Checks {
    private static final double ROUNDING = 1e-9;

    private Checks() {}

    /** Returns a strength check. No resistance under load fails, and so does a value that is not a number. */
    public static Check strength(
            String id,
            String title,
            String clause,
            double demand,
            double resistance,
            String unit,
            List<Formula> formulas) {
        double held = resistance > 0 ? resistance : 0;
        double ratio = demand <= 0 ? 0 : demand / held;
        double utilisation = ratio < Check.NO_RESISTANCE ? ratio : Check.NO_RESISTANCE;
        Status status = utilisation <= 1 + ROUNDING ? Status.PASS : Status.FAIL;
        return new Check(id, title, clause, demand, held, unit, utilisation, status, formulas, null);
    }

    /** Returns a limit or detailing check, which has no utilisation. For a minimum, the demand is what is required. */
    public static Check limit(
            String id,
            String title,
            String clause,
            double demand,
            double allowed,
            String unit,
            List<Formula> formulas) {
        Status status = Limits.atMost(demand, allowed) ? Status.PASS : Status.FAIL;
        return new Check(id, title, clause, demand, allowed, unit, null, status, formulas, null);
    }

    public static boolean anyFails(List<Check> checks) {
        return checks.stream().anyMatch(check -> check.status() == Status.FAIL);
    }

    /** Returns a check that the clause does not cover. */
    public static Check notChecked(String id, String title, String clause, Cause cause) {
        return new Check(id, title, clause, 0, 0, "", null, Status.NOT_CHECKED, List.of(), cause);
    }

    /** Returns the same numbers with another outcome and its cause. */
    public static Check as(Status status, Cause cause, Check check) {
        return copy(check, status, cause, check.formulas());
    }

    /** Returns the check with one more line before its working, if it has any. */
    public static Check after(Formula first, Check check) {
        return check.formulas().isEmpty()
                ? check
                : copy(
                        check,
                        check.status(),
                        check.cause(),
                        Stream.concat(Stream.of(first), check.formulas().stream())
                                .toList());
    }

    private static Check copy(Check check, Status status, @Nullable Cause cause, List<Formula> formulas) {
        return new Check(
                check.id(),
                check.title(),
                check.clause(),
                check.demand(),
                check.resistance(),
                check.unit(),
                check.utilisation(),
                status,
                formulas,
                cause);
    }

    /** Returns the check, as NOT_CHECKED if it fails. */
    public static Check excused(Check check, Cause cause) {
        return check.status() == Status.FAIL ? as(Status.NOT_CHECKED, cause, check) : check;
    }

    /** Returns the checks with each failure turned into NOT_CHECKED. */
    public static List<Check> excused(List<Check> checks, Cause cause) {
        return checks.stream().map(check -> excused(check, cause)).toList();
    }
}
