package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;

/** How checks add up. */
final class Statuses {
    /** The {@link #shortfall} of checks of which one fails. */
    static final int FAILURE = Integer.MAX_VALUE - 1;

    /** Orders checks by status, then by utilisation, and limits by how near they come. */
    static final Comparator<Check> SEVERITY = Comparator.<Check>comparingInt(check -> shortfall(List.of(check)))
            .thenComparingDouble(check -> Objects.requireNonNullElse(check.utilisation(), -1.0))
            .thenComparingDouble(check -> check.demand() - check.resistance());

    private Statuses() {}

    /** Returns how far checks are from passing: {@link #FAILURE}, or else how many are NOT_CHECKED. */
    static int shortfall(List<Check> checks) {
        int open = 0;
        for (Check check : checks) {
            if (check.status() == Status.FAIL) {
                return FAILURE;
            }
            open += check.status() == Status.NOT_CHECKED ? 1 : 0;
        }
        return open;
    }

    static boolean open(Check check) {
        return check.status() == Status.FAIL || check.status() == Status.NOT_CHECKED;
    }

    /** Returns whether a check with an id fails or is NOT_CHECKED. */
    static boolean open(List<Check> checks, String id) {
        return worst(named(checks, id)) != Status.PASS;
    }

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

    /** Returns why the checks do not all pass: the cause of the most utilised among those with the worst status. */
    static @Nullable Cause cause(List<Check> checks) {
        Status worst = worst(checks);
        if (worst == Status.PASS) {
            return null;
        }
        Check chief = checks.stream()
                .filter(check -> check.status() == worst)
                .max(Comparator.comparingDouble(check -> Objects.requireNonNullElse(check.utilisation(), 0.0)))
                .orElseThrow();
        return cause(chief);
    }

    /** Returns a check's own cause, or else its numbers. */
    static Cause cause(Check check) {
        Cause own = check.cause();
        if (own != null) {
            return own;
        }
        return AssessCause.EXCEEDS
                .cause()
                .with("id", check.id())
                .with("check", check.title())
                .with("demand", check.demand())
                .with("resistance", check.resistance())
                .with("unit", check.unit().isEmpty() ? "" : " " + check.unit())
                .with("clause", check.clause());
    }

    /** Returns the cause of the most utilised member with a status, or else of the wall's own checks if it is theirs. */
    static @Nullable Cause chief(List<Member> members, List<Check> checks, Status status) {
        return members.stream()
                .filter(member -> member.status() == status)
                .max(Comparator.comparingDouble(member -> Objects.requireNonNullElse(member.utilisation(), 0.0)))
                .map(Member::cause)
                .orElse(worst(checks) == status ? cause(checks) : null);
    }
}
