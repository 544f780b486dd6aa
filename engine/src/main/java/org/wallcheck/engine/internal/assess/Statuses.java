package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/** How checks add up. */
final class Statuses {
    private Statuses() {}

    /** Returns FAIL before NOT_CHECKED before PASS, which is also the answer for no checks. */
    static Status worst(List<Check> checks) {
        Status worst = Status.PASS;
        for (Check check : checks) {
            if (check.status() == Status.FAIL) {
                return Status.FAIL;
            }
            if (check.status() == Status.NOT_CHECKED) {
                worst = Status.NOT_CHECKED;
            }
        }
        return worst;
    }

    /** Returns the checks with an id. */
    static List<Check> named(List<Check> checks, String id) {
        List<Check> named = new ArrayList<>(1);
        for (Check check : checks) {
            if (check.id().equals(id)) {
                named.add(check);
            }
        }
        return named;
    }

    /** Returns the governing check's utilisation or, where that is a limit and has none, the greatest. */
    static @Nullable Double utilisation(List<Check> checks) {
        Check governing = Check.governing(checks);
        if (governing != null && governing.utilisation() != null) {
            return governing.utilisation();
        }
        Double greatest = null;
        for (Check check : checks) {
            greatest = greater(greatest, check.utilisation());
        }
        return greatest;
    }

    static @Nullable Double greater(@Nullable Double first, @Nullable Double second) {
        return first == null || (second != null && second > first) ? second : first;
    }

    /** Returns why the checks do not all pass: the reason of the most utilised among those with the worst status. */
    static @Nullable String reason(List<Check> checks) {
        Status worst = worst(checks);
        if (worst == Status.PASS) {
            return null;
        }
        Check chief = checks.stream()
                .filter(check -> check.status() == worst)
                .max(Comparator.comparingDouble(check -> Objects.requireNonNullElse(check.utilisation(), 0.0)))
                .orElseThrow();
        return chief.reason() != null ? chief.reason() : numbers(chief);
    }

    private static String numbers(Check check) {
        String unit = check.unit().isEmpty() ? "" : " " + check.unit();
        return check.title() + ": " + Formula.number(check.demand(), 2) + unit + " against "
                + Formula.number(check.resistance(), 2) + unit + " (" + check.clause() + ").";
    }
}
